package org.fieldready.models.internal.forecast;

import java.util.Objects;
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
        for (int share = 0; share < cohorts.shares; share++) {
            int store = cohorts.shareStore[share];
            double[] ofCohort = moments[cohorts.shareCohort[share]];
            double count = cohorts.sharePieces[3 * share];
            addCumulants(
                    ofCohort,
                    count,
                    cohorts.sharePieces[3 * share + 1],
                    cohorts.sharePieces[3 * share + 2],
                    Objects.requireNonNull(cumulants[store]));
            addExactly(few[store], count, ofCohort);
            addExactly(few[all], count, ofCohort);
        }
        double[] ofAll = cumulants[all];
        for (int store = 0; store < all && ofAll != null; store++) {
            double[] ofStore = cumulants[store];
            for (int at = 0; ofStore != null && at < ofAll.length; at++) {
                ofAll[at] += ofStore[at];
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
    private static void addCumulants(double[] moments, double count, double squares, double cubes, double[] sums) {
        for (int at = 0; at < sums.length; at += 3) {
            double mean = moments[at];
            double second = moments[at + 1];
            sums[at] += count * mean;
            sums[at + 1] += count * second - squares * mean * mean;
            sums[at + 2] += count * moments[at + 2] + mean * (2 * cubes * mean * mean - 3 * squares * second);
        }
    }

    private void addExactly(@Nullable FewPieces store, double count, double[] moments) {
        for (int node = 0; store != null && node < nodes; node++) {
            store.add(node, count, moments, 3 * node);
        }
    }
}
