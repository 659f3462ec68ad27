package org.fieldready.models.internal.levels;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/** One part under one top site: what the searches for its levels share. Levels are in lots. */
final class PartTree {
    /** No batch is for longer than this many years' demand, or one pack. */
    private static final int LONGEST_BATCH_YEARS = 3;

    private static final double ROUNDING = 0.02;

    final StockedPart part;
    final CostRates rates;
    final Branch top;
    final Lots lots;
    final List<Phase> phases;
    final Phase typical;

    private final double expressDays;
    private final Map<Long, OnOrder> typicalOnOrder = new HashMap<>();

    PartTree(StockedPart part, CostRates rates, Branch top) {
        this.part = part;
        this.rates = rates;
        this.top = top;
        lots = Lots.of(part, top);
        phases = Phase.of(part.year(), part.leadDays());
        expressDays = part.year().daysOfWorkIn(part.expressDays());
        typical = Phase.typical(phases);
    }

    /** Priced for the typical phase. */
    Echelon with(Function<Branch, MinMax> levels) {
        Pricing pricing = Pricing.of(rates, typical.hoursPerDay());
        // Purchases flow once the season is a lead time old, and about as long before its end they stop.
        double flowing = typical.settled() * typical.settled();
        Echelon.Terms terms = new Echelon.Terms(lots, expressDays, part.year().busyPace(), flowing, pricing, 1);
        Echelon echelon = Echelon.of(terms, top, levels);
        // The top site is never so lean that it could owe all that may be on order.
        return echelon.under(pricing, 2 + typicalOnOrder(echelon).most() * 2 / 3);
    }

    double lotValue() {
        return part.price() * lots.size();
    }

    /** Of one lot for a year. */
    double holding() {
        return lotValue() * rates.holdingRate();
    }

    /** A search asks for this at every trial, and most trials change the batches little or not at all. */
    OnOrder typicalOnOrder(Echelon echelon) {
        double step = ROUNDING * (1 + lots.variance(echelon.flow() * typical.pipeline()));
        return typicalOnOrder.computeIfAbsent(
                Math.round(echelon.batchVariance(typical.pipeline()) / step),
                steps -> new OnOrder(lots, echelon.flow(), typical, RateCase.expected(lots), steps * step));
    }

    OnOrder onOrder(Echelon echelon, Phase phase, RateCase rate) {
        return new OnOrder(lots, echelon.flow(), phase, rate, echelon.batchVariance(rate.factor() * phase.pipeline()));
    }

    /** The mean of the lots that cost holding. Exchange units do so in repair too. */
    double owned(Echelon echelon, OnOrder onOrder, int position, double besides) {
        return part.exchange()
                ? Math.max(0, position + echelon.stockBelow)
                : onOrder.onHand(echelon, position, besides);
    }

    /** The top site's purchases in a year with this batch. Each exchange unit travels to its repair instead. */
    double purchases(Echelon echelon, int batch) {
        return echelon.flow() / echelon.lotsPerOrder(part.exchange() ? 1 : batch, lots.pack());
    }

    /** The top site's best level for the whole year, given a year's cost at each of its positions. */
    SteadyLevel steady(Echelon echelon, IntToDoubleFunction costAt, int guess) {
        SteadyLevel best = SteadyLevel.best(
                costAt,
                batch -> rates.shipmentCost() * purchases(echelon, batch),
                1,
                lots.pack(),
                part.exchange() ? 1 : (int) Math.ceil(LONGEST_BATCH_YEARS * echelon.flow()) + 1,
                guess);
        // With no stock anywhere, every piece comes by express and nothing is bought.
        double without = costAt.applyAsDouble(0);
        if (echelon.stockBelow > 0) {
            // It passes the orders on, but keeps what is left of each pack.
            int pack = lots.pack();
            for (int left = 1; left < pack; left++) {
                without += costAt.applyAsDouble(left);
            }
            without = without / pack + rates.shipmentCost() * purchases(echelon, pack);
        }
        return without <= best.cost() ? new SteadyLevel(MinMax.NOTHING, without) : best;
    }
}
