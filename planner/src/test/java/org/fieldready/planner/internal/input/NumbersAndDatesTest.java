package org.fieldready.planner.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.sheets.internal.cells.Absent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersAndDatesTest extends InputFiles {
    private static String column(String header, String... cells) {
        return "machine;part;" + header + " / A;belt;" + String.join(" / A;belt;", cells);
    }

    private List<String> dates(String... cells) {
        return Arrays.stream(repairs(column("date", cells)).repairs().day())
                .mapToObj(day -> LocalDate.ofEpochDay(day).toString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1234.5|1234.5",
                "1,234.5|1234.5",
                "1.234,5|1234.5",
                "1 234,5|1234.5",
                "1\u00a0234,5|1234.5",
                "1'234.5|1234.5",
                "1.234.567|1234567",
                "1,234,567|1234567",
                "0,125|0.125",
                "1234,567|1234.567",
                "1.2345E+3|1234.5",
                "1e3|1000",
                ".5|0.5",
                "+7|7",
                "１２|12",
                "12,5 km|12.5",
                "1200h|1200",
                "300 Std.|300",
                "1234:30|1234.5",
                "0.1234567890123456789|0.12345678901234568"
            })
    void readsANumberThatShowsItsMark(String cell, double expected) {
        assertThat(repairs(column("meter", cell)).repairs().meter()).containsExactly(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lots",
                "1,23,4",
                "12 34",
                "1.2.3",
                "10-20",
                "over 5",
                ">500",
                "500+",
                "5k",
                "1e999",
                "Infinity",
                "0x10",
                "12f",
                "#REF!",
                "5 €",
                "-3",
                "(3)",
                "3-",
                "km 12",
                "1/2"
            })
    void refusesWhatIsNoMeterWithItsPlaceAndValue(String cell) {
        assertThat(refusalOfRepairs(column("meter", "1", cell)))
                .startsWith("repairs.csv, row 3, meter: \"" + cell + "\"");
    }

    @Test
    void oneCellSettlesTheMarkForTheColumn() {
        assertThat(repairs(column("meter", "1.234", "12,5")).repairs().meter()).containsExactly(1234, 12.5);
        assertThat(repairs(column("meter", "1.234", "12.5")).repairs().meter()).containsExactly(1.234, 12.5);
        assertThat(repairs(column("meter;downtime", "1.234;0,5")).repairs().meter())
                .containsExactly(1234);
    }

    @Test
    void anUnclearMarkNamesTheSettingThatSettlesIt() {
        assertThat(refusalOfRepairs(column("meter", "900", "1.234")))
                .contains("row 3", "1234 or 1.234", "decimal=comma");
        set("decimal", "comma");
        assertThat(fleet().repairs().meter()).containsExactly(900, 1234);
    }

    @Test
    void oneSlipDoesNotTurnThousandsIntoFractions() {
        assertThat(refusalOfRepairs(column("meter;downtime", "1.234;0,5", "2.345;1,5", "12.5;2")))
                .contains("decimal=comma");
        assertThat(refusalOfRepairs(column("meter", "1,5", "2,5", "3.5")))
                .contains("row 4", "\"3.5\"", "decimal comma");
    }

    @Test
    void anotherTableSettlesTheMarkWithANote() {
        write("machines.csv", "machine;meter / A;2.500,5");
        assertThat(repairs(column("meter", "1.234")).repairs().meter()).containsExactly(1234);
        assertThat(assumptions()).contains("decimal comma");
    }

    @Test
    void convertsTimesAndSharesAndKeepsTheCurrency() {
        write(
                "parts.csv",
                "part;price;Lead time (weeks);local_repair_share;fitting_cost / belt;1.250,50 €;2;20 %;EUR 12,-");
        Fleet fleet = repairs(column("Meter [km];Downtime (min);repair_hours", "5;90;1:15", "6;2 h;30 min"));
        assertThat(fleet.repairs().downtimeHours()).containsExactly(1.5, 2);
        assertThat(fleet.repairs().repairHours()).containsExactly(1.25, 0.5);
        assertThat(fleet.parts().get(0))
                .extracting("price", "leadTimeDays", "localRepairShare", "fittingCost")
                .containsExactly(1250.5, 14.0, 0.2, 12.0);
        assertThat(fleet.settings().find(GeneralSettings.UNIT)).contains("km");
        assertThat(fleet.settings().find(GeneralSettings.CURRENCY)).contains("EUR");
    }

    @Test
    void refusesUnitsThatDisagree() {
        assertThat(refusalOfRepairs(column("meter", "5 km", "6 km", "7 miles"))).contains("row 4", "in km");
        assertThat(refusalOfRepairs(column("meter;Downtime (days)", "5;1"))).contains("cannot be in days");
        write("machines.csv", "machine;Betriebsstunden / A;900");
        assertThat(refusalOfRepairs(column("Kilometerstand", "5"))).contains("hours", "km");
    }

    @Test
    void takesAUnitFromTheRowBelowTheHeader() {
        assertThat(repairs("machine;meter;downtime / ;[ha];[min] / A;5;30")
                        .repairs()
                        .downtimeHours())
                .containsExactly(0.5);
    }

    /** The day number is Excel's for that date. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2019-06-25",
                "2019/6/25",
                "2019-06-25T23:30:00-05:00",
                "2019-06-25 08:05",
                "20190625",
                "25.06.2019",
                "25.6.19",
                "25. 6. 2019",
                "25/06/2019",
                "6/25/2019 8:05 AM",
                "6/25/19",
                "25-06-2019",
                "25 Jun 2019",
                "25-JUN-19",
                "June 25th, 2019",
                "Tue, 25 Jun 2019 08:05:00",
                "25. Juni 2019",
                "25 июня 2019 г.",
                "43641",
                "43641,75"
            })
    void readsADate(String cell) {
        assertThat(dates(cell)).containsExactly("2019-06-25");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2019",
                "2019-06",
                "2019-02-30",
                "31.06.2019",
                "soon",
                "25 Jun",
                "0019-06-25",
                "25.06.219",
                "12",
                "-43641"
            })
    void refusesWhatIsNoDay(String cell) {
        assertThat(refusalOfRepairs(column("date", "13.01.2019", cell))).contains("row 3, date: \"" + cell + "\"");
    }

    @Test
    void decidesTheOrderForTheWholeColumn() {
        assertThat(dates("03/04/2023", "13/04/2023")).containsExactly("2023-04-03", "2023-04-13");
        assertThat(dates("03/04/2023", "04/13/2023")).containsExactly("2023-03-04", "2023-04-13");
        assertThat(dates("03.04.99", "01.02.03")).containsExactly("1999-04-03", "2003-02-01");
        assertThat(dates("05/05/2023")).containsExactly("2023-05-05");
    }

    @Test
    void anUnclearOrderNamesTheSettingAndIsNeverSkipped() {
        options = options.skippingBadRows();
        assertThat(refusalOfRepairs(column("date", "03/04/2023", "05/11/2023")))
                .contains("day first", "month first", "date_order=dmy");
        set("date_order", "MDY");
        assertThat(dates("03/04/2023", "05/11/2023")).containsExactly("2023-03-04", "2023-05-11");
    }

    @Test
    void refusesMixedOrdersAndYearsThatMayBeDays() {
        assertThat(refusalOfRepairs(column("date", "13/04/2023", "04/14/2023", "03/04/2023")))
                .contains("some dates have the day first");
        assertThat(refusalOfRepairs(column("date", "23/04/02", "23/05/28", "24/01/15")))
                .contains("ymd");
        assertThat(refusalOfRepairs(column("date", "23-04-22"))).contains("ymd");
        set("date_order", "ymd");
        assertThat(dates("23-04-22")).containsExactly("2023-04-22");
    }

    @Test
    void warnsWhereASpreadsheetConvertedOnlyTheDatesThatItCould() {
        dates("2023-01-04", "2023-03-04", "2023-12-05", "13/04/2023", "20/04/2023", "28/05/2023");
        assertThat(warnings()).contains("swapped");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NA", "n/a", "-", "#N/A", "NULL", "н/д", "k.A.", " "})
    void takesWordsForNothingAsEmpty(String cell) {
        Fleet fleet = repairs("machine;part;date;meter;quantity / A;" + cell + ";" + cell + ";5;" + cell);
        assertThat(fleet.repairs().part()).containsExactly(Absent.INDEX);
        assertThat(fleet.repairs().day()).containsExactly(Absent.DAY);
        assertThat(fleet.repairs().quantity()).containsExactly(1);
    }

    @Test
    void aColumnsOwnNumbersAndMeaningOutweighAnotherColumnsMark() {
        assertThat(repairs(column("meter;downtime", "900;0,5", "1,200;1,5"))
                        .repairs()
                        .meter())
                .containsExactly(900, 1200);
        assertThat(assumptions()).contains("\"1,200\" was read as 1200");
        assertThat(repairs(column("meter;downtime;repair_hours", "5;0,5;2", "6;1,5;1,125"))
                        .repairs()
                        .repairHours())
                .containsExactly(2, 1.125);
        assertThat(assumptions()).contains("\"1,125\" was read as 1.125");
        assertThat(repairs(column("meter;downtime", "800,000;0,5", "900,000;1,5"))
                        .repairs()
                        .meter())
                .containsExactly(800, 900);
    }

    @Test
    void asksWhereOnlyOneOfThemSpeaksAgainstTheFraction() {
        assertThat(refusalOfRepairs(column("meter;downtime", "1,200;0,5", "1,450;1,5")))
                .containsSubsequence("1200 or 1.2", "decimal=point", "decimal=comma");
        assertThat(refusalOfRepairs("machine,part,meter / A,belt,900 / A,belt,1.200"))
                .contains("1200 or 1.2");
    }
}
