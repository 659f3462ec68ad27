package org.fieldready.models.life;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * Laplace's test of whether repairs come faster or slower as machines age. With no trend, a machine's repairs centre on
 * the middle of the time it was watched; U is the sum of their distances from it.
 *
 * <p>Where 20 or more machines had repairs, the variance is Σ U² over the machines, which holds however repairs cluster.
 * With fewer it is Laplace's Σ n·length²/12, times the gaps' squared coefficient of variation where that is above 1, as in
 * Lewis and Robinson's test.
 *
 * @param score standard normal with no trend; above 0 where repairs come faster with age
 * @param pValue two-sided
 */
public record RepairTrend(double score, double pValue) {
    private static final int MANY_MACHINES = 20;
    private static final int LEAST_REPAIRS = 4;

    /** Empty with fewer than four repairs. */
    public static Optional<RepairTrend> of(List<RepairHistory> histories) {
        double total = 0;
        double squares = 0;
        double poisson = 0;
        double gapSquares = 0;
        long repairs = 0;
        int machines = 0;
        for (RepairHistory history : histories) {
            double[] ages = history.ages();
            double length = history.end() - history.start();
            if (ages.length > 0 && length > 0) {
                double own = Arrays.stream(ages).sum() - ages.length * (history.start() + length / 2);
                total += own;
                squares += own * own;
                poisson += ages.length * length * length / 12;
                gapSquares += gapSquares(history, ages);
                repairs += ages.length;
                machines++;
            }
        }
        double variance = machines >= MANY_MACHINES ? squares : poisson * Math.max(1, gapSquares / repairs);
        if (repairs < LEAST_REPAIRS || !(variance > 0)) {
            return Optional.empty();
        }
        double score = total / Math.sqrt(variance);
        return Optional.of(new RepairTrend(score, Erfc.value(Math.abs(score) / Math.sqrt(2))));
    }

    /** Σ (gap/mean gap − 1)² over the n + 1 gaps that n repairs cut the time into. */
    private static double gapSquares(RepairHistory history, double[] ages) {
        double mean = (history.end() - history.start()) / (ages.length + 1);
        double sum = 0;
        for (int gap = 0; gap <= ages.length; gap++) {
            double length =
                    (gap < ages.length ? ages[gap] : history.end()) - (gap > 0 ? ages[gap - 1] : history.start());
            sum += Math.pow(length / mean - 1, 2);
        }
        return sum;
    }
}
