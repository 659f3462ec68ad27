package org.fieldready.models.life;

import org.apache.commons.numbers.gamma.LogGamma;
import org.fieldready.models.internal.check.Require;

/**
 * R(t) = exp(−(t/η)^β).
 *
 * @param shape β, above 0. Above 1 the piece wears out; below 1 it fails early.
 * @param scale η, above 0: the age by which 63.2 % have failed
 */
public record Weibull(double shape, double scale) implements LifeDistribution {
    /** Refuses a shape or scale that is not a finite number above 0. */
    public Weibull {
        Require.positive("shape", shape);
        Require.positive("scale", scale);
    }

    /** H(t) = (t/η)^β. */
    public double cumulativeHazard(double age) {
        return Math.pow(Require.notNegative("age", age) / scale, shape);
    }

    @Override
    public double survival(double age) {
        return Math.exp(-cumulativeHazard(age));
    }

    @Override
    public double failureProbability(double age) {
        return -Math.expm1(-cumulativeHazard(age));
    }

    @Override
    public double density(double age) {
        double survival = survival(age);
        return survival == 0 ? 0 : shape / scale * Math.pow(age / scale, shape - 1) * survival;
    }

    @Override
    public double quantile(double share) {
        return scale * Math.pow(-Math.log1p(-Require.probability("share", share)), 1 / shape);
    }

    @Override
    public double mean() {
        return scale * Math.exp(LogGamma.value(1 + 1 / shape));
    }

    @Override
    public double standardDeviation() {
        return mean() * Math.sqrt(Math.expm1(LogGamma.value(1 + 2 / shape) - 2 * LogGamma.value(1 + 1 / shape)));
    }
}
