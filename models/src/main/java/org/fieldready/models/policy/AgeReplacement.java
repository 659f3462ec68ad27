package org.fieldready.models.policy;

import java.util.Arrays;
import java.util.Optional;
import org.fieldready.models.internal.check.Require;
import org.fieldready.models.internal.policy.AgeGrid;
import org.fieldready.models.life.LifeDistribution;

/**
 * Replacement at a fixed age t, or at failure if that comes first. Its long-run cost per unit of use is (K_P·R(t) +
 * K_U·F(t)) / ∫₀ᵗ R. Immutable.
 */
public final class AgeReplacement {
    /** Five-point Gauss–Legendre on [−1, 1]. */
    private static final double[] POINTS = {
        -0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664
    };

    private static final double[] WEIGHTS = {
        0.2369268850561891, 0.4786286704993665, 0.5688888888888889, 0.4786286704993665, 0.2369268850561891
    };

    private final LifeDistribution life;
    private final Costs costs;
    private final double[] ages;

    /** ∫R up to each of the ages. */
    private final double[] served;

    /** For pieces with this life and these costs. */
    public AgeReplacement(LifeDistribution life, Costs costs) {
        this.life = life;
        this.costs = costs;
        ages = AgeGrid.atQuantiles(life, 1e-14, 300);
        served = new double[ages.length];
        for (int i = 1; i < ages.length; i++) {
            served[i] = served[i - 1] + integral(ages[i - 1], ages[i]);
        }
    }

    /** The long-run cost per unit of use when pieces are replaced at this age, which is above 0. */
    public double costRate(double age) {
        int found = Arrays.binarySearch(ages, Require.positive("age", age));
        int below = found >= 0 ? found : -found - 2;
        double length = served[below] + (below == ages.length - 1 ? 0 : integral(ages[below], age));
        return (costs.planned() * life.survival(age) + costs.failure() * life.failureProbability(age)) / length;
    }

    /** Empty where no age saves 0.01 %, as when the hazard does not rise or a failure costs no more than planned work. */
    public Optional<Optimum> best() {
        return IntervalSearch.best(
                this::costRate, Arrays.copyOfRange(ages, 1, ages.length), costs.runToFailureRate(life));
    }

    private double integral(double from, double to) {
        double half = (to - from) / 2;
        double sum = 0;
        for (int i = 0; i < POINTS.length; i++) {
            sum += WEIGHTS[i] * life.survival(from + half * (1 + POINTS[i]));
        }
        return half * sum;
    }
}
