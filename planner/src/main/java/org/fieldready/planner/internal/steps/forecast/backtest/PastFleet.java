package org.fieldready.planner.internal.steps.forecast.backtest;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.fleet.Consumption;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Machine;
import org.fieldready.planner.internal.fleet.Readings;
import org.fieldready.planner.internal.fleet.Repairs;
import org.fieldready.planner.internal.fleet.Rows;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.planner.internal.fleet.settings.Settings;
import org.fieldready.planner.internal.fleet.shelf.Ledger;
import org.fieldready.planner.internal.steps.forecast.Estimates;
import org.fieldready.planner.internal.steps.forecast.Forecaster;
import org.fieldready.planner.internal.steps.history.Histories;
import org.fieldready.planner.internal.steps.run.Progress;
import org.fieldready.planner.internal.usage.Usage;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.problem.Notes;

/**
 * The fleet as it was known at a cut. It is a fleet of its own, which holds no later repair or issue and no part first
 * seen later, so that none can leak into its forecast. Only each machine's planned use comes from after the cut.
 *
 * @param parts for each of its parts, the index in the whole fleet
 */
@SuppressWarnings("ArrayRecordComponent")
record PastFleet(Fleet fleet, int[] parts) {

    static PastFleet at(Cut cut, Usage usage, PeriodDemand tally) {
        Fleet whole = usage.fleet();
        int[] parts =
                IntStream.range(0, whole.parts().size()).filter(tally::isKnown).toArray();
        int[] newIndex = new int[whole.parts().size()];
        Arrays.fill(newIndex, Absent.INDEX);
        IntStream.range(0, parts.length).forEach(i -> newIndex[parts[i]] = i);

        Repairs all = whole.repairs();
        Repairs repairs = Rows.of(
                all,
                row -> all.part()[row] != Absent.INDEX
                        && newIndex[all.part()[row]] != Absent.INDEX
                        && cut.ofRepair(row).known(),
                usage::position);
        Consumption issues = whole.consumption();
        Consumption consumption = Rows.of(
                issues,
                row -> newIndex[issues.part()[row]] != Absent.INDEX
                        && cut.ofDay(issues.day()[row]).known());
        Arrays.setAll(repairs.part(), row -> newIndex[repairs.part()[row]]);
        Arrays.setAll(consumption.part(), row -> newIndex[consumption.part()[row]]);

        // The horizon's work is the one that was really done, so it has no spread.
        Settings settings = whole.settings()
                .with(GeneralSettings.USAGE_SPREAD, 0.0)
                .with(GeneralSettings.HORIZON_DAYS, Math.min(3660, cut.horizonDays()));
        LocalDate date = cut.date();
        Fleet fleet = new Fleet(
                date == null ? settings : settings.with(GeneralSettings.AS_OF, date),
                IntStream.range(0, whole.machines().size())
                        .mapToObj(machine -> machine(cut, usage, machine))
                        .toList(),
                Arrays.stream(parts).mapToObj(whole.parts()::get).toList(),
                whole.sites(),
                repairs,
                Readings.none(),
                consumption,
                List.of(),
                List.of(),
                whole.hasMachinesTable(),
                Ledger.NONE);
        return new PastFleet(fleet, parts);
    }

    /** On the clock of today's {@code usage}. */
    Forecaster forecaster(Usage usage) {
        Notes unheard = new Notes();
        return new Forecaster(
                Estimates.of(new Histories(Usage.on(usage.clock(), fleet, unheard)), unheard, Progress.NONE));
    }

    private static Machine machine(Cut cut, Usage usage, int index) {
        Machine now = usage.fleet().machines().get(index);
        boolean calendar = usage.clock().calendar();
        if (usage.fleet().repairs().size() == 0) {
            return now;
        }
        return new Machine(
                now.id(),
                now.type(),
                now.site(),
                calendar ? null : cut.position(index),
                null,
                usage.start(index),
                now.originalParts(),
                calendar ? usage.startDate(index) : now.startDate(),
                now.endDate(),
                calendar ? null : cut.usage(index),
                now.unit());
    }
}
