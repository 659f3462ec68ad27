package org.fieldready.models.network;

import org.fieldready.models.internal.check.Require;
import org.fieldready.models.internal.network.Flow;
import org.fieldready.models.internal.network.Sizes;

/** One part's price, demand and times on a {@link SupplyTree}. Immutable. */
public final class SparePart {
    private final double price;
    private final double[] perDay;
    private final Flow.Times times;
    private final double rateVariance;
    private final double clump;

    private SparePart(double price, double[] perDay, Flow.Times times, double rateVariance, double clump) {
        this.price = price;
        this.perDay = perDay;
        this.times = times;
        this.rateVariance = rateVariance;
        this.clump = clump;
    }

    /**
     * A part with Poisson demand and no local repair.
     *
     * @param price of one piece, above 0
     * @param resupplyDays how long a site with no parent takes to replace a piece: the supplier's lead time, or the
     *     central repair with the way there
     * @param perDay pieces a day that each site's own machines need
     * @return the part
     */
    public static SparePart of(double price, double resupplyDays, double... perDay) {
        for (double rate : perDay) {
            Require.notNegative("perDay", rate);
        }
        Flow.Times times = new Flow.Times(Require.notNegative("resupplyDays", resupplyDays), 0, 0);
        return new SparePart(Require.positive("price", price), perDay.clone(), times, 0, 1);
    }

    /**
     * Lets each site repair some of its own machines' failed pieces. It asks its parent only for the rest.
     *
     * @param share from 0 to 1
     * @param days the mean time of such a repair
     * @return a changed copy
     */
    public SparePart withLocalRepair(double share, double days) {
        Flow.Times changed = new Flow.Times(
                times.resupplyDays(), Require.probability("share", share), Require.notNegative("days", days));
        return new SparePart(price, perDay, changed, rateVariance, clump);
    }

    /**
     * Gives demand of mean m the variance {@code clump}·m + {@code rateVariance}·m².
     *
     * @param rateVariance the squared relative uncertainty of the rate, common to all sites; 0 or more
     * @param clump variance over mean from pieces going together; 1 or more
     * @return a changed copy
     */
    public SparePart withSpread(double rateVariance, double clump) {
        Require.that(clump >= 1, "clump", clump, "be 1 or more");
        return new SparePart(price, perDay, times, Require.notNegative("rateVariance", rateVariance), clump);
    }

    /** {@return the price of one piece} */
    public double price() {
        return price;
    }

    /**
     * {@return pieces a day that a site's own machines need}
     *
     * @param site its index
     */
    public double perDay(int site) {
        return perDay[site];
    }

    /** {@return the days that a site with no parent takes to replace a piece} */
    public double resupplyDays() {
        return times.resupplyDays();
    }

    /** {@return the share of its own failed pieces that a site repairs} */
    public double localRepairShare() {
        return times.localShare();
    }

    /** {@return the days of a local repair} */
    public double localRepairDays() {
        return times.localDays();
    }

    /** {@return the squared relative uncertainty of the rate} */
    public double rateVariance() {
        return rateVariance;
    }

    /** {@return variance over mean from pieces going together} */
    public double clump() {
        return clump;
    }

    Flow flow(int[] parents, double[] transportDays) {
        Require.that(perDay.length == parents.length, "perDay's length", perDay.length, "equal the number of sites");
        Flow flow = new Flow(parents, transportDays, perDay, times, rateVariance, clump);
        double pieces = flow.piecesUnderWay();
        Require.that(pieces <= Sizes.MOST_UNDER_WAY, "The pieces under way", pieces, "be at most a million");
        return flow;
    }
}
