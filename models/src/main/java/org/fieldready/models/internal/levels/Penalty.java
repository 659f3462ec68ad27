package org.fieldready.models.internal.levels;

import java.util.Arrays;

/**
 * A year's cost of failures that find their shelf empty, as it depends on one store's net stock x: its lots on hand, less
 * those that it owes.
 *
 * @param owing for x = 0, −1, −2 and so on; the last holds from there on
 * @param stocked for a large x
 * @param edge what a failure adds to that if it takes more than x lots
 * @param beyond the chance of that, by x
 */
@SuppressWarnings("ArrayRecordComponent")
record Penalty(double[] owing, double stocked, double edge, double[] beyond) {
    /** The chance that a failure is not served in full by x lots. */
    static Penalty shortOf(Lots lots) {
        return new Penalty(new double[] {1}, 0, 1, lots.beyond());
    }

    double at(int netStock) {
        if (netStock <= 0) {
            return at(owing, -netStock);
        }
        return netStock < beyond.length ? stocked + edge * beyond[netStock] : stocked;
    }

    static double at(double[] values, int index) {
        return values[Math.min(index, values.length - 1)];
    }

    Penalty plus(Penalty other, double factor) {
        double[] sum = new double[Math.max(owing.length, other.owing.length)];
        int last = owing.length - 1;
        int otherLast = other.owing.length - 1;
        for (int owed = 0; owed < sum.length; owed++) {
            sum[owed] = owing[owed < last ? owed : last] + factor * other.owing[owed < otherLast ? owed : otherLast];
        }
        return new Penalty(sum, stocked + factor * other.stocked, edge + factor * other.edge, beyond);
    }

    /**
     * E[values(B)] for n = 0 … length − 1, where B is how many of the last n lots went to a site with this share of the
     * demand. B is binomial, but for the lots of one failure, which go together. This is de Casteljau's recurrence.
     */
    static double[] thinned(double[] values, double share, int length, double repeat) {
        if (share >= 1 - 1e-9 || values.length == 1) {
            return values;
        }
        // Larger values of B are too unlikely to count.
        double mean = share * length;
        int reach = Math.min(
                values.length,
                3 + (int) (mean + 4 * Math.sqrt(mean * (1 + repeat) / (1 - repeat)) + 4 * repeat / (1 - repeat)));
        double[] afterOthers = Arrays.copyOf(values, reach);
        double[] afterOurs = repeat == 0 ? afterOthers : afterOthers.clone();
        double[] thinned = new double[length];
        thinned[0] = values[0];
        for (int n = 1; n < length; n++) {
            thinned[n] = share * afterOurs[1] + (1 - share) * afterOthers[0];
            int needed = Math.min(reach - 1, length - n);
            if (repeat == 0) {
                double here = afterOthers[0];
                for (int ours = 0; ours < needed; ours++) {
                    double next = afterOthers[ours + 1];
                    afterOthers[ours] = here + share * (next - here);
                    here = next;
                }
            } else {
                for (int ours = 0; ours < needed; ours++) {
                    double fresh = share * afterOurs[ours + 1] + (1 - share) * afterOthers[ours];
                    afterOurs[ours] = fresh + repeat * (afterOurs[ours + 1] - fresh);
                    afterOthers[ours] = fresh + repeat * (afterOthers[ours] - fresh);
                }
            }
        }
        return thinned;
    }
}
