package org.fieldready.models.internal.policy;

import java.util.Arrays;
import org.fieldready.models.internal.forecast.LifePosterior;
import org.fieldready.models.life.Weibull;

/** The nodes of a posterior that weigh enough to matter. They come in rows of one shape, with rising scales. */
final class Nodes {
    /** Nodes with less than this share of the heaviest one's weight hold about that share of the whole. */
    private static final double LIGHT = 0.005;

    final int size;
    final Weibull[] lives;
    final double[] weights;
    private final int[] rowOf;
    private final double[] rowWeights;

    Nodes(LifePosterior posterior) {
        double heaviest = 0;
        for (int node = 0; node < posterior.size(); node++) {
            heaviest = Math.max(heaviest, posterior.weight(node));
        }
        lives = new Weibull[posterior.size()];
        weights = new double[posterior.size()];
        rowOf = new int[posterior.size()];
        int kept = 0;
        double total = 0;
        for (int node = 0; node < posterior.size(); node++) {
            if (posterior.weight(node) >= LIGHT * heaviest) {
                lives[kept] = posterior.life(node);
                weights[kept] = posterior.weight(node);
                total += weights[kept];
                rowOf[kept] =
                        kept == 0 ? 0 : rowOf[kept - 1] + (lives[kept].shape() == lives[kept - 1].shape() ? 0 : 1);
                kept++;
            }
        }
        size = kept;
        rowWeights = new double[rowOf[size - 1] + 1];
        for (int node = 0; node < size; node++) {
            weights[node] /= total;
            rowWeights[rowOf[node]] += weights[node];
        }
    }

    boolean startsRow(int node) {
        return node == 0 || rowOf[node] != rowOf[node - 1];
    }

    double mean(double[] values) {
        double sum = 0;
        for (int node = 0; node < size; node++) {
            sum += weights[node] * values[node];
        }
        return sum;
    }

    /**
     * The chance that a smooth quantity is above 0. Counting whole nodes would move in steps of up to 0.2, so each stands
     * for its cell, across which the quantity changes as it does toward the neighbours.
     */
    double chanceAboveZero(double[] values) {
        double[] ofRow = new double[rowWeights.length];
        for (int node = 0; node < size; node++) {
            ofRow[rowOf[node]] += weights[node] * values[node] / rowWeights[rowOf[node]];
        }
        double[] acrossRows = new double[ofRow.length];
        Arrays.setAll(acrossRows, row -> slope(ofRow, Math.max(0, row - 1), Math.min(ofRow.length - 1, row + 1)));
        double chance = 0;
        for (int node = 0; node < size; node++) {
            int after = node + 1 == size || startsRow(node + 1) ? node : node + 1;
            double along = slope(values, startsRow(node) ? node : node - 1, after);
            double across = acrossRows[rowOf[node]];
            double width = Math.sqrt(along * along + across * across) + Double.MIN_NORMAL;
            chance += weights[node] * Math.max(0, Math.min(1, 0.5 + (values[node] - 1e-12) / width));
        }
        return Math.min(1, chance);
    }

    private static double slope(double[] values, int from, int to) {
        return to == from ? 0 : (values[to] - values[from]) / (to - from);
    }
}
