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
    /** The weight of the wider pattern, in events. It leaves no month without demand. */
    private static final double PRIOR_EVENTS = 20;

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
     * This pattern, unless the events depart from it by more than chance explains.
     *
     * @param days on record in each month, all above 0
     */
    public MonthlyPattern refinedBy(double[] events, double[] days) {
        double all = Arrays.stream(events).sum();
        double exposure = 0;
        for (int month = 0; month < MONTHS; month++) {
            exposure += rates[month] * days[month];
        }
        double misfit = 0;
        double[] blended = new double[MONTHS];
        for (int month = 0; month < MONTHS && all > 0; month++) {
            double share = rates[month] * days[month] / exposure;
            misfit += Math.pow(events[month] - all * share, 2) / (all * share);
            blended[month] = (events[month] + PRIOR_EVENTS * share) / days[month];
        }
        return misfit > BEYOND_CHANCE ? new MonthlyPattern(blended) : this;
    }
}
