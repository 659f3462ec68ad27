package org.fieldready.models.internal.levels;

/**
 * What empty shelves cost at a store and below it, by the store's net stock. What the store owes falls on the sites below
 * by their shares of the demand. Its farms lend to each other and to it, so they run out together.
 *
 * @param fetching with every missing piece fetched, as when a store above has some
 * @param expressExtra what express orders add to that when no store above has any
 */
record EmptyShelves(Penalty fetching, Penalty expressExtra) {
    /** A store's part in its parent's empty shelves, by the lots that the parent owes. */
    @SuppressWarnings("ArrayRecordComponent")
    record Share(double[] fetching, double[] expressExtra) {}

    static EmptyShelves of(Echelon store) {
        Lenders lenders = new Lenders(store);
        double repeat = store.terms.lots().repeat();
        double share = store.flow() > 0 ? lenders.flow / store.flow() : 1;
        int depth = store.terms.depth();
        EmptyShelves emptyShelves = new EmptyShelves(
                new Penalty(
                        Penalty.thinned(lenders.fetching, share, depth, repeat),
                        lenders.whileStocked,
                        lenders.ownFetching,
                        store.terms.lots().beyond()),
                new Penalty(
                        Penalty.thinned(lenders.expressExtra, share, depth, repeat),
                        0,
                        lenders.expressExtra[0],
                        store.terms.lots().beyond()));
        for (Echelon child : store.below) {
            if (!child.branch.farm()) {
                emptyShelves = emptyShelves.plus(child.shareOf(store.flow()), child.branch.count());
            }
        }
        return emptyShelves;
    }

    private EmptyShelves plus(Share share, double count) {
        double[] beyond = fetching.beyond();
        return new EmptyShelves(
                fetching.plus(new Penalty(share.fetching, share.fetching[0], 0, beyond), count),
                expressExtra.plus(new Penalty(share.expressExtra, 0, share.expressExtra[0], beyond), count));
    }

    /** At the top, where no store is above. */
    Penalty total() {
        return fetching.plus(expressExtra, 1);
    }

    /** A store's own machines and its farms, by the lots that they have needed since the store ran out. */
    private static final class Lenders {
        final double[] fetching;
        final double[] expressExtra;
        final double ownFetching;
        double flow;
        double whileStocked;

        private final Echelon.Terms terms;
        private double stock;
        private double inTransit;
        private double lendersFlow;
        private double lendersOrders;

        Lenders(Echelon store) {
            terms = store.terms;
            flow = store.branch.own() / terms.lots().size();
            for (Echelon farm : store.below) {
                if (farm.branch.farm()) {
                    count(farm);
                }
            }
            double[] allShort = allShort();
            fetching = new double[allShort.length];
            expressExtra = new double[allShort.length];
            ownFetching = store.ownFailures() * terms.pricing().fetchAt(store.branch);
            add(store, 1, new double[] {1}, allShort, 0);
            for (Echelon farm : store.below) {
                if (farm.branch.farm() && farm.flow() > 0) {
                    addFarm(farm, allShort);
                }
            }
        }

        private void count(Echelon farm) {
            double count = farm.branch.count();
            flow += count * farm.flow();
            if (farm.holds()) {
                stock += count * farm.position();
                inTransit += count * farm.inTransit();
                lendersFlow += count * farm.flow();
                lendersOrders += count * farm.orders();
            }
        }

        /** The chance that all the farms together cannot serve a failure. */
        private double[] allShort() {
            Penalty shortOf = Penalty.shortOf(terms.lots());
            int whole = (int) stock;
            double beyond = stock - whole;
            double[] byMissing = new double[whole + 2];
            for (int missing = 0; missing < byMissing.length; missing++) {
                byMissing[missing] =
                        (1 - beyond) * shortOf.at(whole - missing) + beyond * shortOf.at(whole + 1 - missing);
            }
            return terms.withTransit(byMissing, inTransit, 0);
        }

        /** The farms that hold stock bear the demand of those that hold none, since they lend to them. */
        private void addFarm(Echelon farm, double[] allShort) {
            double[] missChance = farm.missChance();
            // A failure says something of its own farm: that the rate is high there, or that one worn piece is gone.
            double sameFarm =
                    (1 + farm.branch.rateVariance()) / (1 + terms.lots().rateVariance());
            double share = farm.holds() ? sameFarm * farm.flow() / lendersFlow : 0;
            double[] missing = Penalty.thinned(
                    missChance, share, allShort.length, terms.lots().repeat());
            // A failure that is served elsewhere takes nothing that has to be shipped to this farm.
            double unshipped = terms.pricing().shipment() * farm.orders();
            add(farm, farm.branch.count(), missing, allShort, unshipped);
            whileStocked += farm.branch.count()
                    * missChance[0]
                    * (farm.ownFailures() * terms.pricing().fetchAt(farm.branch) - unshipped);
        }

        private void add(Echelon site, double count, double[] missing, double[] allShort, double unshipped) {
            Pricing pricing = terms.pricing();
            double lenderRefilled = lendersFlow > 0
                    ? pricing.shipment()
                            * lendersOrders
                            / lendersFlow
                            * site.branch.own()
                            / terms.lots().size()
                    : 0;
            double fetched = site.ownFailures() * pricing.fetchAt(site.branch) + lenderRefilled - unshipped;
            double express = site.ownFailures() * pricing.expressAt(site.branch, terms.expressDays()) - unshipped;
            for (int needed = 0; needed < allShort.length; needed++) {
                double own = missing[needed < missing.length ? needed : missing.length - 1];
                fetching[needed] += count * fetched * (own > allShort[needed] ? own : allShort[needed]);
                expressExtra[needed] += count * (express - fetched) * allShort[needed];
            }
        }
    }
}
