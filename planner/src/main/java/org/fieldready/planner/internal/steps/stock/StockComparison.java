package org.fieldready.planner.internal.steps.stock;

import java.util.List;
import java.util.stream.IntStream;
import org.fieldready.models.internal.levels.CostRates;
import org.fieldready.models.internal.levels.YearlyOutcome;
import org.fieldready.planner.internal.steps.forecast.Forecast;
import org.fieldready.planner.internal.steps.stock.leastcost.LeastCostPlan;
import org.fieldready.planner.internal.steps.stock.leastcost.PartSample;
import org.fieldready.planner.internal.steps.stock.leastcost.SupplyModel;
import org.fieldready.sheets.internal.problem.Notes;
import org.jspecify.annotations.Nullable;

/**
 * The least-cost levels beside the usual ways to stock, all under the same rules.
 *
 * @param rates as given, or else guessed
 * @param season each site's stock for the season, bought once a year; for many parts, estimated from a sample
 * @param today what each site holds and has on order now, reordered as it is used, under today's maintenance; null with no stock table, and for a
 *     season plan
 * @param savingOnEmpty the yearly saving against today that comes from parts which no site holds now. It is real only if
 *     they are never stocked, and not merely out for the moment
 */
public record StockComparison(
        CostRates rates,
        YearlyOutcome leastCost,
        YearlyOutcome season,
        @Nullable YearlyOutcome today,
        double savingOnEmpty) {
    private static final int SAMPLE = 40;
    private static final int LARGE_SAMPLE = 500;

    static StockComparison of(LeastCostPlan plan, PartPlanner planner, Forecast asToday) {
        SupplyModel model = plan.model();
        SupplyModel ofToday = SupplyModel.of(asToday, model.rates(), List.of(), new Notes());
        List<YearlyOutcome> today = IntStream.range(
                        0, model.fleet().stock().isEmpty() ? 0 : model.parts().size())
                .parallel()
                .mapToObj(part -> ofToday.optimiser(part).keeping(planner.held(part), model.rates()))
                .toList();
        PartSample sample = new PartSample(model, LARGE_SAMPLE);
        YearlyOutcome season = plan.outcome()
                .changedAs(
                        sample.total(part -> plan.of(part).outcome()),
                        sample.total(part -> season(model, planner, part)));
        double savingOnEmpty = IntStream.range(0, today.size())
                .filter(part -> IntStream.of(planner.held(part)).allMatch(held -> held == 0))
                .mapToDouble(part -> today.get(part).cost(model.rates())
                        - plan.of(part).outcome().cost(model.rates()))
                .sum();
        return new StockComparison(
                model.rates(),
                plan.outcome(),
                season,
                today.isEmpty() ? null : YearlyOutcome.sum(today),
                savingOnEmpty);
    }

    /** What a season plan would gain by reordering, estimated from some of its parts. The fleet must have prices. */
    static StockComparison forSeason(Forecast forecast, PartPlanner planner) {
        // The season plan rests on none of these assumptions, so they stay out of its notes.
        CostRates rates = SupplyModel.rates(forecast.estimates().fleet());
        SupplyModel model = SupplyModel.of(forecast, rates, List.of(), new Notes());
        PartSample sample = new PartSample(model, SAMPLE);
        return new StockComparison(
                rates,
                sample.total(part -> model.optimiser(part).levels(rates, false).outcome()),
                sample.total(part -> season(model, planner, part)),
                null,
                0);
    }

    private static YearlyOutcome season(SupplyModel model, PartPlanner planner, int part) {
        int[] targets = planner.seasonTargets(part);
        return model.parts().get(part).exchange()
                ? model.optimiser(part).keeping(targets, model.rates())
                : model.optimiser(part).fillingOnce(targets, model.rates());
    }
}
