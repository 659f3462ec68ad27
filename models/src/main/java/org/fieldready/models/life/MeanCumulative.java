package org.fieldready.models.life;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fieldready.models.internal.check.Require;
import org.fieldready.models.internal.likelihood.ChiSquared;
import org.fieldready.models.internal.search.Search;

/**
 * The mean number of repairs that a machine has had by an age: Nelson's M(t) = Σ 1/n over the repairs up to t, where n
 * machines are under observation. Its variance is Lawless and Nadeau's, which lets machines differ.
 *
 * @param machines those under observation at that age
 * @param standardError 0 where a single machine shows no spread
 */
public record MeanCumulative(double age, int machines, double repairs, double standardError) {
    /** The curve at each of the ages given. */
    public static List<MeanCumulative> at(List<RepairHistory> histories, double... ages) {
        // Between two of these marks the machines under observation stay the same, so the repairs need no sorting.
        // Slot 2i + 1 is mark i itself, and slot 2i lies just below it.
        double[] marks = DoubleStream.concat(
                        Arrays.stream(ages).map(age -> Require.notNegative("age", age)),
                        histories.stream().flatMapToDouble(history -> DoubleStream.of(history.start(), history.end())))
                .sorted()
                .distinct()
                .toArray();
        int[] watched = new int[2 * marks.length + 1];
        int[] repairs = new int[watched.length];
        int[][] slots = new int[histories.size()][];
        for (int machine = 0; machine < slots.length; machine++) {
            RepairHistory history = histories.get(machine);
            watched[slot(marks, history.start())]++;
            watched[slot(marks, history.end()) + 1]--;
            double[] own = history.ages();
            slots[machine] = new int[own.length];
            for (int repair = 0; repair < own.length; repair++) {
                slots[machine][repair] = slot(marks, own[repair]);
                repairs[slots[machine][repair]]++;
            }
        }
        double[] mean = new double[watched.length];
        double[] share = new double[watched.length];
        for (int slot = 1; slot < watched.length; slot++) {
            watched[slot] += watched[slot - 1];
            double machines = Math.max(1, watched[slot]);
            mean[slot] = mean[slot - 1] + repairs[slot] / machines;
            share[slot] = share[slot - 1] + repairs[slot] / (machines * machines);
        }
        int[] wanted = Arrays.stream(ages).mapToInt(age -> slot(marks, age)).toArray();
        double[] variance = new double[ages.length];
        for (int machine = 0; machine < slots.length; machine++) {
            int before = slot(marks, histories.get(machine).start()) - 1;
            int last = slot(marks, histories.get(machine).end());
            double[] own = new double[slots[machine].length + 1];
            for (int repair = 0; repair < slots[machine].length; repair++) {
                own[repair + 1] = own[repair] + 1.0 / watched[slots[machine][repair]];
            }
            for (int at = 0; at < wanted.length; at++) {
                int upTo = Math.max(before, Math.min(last, wanted[at]));
                double excess = own[countUpTo(slots[machine], upTo)] - (share[upTo] - share[before]);
                variance[at] += excess * excess;
            }
        }
        return IntStream.range(0, ages.length)
                .mapToObj(at ->
                        new MeanCumulative(ages[at], watched[wanted[at]], mean[wanted[at]], Math.sqrt(variance[at])))
                .toList();
    }

    /** The lower of two-sided bounds, taken on the scale of ln M so that it stays above 0. */
    public double low(double confidence) {
        return repairs / widening(confidence);
    }

    /** The upper of those bounds. */
    public double high(double confidence) {
        return repairs * widening(confidence);
    }

    private double widening(double confidence) {
        double score = Math.sqrt(ChiSquared.quantileOfOneDegree(Require.level("confidence", confidence)));
        return repairs > 0 ? Math.exp(score * standardError / repairs) : 1;
    }

    private static int slot(double[] marks, double age) {
        int found = Arrays.binarySearch(marks, age);
        return found >= 0 ? 2 * found + 1 : 2 * (-found - 1);
    }

    private static int countUpTo(int[] sorted, int limit) {
        return (int) Search.least(0, sorted.length, index -> sorted[(int) index] > limit);
    }
}
