package org.fieldready.planner.internal.simulation;

import java.util.stream.IntStream;
import org.fieldready.planner.internal.fleet.Repairs;
import org.fieldready.planner.internal.simulation.engine.Item;
import org.fieldready.planner.internal.steps.history.PartHistory;
import org.fieldready.planner.internal.usage.Durations;
import org.fieldready.planner.internal.usage.Stops;

/** What the records show of the work on each part: how long it takes. */
final class RecordedJobs {
    private final Setup setup;

    /** For a part none of whose repairs was timed. */
    private final double usualHours;

    RecordedJobs(Setup setup) {
        this.setup = setup;
        usualHours = times(setup.usage().stops()).meanOr(0);
    }

    Item.RepairTime repairTime(Stops stops) {
        Durations times = times(stops);
        return new Item.RepairTime(times.meanOr(usualHours), times.variation());
    }

    Item.RepairTime repairTime(PartHistory history, Item.Batch batch) {
        Repairs repairs = setup.fleet().repairs();
        Durations.Tally tally = new Durations.Tally();
        double pieces = 0;
        for (int row : history.rows()) {
            double hours = setup.usage().stops().hours(row);
            if (!repairs.preventive()[row] && !Double.isNaN(hours)) {
                tally.add(hours);
                pieces += repairs.quantity()[row];
            }
        }
        Durations times = tally.total();
        return new Item.RepairTime(pieces > 0 ? times.sum() / pieces * batch.mean() : usualHours, times.variation());
    }

    private Durations times(Stops stops) {
        return IntStream.range(0, setup.fleet().machines().size())
                .mapToObj(stops::times)
                .reduce(Durations.NONE, Durations::plus);
    }
}
