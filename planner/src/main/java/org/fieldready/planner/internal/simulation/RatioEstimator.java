package org.fieldready.planner.internal.simulation;

import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A ratio of two sums over independent runs, such as pieces served over pieces asked for. A plain mean has 1 below the line.
 * The confidence interval is Student's, with the variance of x − R·y (the delta method).
 */
public final class RatioEstimator {
    public static final double CONFIDENCE = 0.95;

    private int runs;
    private double meanAbove;
    private double meanBelow;
    private double squaresAbove;
    private double squaresBelow;
    private double products;

    /** Welford's update. */
    public void add(double above, double below) {
        runs++;
        double stepAbove = above - meanAbove;
        double stepBelow = below - meanBelow;
        meanAbove += stepAbove / runs;
        meanBelow += stepBelow / runs;
        squaresAbove += stepAbove * (above - meanAbove);
        squaresBelow += stepBelow * (below - meanBelow);
        products += stepAbove * (below - meanBelow);
    }

    /** Whether there was anything below the line. */
    public boolean isKnown() {
        return meanBelow > 0;
    }

    public double value() {
        return meanAbove / meanBelow;
    }

    /** Half the width of the interval, from two runs or more. */
    public double margin() {
        return margin(1);
    }

    /** The margin that holds for so many comparisons together (Bonferroni). */
    double margin(int comparisons) {
        double ratio = value();
        double variance = Math.max(0, squaresAbove - 2 * ratio * products + ratio * ratio * squaresBelow) / (runs - 1);
        return TDistribution.of(runs - 1).inverseSurvivalProbability((1 - CONFIDENCE) / 2 / comparisons)
                * Math.sqrt(variance / runs)
                / meanBelow;
    }
}
