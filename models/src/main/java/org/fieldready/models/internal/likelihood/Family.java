package org.fieldready.models.internal.likelihood;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * The lives of scale 1, in logarithms that stay finite far into both tails. Each takes x, the logarithm of the age, and
 * the density is that of x.
 */
public enum Family {
    WEIBULL {
        @Override
        DoubleUnaryOperator logDensity(double shape) {
            double logShape = Math.log(shape);
            return x -> logShape + shape * x - Math.exp(shape * x);
        }

        @Override
        double logSurvival(double shape, double x) {
            return -Math.exp(shape * x);
        }

        @Override
        double logFailed(double shape, double x) {
            return shape * x < -40 ? shape * x : Math.log(-Math.expm1(-Math.exp(shape * x)));
        }

        @Override
        double spread(double shape) {
            return 1 / shape;
        }

        @Override
        public double logB10(double shape) {
            return LOG_HAZARD_AT_A_TENTH / shape;
        }
    },
    LOGNORMAL {
        @Override
        DoubleUnaryOperator logDensity(double shape) {
            double constant = -Math.log(shape * Math.sqrt(2 * Math.PI));
            return x -> constant - x * x / (2 * shape * shape);
        }

        @Override
        double logSurvival(double shape, double x) {
            return logNormalTail(x / shape);
        }

        @Override
        double logFailed(double shape, double x) {
            return logNormalTail(-x / shape);
        }

        @Override
        double spread(double shape) {
            return shape;
        }

        @Override
        public double logB10(double shape) {
            return SCORE_AT_A_TENTH * shape;
        }
    },
    NORMAL {
        @Override
        DoubleUnaryOperator logDensity(double shape) {
            double constant = -Math.log(shape * Math.sqrt(2 * Math.PI));
            return x -> constant + x - Math.pow(Math.expm1(x) / shape, 2) / 2;
        }

        @Override
        double logSurvival(double shape, double x) {
            return logNormalTail(Math.expm1(x) / shape);
        }

        @Override
        double logFailed(double shape, double x) {
            return logNormalTail(-Math.expm1(x) / shape);
        }

        @Override
        double spread(double shape) {
            return Math.min(1, shape);
        }

        /** A tenth may have failed by age 0. The logarithm is then as good as −∞, but keeps a slope for the search. */
        @Override
        public double logB10(double shape) {
            double age = 1 + SCORE_AT_A_TENTH * shape;
            return age > 0 ? Math.log(age) : age - 3 * Peak.FAR;
        }
    },
    GAMMA {
        @Override
        DoubleUnaryOperator logDensity(double shape) {
            double constant = -LogGamma.value(shape);
            return x -> constant + shape * x - Math.exp(x);
        }

        @Override
        double logSurvival(double shape, double x) {
            if (x < SMALL_LOG_AGE) {
                return Math.log(-Math.expm1(logFailed(shape, x)));
            }
            double age = Math.exp(x);
            double survival = Double.isFinite(age) ? RegularizedGamma.Q.value(shape, age) : 0;
            // Where it underflows, the first term of its continued fraction.
            return survival > Double.MIN_NORMAL
                    ? Math.log(survival)
                    : shape * x - age - LogGamma.value(shape) - Math.log(age + 1 - shape);
        }

        @Override
        double logFailed(double shape, double x) {
            double age = Math.exp(x);
            double failed = x < SMALL_LOG_AGE ? 0 : Double.isFinite(age) ? RegularizedGamma.P.value(shape, age) : 1;
            // Where it underflows, its series summed as a geometric one.
            return failed > Double.MIN_NORMAL
                    ? Math.log(failed)
                    : shape * x - age - LogGamma.value(shape + 1) - Math.log1p(-age / (shape + 1));
        }

        @Override
        double spread(double shape) {
            return 1 / Math.min(shape, Math.sqrt(shape));
        }

        @Override
        double logCentre(double shape) {
            return Math.log(shape);
        }

        @Override
        public double logB10(double shape) {
            double small = (Math.log(0.1) + LogGamma.value(shape + 1)) / shape;
            return small < SMALL_LOG_AGE
                    ? small
                    : Math.log(GammaDistribution.of(shape, 1).inverseCumulativeProbability(0.1));
        }
    };

    private static final double LOG_HAZARD_AT_A_TENTH = Math.log(-Math.log(0.9));
    private static final double SCORE_AT_A_TENTH = -1.2815515655446004;
    private static final double SMALL_LOG_AGE = -40;

    abstract DoubleUnaryOperator logDensity(double shape);

    abstract double logSurvival(double shape, double x);

    abstract double logFailed(double shape, double x);

    /** Roughly the standard deviation of x, which sizes the steps of a search. */
    abstract double spread(double shape);

    /** Roughly the middle of x. */
    double logCentre(double shape) {
        return 0;
    }

    /** The x by which a tenth has failed. */
    public abstract double logB10(double shape);

    /** ln(1 − Φ(z)). */
    private static double logNormalTail(double z) {
        double half = z / Math.sqrt(2);
        if (z > 20) {
            return Math.log(Erfcx.value(half) / 2) - half * half;
        }
        return z > 0 ? Math.log(Erfc.value(half) / 2) : Math.log1p(-Erfc.value(-half) / 2);
    }
}
