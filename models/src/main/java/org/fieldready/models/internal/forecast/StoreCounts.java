package org.fieldready.models.internal.forecast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** For each store and each node of the posterior: the first three cumulants of its count, and for few pieces the count itself. */
final class StoreCounts {
    private final int nodes;

    /** By store (the last is all together), node and order; null for a store with no piece. */
    private final double[] @Nullable [] cumulants;

    private final @Nullable FewPieces[] few;

    /** Pieces that go together are not counted exactly, since they are not independent. */
    StoreCounts(Cohorts cohorts, int stores, int nodes, boolean singly) {
        this.nodes = nodes;
        cumulants = new double[stores + 1][];
        few = new FewPieces[stores + 1];
        double[] pieces = new double[stores + 1];
        for (int share = 0; share < cohorts.shares; share++) {
            double count = Math.ceil(cohorts.sharePieces[3 * share]);
            pieces[cohorts.shareStore[share]] += count;
            pieces[stores] += count;
        }
        for (int store = 0; store <= stores; store++) {
            if (pieces[store] > 0) {
                cumulants[store] = new double[3 * nodes];
                few[store] = singly && pieces[store] <= FewPieces.MOST ? new FewPieces(nodes) : null;
            }
        }
    }

    /** Adds up the cohorts, given one piece's three moments by cohort and node. */
    void add(Cohorts cohorts, double[][] moments) {
        int all = cumulants.length - 1;
        double[][] ofOnePiece = new double[cohorts.size][];
        Arrays.setAll(ofOnePiece, cohort -> cumulants(moments[cohort], 1, 1, 1));
        for (int share = 0; share < cohorts.shares; share++) {
            int store = cohorts.shareStore[share];
            double[] ofCohort = moments[cohorts.shareCohort[share]];
            double count = cohorts.sharePieces[3 * share];
            double squares = cohorts.sharePieces[3 * share + 1];
            if (squares == count) {
                addTimes(count, ofOnePiece[cohorts.shareCohort[share]], cumulants[store]);
            } else {
                addTimes(1, cumulants(ofCohort, count, squares, cohorts.sharePieces[3 * share + 2]), cumulants[store]);
            }
            addExactly(few[store], count, ofCohort);
            addExactly(few[all], count, ofCohort);
        }
        for (int store = 0; store < all; store++) {
            if (cumulants[store] != null) {
                addTimes(1, cumulants[store], cumulants[all]);
            }
        }
    }

    double @Nullable [] cumulants(int store) {
        return cumulants[store];
    }

    /** The chances of the counts from 0 on, where they are known. */
    double @Nullable [] exactly(int store, int node) {
        FewPieces pieces = few[store];
        return pieces == null ? null : pieces.at(node);
    }

    /** Of independent pieces that each exist with their own chance, given the sums of those chances' powers. */
    private static double[] cumulants(double[] moments, double count, double squares, double cubes) {
        double[] cumulants = new double[moments.length];
        for (int at = 0; at < moments.length; at += 3) {
            double mean = moments[at];
            cumulants[at] = count * mean;
            cumulants[at + 1] = count * moments[at + 1] - squares * mean * mean;
            cumulants[at + 2] =
                    count * moments[at + 2] + mean * (2 * cubes * mean * mean - 3 * squares * moments[at + 1]);
        }
        return cumulants;
    }

    private static void addTimes(double factor, double[] terms, double[] sums) {
        for (int at = 0; at < sums.length; at += 3) {
            sums[at] += factor * terms[at];
            sums[at + 1] += factor * terms[at + 1];
            sums[at + 2] += factor * terms[at + 2];
        }
    }

    private void addExactly(@Nullable FewPieces store, double count, double[] moments) {
        for (int node = 0; store != null && node < nodes; node++) {
            store.add(node, count, moments, 3 * node);
        }
    }
}
