package org.fieldready.planner.internal.crew;

import java.time.LocalDate;
import java.util.Arrays;
import org.fieldready.planner.internal.fleet.Absent;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Grouping;
import org.fieldready.planner.internal.fleet.Machine;
import org.fieldready.planner.internal.history.RecordedDays;
import org.fieldready.planner.internal.history.Timeline;

/**
 * When in the year each type of machine works, read from the dates of its stops: a machine fails only while it works.
 * Months count from 0.
 */
public final class WorkYear {
    /** What the dates can show. */
    public enum Evidence {
        /** About a year or more: the seasons. */
        SEASONS,
        /** Less: only the pace of work. */
        PACE,
        NONE
    }

    private static final int MONTHS = 12;
    private static final int NEARLY_A_YEAR = 300;
    private static final int LEAST_DAYS = 7;

    /** Older records may show another way of working. */
    private static final int REMEMBERED_DAYS = 3653;

    private final Timeline timeline;
    private final Evidence evidence;
    private final int firstDay;
    private final int lastDay;
    private final double[][] intensityOfType;
    private final double workingDays;

    public WorkYear(Timeline timeline, Stops stops) {
        this.timeline = timeline;
        Fleet fleet = timeline.fleet();
        long dated = Arrays.stream(fleet.repairs().day())
                .filter(day -> day != Absent.DAY)
                .count();
        RecordedDays recorded =
                RecordedDays.of(fleet.repairs().day(), fleet.readings().day());
        firstDay = recorded.first();
        lastDay = timeline.asOf().map(day -> (int) day.toEpochDay()).orElse(Absent.DAY);
        int span = recorded.any() ? recorded.last() - firstDay : 0;
        evidence = span >= NEARLY_A_YEAR && 2 * dated > fleet.repairs().size()
                ? Evidence.SEASONS
                : span >= LEAST_DAYS ? Evidence.PACE : Evidence.NONE;
        intensityOfType = new double[timeline.types().size()][];
        double[] even = new double[MONTHS];
        Arrays.fill(even, 1);
        Arrays.fill(intensityOfType, even);
        int from = Math.max(firstDay, lastDay - REMEMBERED_DAYS);
        if (evidence == Evidence.SEASONS) {
            learnSeasons(stops, from, even);
        }
        workingDays = evidence == Evidence.NONE ? 1 : WorkingDays.share(fleet, stops, from, lastDay);
    }

    public Evidence evidence() {
        return evidence;
    }

    /** The type's work on a day of this month, against its mean over the year. */
    public double intensity(int type, int month) {
        return intensityOfType[type][month];
    }

    /** The share of a month's days on which a site works: 5/7 where weekends are free. */
    public double workingDays() {
        return workingDays;
    }

    /** The share of the year's days that the type would need, working always as hard as it mostly does. */
    double shareOfYear(int type) {
        return workingDays
                * MONTHS
                / Arrays.stream(intensityOfType[type])
                        .map(value -> value * value)
                        .sum();
    }

    /** The days that the machine's records cover. */
    int daysOnRecord(int machine) {
        return Math.max(0, until(machine) - since(machine) + 1);
    }

    private int since(int machine) {
        LocalDate start = timeline.fleet().machines().get(machine).startDate();
        return start == null ? firstDay : (int) start.toEpochDay();
    }

    private int until(int index) {
        Machine machine = timeline.fleet().machines().get(index);
        return machine.endDate() == null
                ? lastDay
                : (int) Math.min(lastDay, machine.endDate().toEpochDay());
    }

    private void learnSeasons(Stops stops, int from, double[] even) {
        int days = lastDay - from + 1;
        int[] monthOfDay = new int[days];
        Arrays.setAll(monthOfDay, day -> LocalDate.ofEpochDay(from + day).getMonthValue() - 1);
        int types = intensityOfType.length;
        double[][] counts = new double[types + 1][MONTHS];
        double[][] machineDays = new double[types + 1][MONTHS];
        Grouping byType = Grouping.of(timeline.use().type(), types);
        for (int type = 0; type < types; type++) {
            int[] joining = new int[days + 1];
            for (int machine : byType.rows(type)) {
                int first = Math.max(from, since(machine));
                int last = until(machine);
                if (first <= last) {
                    joining[first - from]++;
                    joining[last - from + 1]--;
                }
                for (int stop = 0; stop < stops.count(machine); stop++) {
                    int day = stops.day(machine, stop);
                    if (day >= first && day <= last) {
                        counts[type][monthOfDay[day - from]]++;
                        counts[types][monthOfDay[day - from]]++;
                    }
                }
            }
            int present = 0;
            for (int day = 0; day < days; day++) {
                present += joining[day];
                machineDays[type][monthOfDay[day]] += present;
                machineDays[types][monthOfDay[day]] += present;
            }
        }
        double[] ofFleet = drawnToward(even, counts[types], machineDays[types]);
        Arrays.setAll(intensityOfType, type -> drawnToward(ofFleet, counts[type], machineDays[type]));
    }

    /** James–Stein: of a departure from the usual, the share 1 − 11/χ² is kept, since chance alone gives χ² ≈ 11. */
    private static double[] drawnToward(double[] usual, double[] counts, double[] machineDays) {
        double weightedDays = 0;
        for (int month = 0; month < MONTHS; month++) {
            weightedDays += usual[month] * machineDays[month];
        }
        double perDay = Arrays.stream(counts).sum() / weightedDays;
        if (!(perDay > 0)) {
            return usual;
        }
        double chiSquared = 0;
        for (int month = 0; month < MONTHS; month++) {
            double expected = perDay * usual[month] * machineDays[month];
            chiSquared += Math.pow(counts[month] - expected, 2) / Math.max(1, expected);
        }
        double kept = Math.max(0, 1 - (MONTHS - 1) / chiSquared);
        double[] drawn = new double[MONTHS];
        Arrays.setAll(
                drawn,
                month -> machineDays[month] == 0
                        ? usual[month]
                        : kept * counts[month] / machineDays[month] / perDay + (1 - kept) * usual[month]);
        double mean = Arrays.stream(drawn).sum() / MONTHS;
        return Arrays.stream(drawn).map(value -> value / mean).toArray();
    }
}
