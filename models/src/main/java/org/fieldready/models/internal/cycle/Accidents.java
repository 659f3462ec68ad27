package org.fieldready.models.internal.cycle;

/** Outside causes, which end pieces of any age at one rate λ per unit of use, with no warning. The rate may be 0. */
public record Accidents(double rate) {
    /** 1 − e^(−x). {@code expm1} is several times slower, and is needed only near 0. */
    static double lost(double x) {
        return x < 0.01 ? -Math.expm1(-x) : 1 - Math.exp(-x);
    }

    /** e^(−λt). */
    public double spared(double use) {
        return rate == 0 ? 1 : Math.exp(-rate * use);
    }

    /** u(t) = (1 − e^(−λt))/λ: the mean use of a piece that would otherwise serve t. */
    public double served(double use) {
        return rate == 0 ? use : lost(rate * use) / rate;
    }

    /** ∫₀ᵗ u, by its series where the closed form would cancel. */
    double servedIntegral(double use) {
        double x = rate * use;
        return x < 0.01 ? use * use * (0.5 - x * (1.0 / 6 - x * (1.0 / 24 - x / 120))) : (use - served(use)) / rate;
    }
}
