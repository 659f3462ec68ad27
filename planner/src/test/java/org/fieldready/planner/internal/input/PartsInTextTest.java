package org.fieldready.planner.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.cells.Absent;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The texts are made up, and each expected result is what a reader of that language takes from the text. */
class PartsInTextTest extends InputFiles {
    private static final String LIST =
            "part / Belt / Fan belt / Oil filter / Air filter / Hydraulic hose / Battery / Knife / Pump / Check valve / Engine oil"
                    + " / Keilriemen / Ölfilter / Luftfilter / Schlauch / Förderband / Dichtung / Ремень / Фильтр масляный / Фильтр воздушный / Прокладка / Подшипник";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Replaced fan belt | Fan belt
            fan belt snapped, new one fitted | Fan belt
            Replaced 2 hydraulic hoses and 12 knives | Hydraulic hose 2, Knife 12
            two new batteries | Battery 2
            Fanbelt x2 | Fan belt 2
            Changed oil and air filters | Oil filter, Air filter
            Changed oil filter, checked air filter and fan belt | Oil filter
            Checked fan belt - ok |
            Inspected and replaced belt | Belt
            Checked belt, worn, replaced | Belt
            Checked belt, replaced bulb |
            Belt not replaced |
            Battery needs replacing |
            Replaced belt due to wear | Belt
            Replaced belt on the pump | Belt
            Fitted check valve | Check valve
            Added 7.5 l of engine oil | Engine oil 7.5
            Tractor 2 belt replaced | Belt
            Pump repaired |
            Replaced pump bearing |
            Checked: belt, battery |
            Dichtung der Pumpe erneuert | Dichtung
            Замена сальника подшипника |
            Checked belt replaced air filter | Air filter
            Keilriemen geprüft Luftfilter getauscht | Luftfilter
            Keilriemen gerissen, erneuert | Keilriemen
            2 Schläuche und 3 Dichtungen getauscht | Schlauch 2, Dichtung 3
            Ölfilter gewechselt, Luftfilter und Keilriemen geprüft | Ölfilter
            Öl- und Luftfilter gewechselt | Ölfilter, Luftfilter
            Oelfilterwechsel | Ölfilter
            Wechsel des Keilriemens | Keilriemen
            Förderbänder ersetzt | Förderband
            Keilriemen i.O. |
            Luftfilter gereinigt |
            Замена ремня | Ремень
            Заменены 2 подшипника и ремни | Подшипник 2, Ремень
            Замена прокладок - 4 шт. | Прокладка 4
            Замена масляного и воздушного фильтров | Фильтр масляный, Фильтр воздушный
            Проверка ремней, замена масляного фильтра | Фильтр масляный
            Требуется замена ремня |
            """)
    void findsWhatWasReplaced(String text, @Nullable String expected) {
        write("parts.csv", LIST);
        write("repairs.csv", "machine,date,note / A,2024-01-13,\"" + text + "\"");
        List<String> found = new ArrayList<>();
        FleetReader.inspect(folder, options, notes)
                .rows()
                .forEachRow(Tables.REPAIRS, (row, cells) -> found.add((cells.get(1) + " " + cells.get(4)).strip()));
        assertThat(String.join(", ", found)).isEqualTo(expected == null ? "" : expected);
    }

    @Test
    void saysWhichRowsNamedNoPart() {
        write("parts.csv", "part,name / 4711,Belt / 1,Bolt / 2,Bolt");
        Fleet fleet = repairs(
                "machine,date,note / A,2024-01-13,new 4711 / A,2024-02-13,Washed / A,2024-03-13,Welded frame / A,2024-04-13,2 bolts");
        assertThat(fleet.repairs().part()).containsExactly(0, Absent.INDEX, Absent.INDEX, Absent.INDEX);
        assertThat(fleet.repairs().preventive()).containsExactly(false, true, false, false);
        assertThat(warnings()).contains("1 row, such as \"Welded frame\"", "several listed parts share");
    }

    @Test
    void proposesFrequentPhrasesThatReadBackTheSame() {
        write(
                "repairs.csv",
                "machine,date,note / A,2024-01-13,Replaced fan belt / B,2024-02-13,2 new fan belts / A,2024-03-13,Checked tyres / B,2024-04-13,Checked tyres / A,2024-05-13,Replaced mirror");
        assertThat(fleet().parts()).singleElement().matches(part -> part.id().equals("Fan belt") && part.proposed());
        assertThat(warnings()).contains("no parts list");
        List<String> proposed = rows(folder, Tables.REPAIRS);
        write("parts.csv", "part / Fan belt");
        assertThat(rows(folder, Tables.REPAIRS)).isEqualTo(proposed);
        assertThat(fleet().parts()).noneMatch(Part::proposed);
    }

    @Test
    void anImportIsReadByTheStoredPartsList() {
        CanonicalRows stored = FleetReader.inspectPart(write("parts.csv", "part,name / M-1,Mirror"), options, notes)
                .rows();
        Path log = write("repairs.csv", "machine,date,note / A,2024-01-13,Replaced mirror");
        assertThat(FleetReader.inspectPart(log, stored, options, notes)
                        .readingOrRefuse()
                        .fleet()
                        .parts())
                .extracting(Part::id)
                .containsExactly("M-1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Hilux fan belt squealing, replaced it | Fan belt
            Replaced corroded R/H battery terminal (under warranty) | Battery terminal
            Removed debris from radiator. New ABS sensor | ABS sensor
            Fahrer meldet Geräusch: ausgeschlagenes Radlager hi. re. erneuert | Radlager
            Verstopften Kraftstofffilter gewechselt | Kraftstofffilter
            Manschette der Antriebswelle getauscht | Manschette
            Замена передних тормозных колодок | Тормозная колодка
            Замена ремня ГРМ | Ремень ГРМ
            Замена масла и воздушного фильтра | Воздушный фильтр, Масло
            Заменили водяную помпу | Водяная помпа
            Замена тормозного диска | Тормозной диск
            Замена поршневых колец | Поршневое кольцо
            Замена фильтра топливного | Фильтр топливный
            Установка новой форсунки | Форсунка
            Заменен шланг высокого давления | Шланг высокого давления
            """)
    void proposesThePartAsAListWouldNameIt(String text, String expected) {
        assertThat(repairs("machine,date,note / Hilux,2024-01-13,\"" + text + "\"")
                        .parts())
                .extracting(Part::id)
                .containsExactlyInAnyOrder(expected.split(", "));
    }

    @Test
    void aWordOfEveryRowIsNoPartOfAName() {
        String rows = Stream.of(
                        "new chain", "new tyre", "wash", "lube", "tune", "test", "new chain,", "check", "adjust")
                .map(text -> " / A,2024-01-13,\"" + text + " blue roadster\"")
                .collect(Collectors.joining());
        assertThat(repairs("machine,date,note" + rows).parts())
                .extracting(Part::id)
                .containsExactly("Chain", "Tyre");
    }
}
