package org.fieldready.models.internal.count;

import java.util.Arrays;
import org.fieldready.models.renewal.CountDistribution;

/**
 * The counts with mean μ and variance μ(1 + b): binomial for −1 &lt; b &lt; 0, Poisson for b = 0, and negative binomial above.
 * Their terms are walked outward from the mean, so that a million pieces neither overflow nor underflow. One instance
 * holds its last walk, and uses the space again.
 */
final class KatzFamily {
    private static final int MOST_TERMS = 1_000_000;

    private double[] terms = new double[64];
    private int first;
    private int size;
    private double sum;

    /** P(X = k + 1)/P(X = k) = (μ + bk)/((1 + b)(k + 1)). */
    static double ratioAfter(int count, double mean, double excess) {
        return (mean + excess * count) / ((1 + excess) * (count + 1.0));
    }

    /** Finds the terms down to {@code least} times the one at the mean. It spells out {@link #ratioAfter}, to save a call a term. */
    KatzFamily walk(double mean, double excess, double least) {
        int start = (int) mean;
        double spread = 1 + excess;
        double[] found = terms;
        int count = 0;
        double total = 0;
        int lowest = start;
        for (double term = 1; lowest > 0 && term > least; lowest--) {
            term *= spread * lowest / (mean + excess * (lowest - 1));
            found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
            found[count++] = term;
            total += term;
        }
        for (int low = 0, high = count - 1; low < high; low++, high--) {
            double swapped = found[low];
            found[low] = found[high];
            found[high] = swapped;
        }
        for (double term = 1, k = start; term > least && count < MOST_TERMS; k++) {
            found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
            found[count++] = term;
            total += term;
            term *= (mean + excess * k) / (spread * (k + 1));
        }
        terms = found;
        first = lowest;
        size = count;
        sum = total;
        return this;
    }

    int last() {
        return first + size - 1;
    }

    /** Adds {@code weight} times each count's chance to the cell {@code shift} + count. */
    void addTo(double[] cells, int shift, double weight) {
        double factor = weight / sum;
        for (int i = 0; i < size; i++) {
            cells[shift + first + i] += factor * terms[i];
        }
    }

    CountDistribution distribution() {
        return CountDistribution.of(first, Arrays.copyOf(terms, size));
    }
}
