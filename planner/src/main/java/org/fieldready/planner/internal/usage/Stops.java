package org.fieldready.planner.internal.usage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.fleet.Grouping;
import org.fieldready.planner.internal.fleet.Repairs;
import org.fieldready.planner.internal.fleet.Rows;

/**
 * The unplanned stops in the records, machine by machine. Rows of one machine with the same meter and date are one stop,
 * and their hours add up.
 */
public final class Stops {
    /** Where the time of a repair is read from. */
    public enum Timing {
        REPAIR_HOURS,
        DOWNTIME_HOURS,
        NONE
    }

    /** One machine's stops: the first row of each, by the clock, and the hours of those that have any. */
    @SuppressWarnings("ArrayRecordComponent")
    private record OfMachine(int[] rows, Durations repair, Durations downtime) {}

    private final Repairs repairs;
    private final Grouping byMachine;
    private final double[] position;
    private final Timing timing;
    private final List<OfMachine> machines;

    Stops(Repairs repairs, Grouping byMachine, int machineCount, double[] position, IntPredicate wanted) {
        this.repairs = repairs;
        this.byMachine = byMachine;
        this.position = position;
        timing = anyAboveZero(repairs.repairHours())
                ? Timing.REPAIR_HOURS
                : anyAboveZero(repairs.downtimeHours()) ? Timing.DOWNTIME_HOURS : Timing.NONE;
        machines = IntStream.range(0, machineCount)
                .parallel()
                .mapToObj(machine -> gather(machine, wanted))
                .toList();
    }

    /** Only the stops all of whose rows pass the test. */
    public Stops where(IntPredicate rows) {
        return new Stops(repairs, byMachine, machines.size(), position, rows);
    }

    public Timing timing() {
        return timing;
    }

    public int count() {
        return machines.stream().mapToInt(machine -> machine.rows.length).sum();
    }

    public int count(int machine) {
        return machines.get(machine).rows.length;
    }

    /** The machine's clock at each of its stops, rising. */
    public double[] positions(int machine) {
        return Rows.pick(position, machines.get(machine).rows);
    }

    /** The epoch day of the machine's n-th stop, or {@link Absent#DAY}. */
    int[] days(int machine) {
        return Rows.pick(repairs.day(), machines.get(machine).rows);
    }

    public Durations repairTimes(int machine) {
        return machines.get(machine).repair;
    }

    public Durations downtimes(int machine) {
        return machines.get(machine).downtime;
    }

    /** How long its stops kept a mechanic, from the column that {@link #timing} names. */
    public Durations times(int machine) {
        return timing == Timing.DOWNTIME_HOURS ? downtimes(machine) : repairTimes(machine);
    }

    /** The same for a row of the repairs; NaN where it was not timed. */
    public double hours(int row) {
        return timing == Timing.DOWNTIME_HOURS ? downtime(row) : repairTime(row);
    }

    /** A row's downtime, or else its repair time, for which the machine stood at least; NaN with neither. */
    public double downtime(int row) {
        double hours = repairs.downtimeHours()[row];
        return Double.isNaN(hours) ? repairTime(row) : hours;
    }

    /** Whether two rows of the repairs belong to one stop. */
    public boolean together(int one, int other) {
        return repairs.machine()[one] == repairs.machine()[other]
                && position[one] == position[other]
                && repairs.day()[one] == repairs.day()[other];
    }

    /** No repair takes no time: other systems write 0 where nobody entered the hours. */
    private double repairTime(int row) {
        return repairs.repairHours()[row] > 0 ? repairs.repairHours()[row] : Double.NaN;
    }

    private OfMachine gather(int machine, IntPredicate wanted) {
        int[] rows = failuresInOrder(machine);
        int count = 0;
        Durations.Tally repair = new Durations.Tally();
        Durations.Tally down = new Durations.Tally();
        for (int from = 0, to = 0; from < rows.length; from = to) {
            double inRepair = Double.NaN;
            double stood = Double.NaN;
            boolean counts = true;
            do {
                inRepair = plus(inRepair, repairTime(rows[to]));
                stood = plus(stood, downtime(rows[to]));
                counts &= wanted.test(rows[to++]);
            } while (to < rows.length && together(rows[from], rows[to]));
            if (counts) {
                rows[count++] = rows[from];
                repair.add(inRepair);
                down.add(stood);
            }
        }
        return new OfMachine(Arrays.copyOf(rows, count), repair.total(), down.total());
    }

    private static double plus(double sum, double hours) {
        return Double.isNaN(sum) ? hours : Double.isNaN(hours) ? sum : sum + hours;
    }

    private int[] failuresInOrder(int machine) {
        int[] rows = byMachine.rows(machine);
        int failures = 0;
        for (int row : rows) {
            rows[failures] = row;
            failures += repairs.preventive()[row] ? 0 : 1;
        }
        rows = Arrays.copyOf(rows, failures);
        for (int i = 1; i < rows.length; i++) {
            if (position[rows[i]] <= position[rows[i - 1]] && !together(rows[i], rows[i - 1])) {
                return Arrays.stream(rows)
                        .boxed()
                        .sorted(Comparator.<Integer>comparingDouble(row -> position[row])
                                .thenComparingInt(row -> repairs.day()[row]))
                        .mapToInt(Integer::intValue)
                        .toArray();
            }
        }
        return rows;
    }

    private boolean anyAboveZero(double[] hours) {
        return IntStream.range(0, hours.length).anyMatch(row -> hours[row] > 0 && !repairs.preventive()[row]);
    }
}
