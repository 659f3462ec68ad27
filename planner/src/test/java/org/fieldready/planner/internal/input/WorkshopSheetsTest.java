package org.fieldready.planner.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.fieldready.planner.internal.input.schema.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up sheets whose headers are abbreviated or unknown, so that their cells must tell. */
class WorkshopSheetsTest extends InputFiles {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,part,a,b,c / 2024-01-13,P,9,,9 / 2024-02-13,P,,2,7 / 2024-03-13,P,,1,6 / 2024-04-13,P,5,,11 / 2024-05-13,P,,3,8",
                "date,part,a,b,c / 2024-05-13,P,8,3,0 / 2024-04-13,P,11,0,5 / 2024-03-13,P,6,1,0 / 2024-02-13,P,7,2,0 / 2024-01-13,P,9,0,9",
                "date,part,a,b / 2024-01-13,P,9,9 / 2024-02-13,P,-2,7 / 2024-03-13,P,-1,6 / 2024-04-13,P,5,11 / 2024-05-13,P,-3,8"
            })
    void knowsALedgerByItsSums(String text) {
        Path file = write("card.csv", text);
        assertThat(rows(file, Tables.CONSUMPTION))
                .containsExactlyInAnyOrder("P|2024-02-13|2", "P|2024-03-13|1", "P|2024-05-13|3");
        assertThat(rows(file, Tables.STOCK)).containsExactly("P|8");
    }

    @ParameterizedTest
    @CsvSource({"Z,A,1", "П,Р,1", "Received from dealer,Issued to shop,1", "In stock,Out of stock,2"})
    void knowsMovementsByTheirCells(String in, String out, int issues) {
        Path file = write("moves.csv", "date,part,qty,x / 2024-01-13,P,9," + in + " / 2024-02-13,P,2," + out);
        assertThat(rows(file, Tables.CONSUMPTION)).hasSize(issues).contains("P|2024-02-13|2");
    }

    @ParameterizedTest
    @CsvSource({"Completed?,Y,N", "erl.,x,", "Отметка о выполнении,вып.,не вып.", "Erledigt am,2024-05-20,"})
    void aJobThatIsNotTickedOffIsNotDone(String header, String done, String open) {
        String rows = (" / A,belt,2024-01-13," + done).repeat(3) + " / A,hose,2024-02-13," + (open == null ? "" : open);
        assertThat(repairs("machine,part,date," + header + rows).repairs().size())
                .isEqualTo(3);
    }

    @Test
    void aJobWithNoDayOfCompletionIsOpen() {
        assertThat(repairs("machine,part,Date completed" + " / A,belt,2024-01-13".repeat(3) + " / A,hose,")
                        .repairs()
                        .size())
                .isEqualTo(3);
        assertThat(assumptions()).contains("1 row with nothing under");
    }

    @Test
    void offAndOnAreOneReplacement() {
        Path file = write("log.csv", "machine,assembly,date,x / A,motor,2024-01-13,OFF / A,motor,2024-01-15,ON");
        assertThat(rows(file, Tables.REPAIRS)).containsExactly("A|motor|2024-01-13");
    }

    @Test
    void aSiteWithItsOwnMeterIsAMachine() {
        StringBuilder log = new StringBuilder("date,Plant,Hours,part,Time taken (h)");
        for (int month = 1; month <= 9; month++) {
            log.append(
                    " / 2024-0" + month + "-13,EX" + month % 2 + "," + (5000 * (month % 2) + 90 * month) + ",belt,2");
        }
        assertThat(rows(write("log.csv", log.toString()), Tables.REPAIRS)).startsWith("EX1|belt|2024-01-13|5090|2");
    }

    @Test
    void aNumberIssuedIsNoMachine() {
        Path file = write("x.csv", "date,part,No. issued / 2024-01-13,P,2 / 2024-02-13,P,2 / 2024-03-13,P,1");
        assertThat(rows(file, Tables.CONSUMPTION)).startsWith("P|2024-01-13|2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Was part no", "Teilenr. alt", "Артикул (старый)", "Prev. P/N"})
    void findsTheFormerNumber(String header) {
        write("parts.csv", "part," + header + " / N7,O7");
        assertThat(repairs("machine,part,meter / A,O7,10").parts())
                .singleElement()
                .matches(part -> part.id().equals("N7"));
    }

    @Test
    void readsOrWarnsOfEachFigureBesideTheMonths() {
        Path file = write("x.csv", "part,Cost each,Ist-Best.,Wks,2024-01,2024-02 / P,4.5,7,2,1,1 / Q,9,3,2,0,2");
        assertThat(rows(file, Tables.PARTS)).containsExactly("P|4.5", "Q|9");
        assertThat(warnings()).contains("\"Ist-Best.\" looks like stock", "\"Wks\" looks like a lead time");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            belt (x2) | belt | 2
            Messer 12 St. | Messer | 12
            масло М10 - 7,5 л | масло М10 | 7.5
            Bolt M8 x 40 | Bolt M8 x 40 |
            Oil 5 l | Oil 5 l |
            """)
    void aCountInThePartsCellIsNoSize(String cell, String part, String count) {
        assertThat(rows(write("repairs.csv", "machine;part;meter / A;" + cell + ";10"), Tables.REPAIRS))
                .containsExactly("A|" + part + "|10" + (count == null ? "" : "|" + count));
    }

    @Test
    void readsAColumnForEachPart() {
        assertThat(rows(write("x.csv", "week,OIL FILTER,SPARK PLUG,GREASE / 2024-01-15,3,0,1"), Tables.CONSUMPTION))
                .containsExactly("OIL FILTER|2024-01-15|3", "SPARK PLUG|2024-01-15|0", "GREASE|2024-01-15|1");
        Path ticks =
                write("x.csv", "date,machine,Ölfilter,Reifen,repair_hours / 2024-01-15,A,x,4,3 / 2024-02-15,A,,0,1");
        assertThat(rows(ticks, Tables.REPAIRS))
                .containsExactly("A|Ölfilter|2024-01-15|1|1.5", "A|Reifen|2024-01-15|4|1.5", "A|2024-02-15|1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Part 1,Qty 1,Part 2,Qty 2", "Teil,Menge,Teil 2,Menge 2"})
    void readsNumberedPartColumns(String headers) {
        Path file = write("x.csv", "date,machine," + headers + " / 2024-01-15,A,belt,1,hose,2 / 2024-02-15,A,belt,,,");
        assertThat(rows(file, Tables.REPAIRS))
                .containsExactly("A|belt|2024-01-15|1", "A|hose|2024-01-15|2", "A|belt|2024-02-15");
    }

    @Test
    void measurementsAndCostsAreNoPartColumns() {
        assertThat(repairs("date,machine,Oil pressure,Pump speed,Tyres,Battery / 2024-01-15,A,3,9,400,120")
                        .parts())
                .isEmpty();
    }

    @Test
    void aJobsHoursCountOnceUnlessItsRowsDiffer() {
        String header = "WO no,machine,part,date,repair_hours / 71,A,belt,2024-01-13,4 / 71,A,hose,2024-01-13,";
        assertThat(repairs(header + 4).repairs().repairHours()).containsExactly(2, 2);
        assertThat(repairs(header + 1).repairs().repairHours()).containsExactly(4, 1);
    }

    @Test
    void knowsAReasonByOneOfItsWords() {
        String rows = " / A,belt,2024-01-13,PM service / A,belt,2024-02-13,corrective_repair";
        assertThat(repairs("machine,part,date,event type" + rows).repairs().preventive())
                .containsExactly(true, false);
        assertThat(assumptions()).contains("\"PM service\" was read as preventive");
        assertThat(refusalOfRepairs("machine,part,date,reason" + rows + " / A,belt,2024-03-13,not planned"))
                .contains("row 4");
    }

    @Test
    void asksWhereNoReasonIsKnown() {
        options = options.skippingBadRows();
        assertThat(refusalOfRepairs("machine,part,meter,reason / A,belt,10,3M / A,belt,20,6M / A,belt,30,3M"))
                .contains("2 questions", "value.reason.6M=preventive");
    }

    @Test
    void likeRowsOfDifferentInvoicesAreNoRepeats() {
        read(write("sales.csv", "Invoice,date,part,qty / I1,2024-01-13,P,1 / I2,2024-01-13,P,1"));
        assertThat(warnings()).doesNotContain("repeated");
    }

    @Test
    void aLogOfOneDayIsAnAlert() {
        repairs("machine,part,date / A,belt,2024-01-13 / B,belt,2024-01-13");
        assertThat(notes.alerts()).singleElement().asString().contains("One day shows no rate");
    }

    @Test
    void anOpeningBalanceDoesNotSwapInAndOut() {
        Path file = write(
                "x.csv",
                "date,part,a,In,Out / 2024-01-13,P,9,0,2 / 2024-02-13,P,7,5,1 / 2024-03-13,P,11,0,3 / 2024-04-13,P,8,0,1 / 2024-05-13,P,7,0,4");
        assertThat(rows(file, Tables.CONSUMPTION)).hasSize(5).startsWith("P|2024-01-13|2");
    }

    @Test
    void theListOfMachinesGoesByWhatTheLogCallsThem() {
        write("machines.csv", "Fahrzeug,Kennzeichen / MAN,HB-A 1 / MAN,HB-A 2");
        assertThat(repairs("machine,part,meter / HB-A 2,belt,10").machines()).hasSize(2);
    }

    @Test
    void knowsSapsMovementsUnderAnyHeader() {
        Path file = write("x.csv", "part,date,qty,Tp / P,2024-01-13,9,101 / P,2024-02-13,-2,261 / P,2024-03-13,-5,311");
        assertThat(rows(file, Tables.CONSUMPTION)).containsExactly("P|2024-02-13|2|issue");
    }

    @Test
    void anUnreadColumnOfReasonsIsAnAlert() {
        repairs("machine,part,meter,why" + " / A,belt,10,Flashover / B,belt,20,Scheduled overhaul".repeat(2));
        assertThat(notes.alerts()).singleElement().asString().contains("planned work counts as failures");
    }

    @Test
    void aLogsUnitPriceServesAListWithNone() {
        write("stock.csv", "part,on_hand,Lead time / P,3,14");
        write("consumption.csv", "date,part,qty,Unit price / 2024-01-13,P,4,2.5");
        assertThat(fleet().parts())
                .singleElement()
                .extracting("price", "leadTimeDays")
                .containsExactly(2.5, 14.0);
        assertThat(warnings()).doesNotContain("looks like");
    }
}
