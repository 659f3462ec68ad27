package org.fieldready.planner.internal.report.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fieldready.models.internal.levels.DatedLevel;
import org.fieldready.models.internal.levels.MinMax;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.result.StockLevel;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chapter;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;

/** The chapter on stock and orders. */
public final class StockChapter implements Chapter {
    private final StockView view;
    private final OrderList orders;
    private final OrderCard card;
    private final StockSections sections;

    public StockChapter(Plan plan) {
        view = new StockView(plan);
        orders = new OrderList(view, view.ordered);
        card = new OrderCard(view, orders);
        sections = new StockSections(view, orders);
    }

    /** For plan.json, and for the library's users. */
    public static List<StockLevel> levels(Plan plan) {
        List<StockLevel> rows = new ArrayList<>();
        for (int part = 0; part < plan.fleet().parts().size(); part++) {
            for (DatedLevel level : plan.levels(part)) {
                MinMax minMax = level.minMax();
                rows.add(new StockLevel(
                        plan.fleet().sites().get(level.site()).id(),
                        plan.fleet().parts().get(part).id(),
                        plan.usage()
                                .asOf()
                                .map(day -> day.plusDays(level.fromDay() + 1L))
                                .orElse(null),
                        minMax.stops() ? null : minMax.min(),
                        minMax.stops() ? null : minMax.max()));
            }
        }
        return rows;
    }

    @Override
    public List<Report.Decision> decisions() {
        return List.of(card.decision());
    }

    @Override
    public List<Report.Section> sections() {
        return sections.sections(card.promise());
    }

    @Override
    public String partSummary(int part) {
        return new PartWords(view).summary(part);
    }

    @Override
    public List<Block> aboutPart(int part) {
        return new PartWords(view).page(part);
    }

    @Override
    public List<Table> sheets() {
        return sections.sheets();
    }

    @Override
    public Map<String, Table> csvFiles() {
        return Map.of("orders.csv", orders.csv());
    }

    @Override
    public void addJson(JsonObject json) {
        new StockJson(view).addTo(json);
        json.put("levels", levels(view.plan));
    }

    @Override
    public void addPartJson(int part, JsonObject entry) {
        entry.put("stock", new StockJson(view).ofPart(part));
    }
}
