package org.fieldready.models.internal.life;

import java.util.Optional;
import org.fieldready.models.life.Lives;

/**
 * Weibull lives in groups that share a shape and have a scale each, under right censoring and late entry. With one shape, a
 * group with few failures or none can still be compared, and two lives differ by one ratio at every quantile.
 *
 * <p>The profile is r·ln β + β·Σ ln t + Σ r_g·ln(r_g/S_g(β)), with S_g(β) = Σ (t^β − entry^β) over group g.
 */
public final class GroupedWeibull {
    private final Lives lives;
    private final double[] logTime;
    private final double[] logEntry;
    private final double failedLogs;

    public GroupedWeibull(Lives lives) {
        this.lives = lives;
        double longest = 0;
        for (int row = 0; row < lives.size(); row++) {
            longest = lives.time(row) > longest ? lives.time(row) : longest;
        }
        logTime = new double[lives.size()];
        logEntry = new double[lives.size()];
        double logs = 0;
        for (int row = 0; row < lives.size(); row++) {
            logTime[row] = Math.log(lives.time(row) / longest);
            logEntry[row] = lives.entry(row) > 0 ? Math.log(lives.entry(row) / longest) : 0;
            logs += lives.failed(row) ? lives.count(row) * logTime[row] : 0;
        }
        failedLogs = logs;
    }

    /**
     * The best shape and what goes with it, by group.
     *
     * @param height the log-likelihood, but for a constant
     * @param exposure S_g: the failures that a group would show at a scale of the longest age
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Fit(double shape, double height, double[] failures, double[] exposure) {}

    /** Empty where no finite shape is best. The groups are numbered from 0. */
    public Optional<Fit> fit(int[] groupOfRow, int groups, double startShape) {
        double[] failures = new double[groups];
        double all = 0;
        for (int row = 0; row < logTime.length; row++) {
            if (lives.failed(row)) {
                failures[groupOfRow[row]] += lives.count(row);
                all += lives.count(row);
            }
        }
        double shape = startShape;
        for (int round = 0; round < 60 && shape > 1e-3 && shape < 1e4; round++) {
            double[][] sums = sums(groupOfRow, groups, shape);
            double height = all * Math.log(shape) + shape * failedLogs;
            double slope = all / shape + failedLogs;
            double curvature = all / (shape * shape);
            for (int group = 0; group < groups; group++) {
                if (failures[group] > 0) {
                    double mean = sums[1][group] / sums[0][group];
                    height += failures[group] * Math.log(failures[group] / sums[0][group]);
                    slope -= failures[group] * mean;
                    curvature += failures[group] * (sums[2][group] / sums[0][group] - mean * mean);
                }
            }
            double step = slope / curvature;
            if (Math.abs(step) < 1e-3 * shape) {
                // So near the top the profile is a parabola, which gives the rest of the height.
                return Optional.of(new Fit(shape, height + slope * step / 2, failures, sums[0]));
            }
            shape = Math.max(shape / 2, Math.min(2 * shape, shape + step));
        }
        return Optional.empty();
    }

    private double[][] sums(int[] groupOfRow, int groups, double shape) {
        double[] sum = new double[groups];
        double[] first = new double[groups];
        double[] second = new double[groups];
        for (int row = 0; row < logTime.length; row++) {
            if (lives.time(row) > lives.entry(row)) {
                double end = lives.count(row) * Math.exp(shape * logTime[row]);
                double start = lives.entry(row) > 0 ? lives.count(row) * Math.exp(shape * logEntry[row]) : 0;
                int group = groupOfRow[row];
                sum[group] += end - start;
                first[group] += end * logTime[row] - start * logEntry[row];
                second[group] += end * logTime[row] * logTime[row] - start * logEntry[row] * logEntry[row];
            }
        }
        return new double[][] {sum, first, second};
    }
}
