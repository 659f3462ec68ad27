package org.fieldready.models.internal.forecast;

import java.util.Arrays;
import java.util.List;

/**
 * How demand varies over the months of the year, pooled over many series. The profile counts only as far as the years
 * agree on it: it is drawn toward flat by the share of its variance that a one-way analysis of variance puts down to chance.
 */
public final class Seasons {
    private Seasons() {}

    /**
     * Twelve weights with the mean 1, from January on.
     *
     * @param firstMonth of the series, 0 for January
     */
    public static double[] of(List<Series> monthly, int firstMonth) {
        double[] weights = new double[12];
        Arrays.fill(weights, 1);
        int periods = monthly.isEmpty() ? 0 : monthly.get(0).counts().length;
        int years = periods / 12;
        if (years < 2) {
            return weights;
        }
        double[][] shares = new double[years][];
        for (int year = 0; year < years; year++) {
            shares[year] = shares(monthly, periods - 12 * (year + 1), firstMonth);
        }
        double[] means = new double[12];
        double between = 0;
        double within = 0;
        for (int month = 0; month < 12; month++) {
            for (double[] year : shares) {
                means[month] += year[month] / years;
            }
            between += years * (means[month] - 1) * (means[month] - 1) / 11;
            for (double[] year : shares) {
                within += (year[month] - means[month]) * (year[month] - means[month]) / (11.0 * (years - 1));
            }
        }
        // Twice the chance variance is taken off, so that a flat profile is seldom mistaken; no month falls to nothing.
        double trust = between > 0 ? Math.max(0, Math.min(0.95, 1 - 2 * within / between)) : 0;
        Arrays.setAll(weights, month -> 1 + trust * (means[month] - 1));
        return weights;
    }

    /** One year's profile. Each series weighs by the root of its demand, so that no large one speaks for all. */
    private static double[] shares(List<Series> monthly, int from, int firstMonth) {
        double[] shares = new double[12];
        for (Series series : monthly) {
            double count = series.count(from, from + 12);
            if (count > 0 && series.exposure(from, from + 12) > 11) {
                for (int period = from; period < from + 12; period++) {
                    shares[(firstMonth + period) % 12] += series.counts()[period] / Math.sqrt(count);
                }
            }
        }
        double mean = Arrays.stream(shares).sum() / 12;
        Arrays.setAll(shares, month -> mean > 0 ? shares[month] / mean : 1);
        return shares;
    }
}
