package org.fieldready.models.internal.levels;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** For one {@link RateCase}: the top site's positions under the levels so far, and the cost that follows from each. */
final class CostToGo {
    private static final double UNLIKELY = 1e-4;

    private final double weight;
    private final double purchase;
    private final Positions positions;
    private final double[][] costAt;
    private Positions.YearOfPositions year;

    /** By position, from the end of the phase in hand; only its differences count. */
    private double[] later;

    /** Of the phase in hand: its costs, the positions with which it may well start, and their chances. */
    private PhaseCosts inHand;

    private int[] likely = {};
    private double[] entering = {};

    CostToGo(TopSite site, TopSite.AtRate atRate, MinMax steady, int highest) {
        weight = atRate.rate().weight();
        purchase = site.tree.rates.shipmentCost();
        positions = new Positions(site, atRate.rate(), highest);
        costAt = new double[site.tree.phases.size()][positions.size];
        double[] yearAt = new double[positions.size];
        for (int phase = 0; phase < costAt.length; phase++) {
            for (int at = 0; at < positions.size; at++) {
                costAt[phase][at] = site.costAt(atRate, phase, at + site.lowest);
                yearAt[at] += costAt[phase][at];
            }
        }
        year = positions.settle(Collections.nCopies(costAt.length, steady), positions.evenlyUnder(steady));
        // Under the steady level, a position lasts until the next lot is needed.
        double mean = cost() / weight;
        later = new double[positions.size];
        for (int at = Math.max(0, steady.min() + 1 - site.lowest); at < later.length; at++) {
            later[at] = (at > 0 ? later[at - 1] : 0)
                    + (yearAt[at] - mean) / (site.echelon.flow() * atRate.rate().factor());
        }
        inHand = positions.costs(0, costAt[0], later);
    }

    /** Plays these levels, and returns this case's share of a year's cost. */
    double play(List<MinMax> levels) {
        year = positions.settle(levels, year.entering()[levels.size()]);
        return cost();
    }

    private double cost() {
        double cost = purchase * year.purchases();
        for (int phase = 0; phase < costAt.length; phase++) {
            for (int at = 0; at < positions.size; at++) {
                cost += year.dwelling()[phase][at] * costAt[phase][at];
            }
        }
        return weight * cost;
    }

    /**
     * Takes up a phase. Those before it are yet to change, and may leave less, so the share {@code doubt} of the chance
     * goes to lower positions than it meets now.
     */
    void enter(int phase, double doubt) {
        double[] met = year.entering()[phase];
        double mean = 0;
        for (int at = 0; at < met.length; at++) {
            mean += at * met[at];
        }
        int to = (int) Math.round(mean);
        int from = Math.max(0, Math.min(to, -1 - positions.lowest));
        entering = new double[met.length];
        int[] found = new int[met.length];
        int count = 0;
        for (int at = 0; at < met.length; at++) {
            entering[at] = (1 - doubt) * met[at] + (at >= from && at <= to ? doubt / (to - from + 1) : 0);
            if (entering[at] > UNLIKELY) {
                found[count++] = at;
            }
        }
        likely = Arrays.copyOf(found, count);
        inHand = positions.costs(phase, costAt[phase], later);
    }

    /** This case's share of the cost from the start of the phase in hand, with this level in it. */
    double costWith(MinMax level) {
        double cost = 0;
        int known = -1;
        double costFromKnown = 0;
        for (int at : likely) {
            int after = positions.afterOrder(level, at);
            if (after != known) {
                known = after;
                costFromKnown = inHand.from(level, after, purchase);
            }
            cost += entering[at] * (costFromKnown + (after == at ? 0 : purchase));
        }
        return weight * cost;
    }

    /** Fixes the level of the phase in hand, and steps back to its start. */
    void leave(MinMax level) {
        double[] before = new double[positions.size];
        for (int at = positions.size - 1; at >= 0; at--) {
            int after = positions.afterOrder(level, at);
            before[at] = after == at ? inHand.from(level, at, purchase) : purchase + before[after];
        }
        later = before;
    }
}
