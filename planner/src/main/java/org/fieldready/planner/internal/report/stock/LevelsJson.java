package org.fieldready.planner.internal.report.stock;

import org.fieldready.models.internal.levels.YearlyOutcome;
import org.fieldready.planner.internal.fleet.settings.NetworkSettings;
import org.fieldready.planner.internal.steps.stock.StockComparison;
import org.fieldready.planner.internal.steps.stock.leastcost.LeastCostPlan;
import org.fieldready.planner.internal.steps.stock.leastcost.OtherCosts;
import org.fieldready.sheets.internal.json.JsonObject;

/** The least-cost plan's keys in plan.json. */
record LevelsJson(LevelsView view) {

    Object totals() {
        StockComparison comparison = view.comparison();
        LeastCostPlan plan = view.plan();
        String limit = switch (plan.bound()) {
            case NONE -> null;
            case BUDGET -> NetworkSettings.BUDGET.name();
            case AVAILABILITY -> NetworkSettings.TARGET_AVAILABILITY.name();
        };
        return new JsonObject()
                .put("plan", figures(comparison.leastCost()))
                .put("today", comparison.today() == null ? null : figures(comparison.today()))
                .put("season", figures(comparison.season()))
                .put("full_value", plan.fullValue())
                .put("availability", plan.availability(comparison.leastCost()))
                .put("limited_by", limit)
                .put("other_costs", plan.otherCosts().guesses(), LevelsJson::otherCost)
                .put(
                        "curve",
                        plan.otherCosts().curve(),
                        point -> new JsonObject()
                                .put("stock_value", point.stockValue())
                                .put("waiting_hours", point.waitingHours()))
                .put("sampled", plan.otherCosts().sampled());
    }

    Object ofPart(int part) {
        return new JsonObject()
                .put("plan", figures(view.plan().of(part).outcome()))
                .put("reason", new LevelWords(view, part).keep());
    }

    private static JsonObject otherCost(OtherCosts.Guess guess) {
        return new JsonObject()
                .put("cost", guess.cost().key())
                .put("factor", guess.factor())
                .put("stock_value", guess.best().stockValue())
                .put("waits", guess.best().waits())
                .put("extra_cost", guess.regret());
    }

    private JsonObject figures(YearlyOutcome outcome) {
        return new JsonObject()
                .put("stock_value", outcome.stockValue())
                .put("holding", outcome.holding(view.rates()))
                .put("waiting", outcome.waiting(view.rates()))
                .put("transport", outcome.transport(view.rates()))
                .put("waits", outcome.waits())
                .put("express_orders", outcome.expresses())
                .put("waiting_hours", outcome.waitingHours());
    }
}
