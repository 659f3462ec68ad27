package org.fieldready.models.internal.policy;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.fieldready.models.internal.check.Require;
import org.fieldready.models.life.LifeDistribution;

/**
 * A normal life as the published rules use it: R(t) = 1 − Φ((t − μ)/σ), not rescaled for its share below 0. That share
 * fails on fitting, so the mean is a little above μ.
 */
public record UncutNormal(double centre, double spread) implements LifeDistribution {
    private static final double ROOT_TWO = Math.sqrt(2);

    public UncutNormal {
        Require.positive("mean", centre);
        Require.positive("standard deviation", spread);
    }

    @Override
    public double survival(double age) {
        return Erfc.value((age - centre) / spread / ROOT_TWO) / 2;
    }

    @Override
    public double failureProbability(double age) {
        return Erfc.value((centre - age) / spread / ROOT_TWO) / 2;
    }

    @Override
    public double density(double age) {
        return bell(age) / spread;
    }

    @Override
    public double quantile(double share) {
        return Math.max(0, centre - spread * ROOT_TWO * InverseErfc.value(2 * Require.probability("share", share)));
    }

    @Override
    public double mean() {
        return beyond(0);
    }

    @Override
    public double standardDeviation() {
        double second = centre * mean() + spread * spread * survival(0);
        return Math.sqrt(Math.max(0, second - mean() * mean()));
    }

    /** ∫₀ᵗ R. */
    public double served(double age) {
        return beyond(0) - beyond(age);
    }

    /** ∫ₜ^∞ R = σ·φ(z) − (t − μ)·R(t). */
    private double beyond(double age) {
        return spread * bell(age) - (age - centre) * survival(age);
    }

    private double bell(double age) {
        double z = (age - centre) / spread;
        return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }
}
