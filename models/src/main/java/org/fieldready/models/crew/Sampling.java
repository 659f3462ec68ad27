package org.fieldready.models.crew;

import java.util.OptionalLong;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.fieldready.models.internal.check.Require;

/**
 * How many observations place a mean closely enough, by the normal approximation n = (u·v/ε)², rounded up.
 *
 * @param confidence two-sided, above 0 and below 1; 0.95 gives u = 1.96
 * @param variation v, the coefficient of variation of one observation; 1 for exponential times
 */
public record Sampling(double confidence, double variation) {
    /** Closer to an edge than this is on it, but for rounding. */
    private static final double ON_THE_EDGE = 1e-9;

    /** Refuses a value outside its range. */
    public Sampling {
        Require.level("confidence", confidence);
        Require.positive("variation", variation);
    }

    /** The relative error ε = u·v/√n of the mean of this many observations. */
    public double error(long observations) {
        Require.positive("observations", (double) observations);
        double quantile = NormalDistribution.of(0, 1).inverseSurvivalProbability((1 - confidence) / 2);
        return quantile * variation / Math.sqrt((double) observations);
    }

    /** The classical size for a relative error ε above 0. */
    public long forError(double error) {
        double root = error(1) / Require.positive("error", error);
        return Math.max(1, (long) Math.ceil(root * root));
    }

    /**
     * Eichler and Mund's size, with ε = (high − low)/(high + low). It takes the estimate to lie in the middle of its step.
     * Empty where the step has no upper end, or no width.
     */
    public OptionalLong forMiddleOf(Step step) {
        return Double.isInfinite(step.high())
                ? OptionalLong.empty()
                : forMargin((step.high() - step.low()) / (step.high() + step.low()));
    }

    /** The size whose confidence interval stays clear of the nearer edge. Empty where the estimate lies on an edge. */
    public OptionalLong forNearerEdgeOf(Step step) {
        return Double.isInfinite(step.margin()) ? OptionalLong.of(1) : forMargin(step.margin());
    }

    private OptionalLong forMargin(double margin) {
        return margin < ON_THE_EDGE ? OptionalLong.empty() : OptionalLong.of(forError(margin));
    }
}
