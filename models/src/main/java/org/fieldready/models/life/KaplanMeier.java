package org.fieldready.models.life;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.fieldready.models.internal.check.Require;
import org.fieldready.models.internal.likelihood.ChiSquared;
import org.fieldready.models.internal.search.SortedAges;

/**
 * The share that has failed at each age, with no model: R(t) = Π (1 − d/n) over the failure ages up to t, where d of the n
 * pieces under observation fail. With late entry it is the share among those that reached the earliest entry. A failure
 * within an interval is placed at the interval's middle.
 */
public final class KaplanMeier {
    private static final int LARGE_SAMPLE = 100;

    /**
     * One age at which pieces failed.
     *
     * @param failed 1 − R just after that age
     * @param low the lower bound on it, by Greenwood's variance on the scale ln(−ln R); 0 once all have failed
     * @param high the upper bound on it
     * @param plotted the middle of the jump, which is where a probability plot puts the point
     * @param published the farm-machine paper's F(t) at the i-th failure: with M pieces left after taking out the
     *     suspensions below t, (i − 0.5)/M up to M = 100, and i/M above. Empty with late entry, which it does not know.
     */
    public record Step(
            double age,
            long atRisk,
            long failures,
            double failed,
            double low,
            double high,
            double plotted,
            OptionalDouble published) {}

    private final double[] ages;
    private final long[] failures;
    private final long[] atRisk;
    private final long[] failedSoFar;
    private final double[] survival;
    private final double[] greenwood;
    private boolean lateEntry;

    /** Counts the pieces at risk at each failure age. */
    public KaplanMeier(Lives lives) {
        ages = failureAges(lives);
        failures = new long[ages.length];
        atRisk = new long[ages.length + 1];
        SortedAges sorted = new SortedAges(ages);
        for (int row = 0; row < lives.size(); row++) {
            int past = sorted.upTo(age(lives, row));
            int first = lives.entry(row) > 0 ? sorted.upTo(lives.entry(row)) : 0;
            lateEntry |= lives.entry(row) > 0;
            if (lives.failed(row)) {
                failures[past - 1] += lives.count(row);
                first = Math.min(first, past - 1);
            }
            atRisk[first] += lives.count(row);
            atRisk[past] -= lives.count(row);
        }
        failedSoFar = new long[ages.length + 1];
        survival = new double[ages.length + 1];
        greenwood = new double[ages.length + 1];
        survival[0] = 1;
        for (int step = 0; step < ages.length; step++) {
            atRisk[step + 1] += atRisk[step];
            double left = (double) (atRisk[step] - failures[step]);
            failedSoFar[step + 1] = failedSoFar[step] + failures[step];
            survival[step + 1] = survival[step] * left / atRisk[step];
            greenwood[step + 1] = greenwood[step] + failures[step] / (atRisk[step] * left);
        }
    }

    /** The number of distinct failure ages. */
    public int size() {
        return ages.length;
    }

    /** The step with this index, by rising age, with two-sided bounds at a confidence between 0 and 1. */
    public Step step(int index, double confidence) {
        double score = Math.sqrt(ChiSquared.quantileOfOneDegree(Require.level("confidence", confidence)));
        double after = survival[index + 1];
        double widening = Math.exp(-score * Math.sqrt(greenwood[index + 1]) / Math.log(after));
        double counted = (double) (atRisk[index] + failedSoFar[index]);
        return new Step(
                ages[index],
                atRisk[index],
                failures[index],
                1 - after,
                after > 0 ? 1 - Math.pow(after, 1 / widening) : 0,
                after > 0 ? 1 - Math.pow(after, widening) : 1,
                1 - (survival[index] + after) / 2,
                lateEntry
                        ? OptionalDouble.empty()
                        : OptionalDouble.of((failedSoFar[index + 1] - (counted > LARGE_SAMPLE ? 0 : 0.5)) / counted));
    }

    private static double age(Lives lives, int row) {
        return lives.time(row) - (lives.time(row) - lives.lastOk(row)) / 2;
    }

    private static double[] failureAges(Lives lives) {
        double[] ages = new double[lives.size()];
        int size = 0;
        for (int row = 0; row < lives.size(); row++) {
            if (lives.failed(row)) {
                ages[size++] = age(lives, row);
            }
        }
        Arrays.sort(ages, 0, size);
        int distinct = 0;
        for (int at = 0; at < size; at++) {
            if (at == 0 || ages[at] > ages[distinct - 1]) {
                ages[distinct++] = ages[at];
            }
        }
        return Arrays.copyOf(ages, distinct);
    }
}
