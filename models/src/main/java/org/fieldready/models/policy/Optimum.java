package org.fieldready.models.policy;

import java.util.OptionalDouble;

/**
 * The cheapest interval of a preventive method.
 *
 * @param interval in the life's unit
 * @param costRate the long-run cost per unit of use there
 * @param saving against running to failure, as a share of that cost; above 0
 * @param shortest the lower end of the range around it that costs at most {@link #NEAR} more
 * @param longest the upper end; empty where every longer interval does
 */
public record Optimum(double interval, double costRate, double saving, double shortest, OptionalDouble longest) {
    /** An interval that costs at most this share more than the best is as good in practice. */
    public static final double NEAR = 0.02;

    /** A smaller saving is not worth organising. */
    public static final double WORTHWHILE = 0.01;

    /** Whether it saves at least {@link #WORTHWHILE}. */
    public boolean pays() {
        return saving >= WORTHWHILE;
    }
}
