package org.fieldready.models.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fieldready.models.check.BadParameterException;
import org.fieldready.models.internal.check.Require;
import org.fieldready.models.internal.network.Echelons;
import org.fieldready.models.internal.network.Flow;

/**
 * Sites that each draw on one parent, a piece for each piece used, first come, first served. It may have any depth and
 * several tops, and any site may have demand of its own. Immutable.
 *
 * <p>A stock is scored by VARI-METRIC: the number X of pieces on their way to a site is taken as negative binomial, with
 * the mean and variance that follow from its times and its share of the parent's backorders. With stock s, the site owes
 * E[(X − s)⁺] pieces.
 */
public final class SupplyTree {
    /** The parent of a site that buys from outside, or does the central repairs. */
    public static final int NO_PARENT = -1;

    private final int[] parents;
    private final double[] transportDays;

    private SupplyTree(int[] parents, double[] transportDays) {
        this.parents = parents;
        this.transportDays = transportDays;
    }

    /**
     * Checks and copies the sites, which go by their index.
     *
     * @param parents each site's parent, or {@link #NO_PARENT}; they must form no loop
     * @param transportDays from the parent to each site; not used where there is no parent
     * @return the tree
     */
    public static SupplyTree of(int[] parents, double[] transportDays) {
        int sites = parents.length;
        Require.that(transportDays.length == sites, "transportDays' length", transportDays.length, "equal parents'");
        for (int site = 0; site < sites; site++) {
            Require.notNegative("transportDays", transportDays[site]);
            int parent = parents[site];
            Require.that(parent >= NO_PARENT && parent < sites, "parents", parent, "hold a site's index or -1");
        }
        for (int site = 0; site < sites; site++) {
            int steps = 0;
            for (int at = site; at != NO_PARENT; at = parents[at]) {
                if (++steps > sites) {
                    throw new BadParameterException("parents must form no loop, but site " + at + " is in one.");
                }
            }
        }
        return new SupplyTree(parents.clone(), transportDays.clone());
    }

    /** {@return the number of sites} */
    public int size() {
        return parents.length;
    }

    /**
     * {@return a site's parent, or -1}
     *
     * @param site its index
     */
    public int parent(int site) {
        return parents[site];
    }

    /**
     * {@return the days from its parent to a site}
     *
     * @param site its index
     */
    public double transportDays(int site) {
        return transportDays[site];
    }

    /**
     * Scores a stock of one part.
     *
     * @param part the part
     * @param stock each site's stock position: on hand and on order, less what it owes
     * @return the sites that are ever asked for the part, by rising index
     */
    public List<SiteService> evaluate(SparePart part, int... stock) {
        Require.that(stock.length == size(), "stock's length", stock.length, "equal the number of sites");
        Flow flow = flow(part);
        Echelons echelons = new Echelons(flow);
        List<SiteService> services = new ArrayList<>();
        for (int node = 0; node < flow.size(); node++) {
            int site = flow.site(node);
            int held = Require.notNegative("stock", stock[site]);
            echelons.enter(node);
            echelons.hold(node, held);
            double asked = flow.askedPerDay(node);
            double waitDays = echelons.backorders(node, held) / asked;
            services.add(
                    new SiteService(site, part.perDay(site), asked, 1 - echelons.missChance(node, held), waitDays));
        }
        services.sort(Comparator.comparingInt(SiteService::site));
        return services;
    }

    /**
     * The usual rule, which takes no account of price: from the top down, each site holds the least stock that
     * reaches the fill rate, given what its parent holds.
     *
     * @param part the part
     * @param fillRate above 0 and below 1
     * @return the stock by site
     */
    public int[] stockEachSiteTo(SparePart part, double fillRate) {
        Require.level("fillRate", fillRate);
        Flow flow = flow(part);
        Echelons echelons = new Echelons(flow);
        int[] stock = new int[flow.size()];
        for (int node = 0; node < flow.size(); node++) {
            echelons.enter(node);
            stock[node] = echelons.filling(node, fillRate);
            echelons.hold(node, stock[node]);
        }
        return flow.bySite(stock, size());
    }

    Flow flow(SparePart part) {
        return part.flow(parents, transportDays);
    }
}
