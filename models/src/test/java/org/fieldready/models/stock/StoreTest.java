package org.fieldready.models.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.fieldready.models.internal.stock.UpperLimit;
import org.junit.jupiter.api.Test;

class StoreTest {
    private static final StockRule PAPER = new StockRule.Material(0.1, 1);
    private static final StockRule SERVICE = new StockRule.Service(0.95);

    @Test
    void petersohnsExample() {
        Store store = Store.of(40, 0.5);
        assertThat(store.stock(PAPER)).isEqualTo(26);
        assertThat(store.stock(StockRule.Material.ofTimes(1, 10, 10))).isEqualTo(26);
        assertThat(store.normalStock()).isEqualTo(20);
        assertThat(store.deliveries(PAPER, 5)).containsExactly(8, 5, 4, 5, 4);
        // scipy: binom.cdf(26, 40, 0.5)
        assertThat(store.demand().atMost(26)).isCloseTo(0.9807613458578999, within(1e-11));
    }

    @Test
    void deliveriesAreLessSafeThanTheirSum() {
        // numpy: 4 million multinomial seasons, standard error 0.00012
        assertThat(Store.of(40, 0.5).neverShort(List.of(8, 5, 4, 5, 4)).orElseThrow())
                .isCloseTo(0.93462, within(0.0004));
    }

    @Test
    void petersohnsTablesButForFourCells() throws IOException {
        List<String> lines;
        try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("petersohn-tables.csv"))) {
            lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .toList();
        }
        int asPrinted = 0;
        for (String line : lines) {
            double[] cell = Arrays.stream(line.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Store store = Store.of((long) cell[0], cell[2]);
            StockRule rule = new StockRule.Material(0.1, cell[1]);
            assertThat(store.stock(rule)).as(line).isEqualTo((int) cell[4]);
            double[] printedAndBest = store.objective(rule, (int) cell[3], (int) cell[4]);
            assertThat(printedAndBest[0] / printedAndBest[1]).as(line).isBetween(1.0, 1.008);
            asPrinted += cell[3] == cell[4] ? 1 : 0;
        }
        assertThat(lines).hasSize(220);
        assertThat(asPrinted).isEqualTo(216);
    }

    @Test
    void theSmallestAreaIsTheFirstThatHoldsAPiece() {
        assertThat(Store.of(10, 0.005).smallestArea(PAPER)).hasValue(16);
        // Closed form: the service rule holds a piece once (1 − p)^N falls below the level.
        assertThat(Store.of(10, 1e-6).smallestArea(SERVICE))
                .hasValue((long) Math.ceil(Math.log(0.95) / Math.log1p(-1e-6)));
        // Covering the mean already costs 1.5 × 1.1, against 1.6 for keeping nothing.
        assertThat(Store.of(10, 0.5).smallestArea(new StockRule.Material(0.1, 0.5)))
                .isEmpty();
    }

    @Test
    void aboveTheLimitTheSeasonIsSplitOrRenewed() {
        // scipy: binom.ppf(0.95, 40, 0.4) and poisson.ppf(0.95, 16)
        assertThat(Store.of(20, 0.8).stock(SERVICE)).isEqualTo(21);
        assertThat(new Store(20, 0.8, Store.Period.CAMPAIGN, Store.AboveLimit.RENEWAL).stock(SERVICE))
                .isEqualTo(23);
        assertThat(new Store(20, 1, Store.Period.OVERHAUL, Store.AboveLimit.SPLIT).stock(SERVICE))
                .isEqualTo(20);
    }

    @Test
    void aMillionPiecesDoNotOverflow() {
        // scipy: binom.ppf and binom.cdf
        assertThat(Store.of(1_000_000, 0.5).stock(SERVICE)).isEqualTo(500_822);
        assertThat(Store.of(1_000_000, 0.5).demand().atMost(500_822)).isCloseTo(0.9500151185751611, within(1e-9));
        assertThat(Store.of(1_000_000, 0.003).stock(SERVICE)).isEqualTo(3_090);
    }

    @Test
    void upperLimits() {
        // scipy: beta.ppf(0.95, 4, 37) and chi2.ppf(0.95, 102) / 80; closed form for no replacement
        assertThat(UpperLimit.of(3, 40, 0.95)).isCloseTo(0.18258685001590122, within(1e-9));
        assertThat(UpperLimit.of(50, 40, 0.95)).isCloseTo(1.5821768523936792, within(1e-9));
        assertThat(UpperLimit.of(0, 40, 0.95)).isCloseTo(1 - Math.pow(0.05, 1 / 40.0), within(1e-9));
        assertThat(UpperLimit.of(40, 40, 0.95)).isEqualTo(1);
    }

    @Test
    void refusesByName() {
        assertThatThrownBy(() -> Store.of(0, 0.1)).hasMessageContaining("installed");
        assertThatThrownBy(() -> Store.of(5, Double.NaN)).hasMessageContaining("consumption");
        assertThatThrownBy(() -> new StockRule.Material(-1, 1)).hasMessageContaining("tripRatio");
    }

    @Property(tries = 200, seed = "7")
    void materialAndCostRulesMatchBruteForce(
            @ForAll @IntRange(min = 1, max = 60) int installed,
            @ForAll @DoubleRange(min = 0.01, max = 0.5) double index,
            @ForAll @DoubleRange(min = 0, max = 20) double weight) {
        BinomialDistribution demand = BinomialDistribution.of(installed, index);
        double[] material = new double[installed + 1];
        double[] cost = new double[installed + 1];
        Arrays.setAll(material, b -> (1 + (double) b / installed) * (1.1 + weight * demand.survivalProbability(b)));
        Arrays.setAll(
                cost,
                b -> b
                        + weight
                                * IntStream.rangeClosed(b, installed)
                                        .mapToDouble(x -> (x - b) * demand.probability(x))
                                        .sum());
        Store store = Store.of(installed, index);
        assertThat(material[store.stock(new StockRule.Material(0.1, weight))])
                .isCloseTo(Arrays.stream(material).min().orElseThrow(), within(1e-9));
        assertThat(cost[store.stock(new StockRule.Cost(1, weight))])
                .isCloseTo(Arrays.stream(cost).min().orElseThrow(), within(1e-9));
    }

    @Property(tries = 100, seed = "7")
    void deliveriesAddUpAndNoneIsNegative(
            @ForAll @IntRange(min = 1, max = 60) int installed,
            @ForAll @DoubleRange(min = 0, max = 3) double index,
            @ForAll @DoubleRange(min = 0, max = 3) double wait,
            @ForAll @IntRange(min = 1, max = 12) int count) {
        Store store = Store.of(installed, index);
        StockRule rule = new StockRule.Material(0.1, wait);
        List<Integer> pieces = store.deliveries(rule, count);
        assertThat(pieces).hasSize(count).allMatch(one -> one >= 0);
        assertThat(pieces.stream().mapToInt(Integer::intValue).sum()).isEqualTo(store.stock(rule));
        assertThat(store.neverShort(pieces).orElseThrow())
                .isBetween(0.0, store.demand().atMost(store.stock(rule)) + 1e-9);
    }
}
