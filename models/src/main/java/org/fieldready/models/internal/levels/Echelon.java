package org.fieldready.models.internal.levels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fieldready.models.internal.count.Counts;
import org.jspecify.annotations.Nullable;

/**
 * A site and all below it, with levels that hold all year. All counts are in lots. A changed level makes new echelons
 * only on the way up from it, so the others keep what they have worked out.
 */
final class Echelon {
    /**
     * What all echelons of one calculation share.
     *
     * @param pace the share of a year's demand on a busy day
     * @param flowing the chance that purchases are still arriving while a store owes pieces
     * @param depth penalties are needed for less than so many lots owed
     */
    record Terms(Lots lots, double expressDays, double pace, double flowing, Pricing pricing, int depth) {
        /**
         * Turns values by the lots missing into values by the lots owed. While purchases arrive, the lots in transit are
         * missing too. Else the store shipped its last before it began to owe, and only the larger count is missing.
         */
        double[] withTransit(double[] byMissing, double inTransit, double moreVariance) {
            double[] transit = Counts.chances(inTransit, lots.variance(inTransit) + moreVariance, 1e-5);
            double[] byOwed = new double[Math.min(depth, byMissing.length)];
            int last = byMissing.length - 1;
            // The part of the larger count's mean that comes from the counts in transit above the lots owed.
            double above = 0;
            for (int count = 1; count < transit.length; count++) {
                above += transit[count] * byMissing[count < last ? count : last];
            }
            double upTo = transit[0];
            for (int owed = 0; owed < byOwed.length; owed++) {
                double added = 0;
                for (int count = 0; count < transit.length; count++) {
                    added += transit[count] * byMissing[owed + count < last ? owed + count : last];
                }
                byOwed[owed] = flowing * added + (1 - flowing) * (upTo * byMissing[owed] + above);
                if (owed + 1 < transit.length) {
                    upTo += transit[owed + 1];
                    above -= transit[owed + 1] * byMissing[owed < last ? owed + 1 : last];
                }
            }
            return byOwed;
        }
    }

    final Terms terms;
    final Branch branch;
    final MinMax level;
    final List<Echelon> below;

    /** The mean positions of the sites below, added. */
    final double stockBelow;

    private final int lotsBelow;

    /** The lots a year that it would be asked for with an empty shelf, and in how many orders. */
    private final double orderedLots;

    private final double orderedTimes;

    /** The mean lots in a request to it. */
    private final double request;

    private @Nullable EmptyShelves emptyShelves;
    private double @Nullable [] missChance;
    private EmptyShelves.@Nullable Share share;

    Echelon(Terms terms, Branch branch, MinMax level, List<Echelon> below) {
        this.terms = terms;
        this.branch = branch;
        this.level = level;
        this.below = below;
        double stock = 0;
        double lots = 0;
        double times = 0;
        for (Echelon child : below) {
            stock += child.branch.count() * (child.position() + child.stockBelow);
            lots += child.branch.count() * child.passedLots();
            times += child.branch.count() * child.orders();
        }
        stockBelow = stock;
        lotsBelow = (int) Math.ceil(stock - 1e-9);
        orderedLots = lots;
        orderedTimes = times;
        double flow = flow();
        double singly = flow > lots ? flow - lots : 0;
        double requests = times + singly * terms.lots.size() / terms.lots.piecesPerFailure();
        request = requests > 0 ? flow / requests : 1;
    }

    static Echelon of(Terms terms, Branch branch, Function<Branch, MinMax> levels) {
        List<Echelon> below = new ArrayList<>();
        branch.below().forEach(child -> below.add(of(terms, child, levels)));
        return new Echelon(terms, branch, levels.apply(branch), below);
    }

    /** The same levels, counted another way. */
    Echelon under(Pricing pricing, int depth) {
        return under(new Terms(terms.lots, terms.expressDays, terms.pace, terms.flowing, pricing, depth));
    }

    private Echelon under(Terms other) {
        return new Echelon(
                other,
                branch,
                level,
                below.stream().map(child -> child.under(other)).toList());
    }

    Echelon with(MinMax changed) {
        Echelon echelon = new Echelon(terms, branch, changed, below);
        echelon.emptyShelves = emptyShelves;
        return echelon;
    }

    Echelon with(int child, Echelon changed) {
        List<Echelon> children = new ArrayList<>(below);
        children.set(child, changed);
        return new Echelon(terms, branch, level, children);
    }

