package org.fieldready.planner.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.input.schema.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up logs in the looser forms that people keep: diaries, quarters, inspections, mixed meters and words of their own. */
class LooseLogsTest extends InputFiles {
    private Path movements(String in, String out) {
        return write(
                "moves.csv",
                "date,part,type,quantity / 2024-01-13,P1," + in + ",50 / 2024-02-13,P1," + out + ",2 / 2024-03-13,P2,"
                        + out + ",3");
    }

    @Test
    void inboundRowsAreNoDemand() {
        assertThat(rows(movements("inbound", "outbound"), Tables.CONSUMPTION))
                .containsExactly("P1|2024-02-13|2", "P2|2024-03-13|3");
    }

    @Test
    void warnsOfMovementsThatItDoesNotKnow() {
        Path file = movements("entrada", "salida");
        assertThat(rows(file, Tables.CONSUMPTION)).hasSize(3);
        assertThat(warnings()).contains("\"entrada\" and \"salida\" count as demand");
        set("value.movement.entrada", "other");
        assertThat(rows(file, Tables.CONSUMPTION)).hasSize(2);
    }

    @Test
    void aPartsCategoryIsNoMovement() {
        read(write(
                "moves.csv",
                "date,part,type,quantity / 2024-01-13,P1,belt,5 / 2024-02-13,P1,belt,2 / 2024-03-13,P2,hose,3"));
        assertThat(warnings()).doesNotContain("count as demand");
    }

    @Test
    void anInspectionReplacesNothingUnlessItsRowShowsIt() {
        Path file = write(
                "repairs.csv",
                "machine,part,date,quantity,reason,note / A,belt,2024-01-13,,Inspection, / A,belt,2024-02-13,2,Prüfung, / A,belt,2024-03-13,,осмотр,replaced / A,belt,2024-04-13,0,check, / A,belt,2024-05-13,,failure,");
        assertThat(rows(file, Tables.REPAIRS))
                .containsExactly(
                        "A|2024-01-13|preventive",
                        "A|belt|2024-02-13|2|preventive",
                        "A|belt|2024-03-13|preventive|replaced",
                        "A|2024-04-13|0|preventive",
                        "A|belt|2024-05-13|failure");
        assertThat(warnings()).contains("inspected and not replaced in 2 rows");
    }

    @Test
    void aReplacedPartStaysOneAtAnInspection() {
        assertThat(rows(
                        write("repairs.csv", "machine,part replaced,date,reason / A,belt,2024-01-13,Inspection"),
                        Tables.REPAIRS))
                .containsExactly("A|belt|2024-01-13|preventive");
    }

    @Test
    void aShortLogProposesWhatItSaysOnceWasReplaced() {
        assertThat(repairs(
                                "machine,date,note / A,2024-01-13,Replaced fan belt after long trip. Driver happy / B,2024-02-13,Battery changed / A,2024-03-13,Checked tyres / B,2024-04-13,Jump start")
                        .parts())
                .extracting(Part::id)
                .containsExactlyInAnyOrder("Fan belt", "Battery");
    }

    @Test
    void aDiaryIsOneMachinesAndMayHaveItsDateInThreeColumns() {
        Path file =
                write("mower.csv", "Tag,Monat,Jahr,Bemerkung / 3,2,2024,Messer getauscht / 5,6,2024,Messer getauscht");
        assertThat(rows(file, Tables.REPAIRS))
                .containsExactly(
                        "mower|Messer|2024-02-03|Messer getauscht", "mower|Messer|2024-06-05|Messer getauscht");
        assertThat(warnings()).contains("all rows were taken for one");
        assertThat(assumptions()).contains("read together as date");
    }

    @Test
    void aLogWithAColumnThatMayNameMachinesIsNoDiary() {
        assertThat(refusalOfRepairs("date,x,note / 2024-01-13,Berta,Replaced belt / 2024-02-13,Olga,Replaced belt"))
                .contains("needs the column machine");
    }

    @Test
    void aJobsDatesAreNoHeaderOfDays() {
        Path file = write(
                "shop.csv",
                "part,booked,seen,mended,sent / belt,2024-01-13,2024-01-14,2024-01-15,2024-01-16 / belt,2024-03-13,2024-03-14,2024-03-15,2024-03-16");
        assertThat(rows(file, Tables.CONSUMPTION)).containsExactly("belt|2024-01-13|1", "belt|2024-03-13|1");
    }

