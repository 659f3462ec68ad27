package org.fieldready.models.internal.forecast;

/** The Weibull shapes that a posterior may use: 0.3 to 20, in steps of 1.6 %. A fixed set lets parts share tables. */
final class Shapes {
    static final int COUNT = 270;
    static final double LOG_STEP = 1.0 / 64;
    static final double LEAST_LOG = Math.log(0.3);
    static final double MOST_LOG = LEAST_LOG + (COUNT - 1) * LOG_STEP;

    private Shapes() {}

    static double log(int index) {
        return LEAST_LOG + index * LOG_STEP;
    }

    static double value(int index) {
        return Math.exp(log(index));
    }

    static int nearest(double logShape) {
        return (int) Math.max(0, Math.min(COUNT - 1, Math.round((logShape - LEAST_LOG) / LOG_STEP)));
    }
}