    /** {@link #stockBelow}, rounded up. */
    int lotsBelow() {
        return lotsBelow;
    }

    boolean holds() {
        return level.max() > 0;
    }

    double flow() {
        return branch.flow() / terms.lots.size();
    }

    double ownFailures() {
        return branch.own() / terms.lots.piecesPerFailure();
    }

    /** The mean position. It is spread evenly over min + 1 … max, but that clumps leave it longer at the max. */
    double position() {
        double atMax = 1 / (1 - terms.lots.repeat());
        int others = level.batch() - 1;
        return (atMax * level.max() + others * (level.min() + level.max()) / 2.0) / (atMax + others);
    }

    /** The orders that it sends up in a year. */
    double orders() {
        return holds() ? flow() / lotsPerOrder(level.batch(), 1) : orderedTimes;
    }

    /** A large request takes the position below the min, and so makes the order larger than the batch. */
    double lotsPerOrder(int batch, int pack) {
        return request <= pack ? Math.max(request, batch) : request + Math.max(0, batch - pack);
    }

    private double passedLots() {
        return holds() ? flow() : orderedLots;
    }

    /** The lots a year that the sites below order, apart from the first of each order. */
    double laterLots() {
        return orderedLots - orderedTimes;
    }

    /** A store's shipments a year that go in two parts, because they are larger than what its min leaves it. */
    private double splitShipments() {
        return holds() && orderedTimes > 0
                ? orders() * Math.max(0, 1 - (level.min() + 1) * orderedTimes / orderedLots)
                : 0;
    }

    /** The shipments to all sites below, in a year in which no farm's shelf is empty. */
    double shipmentsBelow() {
        double shipments = 0;
        for (Echelon child : below) {
            shipments += child.branch.count() * (child.orders() + child.splitShipments() + child.shipmentsBelow());
        }
        return shipments;
    }

    /** How many of the sites below hold stock and use any of it in a year. */
    double refilledBelow() {
        double sites = 0;
        for (Echelon child : below) {
            double refilled = child.holds() ? -Math.expm1(-child.flow()) : 0;
            sites += child.branch.count() * (refilled + child.refilledBelow());
        }
        return sites;
    }

    /** What the batches of the sites below add to the variance of its demand, in a time with this share of the year's. */
    double batchVariance(double shareOfYear) {
        double variance = 0;
        for (Echelon child : below) {
            int batch = child.level.batch();
            double own = Math.min(child.flow() * shareOfYear * (batch - 1), (batch * batch - 1.0) / 6);
            variance += child.branch.count() * Math.max(own, child.batchVariance(shareOfYear));
        }
        return variance;
    }

    /** The lots that it and the sites below need while a shipment to it is under way. */
    double inTransit() {
        return flow() * terms.pace * branch.transportDays();
    }

    EmptyShelves emptyShelves() {
        if (emptyShelves == null) {
            emptyShelves = EmptyShelves.of(this);
        }
        return emptyShelves;
    }

    /** For a farm: the chance that a failure is not served from its shelf, by the lots that its parent owes it. */
    double[] missChance() {
        if (missChance == null) {
            missChance = whenOwed(Penalty.shortOf(terms.lots));
        }
        return missChance;
    }

    /** For a store below another: its part in that one's empty shelves. */
    EmptyShelves.Share shareOf(double parentFlow) {
        if (share == null) {
            double part = parentFlow > 0 ? flow() / parentFlow : 0;
            double repeat = terms.lots.repeat();
            share = new EmptyShelves.Share(
                    Penalty.thinned(whenOwed(emptyShelves().fetching()), part, terms.depth, repeat),
                    Penalty.thinned(whenOwed(emptyShelves().expressExtra()), part, terms.depth, repeat));
        }
        return share;
    }

    /** The mean penalty for each number of lots that the parent owes it. */
    private double[] whenOwed(Penalty penalty) {
        double atMax = 1 / (1 - terms.lots.repeat());
        double[] byMissing = new double[level.max() + penalty.owing().length];
        for (int missing = 0; missing < byMissing.length; missing++) {
            double sum = atMax * penalty.at(level.max() - missing);
            for (int used = 1; used < level.batch(); used++) {
                sum += penalty.at(level.max() - used - missing);
            }
            byMissing[missing] = sum / (atMax + level.batch() - 1);
        }
        return terms.withTransit(
                byMissing,
                inTransit() * (1 + branch.rateVariance()),
                batchVariance(terms.pace * branch.transportDays()));
    }
}
