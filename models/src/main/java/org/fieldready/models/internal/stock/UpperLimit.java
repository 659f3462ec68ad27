package org.fieldready.models.internal.stock;

import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.interval.BinomialConfidenceInterval;
import org.fieldready.models.internal.check.Require;

/** The one-sided upper confidence limit of replacements per piece. */
public final class UpperLimit {
    private UpperLimit() {}

    /** Clopper–Pearson's limit. More replacements than pieces are no proportion, and get the Poisson limit. */
    public static double of(int replaced, int observed, double confidence) {
        Require.notNegative("replaced", replaced);
        Require.positive("observed", observed);
        Require.that(confidence > 0.5 && confidence < 1, "confidence", confidence, "be above 0.5 and below 1");
        if (replaced > observed) {
            return GammaDistribution.of(replaced + 1.0, 1).inverseCumulativeProbability(confidence) / observed;
        }
        return BinomialConfidenceInterval.CLOPPER_PEARSON
                .fromErrorRate(observed, replaced, 2 * (1 - confidence))
                .getUpperBound();
    }
}
