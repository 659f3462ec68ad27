package org.fieldready.models.internal.stock;

import java.util.Arrays;
import org.fieldready.models.renewal.CountDistribution;

/**
 * The steady state of W′ = max(0, W + X − N): the requests left waiting when each cycle brings X and serves up to N.
 *
 * <p>W is the highest point of a random walk with steps X − N, so it is a geometric sum of the walk's rising ladder
 * heights. Those come from the Wiener–Hopf factorisation 1 − step(z) = (1 − rise(z))·(1 − fall(z)), by iteration. Unlike
 * running the cycles, that stays quick when N is barely above the mean of X.
 *
 * @param none P(W = 0)
 * @param shareServed E[N / (N + W)]
 * @param meanUpToStock E[min(W, N)]
 */
public record Backlog(double none, double shareServed, double meanUpToStock) {
    private static final double TOLERANCE = 1e-12;
    private static final int MOST_ROUNDS = 2_000;
    private static final int LONGEST_QUEUE = 2_000_000;

    /** The stock must exceed the mean demand. */
    public static Backlog of(CountDistribution demand, int stock) {
        if (stock >= demand.max()) {
            return new Backlog(1, 1, 0);
        }
        double[] rise = risingHeights(demand, stock);
        double none = Math.max(0, 1 - Arrays.stream(rise).sum());
        double[] chances = new double[8 * rise.length + 64];
        chances[0] = none;
        double chance = none;
        double ratio = 0;
        double left = 1 - none;
        double shareServed = none;
        double meanUpToStock = 0;
        for (int waiting = 1; waiting < LONGEST_QUEUE && left > TOLERANCE && chance > 0; waiting++) {
            if (waiting < chances.length) {
                for (int height = 1; height <= Math.min(waiting, rise.length - 1); height++) {
                    chances[waiting] += rise[height] * chances[waiting - height];
                }
                ratio = chances[waiting] / chance;
            }
            // Several longest steps out, the tail is geometric.
            chance *= ratio;
            left -= chance;
            shareServed += chance * stock / (stock + waiting);
            meanUpToStock += chance * Math.min(waiting, stock);
        }
        return new Backlog(none, shareServed, meanUpToStock + Math.max(0, left) * stock);
    }

    private static double[] risingHeights(CountDistribution demand, int stock) {
        double[] rise = new double[demand.max() - stock + 1];
        double[] fall = new double[stock - demand.min() + 1];
        double change = 1;
        for (int round = 0; round < MOST_ROUNDS && change > TOLERANCE; round++) {
            double falling = 0;
            for (int depth = fall.length - 1; depth > 0; depth--) {
                fall[depth] = demand.probability(stock - depth) + overlap(rise, fall, depth);
                falling += fall[depth];
            }
            change = 0;
            for (int height = rise.length - 1; height > 0; height--) {
                double next = (demand.probability(stock + height) + overlap(fall, rise, height)) / falling;
                change += Math.abs(next - rise[height]);
                rise[height] = next;
            }
        }
        return rise;
    }

    /** Σ over i ≥ 1 of first[i]·second[i + shift]. */
    private static double overlap(double[] first, double[] second, int shift) {
        double sum = 0;
        for (int i = Math.min(first.length, second.length - shift) - 1; i > 0; i--) {
            sum += first[i] * second[i + shift];
        }
        return sum;
    }
}
