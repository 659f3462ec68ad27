package org.fieldready.models.internal.life;

import java.util.Optional;
import org.fieldready.models.life.Lives;
import org.fieldready.models.life.Weibull;

/**
 * The maximum-likelihood Weibull under right censoring and late entry.
 *
 * <p>Given the shape β, the best scale has η^β = S(β)/r, with r failures and S(β) = Σ (t^β − entry^β). That leaves the
 * profile r·ln β + β·Σ ln t − r·ln S(β), which is concave in β, so its slope has at most one root.
 */
public final class WeibullMle {
    private static final double LEAST_SHAPE = 1e-3;
    private static final double MOST_SHAPE = 1e5;

    private WeibullMle() {}

    /** Empty where the likelihood has no finite maximum. */
    public static Optional<Weibull> fit(Lives lives) {
        double longest = 0;
        for (int row = 0; row < lives.size(); row++) {
            longest = Math.max(longest, lives.time(row));
        }
        double[] log = new double[2 * lives.size()];
        double[] weight = new double[log.length];
        int terms = 0;
        double failures = 0;
        double failedLogs = 0;
        for (int row = 0; row < lives.size(); row++) {
            double logTime = Math.log(lives.time(row) / longest);
            if (lives.failed(row)) {
                failures += lives.count(row);
                failedLogs += lives.count(row) * logTime;
            }
            if (lives.time(row) > lives.entry(row)) {
                log[terms] = logTime;
                weight[terms++] = lives.count(row);
                if (lives.entry(row) > 0) {
                    log[terms] = Math.log(lives.entry(row) / longest);
                    weight[terms++] = -lives.count(row);
                }
            }
        }
        if (failedLogs == 0 || terms == 0) {
            return Optional.empty();
        }
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double shape = 1.5;
        for (int step = 0; step < 200 && shape > LEAST_SHAPE && shape < MOST_SHAPE; step++) {
            double sum = 0;
            double first = 0;
            double second = 0;
            for (int term = 0; term < terms; term++) {
                double power = weight[term] * Math.exp(shape * log[term]);
                sum += power;
                first += power * log[term];
                second += power * log[term] * log[term];
            }
            double mean = first / sum;
            double slope = 1 / shape + failedLogs / failures - mean;
            double newton = slope / (1 / (shape * shape) + second / sum - mean * mean);
            if (Math.abs(newton) < 1e-10 * shape) {
                double scale = longest * Math.pow(sum / failures, 1 / shape);
                return scale > 0 && Double.isFinite(scale) ? Optional.of(new Weibull(shape, scale)) : Optional.empty();
            }
            low = slope > 0 ? shape : low;
            high = slope > 0 ? high : shape;
            double next = shape + newton;
            shape = next > low && next < high ? next : Double.isFinite(high) ? (low + high) / 2 : 2 * shape;
        }
        return Optional.empty();
    }
}
