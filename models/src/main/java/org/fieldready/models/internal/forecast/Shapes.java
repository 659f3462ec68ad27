package org.fieldready.models.internal.forecast;

import java.util.stream.IntStream;

/** The Weibull shapes that a posterior may use: 0.3 to 20, in steps of 1.6 %. A fixed set lets parts share tables. */
final class Shapes {
    static final int COUNT = 270;
    static final double LOG_STEP = 1.0 / 64;
    static final double LEAST_LOG = Math.log(0.3);
    static final double MOST_LOG = LEAST_LOG + (COUNT - 1) * LOG_STEP;

    private static final double[] VALUES =
            IntStream.range(0, COUNT).mapToDouble(index -> Math.exp(log(index))).toArray();

    private Shapes() {}

    static double log(int index) {
        return LEAST_LOG + index * LOG_STEP;
    }

    static double value(int index) {
        return VALUES[index];
    }

    static int nearest(double logShape) {
        return (int) Math.max(0, Math.min(COUNT - 1, Math.round((logShape - LEAST_LOG) / LOG_STEP)));
    }
}
