package org.fieldready.models.internal.levels;

import org.fieldready.models.internal.count.Counts;

/**
 * The lots that the top site was asked for in the last lead time, which are still missing from its net stock. An express
 * order passes all shelves, so once orders flow, no more can be missing than the whole tree holds: the count is cut off
 * there, as in Erlang's loss system. At the season's start the cut-off tail means an empty tree instead.
 */
final class OnOrder {
    /** Cheap parts are stocked against very rare shortages, so the far tail counts. */
    private static final double NEGLIGIBLE = 1e-5;

    private final double[] chances;

    /** The same as a failure meets them: a high count is a sign of a high rate, and so of more failures. */
    private final double[] met;

    /** By n, sums over the counts below n: of their chances, of the lots left from n, and of {@link #met}. */
    private final double[] below;

    private final double[] left;
    private final double[] metBelow;

    /** By n: the chance that a failure finds some of n lots left, but too few. */
    private final double[] tooFew;

    private final double repeat;
    private final double settled;

    /** {@code batchVariance} is what the batches of the sites below add. */
    OnOrder(Lots lots, double lotsAYear, Phase phase, RateCase rate, double batchVariance) {
        double flow = lotsAYear * rate.factor();
        double mean = flow * phase.pipeline();
        double variance = rate.variance(lots, mean) + flow * flow * phase.pipelineVariance() + batchVariance;
        chances = Counts.chances(mean, variance, NEGLIGIBLE);
        met = met(chances, mean, variance > 0 ? rate.rateVariance() * mean / variance : 0);
        repeat = lots.repeat();
        settled = phase.settled();
        below = new double[chances.length + 1];
        left = new double[below.length];
        metBelow = new double[below.length];
        tooFew = new double[below.length];
        for (int count = 0; count < chances.length; count++) {
            below[count + 1] = below[count] + chances[count];
            left[count + 1] = left[count] + below[count + 1];
            metBelow[count + 1] = metBelow[count] + met[count];
            tooFew[count + 1] = repeat * (tooFew[count] + met[count]);
        }
    }

    private static double[] met(double[] chances, double mean, double slope) {
        double[] met = new double[chances.length];
        double sum = 0;
        for (int count = 0; count < met.length; count++) {
            met[count] = chances[count] * Math.max(0, 1 + slope * (count - mean));
            sum += met[count];
        }
        for (int count = 0; count < met.length; count++) {
            met[count] /= sum;
        }
        return met;
    }

    int most() {
        return chances.length - 1;
    }

    /** The mean penalty, given the top site's position a lead time earlier. */
    double penalty(Echelon top, int position, Penalty penalty) {
        int held = position + top.lotsBelow();
        int stocked = Math.max(0, Math.min(position, chances.length));
        double sum = metBelow[stocked] * penalty.stocked();
        if (repeat > 0 && position > 0) {
            sum += tooFew[stocked] * Penalty.at(penalty.beyond(), position - stocked) * penalty.edge();
        }
        double[] owing = penalty.owing();
        int last = Math.min(held, most());
        int count = Math.max(stocked, Math.min(last + 1, position + owing.length));
        sum += dot(met, stocked, count, owing, stocked - position);
        if (count <= last) {
            sum += (metBelow[last + 1] - metBelow[count]) * owing[owing.length - 1];
        }
        double within = metBelow[last + 1];
        double empty = empty(held, within);
        return (sum + empty * penalty.at(-top.lotsBelow())) / (within + empty);
    }

    /** Two sums at once take no longer than one. */
    private static double dot(double[] one, int from, int to, double[] other, int otherFrom) {
        double even = 0;
        double odd = 0;
        int at = from;
        int otherAt = otherFrom;
        for (; at + 1 < to; at += 2, otherAt += 2) {
            even += one[at] * other[otherAt];
            odd += one[at + 1] * other[otherAt + 1];
        }
        return even + odd + (at < to ? one[at] * other[otherAt] : 0);
    }

    /**
     * The mean of the lots on all shelves and between them.
     *
     * @param besides is added unless the tree is empty
     */
    double onHand(Echelon top, int position, double besides) {
        int held = position + top.lotsBelow();
        int tabled = Math.min(held, chances.length);
        double sum = left[tabled] + below[tabled] * (position + top.stockBelow - tabled + besides);
        double within = below[Math.min(held, most()) + 1];
        return sum / (within + empty(held, within));
    }

    /** The shipments a year that go in two parts, because the shelf runs out halfway through them. */
    double splitShipments(Echelon top, int position) {
        return position > 0 && position <= most() ? chances[position] * top.laterLots() : 0;
    }

    /** The least term keeps ratios defined where the tree holds far less than is on order. */
    private double empty(int held, double within) {
        return held >= most() ? 0 : (1 - settled) * (1 - within) + 1e-12;
    }
}
