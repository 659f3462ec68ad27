package org.fieldready.models.internal.likelihood;

import java.util.Optional;

/** The log-likelihood of a shape and a scale, for lives with at least one failure. For use by one thread. */
public interface Likelihood {
    /** The logarithms of the least and the greatest shape that are searched. */
    double LEAST_LOG_SHAPE = Math.log(1e-4);

    double MOST_LOG_SHAPE = Math.log(1e6);

    Peak bestAt(double shape);

    /** Empty where no finite shape is best. */
    Optional<Peak> maximum();

    /**
     * The logarithm of the scale, below (side −1) or above (side 1) the peak's and at its shape, where the log-likelihood
     * has fallen by {@code drop}. Infinite where it never does.
     */
    double logScaleAtDrop(Peak peak, double drop, int side);
}
