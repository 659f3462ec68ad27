package org.fieldready.models.network;

import java.util.List;

/** A stock of every part at every site, and how near the optimum it is. Immutable. */
public final class Allocation {
    private final List<int[]> stock;
    private final double cost;
    private final double lowerBound;
    private final int prunedParts;

    Allocation(List<int[]> stock, double cost, double lowerBound, int prunedParts) {
        this.stock = stock;
        this.cost = cost;
        this.lowerBound = lowerBound;
        this.prunedParts = prunedParts;
    }

    /**
     * {@return a copy of one part's stock, by site}
     *
     * @param part its index in the optimiser's list
     */
    public int[] stock(int part) {
        return stock.get(part).clone();
    }

    /** {@return the sum of price × stock} */
    public double cost() {
        return cost;
    }

    /**
     * No stock that meets the goal costs less than this, as VARI-METRIC scores it. Under a budget, the goal is the
     * backorders that this stock reaches.
     *
     * @return the cost itself where the stock is proved to be the cheapest
     */
    public double lowerBound() {
        return lowerBound;
    }

    /**
     * For a part too large to try every level, the bound takes it that less stock at a parent never serves the sites
     * below better. That holds in the real system, and in VARI-METRIC but for far tails.
     *
     * @return the number of such parts
     */
    public int prunedParts() {
        return prunedParts;
    }
}
