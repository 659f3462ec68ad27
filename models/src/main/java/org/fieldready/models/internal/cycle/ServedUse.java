package org.fieldready.models.internal.cycle;

import java.util.Arrays;
import org.fieldready.models.life.LifeDistribution;

/** ∫₀ᵗ R: the mean use that a piece serves when it is taken out at the age t at the latest. */
public final class ServedUse {
    /** Five-point Gauss–Legendre on [−1, 1]. */
    private static final double[] POINTS = {
        -0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664
    };

    private static final double[] WEIGHTS = {
        0.2369268850561891, 0.4786286704993665, 0.5688888888888889, 0.4786286704993665, 0.2369268850561891
    };

    private final LifeDistribution life;
    private final double[] ages;
    private final double[] served;

    public ServedUse(LifeDistribution life) {
        this.life = life;
        ages = AgeGrid.atQuantiles(life, 1e-14, 300);
        served = new double[ages.length];
        for (int i = 1; i < ages.length; i++) {
            served[i] = served[i - 1] + integral(ages[i - 1], ages[i]);
        }
    }

    /** With no limit. That is the mean life, unless some lives are below 0: those fail on fitting, and serve 0. */
    public static double untilFailure(LifeDistribution life) {
        return life.failureProbability(0) > 1e-12 ? new ServedUse(life).upTo(Double.POSITIVE_INFINITY) : life.mean();
    }

    public double upTo(double age) {
        int found = Arrays.binarySearch(ages, age);
        int below = found >= 0 ? found : -found - 2;
        return served[below] + (below == ages.length - 1 ? 0 : integral(ages[below], age));
    }

    /** Rising ages above 0 that span the life. */
    public double[] ages() {
        return Arrays.copyOfRange(ages, 1, ages.length);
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
