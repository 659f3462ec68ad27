package org.fieldready.models.internal.stock;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** How demand is spread over the calendar months: each month's rate a day, against the others'. */
public final class MonthlyPattern {
    public static final int MONTHS = 12;
    public static final MonthlyPattern EVEN =
            new MonthlyPattern(DoubleStream.generate(() -> 1).limit(MONTHS).toArray());

    /** Chance alone passes this χ² with 11 degrees of freedom once in 1,000. */
    private static final double BEYOND_CHANCE = 31.26;

    private final double[] rates;

    private MonthlyPattern(double[] rates) {
        double sum = Arrays.stream(rates).sum();
        this.rates = Arrays.stream(rates).map(rate -> rate * MONTHS / sum).toArray();
    }

    /** The patterns averaged by weight; {@code fallback} where all weights are 0. */
    public static MonthlyPattern mixed(MonthlyPattern[] patterns, double[] weights, MonthlyPattern fallback) {
        double[] rates = new double[MONTHS];
        for (int one = 0; one < patterns.length; one++) {
            for (int month = 0; weights[one] > 0 && month < MONTHS; month++) {
                rates[month] += weights[one] * patterns[one].rates[month];
            }
        }
        return rates[0] > 0 ? new MonthlyPattern(rates) : fallback;
    }

    /** Months count from 0; their mean rate is 1. */
    public double rate(int month) {
        return rates[month];
    }

    public boolean isEven() {
        return Arrays.stream(rates).allMatch(rate -> Math.abs(rate - 1) < 1e-9);
    }

    /**
     * This pattern, unless the events depart from it by more than chance explains. Of such a departure the share
     * 1 − 11/χ² is kept (James and Stein), since chance alone gives χ² ≈ 11. That leaves no month without demand.
     *
     * @param days the exposure in each month, such as machine days. A month with none keeps its rate.
     */
    public MonthlyPattern refinedBy(double[] events, double[] days) {
        double exposure = 0;
        for (int month = 0; month < MONTHS; month++) {
            exposure += rates[month] * days[month];
        }
        double perDay = Arrays.stream(events).sum() / exposure;
        double misfit = 0;
        for (int month = 0; month < MONTHS; month++) {
            double expected = perDay * rates[month] * days[month];
            misfit += Math.pow(events[month] - expected, 2) / Math.max(1, expected);
        }
        if (!(misfit > BEYOND_CHANCE)) {
            return this;
        }
        double kept = 1 - (MONTHS - 1) / misfit;
        double[] drawn = new double[MONTHS];
        Arrays.setAll(
                drawn,
                month -> days[month] == 0
                        ? rates[month]
                        : kept * events[month] / days[month] / perDay + (1 - kept) * rates[month]);
        return new MonthlyPattern(drawn);
    }
}