    @Test
    void noneOfTheCountsNeedBeTheQuantity() {
        Path file = write(
                "shop.csv",
                "item ref,when,trade,visit count,rework count / belt,2024-01-13,farm,4,0 / hose,2024-03-13,farm,2,1");
        assertThat(refusal(file)).contains("which column is the quantity?", "each row is one piece");
        set("column.consumption.quantity", "");
        assertThat(rows(file, Tables.CONSUMPTION)).containsExactly("belt|2024-01-13|1", "hose|2024-03-13|1");
    }

    @Test
    void theTotalOfThePeriodsIsNoPrice() {
        read(write("usage 2023.csv", "part,Jan,Feb,Mar,Total / belt,1,2,1,4 / hose,0,2,0,2"));
        assertThat(warnings()).doesNotContain("looks like a price");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Q4 2023,Q1 2024",
                "2023-Q4,2024-Q1",
                "4. Quartal 2023,1. Quartal 2024",
                "IV кв. 2023 г.,I кв. 2024 г.",
                "4Q23,1Q24",
                "Q4,Q1"
            })
    void spreadsAQuarterOverItsMonths(String headers) {
        assertThat(rows(write("usage 2023.csv", "part," + headers + " / belt,1,8"), Tables.CONSUMPTION))
                .containsExactly(
                        "belt|2023-10-31|0",
                        "belt|2023-11-30|1",
                        "belt|2023-12-31|0",
                        "belt|2024-01-31|3",
                        "belt|2024-02-29|2",
                        "belt|2024-03-31|3");
        assertThat(warnings()).contains("spread evenly");
    }

    @Test
    void aQuarterBesideItsMonthsIsASubtotal() {
        assertThat(rows(
                        write("usage 2023.csv", "part,Jan,Feb,Mar,Q1,Apr,May,Jun,Q2 / belt,1,1,1,3,1,1,1,3"),
                        Tables.CONSUMPTION))
                .hasSize(6)
                .allMatch(row -> row.endsWith("|1"));
    }

    @Test
    void eachMachineKeepsTheUnitOfItsCells() {
        Path file =
                write("repairs.csv", "machine,part,meter / A,belt,600 h / A,belt,900 / B,belt,15000 km / C,belt,700 h");
        assertThat(rows(file, Tables.REPAIRS))
                .containsExactly("A|belt|600|hours", "A|belt|900", "B|belt|15000|km", "C|belt|700|hours");
        assertThat(assumptions()).contains("The unit is hours", "The others keep their own");
        assertThat(refusalOfRepairs("machine,part,meter / A,belt,600 h / A,belt,900 h / A,belt,15000 km"))
                .contains("row 4", "wrong unit");
    }

    @Test
    void idsThatWereSavedAsNumbersAreTheSameIds() {
        write("machines.csv", "machine / 501 / 502");
        write("parts.csv", "part / 4711 / 1 457 429");
        write("repairs.csv", "machine;part;meter / 501.0;4.711;10 / 502,00;4711.0;20 / 501.;1 457 429;30");
        assertThat(rows(folder, Tables.REPAIRS)).containsExactly("501|4711|10", "502|4711|20", "501|1 457 429|30");
        assertThat(assumptions()).contains("\"501.0\" as 501");
    }

    @Test
    void idsWithRealDecimalsStayApartInEveryTable() {
        write("parts.csv", "part / 1 / 1.0 / 1.1 / 1.10");
        assertThat(repairs("machine,part,meter / A,1.0,10").parts())
                .extracting(Part::id)
                .containsExactly("1", "1.0", "1.1", "1.10");
        assertThat(rows(folder, Tables.REPAIRS)).containsExactly("A|1.0|10");
    }

    @Test
    void marksPricesThatAreCostsOfWholeJobs() {
        assertThat(repairs("machine,part,meter,cost / A,belt,10,500").parts()).allMatch(Part::pricedByJobs);
        assertThat(repairs("machine,part,meter,parts cost / A,belt,10,50").parts())
                .noneMatch(Part::pricedByJobs);
    }

    @Test
    void aPartThatMayOnlyHaveBeenMendedIsAnAlert() {
        repairs("machine,part,meter,note / A,pump,10,Pump repaired / A,pump,90,Pump replaced");
        assertThat(notes.alerts()).singleElement().asString().contains("1 row names a part", "Pump repaired");
    }
}
