package org.fieldready.models.internal.network;

/** One part's stock at each of its nodes, with their sum and the loss that remains. */
@SuppressWarnings("ArrayRecordComponent")
record Stocking(int[] stock, int pieces, double loss) {
    /** The Lagrangian: the loss, with each piece charged in the same unit. */
    double value(double charge) {
        return loss + charge * pieces;
    }
}
