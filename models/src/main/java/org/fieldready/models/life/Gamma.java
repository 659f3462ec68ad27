package org.fieldready.models.life;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.fieldready.models.internal.check.Require;

/**
 * f(t) = t^(k − 1)·exp(−t/θ) / (Γ(k)·θ^k).
 *
 * @param shape k, above 0. Above 1 the piece wears out; below 1 it fails early.
 * @param scale θ, above 0
 */
public record Gamma(double shape, double scale) implements LifeDistribution {
    /** Refuses a shape or scale that is not a finite number above 0. */
    public Gamma {
        Require.positive("shape", shape);
        Require.positive("scale", scale);
    }

    @Override
    public double survival(double age) {
        return RegularizedGamma.Q.value(shape, Require.notNegative("age", age) / scale);
    }

    @Override
    public double failureProbability(double age) {
        return RegularizedGamma.P.value(shape, Require.notNegative("age", age) / scale);
    }

    @Override
    public double density(double age) {
        return RegularizedGamma.P.derivative(shape, Require.notNegative("age", age) / scale) / scale;
    }

    @Override
    public double quantile(double share) {
        return scale * GammaDistribution.of(shape, 1).inverseCumulativeProbability(Require.probability("share", share));
    }

    @Override
    public double mean() {
        return shape * scale;
    }

    @Override
    public double standardDeviation() {
        return Math.sqrt(shape) * scale;
    }
}
