package org.fieldready.models.life;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.fieldready.models.internal.check.Require;

/**
 * F(t) = Φ((t − μ)/σ). It is not cut off at 0, so the share Φ(−μ/σ) has failed at age 0, and a quantile below that share
 * is negative. That share is 0.6 % where σ/μ = 0.4.
 *
 * @param mean μ, above 0
 * @param standardDeviation σ, above 0
 */
public record Normal(double mean, double standardDeviation) implements LifeDistribution {
    private static final double ROOT_TWO = Math.sqrt(2);

    /** Refuses a mean or standard deviation that is not a finite number above 0. */
    public Normal {
        Require.positive("mean", mean);
        Require.positive("standardDeviation", standardDeviation);
    }

    @Override
    public double survival(double age) {
        return Erfc.value(score(age) / ROOT_TWO) / 2;
    }

    @Override
    public double failureProbability(double age) {
        return Erfc.value(-score(age) / ROOT_TWO) / 2;
    }

    @Override
    public double density(double age) {
        double score = score(age);
        return Math.exp(-score * score / 2) / (standardDeviation * Math.sqrt(2 * Math.PI));
    }

    @Override
    public double quantile(double share) {
        return mean - standardDeviation * ROOT_TWO * InverseErfc.value(2 * Require.probability("share", share));
    }

    private double score(double age) {
        return (Require.notNegative("age", age) - mean) / standardDeviation;
    }
}
