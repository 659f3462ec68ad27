package org.fieldready.benchmarks.network;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fieldready.models.network.Allocation;
import org.fieldready.models.network.SiteService;
import org.fieldready.models.network.SparePart;
import org.fieldready.models.network.StockOptimiser;

/** How far the optimiser's cost lies above its lower bound, and below the usual rule, on generated networks. */
public final class Gap {
    private static final int SEEDS = 3;
    private static final double SERVICE = 0.95;

    private record Family(int parts, int districts, int farms, boolean spread) {}

    private static final List<Family> FAMILIES = List.of(
            new Family(10, 0, 5, false),
            new Family(40, 2, 6, false),
            new Family(200, 0, 10, false),
            new Family(200, 4, 20, false),
            new Family(200, 4, 20, true),
            new Family(200, 9, 90, false),
            new Family(1000, 4, 20, false));

    private Gap() {}

    public static void main(String[] args) {
        System.out.println("| parts | sites | levels | demand | worst gap: backorders | budget | fill rate"
                + " | saving on the rule | parts pruned |\n|---|---|---|---|---|---|---|---|---|");
        FAMILIES.forEach(Gap::study);
    }

    private static void study(Family family) {
        double[] worst = new double[3];
        double leastSaving = 1;
        double mostSaving = 0;
        int pruned = 0;
        for (int seed = 1; seed <= SEEDS; seed++) {
            GeneratedNetwork plain = GeneratedNetwork.of(family.parts, family.districts, family.farms, seed);
            GeneratedNetwork network = family.spread ? plain.withSpread(0.2, 1.5) : plain;
            Function<SparePart, int[]> rule = part -> network.tree().stockEachSiteTo(part, SERVICE);
            double ruleCost = network.parts().stream()
                    .mapToDouble(part ->
                            part.price() * IntStream.of(rule.apply(part)).sum())
                    .sum();
            double ruleBackorders = network.parts().stream()
                    .flatMap(part -> network.tree().evaluate(part, rule.apply(part)).stream())
                    .mapToDouble(SiteService::backorders)
                    .sum();
            StockOptimiser optimiser = new StockOptimiser(network.tree(), network.parts());
            List<Allocation> results = List.of(
                    optimiser.forBackorders(ruleBackorders).orElseThrow(),
                    optimiser.forBudget(ruleCost / 2),
                    optimiser.forFillRate(SERVICE).orElseThrow());
            for (int goal = 0; goal < worst.length; goal++) {
                Allocation result = results.get(goal);
                worst[goal] = Math.max(worst[goal], result.cost() / result.lowerBound() - 1);
                pruned = Math.max(pruned, result.prunedParts());
            }
            double saving = 1 - results.get(0).cost() / ruleCost;
            leastSaving = Math.min(leastSaving, saving);
            mostSaving = Math.max(mostSaving, saving);
        }
        System.out.printf(
                Locale.ROOT,
                "| %d | %d | %d | %s | %.3f %% | %.3f %% | %.3f %% | %.0f to %.0f %% | %d |%n",
                family.parts,
                1 + family.districts + family.farms,
                family.districts > 0 ? 3 : 2,
                family.spread ? "spread" : "Poisson",
                100 * worst[0],
                100 * worst[1],
                100 * worst[2],
                100 * leastSaving,
                100 * mostSaving,
                pruned);
    }
}
