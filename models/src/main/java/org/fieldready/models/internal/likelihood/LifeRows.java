package org.fieldready.models.internal.likelihood;

/** The columns of a set of lives, shared and never changed. A failure with {@code lastOk < time} lies in that interval. */
@SuppressWarnings("ArrayRecordComponent")
public record LifeRows(double[] time, double[] entry, double[] lastOk, int[] count, boolean[] failed) {
    int size() {
        return time.length;
    }

    /** Ages are divided by this, so that no power of one overflows and the unit drops out. */
    double longest() {
        double longest = Double.MIN_NORMAL;
        for (double age : time) {
            if (age > longest) {
                longest = age;
            }
        }
        return longest;
    }
}
