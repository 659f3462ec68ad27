package org.fieldready.models.stock;

import org.fieldready.models.internal.check.Require;

/** Miklush's classes of exchange units, by the cost ratio A₁. */
public enum AbcClass {
    /** Dear: A₁ from 0.05. */
    A(50, 100),
    /** A₁ from 0.0005. */
    B(100, 150),
    /** Cheap: all below. */
    C(150, 200);

    private final int shortestTurnaround;
    private final int longestTurnaround;

    AbcClass(int shortestTurnaround, int longestTurnaround) {
        this.shortestTurnaround = shortestTurnaround;
        this.longestTurnaround = longestTurnaround;
    }

    /** A₁ = capital charge rate × price / (hours of work a year × loss per idle hour). */
    public static double costRatio(double capitalRate, double price, double annualHours, double downtimeCost) {
        return Require.positive("capitalRate", capitalRate)
                * Require.notNegative("price", price)
                / (Require.positive("annualHours", annualHours) * Require.positive("downtimeCost", downtimeCost));
    }

    /** The paper's range is 0.00005 to 0.5; ratios beyond it join the nearest class. */
    public static AbcClass of(double costRatio) {
        Require.notNegative("costRatio", costRatio);
        return costRatio >= 0.05 ? A : costRatio >= 0.0005 ? B : C;
    }

    /** The lower end of a sensible turnaround, in hours of work. */
    public int shortestTurnaround() {
        return shortestTurnaround;
    }

    /** The upper end of a sensible turnaround, in hours of work. */
    public int longestTurnaround() {
        return longestTurnaround;
    }
}
