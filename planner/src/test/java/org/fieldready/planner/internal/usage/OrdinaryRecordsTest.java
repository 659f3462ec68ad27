package org.fieldready.planner.internal.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import org.fieldready.planner.internal.steps.forecast.Basis;
import org.fieldready.planner.internal.steps.forecast.Forecast;
import org.fieldready.planner.internal.steps.forecast.PartEstimate;
import org.junit.jupiter.api.Test;

/** Records as people keep them. The expected values are worked by hand from the tables. */
class OrdinaryRecordsTest {
    /** Each machine does 100 a day, and has a belt replaced every 100 days from 1 January 2023. */
    private static SmallFleet log(int... firstMeters) {
        StringBuilder repairs = new StringBuilder("machine,part,date,meter");
        for (int machine = 0; machine < firstMeters.length; machine++) {
            for (int days = 0; days <= 600; days += 100) {
                repairs.append("; M" + machine + ",belt,"
                        + LocalDate.of(2023, 1, 1).plusDays(days) + "," + (firstMeters[machine] + 100 * days));
            }
        }
        return new SmallFleet().with("repairs", repairs.toString());
    }

    @Test
    void aLogOnOldMachinesStartsOneUsualGapBeforeItsFirstRepair() {
        SmallFleet fleet = log(300_000, 200_000, 5_000);
        Usage usage = fleet.usage();
        assertThat(usage.start(0)).isCloseTo(300_000 - 100 * 30, within(1e-6));
        assertThat(usage.agesKnown(0)).isFalse();
        assertThat(usage.start(2)).isZero();
        assertThat(fleet.notes.assumptions()).anyMatch(note -> note.contains("2 machines were no longer new"));
    }

    @Test
    void youngMachinesAndAGivenZeroAreFromNew() {
        assertThat(log(30_000, 9_000).usage().start(0)).isZero();
        assertThat(log(300_000)
                        .with("machines", "machine,meter_start; M0,0")
                        .usage()
                        .start(0))
                .isZero();
    }

    @Test
    void aStartDateIsFromNewOnlyIfTheMeterRunsBackToZeroThere() {
        Usage usage = log(300_000, 300_000)
                .with("machines", "machine,start_date; M0,2014-10-15; M1,2022-12-22")
                .usage();
        assertThat(usage.start(0)).isZero();
        assertThat(usage.start(1)).isCloseTo(299_000, within(1e-6));
    }

    @Test
    void aMachineWithNoPresentMeterGoesOnUntilAsOfOrItsLeaving() {
        LocalDate last = LocalDate.of(2023, 1, 1).plusDays(600);
        Usage usage = log(1_000, 1_000)
                .with("machines", "machine,end_date; M0,; M1," + last.plusDays(10))
                .set("as_of", last.plusDays(50))
                .usage();
        assertThat(usage.use().end()).containsExactly(new double[] {66_000, 62_000}, within(1e-6));
    }

    @Test
    void theMetersShowTheSeasonAndAShortHorizonGetsItsOwnMonths() {
        Usage usage = GeneratedFleet.of(1).usage();
        assertThat(usage.year().share(0, Month.AUGUST)).isCloseTo(31 / 92.0, within(0.02));
        // Shrinkage leaves the idle half-year the share 11/χ² of its even 250 hours, and χ² is above 150 for 70 stops.
        assertThat(usage.planned(0, 0, 181)).isLessThan(250 * 11 / 150.0);
        assertThat(usage.planned(0, 0, 365)).isCloseTo(500, within(1e-9));
        Usage winter = GeneratedFleet.of(1)
                .changed(rows -> rows.replace("planned_usage", "unread"))
                .set("horizon_days", 60)
                .usage();
        // The same share of a year as these 60 days have in the whole year above, and by the same bound.
        assertThat(winter.planned(0) / winter.perYear(0))
                .isCloseTo(usage.planned(0, 0, 60) / 500, withinPercentage(0.1))
                .isLessThan(60 / 365.0 * 11 / 150);
        assertThat(winter.perYear(0)).isCloseTo(500, withinPercentage(30));
    }

    /** By construction: every machine does 60 % of its year's work in July, and the rest in August. */
    @Test
    void aSampleOfManyMetersShowsTheSameSeason() {
        StringBuilder readings = new StringBuilder("machine,date,meter");
        for (int machine = 0; machine < 600; machine++) {
            int meter = 0;
            for (int month = 0; month <= 36; month++) {
                LocalDate day = YearMonth.of(2022, 12).plusMonths(month).atEndOfMonth();
                meter += (1 + machine % 7)
                        * (day.getMonth() == Month.JULY ? 60 : day.getMonth() == Month.AUGUST ? 40 : 0);
                readings.append("; M" + machine + "," + day + "," + meter);
            }
        }

        Usage usage = new SmallFleet()
                .with("repairs", "machine,part,date,meter; M0,belt,2025-07-15,230")
                .with("readings", readings.toString())
                .usage();

        assertThat(usage.year().share(0, Month.JULY)).isCloseTo(0.6, within(0.005));
        assertThat(usage.year().share(0, Month.AUGUST)).isCloseTo(0.4, within(0.005));
    }

