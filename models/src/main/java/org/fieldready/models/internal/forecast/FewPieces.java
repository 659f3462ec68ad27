package org.fieldready.models.internal.forecast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The exact count of a store with few pieces, for each node of the posterior. Three cumulants describe such a count
 * poorly where some pieces are all but sure to go and others are not: they can miss the chance of the last one by 3 points.
 */
final class FewPieces {
    static final int MOST = 12;

    /** By node; null once a piece is too likely to need more than three. */
    private final double[] @Nullable [] chances;

    FewPieces(int nodes) {
        chances = new double[nodes][];
        Arrays.fill(chances, new double[] {1});
    }

    /** Adds {@code pieces}, whose count has the three moments from {@code at} on. A fraction is a piece that may exist. */
    void add(int node, double pieces, double[] moments, int at) {
        // Counts of up to 3 are fixed by their factorial moments.
        double three = (moments[at + 2] - 3 * moments[at + 1] + 2 * moments[at]) / 6;
        double two = (moments[at + 1] - moments[at]) / 2 - 3 * three;
        double one = moments[at] - 2 * two - 3 * three;
        double[] sum = chances[node];
        if (sum == null || !(three < 0.01 && two > -1e-6 && one > -1e-6 && one + two + three < 1 + 1e-6)) {
            chances[node] = null;
            return;
        }
        for (double left = pieces; left > 1e-9; left--) {
            double exists = Math.min(1, left);
            double[] piece = {1 - exists * (one + two + three), exists * one, exists * two, exists * three};
            double[] next = new double[sum.length + 3];
            for (int count = 0; count < sum.length; count++) {
                for (int more = 0; more < piece.length; more++) {
                    next[count + more] += sum[count] * Math.max(0, piece[more]);
                }
            }
            sum = next;
        }
        chances[node] = sum;
    }

    /** The chances of the counts from 0 on, where they are known. */
    double @Nullable [] at(int node) {
        return chances[node];
    }
}
