package org.fieldready.models.internal.levels;

import org.jspecify.annotations.Nullable;

/** The cost of one phase and of all that follows it, from any of the top site's {@link Positions} and under any level. */
final class PhaseCosts {
    private final Positions positions;

    /** By n: the chance of n lots, the share of the phase's time after n lots, and the chance of more than n. */
    private final double[] drawn;

    private final double[] dwell;
    private final double[] beyond;

    /** By position: the cost of staying there all through the phase, and that which follows from ending there. */
    private final double[] costAt;

    private final double[] later;

    /** By start, once it is asked for: the cost up to the n-th lot, while nothing is ordered. All levels share it. */
    private final double[] @Nullable [] falling;

    PhaseCosts(Positions positions, double[] drawn, double[] dwell, double[] beyond, double[] costAt, double[] later) {
        this.positions = positions;
        this.drawn = drawn;
        this.dwell = dwell;
        this.beyond = beyond;
        this.costAt = costAt;
        this.later = later;
        falling = new double[positions.size][];
    }

    /** From a position that is above the level's min, as it is after the phase's first order. */
    double from(MinMax level, int start, double purchase) {
        int reorderAt = level.stops() ? -1 : level.min() - positions.lowest;
        int first = start - reorderAt;
        if (reorderAt < 0 || first >= drawn.length) {
            return falling(start)[drawn.length];
        }
        int batch = positions.inPacks(level.batch());
        double cost = falling(start)[first];
        double cycles = 0;
        for (; first < drawn.length; first += batch) {
            cycles += beyond[first - 1];
            cost += cycle(first, Math.min(drawn.length, first + batch), reorderAt + batch);
        }
        return cost + purchase * positions.purchasesPerCycle(batch) * cycles;
    }

    /** From one count of lots up to another, between which the position falls from {@code top}. */
    private double cycle(int first, int end, int top) {
        double[] time = dwell;
        double[] chances = drawn;
        double[] staying = costAt;
        double[] ending = later;
        double cost = 0;
        for (int lots = first, at = top; lots < end; lots++, at--) {
            cost += time[lots] * staying[at] + chances[lots] * ending[at];
        }
        return cost;
    }

    private double[] falling(int start) {
        double[] sums = falling[start];
        if (sums == null) {
            sums = new double[drawn.length + 1];
            double sum = 0;
            for (int lots = 0, at = start; lots < drawn.length; lots++, at = at > 0 ? at - 1 : 0) {
                sum += dwell[lots] * costAt[at] + drawn[lots] * later[at];
                sums[lots + 1] = sum;
            }
            falling[start] = sums;
        }
        return sums;
    }
}
