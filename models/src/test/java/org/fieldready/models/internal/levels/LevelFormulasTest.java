package org.fieldready.models.internal.levels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fieldready.models.internal.levels.SupplyCases.ALL_YEAR;
import static org.fieldready.models.internal.levels.SupplyCases.HARVEST;
import static org.fieldready.models.internal.levels.SupplyCases.ONE_SITE;
import static org.fieldready.models.internal.levels.SupplyCases.RATES;
import static org.fieldready.models.internal.levels.SupplyCases.part;
import static org.fieldready.models.internal.levels.SupplyCases.repaired;
import static org.fieldready.models.internal.levels.SupplyCases.routes;
import static org.fieldready.models.internal.levels.SupplyCases.uncertain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.fieldready.models.internal.count.CountMixture;
import org.fieldready.models.internal.count.Counts;
import org.fieldready.models.renewal.CountDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelFormulasTest {
    /** Snyder and Shen, Fundamentals of Supply Chain Theory: (r, Q) with Poisson demand. */
    @ParameterizedTest
    @CsvSource({"1.5, 2, 20, 150, 100, 3, 5, 107.9235806", "12, 0.5, 4, 28, 4, 6, 7, 28.2413128"})
    void findsThePublishedReorderPointAndBatch(
            double rate, double lead, double holding, double backorder, double order, int min, int batch, double cost) {
        CountDistribution demand = Counts.poisson(rate * lead);

        SteadyLevel best = SteadyLevel.best(
                position -> holding * (position - demand.mean())
                        + (holding + backorder) * demand.expectedShortage(position),
                size -> order * rate / size,
                -100,
                1,
                100,
                20);

        assertThat(best.level()).isEqualTo(new MinMax(min, min + batch));
        assertThat(best.cost()).isCloseTo(cost, within(1e-6));
    }

    /** Brute force: the position is followed lot by lot, with made-up chances and costs. */
    @ParameterizedTest
    @CsvSource({"0, 1", "2, 5", "3, 20", "-2147483648, 0"})
    void aPhaseCostsWhatItsLotsDoOneByOne(int min, int max) {
        StockedPart part = part(ONE_SITE, HARVEST, 100, 10, 40);
        PartTree tree =
                new PartTree(part, RATES, Branches.grouped(ONE_SITE, part).get(0));
        Positions positions =
                new Positions(new TopSite(tree, tree.with(site -> MinMax.NOTHING)), RateCase.expected(tree.lots), 25);
        SplittableRandom random = new SplittableRandom(1);
        double[] drawn = random.doubles(12).toArray();
        double[] dwell = random.doubles(12).toArray();
        double[] beyond =
                DoubleStream.concat(random.doubles(11), DoubleStream.of(0)).toArray();
        double[] costAt = random.doubles(positions.size).toArray();
        double[] later = random.doubles(positions.size).toArray();
        PhaseCosts costs = new PhaseCosts(positions, drawn, dwell, beyond, costAt, later);

        for (int start = Math.max(0, min + 1); start < positions.size; start++) {
            double expected = 0;
            for (int lots = 0, at = start; lots < drawn.length; lots++) {
                expected += dwell[lots] * costAt[at] + drawn[lots] * later[at];
                if (at > 0 && --at == min) {
                    at = max;
                    expected += 7 * beyond[lots];
                }
            }
            assertThat(costs.from(new MinMax(min, max), start, 7)).isCloseTo(expected, within(1e-12));
        }
    }

    /** The exact Markov chain of two sites that lend to each other, each with one piece and a resupply of 0.04 years. */
    @ParameterizedTest
    @CsvSource({"5, 0.1351, 0.05405", "10, 0.1887, 0.15094"})
    void twoSitesLendToEachOther(double each, double fromNeighbour, double byExpress) {
        SupplyRoutes routes = routes(0, -1, 0, 0);

        YearlyOutcome year = new LevelOptimiser(routes, part(routes, ALL_YEAR, 100, 0.04 * 365, 2 * each))
                .keeping(new int[] {0, 1, 1}, RATES);

        assertThat(year.fetches() / (2 * each)).isCloseTo(fromNeighbour, within(5e-5));
        assertThat(year.expresses() / (2 * each)).isCloseTo(byExpress, within(5e-6));
    }

    /** Erlang's loss for 3 pieces at a load of 2 is (8/6) / (1 + 2 + 2 + 8/6) = 4/19. */
    @Test
    void oneSiteIsErlangsLossSystem() {
        StockedPart part = part(ONE_SITE, ALL_YEAR, 100, 73, 10);

        YearlyOutcome bought = new LevelOptimiser(ONE_SITE, part).keeping(new int[] {3}, RATES);
        YearlyOutcome exchanged = new LevelOptimiser(ONE_SITE, repaired(part)).keeping(new int[] {3}, RATES);

        assertThat(bought.expresses()).isCloseTo(10 * 4 / 19.0, within(1e-6));
        assertThat(bought.waitingHours()).isCloseTo(10 * 4 / 19.0 * 3 * 3, within(1e-5));
        assertThat(bought.stockValue()).isCloseTo(100 * (3 - 2 * 15 / 19.0), within(1e-4));
        assertThat(exchanged.stockValue()).isCloseTo(300, within(1e-3));
    }

    /** A stock that is filled once is short of E[(X − stock)⁺] pieces, with X Poisson, or negative binomial. */
    @ParameterizedTest
    @CsvSource({"0", "0.25"})
    void aSeasonsStockLacksTheDemandBeyondIt(double rateVariance) {
        StockedPart part = uncertain(part(ONE_SITE, HARVEST, 100, 10, 8), rateVariance);

        YearlyOutcome year = new LevelOptimiser(ONE_SITE, part).fillingOnce(new int[] {10}, RATES);

        double missing =
                CountMixture.negativeBinomial(8, 8 + 64 * rateVariance, 1).expectedShortage(10);
        assertThat(year.expresses()).isCloseTo(missing, withinPercentage(3));
    }

    /** In a season of 100 even days, a wait of 40 is cut short for the last 40: on average it loses 40 − 40²/200 days. */
    @Test
    void aWaitLosesNoWorkAfterTheSeason() {
        List<DemandYear.EvenDays> periods = new ArrayList<>(Collections.nCopies(5, new DemandYear.EvenDays(20, 1, 8)));
        periods.add(new DemandYear.EvenDays(265, 0, 0));

        assertThat(DemandYear.of(periods).daysOfWorkIn(40)).isCloseTo(32, within(1e-9));
    }

    /** Against Hipparchus's binomial distribution. */
    @Test
    void whatAStoreOwesFallsOnASiteBinomially() {
        double[] atLeastThree = {0, 0, 0, 1};

        double[] chances = Penalty.thinned(atLeastThree, 0.3, 12, 0);

        for (int owed = 0; owed < chances.length; owed++) {
            assertThat(chances[owed])
                    .isCloseTo(1 - new BinomialDistribution(owed, 0.3).cumulativeProbability(2), within(1e-12));
        }
    }

    /** A gamma distribution of mean 1 and variance v has E[θ²] = 1 + v. */
    @Test
    void theRateCasesKeepTheMeanAndTheVariance() {
        StockedPart part = uncertain(part(ONE_SITE, HARVEST, 100, 10, 8), 0.4);
        List<RateCase> cases =
                RateCase.of(Lots.of(part, Branches.grouped(ONE_SITE, part).get(0)), 8);

        assertThat(cases).hasSize(2);
        assertThat(cases.stream()
                        .mapToDouble(one -> one.weight() * one.factor())
                        .sum())
                .isCloseTo(1, within(1e-12));
        assertThat(cases.stream()
                        .mapToDouble(one -> one.weight() * one.factor() * one.factor() * (1 + one.rateVariance()))
                        .sum())
                .isCloseTo(1.4, within(1e-12));
    }
}
