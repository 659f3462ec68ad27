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
}
