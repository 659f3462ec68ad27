package org.fieldready.models.crew;

import org.fieldready.models.internal.check.Require;

/**
 * The range of a mean time over which the crew stays the same.
 *
 * @param estimate the mean as estimated; above 0
 * @param low the lower edge, at most the estimate; 0 where no smaller value changes the crew
 * @param high the upper edge, at least the estimate; infinite where no larger value changes the crew
 */
public record Step(double estimate, double low, double high) {
    /** Refuses an estimate outside its step. */
    public Step {
        Require.positive("estimate", estimate);
        Require.that(low >= 0 && low <= estimate, "low", low, "be from 0 to the estimate");
        Require.that(high >= estimate, "estimate", estimate, "be at most high");
    }

    /** The distance to the nearer edge as a share of the estimate; infinite where the step has no edge. */
    public double margin() {
        return Math.min(low > 0 ? estimate - low : Double.POSITIVE_INFINITY, high - estimate) / estimate;
    }
}
