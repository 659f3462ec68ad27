package org.fieldready.models.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fieldready.models.network.Reference.Outcome;
import org.junit.jupiter.api.Test;

class StockOptimiserTest {
    @Property(tries = 60, seed = "8")
    void agreesWithBruteForceOnEveryGoal(@ForAll long seed) {
        Random random = new Random(seed);
        SupplyTree tree = Networks.tree(random);
        List<SparePart> parts = Networks.parts(random, tree, 1 + random.nextInt(3));
        double budget = random.nextInt(0, 450);
        List<Outcome> plans = Reference.everyPlan(tree, parts, budget);
        double fewest = plans.stream().mapToDouble(Outcome::backorders).min().orElseThrow();
        StockOptimiser optimiser = new StockOptimiser(tree, parts);

        Allocation bought = optimiser.forBudget(budget);
        assertThat(bought.cost()).isLessThanOrEqualTo(budget);
        assertThat(Reference.score(tree, parts, bought).backorders()).isCloseTo(fewest, within(1e-8));

        double backorders = fewest * random.nextDouble(1.01, 2) + 1e-6;
        assertCheapest(
                optimiser.forBackorders(backorders).orElseThrow(),
                tree,
                parts,
                plans,
                plan -> plan.backorders() <= backorders);

        double perDay = plans.get(0).misses();
        double misses = Math.min(
                perDay * 0.999,
                plans.stream().mapToDouble(Outcome::misses).min().orElseThrow() * 1.1 + 1e-7);
        if (plans.stream().anyMatch(plan -> plan.misses() <= misses)) {
            assertCheapest(
                    optimiser.forFillRate(1 - misses / perDay).orElseThrow(),
                    tree,
                    parts,
                    plans,
                    plan -> plan.misses() <= misses);
        }
    }

    private static void assertCheapest(
            Allocation found, SupplyTree tree, List<SparePart> parts, List<Outcome> plans, Predicate<Outcome> meets) {
        double cheapest =
                plans.stream().filter(meets).mapToDouble(Outcome::cost).min().orElseThrow();
        Outcome outcome = Reference.score(tree, parts, found);
        assertThat(outcome).matches(meets);
        assertThat(List.of(outcome.cost(), found.cost(), found.lowerBound())).containsOnly(cheapest);
    }

    /** Sherbrooke's five bases; the values were computed with scipy. */
    @Test
    void theDepotsStockFallsAsTheTotalRises() {
        SupplyTree tree = SupplyTree.of(new int[] {-1, 0, 0, 0, 0, 0}, new double[] {0, 3.65, 3.65, 3.65, 3.65, 3.65});
        double rate = 23.2 / 365;
        SparePart unit =
                SparePart.of(1, 9.23815, 0, rate, rate, rate, rate, rate).withLocalRepair(0.2, 3.65);
        StockOptimiser optimiser = new StockOptimiser(tree, List.of(unit));
        assertThat(optimiser.forBudget(3).stock(0)).containsExactly(3, 0, 0, 0, 0, 0);
        assertThat(optimiser.forBudget(6).stock(0)).containsExactly(1, 1, 1, 1, 1, 1);
        assertThat(Networks.backorders(tree, unit, 3, 0, 0, 0, 0, 0)).isCloseTo(1.507167, within(1e-6));
        assertThat(Networks.backorders(tree, unit, 1, 1, 1, 1, 1, 1)).isCloseTo(0.605843, within(1e-6));
    }

