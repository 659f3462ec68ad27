package org.fieldready.models.internal.likelihood;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The Weibull under right censoring and late entry, where the scale has a closed form.
 *
 * <p>Given the shape β, the best scale has η^β = S(β)/r, with r failures and S(β) = Σ (t^β − entry^β). That leaves the
 * profile r·ln β + β·Σ ln t − r·ln S(β), which is concave in β, so its slope has at most one root.
 */
public final class WeibullLikelihood implements Likelihood {
    private static final double LEAST_SHAPE = 1e-3;
    private static final double MOST_SHAPE = 1e5;

    private final PowerSum powers;
    private final double logLongest;
    private final double failures;
    private final double pieces;
    private final double failedLogs;

    public WeibullLikelihood(LifeRows rows) {
        double longest = rows.longest();
        int late = 0;
        for (double entry : rows.entry()) {
            late += entry > 0 ? 1 : 0;
        }
        double[] log = new double[rows.size() + late];
        double[] weight = new double[log.length];
        int terms = 0;
        double failed = 0;
        double suspended = 0;
        double logs = 0;
        for (int row = 0; row < rows.size(); row++) {
            double logTime = Math.log(rows.time()[row] / longest);
            int count = rows.count()[row];
            if (rows.failed()[row]) {
                failed += count;
                logs += count * logTime;
            }
            if (rows.time()[row] > rows.entry()[row]) {
                suspended += rows.failed()[row] ? 0 : count;
                log[terms] = logTime;
                weight[terms++] = count;
                if (rows.entry()[row] > 0) {
                    log[terms] = Math.log(rows.entry()[row] / longest);
                    weight[terms++] = -count;
                }
            }
        }
        powers = new PowerSum(log, weight, terms);
        logLongest = Math.log(longest);
        failures = failed;
        pieces = failed + suspended;
        failedLogs = logs;
    }

    @Override
    public Peak bestAt(double shape) {
        double logMean = Math.log(powers.at(shape).sum() / failures);
        return new Peak(
                shape,
                logLongest + logMean / shape,
                failures * (Math.log(shape) - logMean - 1 - logLongest) + (shape - 1) * failedLogs);
    }

    @Override
    public Optional<Peak> maximum() {
        OptionalDouble shape = failedLogs == 0 ? OptionalDouble.empty() : root(1, 1.5);
        return shape.isPresent() ? Optional.of(bestAt(shape.getAsDouble())) : Optional.empty();
    }

    /** Away from the best scale, the log-likelihood falls by r·(e^u − 1 − u), where u = β·(ln η̂ − ln η). */
    @Override
    public double logScaleAtDrop(Peak peak, double drop, int side) {
        double target = drop / failures;
        double u = -side * Math.sqrt(2 * target);
        for (int round = 0; round < 100; round++) {
            double slope = Math.expm1(u);
            double step = (slope - u - target) / slope;
            u -= step;
            if (Math.abs(step) < 1e-7) {
                break;
            }
        }
        return peak.logScale() - u / peak.shape();
    }

    /** The logarithm of the scale at which these lives would be expected to show so many failures. */
    public double logScaleExpecting(double expected, double shape) {
        return logLongest + Math.log(powers.at(shape).sum() / expected) / shape;
    }

    /**
     * The root of the profile's slope with r − k in place of r in its term r/β. k = 1 removes the bias where nearly all
     * pieces are still running, and k = 2 nearly all of it where none is; between them k = 1 + r/n. Pieces that
     * fail {@code clump} at a time count as one.
     */
    public OptionalDouble correctedShape(double plainShape, double clump) {
        return failures < 3 * clump
                ? OptionalDouble.empty()
                : root(1 - clump * (1 + failures / pieces) / failures, plainShape);
    }

    /** Solves share/β + Σ ln t / r − S′/S = 0 by Newton's method, kept inside a bracket. */
    private OptionalDouble root(double share, double start) {
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double shape = start;
        for (int round = 0; round < 200 && shape > LEAST_SHAPE && shape < MOST_SHAPE; round++) {
            PowerSum.Value value = powers.at(shape);
            double slope = share / shape + failedLogs / failures - value.mean();
            double newton = slope / (share / (shape * shape) + value.variance());
            if (Math.abs(newton) < 1e-10 * shape) {
                return OptionalDouble.of(shape);
            }
            low = slope > 0 ? shape : low;
            high = slope > 0 ? high : shape;
            double next = shape + newton;
            shape = next > low && next < high ? next : Double.isFinite(high) ? (low + high) / 2 : 2 * shape;
        }
        return OptionalDouble.empty();
    }
}
