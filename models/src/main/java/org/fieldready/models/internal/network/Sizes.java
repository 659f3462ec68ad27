package org.fieldready.models.internal.network;

/** What the network model can hold. */
public final class Sizes {
    /** The most pieces of one part that may be on their way at once, since a pipeline is kept count by count. */
    public static final double MOST_UNDER_WAY = 1e6;

    private Sizes() {}
}
