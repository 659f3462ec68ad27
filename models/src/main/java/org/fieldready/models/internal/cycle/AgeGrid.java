package org.fieldready.models.internal.cycle;

import java.util.Arrays;
import org.fieldready.models.life.LifeDistribution;

/** Rising ages from 0, close enough together that a life's density is nearly even between them. */
public final class AgeGrid {
    /** The cumulative hazard at the last age, which about one piece in 10¹³ outlives. */
    private static final double LAST_HAZARD = 30;

    private AgeGrid() {}

    /** Evenly spaced in the logarithm of the cumulative hazard, from the age at which that is {@code firstHazard}. */
    public static double[] atQuantiles(LifeDistribution life, double firstHazard, int cells) {
        double[] ages = new double[cells + 1];
        int size = 1;
        for (int i = 0; i < cells; i++) {
            double hazard = firstHazard * Math.pow(LAST_HAZARD / firstHazard, i / (cells - 1.0));
            double age = life.quantile(-Math.expm1(-hazard));
            if (age > ages[size - 1] && Double.isFinite(age)) {
                ages[size++] = age;
            }
        }
        return Arrays.copyOf(ages, size);
    }

    /**
     * Round numbers, so that each can be given as advice.
     *
     * @param step the relative gap between them up to {@code fineUntil}; beyond that it widens
     * @param kept an age that must be among them, if it is below {@code last}
     */
    public static double[] round(double first, double fineUntil, double last, double step, double kept) {
        double[] ages = new double[64];
        int size = 1;
        double gap = step;
        for (double age = rounded(first, first * gap); ages[size - 1] < last; ) {
            if (size + 2 > ages.length) {
                ages = Arrays.copyOf(ages, 2 * size);
            }
            if (kept > ages[size - 1] && kept < age) {
                ages[size++] = kept;
            }
            ages[size++] = age;
            gap = age > fineUntil ? Math.min(0.3, 1.25 * gap) : gap;
            age = rounded(age * (1 + gap), age * gap);
        }
        return Arrays.copyOf(ages, size);
    }

    /** To a multiple of the largest of 1, 5, 10, 50, … that is at most {@code tolerance}. */
    public static double rounded(double value, double tolerance) {
        int exponent = (int) Math.floor(Math.log10(tolerance));
        double power = Math.pow(10, Math.abs(exponent));
        double scaled = exponent < 0 ? value * power : value / power;
        double multiple = tolerance / value * scaled >= 5 ? 5 * Math.rint(scaled / 5) : Math.rint(scaled);
        return exponent < 0 ? multiple / power : multiple * power;
    }
}