    @Test
    void aYearsWorkInSixtyDaysIsNamedAndNotCountedSixTimes() {
        SmallFleet fleet = GeneratedFleet.of(1).set("horizon_days", 60);
        assertThat(fleet.usage().perYear(0)).isLessThan(700);
        assertThat(fleet.notes.warnings()).anyMatch(note -> note.contains("far more than the records show"));
        fleet.set("horizon_days", 10).usage();
        assertThat(fleet.notes.warnings()).anyMatch(note -> note.contains("cannot be done in 10 days"));
    }

    @Test
    void aMistypedHourMeterIsNamedAndMovesNothing() {
        SmallFleet alone = GeneratedFleet.of(1, 3, "ha")
                .changed(rows -> rows.replace("M3,South,6000,2000", "M3,South,6000,20000"));
        assertThat(alone.usage().hours().perUnit(0)).isCloseTo(1 / 3.0, within(1e-12));
        assertThat(alone.notes.warnings()).anyMatch(note -> note.contains("operating_hours of M3"));
        SmallFleet last = new SmallFleet()
                .with("machines", "machine,meter,operating_hours,planned_usage; A,1000,900,100")
                .with("repairs", "machine,part,meter,operating_hours; A,belt,200,100; A,belt,600,300; A,belt,980,490");
        assertThat(last.usage().hours().perUnit(0)).isCloseTo(0.5, within(1e-12));
        assertThat(last.notes.warnings()).anyMatch(note -> note.contains("operating_hours of A"));
    }

    @Test
    void rowsOfOneStopAddUpAndZeroHoursAreNoTiming() {
        Stops stops = new SmallFleet()
                .with(
                        "repairs",
                        "machine,part,date,repair_hours; A,belt,2024-01-05,2; A,pump,2024-01-05,3; A,belt,2024-06-01,0")
                .usage()
                .stops();
        assertThat(stops.count()).isEqualTo(2);
        assertThat(stops.times(0)).isEqualTo(new Durations(1, 5, 25));
    }

    /** Ten machines run 500 hours a year for six years. Belts went every year until the third, and all tyres in one wave then. */
    @Test
    void aPartThatStoppedBeingReplacedIsDormantButOneBetweenWavesIsNot() {
        StringBuilder machines = new StringBuilder("machine,meter,planned_usage,start_date");
        StringBuilder repairs = new StringBuilder("machine,part,date,meter");
        for (int machine = 0; machine < 10; machine++) {
            machines.append("; M" + machine + ",3000,500,2019-01-01");
            for (int year = 1; year <= 4; year++) {
                repairs.append("; M" + machine + (year < 4 ? ",belt," : ",tyre,") + (2018 + year) + "-10-01,"
                        + (500 * year - 120 - machine));
            }
        }
        SmallFleet fleet = new SmallFleet()
                .with("machines", machines.toString())
                .with("repairs", repairs.toString())
                .with("settings", "setting,value; as_of,2024-12-31");
        Forecast forecast = fleet.forecast();
        assertThat(forecast.estimates().all())
                .extracting(PartEstimate::basis)
                .containsExactly(Basis.DORMANT, Basis.LIFE);
        assertThat(forecast.of(0).total().count().quantile(0.95)).isLessThanOrEqualTo(1);
        assertThat(fleet.notes.warnings()).anyMatch(note -> note.contains("belt") && note.contains("dormant"));
    }

    @Test
    void aShortHorizonGetsTheIssuesOfItsOwnMonths() {
        StringBuilder issues = new StringBuilder("part,date,quantity");
        for (int month = 0; month < 48; month++) {
            LocalDate date = LocalDate.of(2020, 8, 28).plusMonths(month);
            issues.append("; knife," + date + "," + (date.getMonth() == Month.AUGUST ? 90 : 1));
        }
        Forecast august = new SmallFleet()
                .with("consumption", issues.toString())
                .with("settings", "setting,value; as_of,2024-07-31; horizon_days,31")
                .forecast();
        assertThat(august.of(0).total().count().mean()).isCloseTo(90, within(9.0));
    }

    @Test
    void monthlyTotalsKeepTheirSeasonAndASilentPartIsDormant() {
        StringBuilder issues = new StringBuilder("part,date,quantity");
        for (int month = 0; month < 48; month++) {
            LocalDate date = LocalDate.of(2021, 1, 28).plusMonths(month);
            issues.append("; knife," + date + "," + (date.getMonth() == Month.AUGUST ? 90 : 1));
            issues.append(month < 9 ? "; gone," + date + ",5" : "");
        }
        SmallFleet fleet = new SmallFleet().with("consumption", issues.toString());
        Forecast forecast = fleet.forecast();
        assertThat(forecast.calendars().pattern(0).rate(7)).isCloseTo(12 * 90 / 101.0, within(0.3));
        assertThat(forecast.of(1).total().count().quantile(0.95)).isLessThanOrEqualTo(1);
        assertThat(fleet.notes.warnings()).anyMatch(note -> note.contains("gone") && note.contains("dormant"));
    }
}
