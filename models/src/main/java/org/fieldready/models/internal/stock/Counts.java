package org.fieldready.models.internal.stock;

import java.util.function.IntToDoubleFunction;
import org.fieldready.models.internal.check.Require;
import org.fieldready.models.renewal.CountDistribution;

/** Binomial and Poisson counts, walked outward from their mode so that a million pieces neither overflow nor underflow. */
public final class Counts {
    public static final double LARGEST_MEAN = 1e9;

    private Counts() {}

    public static CountDistribution binomial(double trials, double chance) {
        double mean = checked(trials * chance);
        if (chance == 1) {
            return CountDistribution.of((int) trials, 1);
        }
        double odds = chance / (1 - chance);
        int mode = (int) Math.min(trials, mean + chance);
        return around(mode, mean * (1 - chance), count -> Math.max(0, trials - count) / (count + 1) * odds);
    }

    public static CountDistribution poisson(double mean) {
        return around((int) checked(mean), mean, count -> mean / (count + 1));
    }

    private static double checked(double mean) {
        return Require.that(mean <= LARGEST_MEAN, "the expected number of pieces", mean, "be at most a billion");
    }

    /** {@code ratio} is P(count + 1) / P(count). */
    private static CountDistribution around(int mode, double variance, IntToDoubleFunction ratio) {
        int reach = 16 + (int) (9 * Math.sqrt(variance));
        int first = Math.max(0, mode - reach);
        double[] weights = new double[mode + reach + 1 - first];
        weights[mode - first] = 1;
        for (int count = mode; count < mode + reach; count++) {
            weights[count + 1 - first] = weights[count - first] * ratio.applyAsDouble(count);
        }
        for (int count = mode - 1; count >= first; count--) {
            weights[count - first] = weights[count + 1 - first] / ratio.applyAsDouble(count);
        }
        return CountDistribution.of(first, weights);
    }
}
