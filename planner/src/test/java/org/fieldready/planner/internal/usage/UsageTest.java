package org.fieldready.planner.internal.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UsageTest {
    private final SmallFleet records;

    UsageTest(@TempDir Path folder) {
        records = new SmallFleet(folder);
    }

    @Test
    void aMachineGoesOnAtItsRecentRateOrItsTypes() {
        Usage usage = records.with("machines", "machine,meter,planned_usage; A,2500,; B,900,; C,100,77")
                .with("readings", "machine,date,meter; A,2021-12-31,100; A,2022-12-31,2000; A,2023-12-31,2500")
                .with("repairs", "machine,part,date; A,belt,2023-07-02")
                .usage();
        assertThat(usage.use().usage()).containsExactly(new double[] {500, 500, 77}, within(1e-9));
        assertThat(usage.position(0)).isCloseTo(2000 + 500 * 183 / 365.0, within(1e-9));
    }

    @Test
    void aShortHorizonTakesTheSameDaysOfLastYear() {
        String readings = IntStream.rangeClosed(0, 12)
                .mapToObj(month -> "; A,"
                        + LocalDate.of(2023, 7, 1).plusMonths(month).minusDays(1) + "," + 200 * Math.min(month, 2))
                .collect(Collectors.joining());
        Usage usage = records.with("readings", "machine,date,meter" + readings)
                .with("repairs", "machine,part,meter; A,belt,50")
                .with("settings", "setting,value; horizon_days,70")
                .usage();
        assertThat(usage.planned(0)).isCloseTo(400, within(10.0));
    }

    @Test
    void withNoPaceItAsksForThePlannedUse() {
        records.with("machines", "machine,meter; A,1000").with("repairs", "machine,part,meter; A,belt,50");
        assertThatThrownBy(records::usage).isInstanceOf(ProblemException.class).hasMessageContaining("planned_usage");
        assertThat(records.with("settings", "setting,value; unit,days").usage().planned(0))
                .isEqualTo(365);
    }

    @Test
    void onTheCalendarMachinesJoinAndLeave() {
        Usage usage = records.with(
                        "machines",
                        "machine,start_date,end_date; A,2020-01-01,; B,2020-01-01,2020-01-31; C,2021-10-19,; D,,2021-01-10")
                .with("repairs", "machine,part,date; A,belt,2020-12-21; A,belt,2020-12-31")
                .usage();
        assertThat(usage.clock().calendar()).isTrue();
        assertThat(usage.use().usage()).containsExactly(new double[] {365, 0, 73, 10}, within(1e-9));
        assertThat(usage.use().end()).containsExactly(365, 30, 0, 10);
        assertThat(usage.agesKnown(0)).isFalse();
        assertThat(usage.agesKnown(2)).isTrue();
    }

    @Test
    void recordsThatDisagreeGetOneWarningEach() {
        Usage usage = records.with("machines", "machine,meter,planned_usage; A,500,100")
                .with(
                        "repairs",
                        "machine,part,date,meter; A,belt,2020-03-01,310; A,pump,2020-04-01,300; A,belt,2020-09-01,520")
                .usage();
        assertThat(usage.end(0)).isEqualTo(520);
        assertThat(records.notes.warnings())
                .anyMatch(warning -> warning.contains("disagree in 2 repairs"))
                .anyMatch(warning -> warning.contains("above the present meter of A"));
    }

    @Test
    void recordsAfterAsOfAreLeftOutWithTheirWork() {
        Usage usage = records.with("machines", "machine,meter; A,730")
                .with("readings", "machine,date,meter; A,2020-12-31,0; A,2022-12-31,730")
                .with("repairs", "machine,part,date,meter; A,belt,2021-04-10,100; A,belt,2022-05-15,500")
                .with("settings", "setting,value; as_of,2021-12-31")
                .usage();
        assertThat(usage.fleet().repairs().size()).isEqualTo(1);
        assertThat(usage.end(0)).isCloseTo(365, within(1e-9));
        assertThat(records.notes.warnings()).anyMatch(warning -> warning.contains("2 records are dated after as_of"));
    }

    @Test
    void aLogThatStopsLongBeforeAsOfIsDoubtedButAUsualWinterIsNot() {
        String harvests =
                "machine,part,date,meter; A,belt,2020-08-01,100; A,belt,2021-08-10,500; A,belt,2021-09-01,700";
        records.with("repairs", harvests).set("as_of", "2022-07-01").usage();
        assertThat(records.notes.alerts()).isEmpty();

        records.set("as_of", "2023-09-01").usage();
        assertThat(records.notes.alerts()).singleElement().asString().contains("end on 2021-09-01, 730 days before");
    }
}
