package org.fieldready.benchmarks.forecast;

import java.util.SplittableRandom;
import org.apache.commons.statistics.distribution.LogNormalDistribution;

/** A true life, which can be drawn given the age reached. */
@FunctionalInterface
interface TrueLife {
    double draw(double age, SplittableRandom random);

    /** Shapes from 0.8 to 4.5 and scales from 900 to 5,000, both even in their logarithm. */
    static TrueLife weibull(SplittableRandom random) {
        return weibull(between(0.8, 4.5, random), between(900, 5000, random));
    }

    static TrueLife logNormal(SplittableRandom random) {
        LogNormalDistribution life =
                LogNormalDistribution.of(Math.log(between(800, 4500, random)), between(0.25, 1.2, random));
        return (age, draws) ->
                life.inverseSurvivalProbability(life.survivalProbability(age) * (1 - draws.nextDouble()));
    }

    /** Early failures and steep wear as competing risks. */
    static TrueLife bathtub(SplittableRandom random) {
        double scale = between(900, 5000, random);
        TrueLife early = weibull(0.6, 8 * scale);
        TrueLife wear = weibull(between(3, 6, random), scale);
        return (age, draws) -> Math.min(early.draw(age, draws), wear.draw(age, draws));
    }

    private static TrueLife weibull(double shape, double scale) {
        return (age, random) -> scale * Math.pow(Math.pow(age / scale, shape) + random.nextExponential(), 1 / shape);
    }

    private static double between(double low, double high, SplittableRandom random) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
