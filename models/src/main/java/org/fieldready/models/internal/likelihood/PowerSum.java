package org.fieldready.models.internal.likelihood;

import java.util.HashMap;
import java.util.Map;

/**
 * S(β) = Σ w·exp(βx) for x ≤ 0, with its first two derivatives.
 *
 * <p>A fit and its bounds ask for it some eighty times, at shapes close together. So for a long sum the shapes are cut into
 * cells, and the first call in a cell expands the sum into a Taylor series about the cell's middle.
 */
final class PowerSum {
    private static final int ORDER = 24;
    /** While |δ·(x − centre)| stays within this, the terms left out are below 3²⁴/24! = 5e−13 of the sum of magnitudes. */
    private static final double REACH = 3;

    private static final double WIDEST_CELL = 20;

    /** S, S′/S and S″/S − (S′/S)². */
    record Value(double sum, double mean, double variance) {}

    private final double[] x;
    private final double[] weight;
    private final int size;
    private final double halfRange;
    private final Map<Long, double[]> seriesOfCell = new HashMap<>();

    PowerSum(double[] x, double[] weight, int size) {
        this.x = x;
        this.weight = weight;
        this.size = size;
        double least = 0;
        for (int term = 0; term < size; term++) {
            if (x[term] < least) {
                least = x[term];
            }
        }
        halfRange = -least / 2;
    }

    Value at(double shape) {
        if (size < 2 * ORDER || halfRange == 0) {
            return byTerms(shape);
        }
        // Cells are narrow where the ages are spread widely, and never so wide that a series starts far from a usual
        // shape.
        double width = Math.min(2 * REACH / halfRange, WIDEST_CELL);
        long cell = (long) (shape / width);
        double middle = (cell + 0.5) * width;
        return bySeries(seriesOfCell.computeIfAbsent(cell, key -> expandAbout(middle)), shape - middle);
    }

    private double[] expandAbout(double shape) {
        double[] power = new double[size];
        for (int term = 0; term < size; term++) {
            power[term] = weight[term] * Math.exp(shape * x[term]);
        }
        double[] series = new double[ORDER];
        for (int order = 0; order < ORDER; order += 4) {
            addMoments(power, order, series);
        }
        double factorial = 1;
        for (int order = 1; order < ORDER; order++) {
            factorial *= order;
            series[order] /= factorial;
        }
        return series;
    }

    /** Four orders in one pass, since four sums take no longer than one. Raises the powers for the next pass. */
    private void addMoments(double[] power, int order, double[] series) {
        double zeroth = 0;
        double first = 0;
        double second = 0;
        double third = 0;
        for (int term = 0; term < power.length; term++) {
            double offset = x[term] + halfRange;
            double square = offset * offset;
            double raised = power[term] * square;
            zeroth += power[term];
            first += power[term] * offset;
            second += raised;
            third += raised * offset;
            power[term] = raised * square;
        }
        series[order] = zeroth;
        series[order + 1] = first;
        series[order + 2] = second;
        series[order + 3] = third;
    }

    private Value bySeries(double[] series, double distance) {
        double sum = 0;
        double first = 0;
        double second = 0;
        for (int order = ORDER - 1; order >= 0; order--) {
            second = second * distance + 2 * first;
            first = first * distance + sum;
            sum = sum * distance + series[order];
        }
        double mean = first / sum;
        return new Value(sum * Math.exp(-distance * halfRange), mean - halfRange, second / sum - mean * mean);
    }

    private Value byTerms(double shape) {
        double sum = 0;
        double first = 0;
        double second = 0;
        for (int term = 0; term < size; term++) {
            double power = weight[term] * Math.exp(shape * x[term]);
            sum += power;
            first += power * x[term];
            second += power * x[term] * x[term];
        }
        double mean = first / sum;
        return new Value(sum, mean, second / sum - mean * mean);
    }
}
