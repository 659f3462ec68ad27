package org.fieldready.planner.internal.usage;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.fleet.Machine;
import org.fieldready.planner.internal.fleet.Readings;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.sheets.internal.problem.Notes;

/** The coefficient of variation of the whole fleet's real work over its planned work. */
public final class UsageSpread {
    private static final int MOST_YEARS = 10;

    /** Less than this is within what every forecast allows for. */
    private static final double LEAST = 0.03;

    /** More than this is a change in the business, which the plan's own figures should show. */
    private static final double MOST = 0.5;

    /** A first or last reading may miss a year's end by this many days. */
    private static final int SLACK = 45;

    private final Usage usage;
    private final int[] firstRead;
    private final int[] lastRead;

    private UsageSpread(Usage usage) {
        this.usage = usage;
        Readings readings = usage.fleet().readings();
        firstRead = new int[usage.fleet().machines().size()];
        lastRead = new int[firstRead.length];
        Arrays.fill(firstRead, Integer.MAX_VALUE);
        Arrays.fill(lastRead, Integer.MIN_VALUE);
        for (int row = 0; row < readings.size(); row++) {
            int machine = readings.machine()[row];
            firstRead[machine] = Math.min(firstRead[machine], readings.day()[row]);
            lastRead[machine] = Math.max(lastRead[machine], readings.day()[row]);
        }
    }

    /** As the settings give it; else as the readings of past years show it, to the nearest 1 %; else 0. */
    public static double of(Usage usage, Notes notes) {
        return usage.fleet().settings().find(GeneralSettings.USAGE_SPREAD).orElseGet(() -> {
            double learnt = usage.asOf()
                    .filter(today -> usage.fleet().readings().size() > 0)
                    .map(today -> new UsageSpread(usage).learn(today))
                    .filter(spread -> spread >= LEAST)
                    .orElse(0.0);
            if (learnt > 0) {
                notes.assume(String.format(
                        Locale.ROOT,
                        "The whole fleet's work may differ from the plan by about %.0f %% either way, as past years' readings"
                                + " show. The stock allows for that (setting usage_spread).",
                        100 * learnt));
            }
            return learnt;
        });
    }

    private double learn(LocalDate today) {
        double meanSquare = IntStream.rangeClosed(1, MOST_YEARS)
                .mapToDouble(years -> Math.pow(logRatioToYearBefore(today.minusYears(years)), 2))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        // A plan that repeats the last year errs as two years differ. One that the user gives is taken to be their
        // mean.
        return Math.round(100 * Math.min(MOST, Math.sqrt(isPlannedByUser() ? meanSquare / 2 : meanSquare))) / 100.0;
    }

    private boolean isPlannedByUser() {
        List<Machine> machines = usage.fleet().machines();
        return usage.fleet().settings().isGiven(GeneralSettings.PLANNED_USAGE)
                || 2
                                * machines.stream()
                                        .filter(machine -> machine.plannedUsage() != null)
                                        .count()
                        > machines.size();
    }

    /** Of the machines that were read and worked in both years; NaN where they are under a third of those in use. */
    private double logRatioToYearBefore(LocalDate start) {
        int days = Math.min(365, usage.horizonDays());
        int later = (int) start.toEpochDay();
        int earlier = (int) start.minusYears(1).toEpochDay();
        double[] sums = new double[2];
        int counted = 0;
        int inUse = 0;
        for (int machine = 0; machine < firstRead.length; machine++) {
            double before = work(machine, earlier, days);
            double after = work(machine, later, days);
            inUse += after > 0 ? 1 : 0;
            if (firstRead[machine] <= earlier + SLACK
                    && lastRead[machine] >= later + days - SLACK
                    && before > 0
                    && after > 0) {
                sums[0] += before;
                sums[1] += after;
                counted++;
            }
        }
        return 3 * counted < inUse ? Double.NaN : Math.log(sums[1] / sums[0]);
    }

    private double work(int machine, int from, int days) {
        return (usage.positionOn(machine, from + days) - usage.positionOn(machine, from))
                * usage.inUsualUnits(usage.type(machine));
    }
}
