package org.fieldready.models.life;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.fieldready.models.internal.check.Require;

/**
 * F(t) = Φ(ln(t/m)/σ).
 *
 * @param sigma σ, above 0: the standard deviation of the life's logarithm
 * @param median m, above 0
 */
public record LogNormal(double sigma, double median) implements LifeDistribution {
    private static final double ROOT_TWO = Math.sqrt(2);

    /** Refuses a sigma or median that is not a finite number above 0. */
    public LogNormal {
        Require.positive("sigma", sigma);
        Require.positive("median", median);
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
        return age == 0 ? 0 : Math.exp(-score * score / 2) / (age * sigma * Math.sqrt(2 * Math.PI));
    }

    @Override
    public double quantile(double share) {
        return median * Math.exp(-sigma * ROOT_TWO * InverseErfc.value(2 * Require.probability("share", share)));
    }

    @Override
    public double mean() {
        return median * Math.exp(sigma * sigma / 2);
    }

    @Override
    public double standardDeviation() {
        return mean() * Math.sqrt(Math.expm1(sigma * sigma));
    }

    private double score(double age) {
        return Math.log(Require.notNegative("age", age) / median) / sigma;
    }
}
