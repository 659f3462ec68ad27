package org.fieldready.models.life;

import org.fieldready.models.internal.check.Require;

/**
 * R(t) = exp(−t/μ): age makes no difference to the chance of failing.
 *
 * @param mean μ, above 0
 */
public record Exponential(double mean) implements LifeDistribution {
    /** Refuses a mean that is not a finite number above 0. */
    public Exponential {
        Require.positive("mean", mean);
    }

    @Override
    public double survival(double age) {
        return Math.exp(-Require.notNegative("age", age) / mean);
    }

    @Override
    public double failureProbability(double age) {
        return -Math.expm1(-Require.notNegative("age", age) / mean);
    }

    @Override
    public double density(double age) {
        return survival(age) / mean;
    }

    @Override
    public double quantile(double share) {
        return -mean * Math.log1p(-Require.probability("share", share));
    }

    @Override
    public double standardDeviation() {
        return mean;
    }
}
