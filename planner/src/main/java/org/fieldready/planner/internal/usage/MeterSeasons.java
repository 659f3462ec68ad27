package org.fieldready.planner.internal.usage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fieldready.models.internal.stock.MonthlyPattern;

/**
 * What the dated meters of some machines show of their seasons. Each machine works at its own pace times the month's
 * rate. The work between two meters is shared among the days between by the rates so far, and the rates are then taken
 * from those shares, over and over: the EM algorithm for grouped counts. What the meters cannot tell, such as the busiest
 * month of a quarter, stays as it was at the start.
 */
final class MeterSeasons {
    private static final int MONTHS = MonthlyPattern.MONTHS;
    private static final int ROUNDS = 30;

    /** A month's work varies by about a third, as does a count of this many stops. Longer and shorter periods tell less. */
    private static final double STOPS_IN_A_READING = 10;

    /** Of a type with more dated meters, only every so many machines are read. This many show the seasons well. */
    private static final int ENOUGH_METERS = 10_000;

    /** For each machine, the days, counted from the first of the months, on which its meter is known. */
    private final List<int[]> days = new ArrayList<>();

    private final List<double[]> meters = new ArrayList<>();
    private final MonthIndex months;
    private final double[] machineDays;
    private double worth;

    MeterSeasons(MeterTracks tracks, int[] machines, MonthIndex months) {
        this.months = months;
        double[] joining = new double[months.size() + 1];
        long all = Arrays.stream(machines)
                .mapToLong(machine -> tracks.of(machine).size())
                .sum();
        for (int index = 0; index < machines.length; index += (int) Math.max(1, all / ENOUGH_METERS)) {
            MeterTrack track = tracks.of(machines[index]);
            int[] own = new int[track.size()];
            double[] meter = new double[track.size()];
            int points = 0;
            for (int at = 0; at < track.size(); at++) {
                if (months.holds(track.day(at)) && (at + 1 == track.size() || track.day(at + 1) > track.day(at))) {
                    own[points] = track.day(at) - months.first() + 1;
                    meter[points++] = track.meter(at);
                }
            }
            if (points > 1 && meter[points - 1] > meter[0]) {
                days.add(Arrays.copyOf(own, points));
                meters.add(meter);
                joining[own[0]]++;
                joining[own[points - 1]]--;
                for (int at = 1; at < points; at++) {
                    double length = (own[at] - own[at - 1]) / 31.0;
                    worth += STOPS_IN_A_READING * (length < 1 ? length : 1 / length);
                }
            }
        }
        machineDays = months.totals(joining);
    }

    /** Whether the meters are close enough to show a season. */
    boolean tell() {
        return worth >= 2 * STOPS_IN_A_READING;
    }

    /** The given pattern, unless the meters depart from it by more than chance explains. */
    MonthlyPattern refine(MonthlyPattern start) {
        if (!tell()) {
            return start;
        }
        double[] rates = IntStream.range(0, MONTHS).mapToDouble(start::rate).toArray();
        for (int round = 0; round < ROUNDS; round++) {
            double[] shown = workOverExpected(rates);
            Arrays.setAll(
                    rates,
                    month -> rates[month]
                            * (machineDays[month] > 0 ? Math.max(1e-3, shown[month] / machineDays[month]) : 1));
            double highest = Arrays.stream(rates).max().orElseThrow();
            Arrays.setAll(rates, month -> Math.max(1e-6, rates[month] / highest));
        }
        double[] work = IntStream.range(0, MONTHS)
                .mapToDouble(month -> rates[month] * machineDays[month])
                .toArray();
        double all = Arrays.stream(work).sum();
        return start.refinedBy(
                Arrays.stream(work).map(ofMonth -> worth * ofMonth / all).toArray(), machineDays);
    }

    /** Summed over the machine days of each month. */
    private double[] workOverExpected(double[] rates) {
        double[] soFar = new double[months.size() + 1];
        for (int day = 0; day < months.size(); day++) {
            soFar[day + 1] = soFar[day] + rates[months.of(months.first() + day)];
        }
        double[] changes = new double[soFar.length];
        for (int machine = 0; machine < days.size(); machine++) {
            int[] day = days.get(machine);
            double[] meter = meters.get(machine);
            int last = day.length - 1;
            double pace = (meter[last] - meter[0]) / (soFar[day[last]] - soFar[day[0]]);
            for (int at = 1; at <= last; at++) {
                double ratio = (meter[at] - meter[at - 1]) / (pace * (soFar[day[at]] - soFar[day[at - 1]]));
                changes[day[at - 1]] += ratio;
                changes[day[at]] -= ratio;
            }
        }
        return months.totals(changes);
    }
}
