package org.fieldready.planner.internal.report.stock;

import java.util.List;
import java.util.Map;
import org.fieldready.models.internal.levels.YearlyOutcome;
import org.fieldready.planner.internal.fleet.settings.NetworkSettings;
import org.fieldready.planner.internal.report.network.ResupplyChapter;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.internal.steps.stock.StockComparison;
import org.fieldready.planner.internal.steps.stock.leastcost.LeastCostPlan;
import org.fieldready.planner.internal.steps.stock.leastcost.OtherCosts;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chapter;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;

/** The chapter on the least-cost plan's min and max.  */
public final class LevelsChapter implements Chapter {
    private final LevelsView view;

    public LevelsChapter(Plan plan) {
        view = new LevelsView(new StockView(plan), plan.leastCost().orElseThrow());
    }

    @Override
    public List<Report.Decision> decisions() {
        return List.of(new LevelsSection(view).card());
    }

    @Override
    public List<Report.Section> sections() {
        return List.of(new LevelsSection(view).section());
    }

    @Override
    public String partSummary(int part) {
        return new LevelWords(view, part).keep();
    }

    @Override
    public List<Block> aboutPart(int part) {
        return new LevelWords(view, part).page();
    }

    @Override
    public List<Table> sheets() {
        return List.of(
                new MinMaxTables(view.stock()).sheet("Min and max"),
                new LevelTables(view).parts("Stock by part", Integer.MAX_VALUE));
    }

    @Override
    public Map<String, Table> csvFiles() {
        return Map.of(ResupplyChapter.MIN_MAX_FILE, new MinMaxTables(view.stock()).csv());
    }

    @Override
    public void addJson(JsonObject json) {
        json.put("least_cost", totals());
    }

    @Override
    public void addPartJson(int part, JsonObject entry) {
        JsonObject figures = figures(view.plan().of(part).outcome());
        entry.put("least_cost", new JsonObject().put("plan", figures).put("reason", partSummary(part)));
    }

    private JsonObject totals() {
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
                .put("other_costs", plan.otherCosts().guesses(), LevelsChapter::otherCost)
                .put(
                        "curve",
                        plan.otherCosts().curve(),
                        point -> new JsonObject()
                                .put("stock_value", point.stockValue())
                                .put("waiting_hours", point.waitingHours()))
                .put("sampled", plan.otherCosts().sampled());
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
