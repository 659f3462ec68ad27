package org.fieldready.planner.internal.usage;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fieldready.models.internal.search.Search;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Machine;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.planner.internal.fleet.settings.Settings;
import org.fieldready.sheets.internal.problem.Notes;

/** Where each machine's meter stands, and on which day it passes any other figure. Machines go by their index. */
public final class PresentMeters {
    /** Beyond this, a date says nothing. */
    private static final int MOST_DAYS = 3653;

    private final Usage usage;
    private final double[] newest;
    private final int today;

    /** For a fleet whose setting {@code as_of} is given. */
    public PresentMeters(Fleet given, boolean onCalendar) {
        Settings settings = given.settings().isGiven(GeneralSettings.PLANNED_USAGE)
                ? given.settings()
                : given.settings().with(GeneralSettings.PLANNED_USAGE, 0.0);
        Notes ofThePlan = new Notes();
        Fleet fleet = Cutoff.atAsOf(given.withSettings(settings), ofThePlan);
        newest = newest(fleet);
        Clock usual = Clock.choose(fleet, ofThePlan);
        usage = Usage.on(
                usual.calendar() && !onCalendar ? Clock.meter(settings) : usual, withoutPassedMeters(fleet), ofThePlan);
        today = (int) usage.asOf().orElseThrow().toEpochDay();
    }

    /** A meter in the machines table has no date. Once a record has reached it, the work goes on from that record's day. */
    private static Fleet withoutPassedMeters(Fleet fleet) {
        double[] recorded = recorded(fleet);
        return fleet.withMachines(IntStream.range(0, recorded.length)
                .mapToObj(index -> {
                    Machine machine = fleet.machines().get(index);
                    return machine.meter() != null && recorded[index] >= machine.meter()
                            ? machine.withMeter(null, null)
                            : machine;
                })
                .toList());
    }

    /** For each machine, the highest meter that any table gives, or NaN. */
    public static double[] newest(Fleet fleet) {
        double[] newest = recorded(fleet);
        for (int index = 0; index < newest.length; index++) {
            Double listed = fleet.machines().get(index).meter();
            newest[index] = listed == null || newest[index] > listed ? newest[index] : listed;
        }
        return newest;
    }

    private static double[] recorded(Fleet fleet) {
        double[] highest = new double[fleet.machines().size()];
        Arrays.fill(highest, Double.NaN);
        raise(highest, fleet.repairs().machine(), fleet.repairs().meter());
        raise(highest, fleet.readings().machine(), fleet.readings().meter());
        return highest;
    }

    private static void raise(double[] newest, int[] machine, double[] meter) {
        for (int row = 0; row < machine.length; row++) {
            if (!Double.isNaN(meter[row]) && !(newest[machine[row]] >= meter[row])) {
                newest[machine[row]] = meter[row];
            }
        }
    }

    public Usage usage() {
        return usage;
    }

    /** The newest that any table gives, with nothing added for the days since; NaN where none does. */
    public double newest(int machine) {
        return usage.clock().calendar() ? usage.end(machine) : newest[machine];
    }

    /** Its likely work from today up to so many days ahead, at each month's pace; NaN where nothing shows a pace. */
    public double workAhead(int machine, int days) {
        return usage.clock().calendar()
                ? days
                : usage.pace(machine) * usage.year().daysOfWork(machine, today, today + days);
    }

    /** The days from today until the meter shows this, below 0 if it has; empty where nothing tells. */
    public OptionalInt daysUntil(int machine, double meter) {
        if (meter < newest(machine)) {
            int before = firstDay(days -> !(usage.positionOn(machine, today - days) >= meter));
            return before > MOST_DAYS || Double.isNaN(usage.positionOn(machine, today - before))
                    ? OptionalInt.empty()
                    : OptionalInt.of(Math.min(0, 1 - before));
        }
        double left = meter - usage.end(machine);
        int ahead = left <= 0 ? 0 : firstDay(days -> workAhead(machine, days) >= left);
        return ahead > MOST_DAYS ? OptionalInt.empty() : OptionalInt.of(ahead);
    }

    /** The fewest days for which something holds that then keeps holding; above the most if none. */
    private static int firstDay(IntPredicate reached) {
        int high = 1;
        while (high <= MOST_DAYS && !reached.test(high)) {
            high *= 2;
        }
        return (int) Search.least(high / 2 + 1, high, days -> reached.test((int) days));
    }
}