    @Test
    void manyPartsComeWithinHalfAPerCentOfTheBoundOnAnyNumberOfThreads() {
        Random random = new Random(8);
        int[] parents = IntStream.range(0, 16)
                .map(site -> site == 0 ? -1 : site <= 3 ? 0 : 1 + site % 3)
                .toArray();
        SupplyTree tree = SupplyTree.of(parents, random.doubles(16, 1, 5).toArray());
        List<SparePart> parts = new ArrayList<>();
        for (SparePart part : Networks.parts(random, tree, 200)) {
            double[] perDay = IntStream.range(0, 16).mapToDouble(part::perDay).toArray();
            parts.add(SparePart.of(100 * Math.exp(1.5 * random.nextGaussian()), part.resupplyDays(), perDay));
        }
        Allocation found = new StockOptimiser(tree, parts).forBackorders(20).orElseThrow();
        assertThat(Reference.score(tree, parts, found).backorders()).isLessThanOrEqualTo(20 + 1e-9);
        assertThat(found.cost()).isBetween(found.lowerBound(), 1.005 * found.lowerBound());
        ForkJoinPool pool = new ForkJoinPool(1);
        Allocation alone = pool.submit(
                        () -> new StockOptimiser(tree, parts).forBackorders(20).orElseThrow())
                .join();
        pool.shutdown();
        for (int part = 0; part < parts.size(); part++) {
            assertThat(alone.stock(part)).isEqualTo(found.stock(part));
        }
    }

    @Test
    void aVeryDeepTreeStillMeetsItsGoal() {
        int sites = 16;
        double[] each = new double[sites];
        Arrays.fill(each, 0.5);
        SupplyTree chain = SupplyTree.of(IntStream.range(-1, sites - 1).toArray(), each);
        SparePart part = SparePart.of(10, 20, each);
        Allocation found =
                new StockOptimiser(chain, List.of(part)).forBackorders(0.5).orElseThrow();
        assertThat(Networks.backorders(chain, part, found.stock(0))).isLessThanOrEqualTo(0.5);
        // The 160 + 30 pieces under way need their cover, wherever it is kept.
        assertThat(found.lowerBound()).isBetween(10 * 189.5, found.cost());
    }

    @Test
    void perfectionIsOutOfReachAndMoneyIsNotWasted() {
        SupplyTree tree = SupplyTree.of(new int[] {-1, 0}, new double[] {0, 2});
        SparePart part = SparePart.of(5, 30, 0, 0.1);
        StockOptimiser optimiser = new StockOptimiser(tree, List.of(part, SparePart.of(9, 30, 0, 0)));
        assertThat(optimiser.forBackorders(0)).isEmpty();
        assertThat(optimiser.forBackorders(1e-30)).isEmpty();
        assertThat(optimiser.forFillRate(1)).isEmpty();
        assertThat(optimiser.forBackorders(4).orElseThrow().cost()).isZero();
        Allocation rich = optimiser.forBudget(1e15);
        assertThat(rich.cost()).isLessThan(150);
        assertThat(rich.stock(1)).containsOnly(0);
        assertThat(Networks.backorders(tree, part, rich.stock(0))).isLessThan(1e-8);
        assertThat(new StockOptimiser(tree, List.of()).forBudget(10).cost()).isZero();
    }

    @Property(tries = 15, seed = "8")
    void eachPointOfTheCurveIsTheBestForItsCost(@ForAll long seed) {
        Random random = new Random(seed);
        SupplyTree tree = Networks.tree(random);
        List<SparePart> parts = Networks.parts(random, tree, 2);
        List<Outcome> plans = Reference.everyPlan(tree, parts, 400);
        List<StockOptimiser.CurvePoint> curve = new StockOptimiser(tree, parts).curve(100, 0.001, 30);
        assertThat(curve.get(0).cost()).isZero();
        assertThat(curve.get(curve.size() - 1).backorders()).isLessThanOrEqualTo(0.001);
        curve.stream()
                .filter(point -> point.cost() <= 400)
                .forEach(point -> assertThat(point.backorders())
                        .isCloseTo(
                                plans.stream()
                                        .filter(plan -> plan.cost() <= point.cost())
                                        .mapToDouble(Outcome::backorders)
                                        .min()
                                        .orElseThrow(),
                                within(1e-10)));
    }
}
