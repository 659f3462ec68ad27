package org.fieldready.planner.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.table.TableSchema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up files whose cells must show what their headers do not. */
class TellingCellsTest extends InputFiles {
    private List<String> read(TableSchema table, String text) {
        return rows(write("export.csv", text), table);
    }

    private static String twelve(IntFunction<String> row) {
        return IntStream.range(0, 12).mapToObj(row).collect(Collectors.joining(" / ", " / ", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"~13000", "ca. 13000", "ок. 13000"})
    void aRoughMeterIsAMeter(String meter) {
        assertThat(repairs("machine,part,meter / A,belt," + meter).repairs().meter())
                .containsExactly(13000);
    }

    @Test
    void serialDatesAreTakenWithAWarning() {
        assertThat(read(Tables.REPAIRS, "Booked,machine,part / 45292,A,belt / 45300,A,hose / 45400,A,belt"))
                .startsWith("A|belt|2024-01-01");
        assertThat(warnings()).contains("\"Booked\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Amount|7.5 l|2 ea", "Gone,Measure|7.5,L|2,EA"})
    void unitsShowTheQuantity(String header, String oil, String belts) {
        assertThat(read(
                        Tables.REPAIRS,
                        "machine,date,part," + header + " / A,2024-01-13,oil," + oil + " / A,2024-02-13,belt," + belts))
                .containsExactly("A|oil|2024-01-13|7.5", "A|belt|2024-02-13|2");
    }

    @Test
    void theOnlyMoneyInALogIsItsCostUnlessItIsForLabour() {
        assertThat(repairs("machine,date,part,Outlay (€) / A,2024-01-13,belt,30")
                        .parts())
                .extracting(Part::price)
                .containsExactly(30.0);
        assertThat(repairs("machine,date,part,Labour (€) / A,2024-01-13,belt,30")
                        .parts())
                .allMatch(part -> part.price() == null);
    }

    @Test
    void aRunningNumberIsNoQuantity() {
        assertThat(read(Tables.CONSUMPTION, "Card,date,part" + twelve(at -> (7000 + at) + ",2024-01-13,P" + at % 2)))
                .allMatch(row -> row.endsWith("|1"));
    }

    @Test
    void aStatusMayHaveSeveralWords() {
        List<String> stages = List.of("Signed off", "Signed off", "Waiting for parts");
        assertThat(read(
                        Tables.REPAIRS,
                        "machine,date,part,Where"
                                + twelve(at -> "A,2024-01-" + (13 + at) + ",belt," + stages.get(at % 3))))
                .hasSize(8);
    }

    @Test
    void aPartsNumberIsNoMachine() {
        List<String> parts = List.of("K-1,Drive belt", "K-2,Oil filter");
        assertThat(read(
                        Tables.CONSUMPTION,
                        "Posted,Code,Wording,Drawn"
                                + twelve(at -> "2024-01-" + (13 + at) + "," + parts.get(at % 2) + ",2")))
                .startsWith("K-1|2024-01-13|2|Drive belt");
    }

    @ParameterizedTest
    @CsvSource({"Remarks,superseded by N7", "Bemerkung,ersetzt durch Nr. N7.", "Прим.,заменён на N7", "Now use,N7"})
    void aListMayNameTheNewNumberInItsOwnWay(String header, String cell) {
        write("parts.csv", "part,price," + header + " / O7,4," + cell + " / N7,5,");
        assertThat(repairs("machine,date,part / A,2024-01-13,O7").parts())
                .extracting(Part::id)
                .containsExactly("N7");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,part,machine,in,out / 2024-01-13,P1,,10, / 2024-02-13,P1,A,,2 / 2024-03-13,P1,B,,1",
                "date,part,machine,qty / 2024-01-13,P1,,10 / 2024-02-13,P1,A,-2 / 2024-03-13,P1,B,-1"
            })
    void aLedgerMayNameTheMachinesOfItsIssues(String text) {
        assertThat(read(Tables.CONSUMPTION, text)).containsExactly("P1|2024-02-13|2", "P1|2024-03-13|1");
    }

