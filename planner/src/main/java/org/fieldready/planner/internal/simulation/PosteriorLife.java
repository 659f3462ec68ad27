package org.fieldready.planner.internal.simulation;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.fieldready.models.internal.forecast.LifePosterior;
import org.fieldready.models.internal.forecast.PartLife;
import org.fieldready.models.life.Weibull;
import org.fieldready.planner.internal.simulation.engine.Life;

/**
 * A part's life as the planner estimated it. A run draws one Weibull of the posterior, and one gamma factor for the error of
 * its hazard. The bend away from the Weibull is held constant within each band of ages.
 */
final class PosteriorLife implements Life {
    /** The bands' edges lie at ln H = −8, −7.5, … 3 of the central Weibull. */
    private static final int EDGES = 23;

    private final PartLife life;
    private final double shortest;
    private final double[] edges = new double[EDGES + 1];
    private final double[] bends = new double[EDGES + 1];

    /** No piece lasts less than {@code shortest}: a far corner of a wide posterior could otherwise go on failing for ever. */
    PosteriorLife(PartLife life, double shortest) {
        this.life = life;
        this.shortest = shortest;
        Weibull centre = life.posterior().centre();
        for (int band = 1; band <= EDGES; band++) {
            edges[band] = centre.scale() * Math.exp((-8.5 + 0.5 * band) / centre.shape());
        }
        Arrays.setAll(
                bends,
                band -> life.bendRatio(
                        edges[band], band < EDGES ? edges[band + 1] : edges[band] * Math.exp(0.5 / centre.shape())));
    }

    @Override
    public Drawn draw(UniformRandomProvider random) {
        Weibull weibull = node(life.posterior(), random.nextDouble());
        double error = factor(life.hazardVariance(), random);
        double[] plain = Arrays.stream(edges).map(weibull::cumulativeHazard).toArray();
        double[] bent = new double[plain.length];
        for (int band = 1; band < bent.length; band++) {
            bent[band] = bent[band - 1] + bends[band - 1] * (plain[band] - plain[band - 1]);
        }
        return (hazard, age, machine, repaired) -> {
            int now = band(edges, age);
            double gathered = age == 0 ? 0 : bent[now] + bends[now] * (weibull.cumulativeHazard(age) - plain[now]);
            double atFailure = gathered + hazard / (error * life.factors().of(machine, repaired));
            int then = band(bent, atFailure);
            double failure = weibull.scale()
                    * Math.pow(plain[then] + (atFailure - bent[then]) / bends[then], 1 / weibull.shape());
            return Double.isFinite(gathered) && failure > age + shortest ? failure : age + shortest;
        };
    }

    /** A gamma factor with mean 1. */
    static double factor(double variance, UniformRandomProvider random) {
        return variance > 1e-9
                ? AhrensDieterMarsagliaTsangGammaSampler.of(random, 1 / variance, variance)
                        .sample()
                : 1;
    }

    private static Weibull node(LifePosterior posterior, double share) {
        int node = 0;
        for (double below = posterior.weight(0);
                below < share && node < posterior.size() - 1;
                below += posterior.weight(node)) {
            node++;
        }
        return posterior.life(node);
    }

    private static int band(double[] edges, double value) {
        int found = Arrays.binarySearch(edges, value);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }
}
