package org.fieldready.models.internal.forecast;

/**
 * Pieces used in each of a run of periods, oldest first. The arrays are shared and must not be changed.
 *
 * @param exposure how much use each period saw, in any one unit; 0 for a period with no record
 */
@SuppressWarnings("ArrayRecordComponent")
public record Series(double[] counts, double[] exposure) {

    double count(int from, int to) {
        return sum(counts, from, to);
    }

    double exposure(int from, int to) {
        return sum(exposure, from, to);
    }

    private static double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int period = from; period < to; period++) {
            sum += values[period];
        }
        return sum;
    }
}