    @Test
    void aLogMayGiveTheNumberAndTheNameInOneCell() {
        write("parts.csv", "part,name,€/Stk / K-1,Belt,4");
        assertThat(repairs("machine,date,part / A,2024-01-13,K-1 - Belt / A,2024-02-13,Belt (K-1)")
                        .parts())
                .extracting(Part::price)
                .containsExactly(4.0);
    }

    @Test
    void aJobWithNoActualDayIsOpen() {
        assertThat(read(
                        Tables.REPAIRS,
                        "machine,part,Soll-Termin,Ist-Termin"
                                + twelve(at -> "A,belt,2024-01-13," + (at < 10 ? "2024-01-15" : ""))))
                .hasSize(10);
    }

    @Test
    void thePartThatWasFittedIsTheOneUsed() {
        assertThat(read(
                        Tables.REPAIRS,
                        "machine,date,Part removed,Part fitted"
                                + twelve(at -> "A,2024-01-13,O-" + at % 3 + ",N-" + at % 3)))
                .startsWith("A|N-0|2024-01-13");
    }

    @ParameterizedTest
    @CsvSource({"Cancelled,,Y", "Storniert,nein,ja", "% выполнения,100,50"})
    void aFlagOrAShareShowsWhatWasDone(String header, String done, String undone) {
        String cell = done == null ? "" : done;
        assertThat(read(
                        Tables.REPAIRS,
                        "machine,date,part," + header + twelve(at -> "A,2024-01-13,belt," + (at < 9 ? cell : undone))))
                .hasSize(9);
    }

    @Test
    void aCheckBesideReplacementsUsesNoPart() {
        assertThat(read(
                        Tables.REPAIRS,
                        "machine,date,part,What / A,2024-01-13,belt,Replacement / A,2024-02-13,belt,Visual check"))
                .containsExactly("A|belt|2024-01-13", "A|2024-02-13|preventive");
    }

    @Test
    void columnsThatTakeTurnsAreInAndOut() {
        assertThat(read(Tables.CONSUMPTION, "date,part,+,- / 2024-01-13,P1,10, / 2024-02-13,P1,,2 / 2024-03-13,P1,,3"))
                .containsExactly("P1|2024-02-13|2", "P1|2024-03-13|3");
    }

    @Test
    void warnsOfUnreadPiecesAndOfUnreadRoutes() {
        read(Tables.REPAIRS, "machine,date,part,Xy" + twelve(at -> "A,2024-01-13,belt," + (at < 9 ? 1 : 4)));
        assertThat(warnings()).contains("\"Xy\" looks like a quantity");
        read(
                Tables.CONSUMPTION,
                "date,part,qty,From,To" + twelve(at -> "2024-01-13,belt,2," + (at < 9 ? "Barn,Yard" : "Acme,Barn")));
        assertThat(warnings()).contains("receipts and transfers count as demand");
    }

    @Test
    void aStoresListMayGiveActualAndTargetAndAPriceForAHundred() {
        write("stock.csv", "part,Shelf,Actual,Target,Price per 100 / belt,11,3,6,450");
        assertThat(repairs("machine,date,part / A,2024-01-13,belt").parts())
                .extracting(Part::price)
                .containsExactly(4.5);
        assertThat(rows(folder, Tables.STOCK)).containsExactly("belt|3");
    }

    @Test
    void aRepairsRemarkOnANewNumberIsOnlyAWarning() {
        assertThat(repairs("machine,date,part,note / A,2024-01-13,O7,superseded by N7")
                        .parts())
                .extracting(Part::id)
                .containsExactly("O7");
        assertThat(warnings()).contains("may name a new part number");
    }

    @ParameterizedTest
    @CsvSource({"0,1,7,7", "5,0,5,13"})
    void aBalanceThatGoesOnUnderTheNewNumberCountsOnce(int in, int out, int balance, int stock) {
        write(
                "export.csv",
                "date,part,old number,in,out,balance / 2024-01-13,O7,,10,,10 / 2024-02-13,O7,,,2,8 / 2024-03-13,N7,O7,"
                        + in + "," + out + "," + balance);
        assertThat(fleet().stock()).extracting(line -> line.onHand()).containsExactly(stock);
    }
}
