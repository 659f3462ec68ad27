package org.fieldready.app.internal.calculators;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.fieldready.models.renewal.CountDistribution;
import org.fieldready.models.stock.StockRule;
import org.fieldready.models.stock.Store;
import org.jspecify.annotations.Nullable;

/**
 * The {@code stock} command's result for the campaign or for the overhauls.
 *
 * @param neverShort with the deliveries; null where the stock is too large to tell
 * @param otherModelStock above the index's limit, the stock by the method that was not chosen
 */
record PeriodStock(
        Store store,
        StockRule rule,
        @Nullable Trial trial,
        @Nullable Integer variant,
        int stock,
        double chance,
        double expectedShortage,
        List<Integer> deliveries,
        @Nullable Double neverShort,
        @Nullable Long smallestArea,
        @Nullable Integer otherModelStock,
        List<Point> curve) {

    private static final int MOST_POINTS = 100;

    record Trial(int replaced, int observed, double confidence) {}

    record Point(int stock, double chance, double objective) {}

    static PeriodStock of(
            Store store, StockRule rule, int deliveries, @Nullable Trial trial, @Nullable Integer variant) {
        CountDistribution demand = store.demand();
        int stock = store.stock(rule);
        List<Integer> split = store.deliveries(rule, deliveries);
        OptionalDouble neverShort = deliveries == 1 ? OptionalDouble.of(demand.atMost(stock)) : store.neverShort(split);
        OptionalLong area = store.smallestArea(rule);
        Store.AboveLimit other =
                store.aboveLimit() == Store.AboveLimit.SPLIT ? Store.AboveLimit.RENEWAL : Store.AboveLimit.SPLIT;
        return new PeriodStock(
                store,
                rule,
                trial,
                variant,
                stock,
                demand.atMost(stock),
                demand.expectedShortage(stock),
                split,
                neverShort.isPresent() ? neverShort.getAsDouble() : null,
                area.isPresent() ? area.getAsLong() : null,
                store.intervals() == 1
                        ? null
                        : new Store(store.installed(), store.consumption(), store.period(), other).stock(rule),
                curve(store, rule, demand, stock));
    }

    /** Every stock of a small store; for a large one, a sample of the range where the chance changes. */
    private static List<Point> curve(Store store, StockRule rule, CountDistribution demand, int best) {
        int last = Math.max(best, demand.quantile(0.9999)) + 3;
        int first = last <= MOST_POINTS || best == 0 ? 0 : Math.min(best, demand.quantile(0.001));
        int gap = (last - first) / (MOST_POINTS + 1) + 1;
        int[] stocks = IntStream.concat(
                        IntStream.of(best), IntStream.iterate(first, stock -> stock <= last, stock -> stock + gap))
                .sorted()
                .distinct()
                .toArray();
        double[] objective = store.objective(rule, stocks);
        return IntStream.range(0, stocks.length)
                .mapToObj(at -> new Point(stocks[at], demand.atMost(stocks[at]), objective[at]))
                .toList();
    }
}
