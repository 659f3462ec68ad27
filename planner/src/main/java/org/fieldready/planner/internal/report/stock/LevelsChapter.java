package org.fieldready.planner.internal.report.stock;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fieldready.planner.internal.report.network.ResupplyChapter;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chapter;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;

/** The chapter on the least-cost plan's min and max. In another plan, all that remains is its nulls in plan.json. */
public final class LevelsChapter implements Chapter {
    private final Optional<LevelsView> levels;

    public LevelsChapter(Plan plan) {
        levels = plan.leastCost().map(found -> new LevelsView(new StockView(plan), found));
    }

    @Override
    public List<Report.Decision> decisions() {
        return levels.map(view -> new LevelsSection(view).card()).stream().toList();
    }

    @Override
    public List<Report.Section> sections() {
        return levels.map(view -> new LevelsSection(view).section()).stream().toList();
    }

    @Override
    public String partSummary(int part) {
        return levels.map(view -> new LevelWords(view, part).keep()).orElse("");
    }

    @Override
    public List<Block> aboutPart(int part) {
        return levels.map(view -> new LevelWords(view, part).page()).orElse(List.of());
    }

    @Override
    public List<Table> sheets() {
        return levels.map(view -> List.of(
                        new MinMaxTables(view.stock()).all("Min and max"),
                        new LevelTables(view).parts("Stock by part", Integer.MAX_VALUE)))
                .orElse(List.of());
    }

    @Override
    public Map<String, Table> csvFiles() {
        return levels.map(view -> Map.of(ResupplyChapter.MIN_MAX_FILE, new MinMaxTables(view.stock()).all("")))
                .orElse(Map.of());
    }

    @Override
    public void addJson(JsonObject json) {
        json.put("least_cost", levels.map(view -> new LevelsJson(view).totals()));
    }

    @Override
    public void addPartJson(int part, JsonObject entry) {
        entry.put("least_cost", levels.map(view -> new LevelsJson(view).ofPart(part)));
    }
}
