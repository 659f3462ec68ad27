package org.fieldready.planner.internal.report.stock;

import java.util.List;
import java.util.Map;
import org.fieldready.planner.internal.document.Block;
import org.fieldready.planner.internal.document.Chapter;
import org.fieldready.planner.internal.document.Report;
import org.fieldready.planner.internal.document.Table;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.notes.Words;
import org.fieldready.planner.internal.plan.Plan;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.settings.GeneralSettings;
import org.fieldready.planner.internal.stock.SiteStock;
import org.jspecify.annotations.Nullable;

/** The chapter on stock and orders. */
public record StockChapter(Plan plan) implements Chapter {
    private record LineJson(
            String site,
            String part,
            int target,
            int onHand,
            int onOrder,
            int order,
            @Nullable Double cost) {}

    @Override
    public List<Report.Decision> decisions() {
        List<SiteStock> ordered = ordered();
        long pieces = ordered.stream().mapToLong(SiteStock::order).sum();
        double cost = ordered.stream()
                .mapToDouble(line -> line.cost() == null ? 0 : line.cost())
                .sum();
        String headline = Words.count(pieces, "piece")
                + (cost > 0 ? " for " + Phrases.of(plan.timeline()).money(cost) : "");
        String enough = "Each stock is then enough "
                + Phrases.seasons(plan.fleet().settings().get(GeneralSettings.SERVICE)) + ".";
        return List.of(new Report.Decision("Order", headline, List.of(enough), "orders"));
    }

    @Override
    public List<Report.Section> sections() {
        return List.of(new Report.Section("orders", "Orders", List.of(table("Orders", ordered()))));
    }

    @Override
    public String partSummary(int part) {
        return "Order "
                + Words.whole(plan.stock().of(part).sites().stream()
                        .mapToDouble(SiteStock::order)
                        .sum()) + ".";
    }

    @Override
    public List<Block> aboutPart(int part) {
        return List.of(
                new Block.Heading("Stock"), table("", plan.stock().of(part).sites()));
    }

    @Override
    public List<Table> sheets() {
        return List.of(table("Orders", ordered()));
    }

    @Override
    public Map<String, Table> csvFiles() {
        return Map.of("orders.csv", table("Orders", ordered()));
    }

    @Override
    public void addJson(Map<String, @Nullable Object> json) {
        json.put(
                "stock",
                plan.stock().lines().stream()
                        .map(line -> new LineJson(
                                site(line),
                                part(line).id(),
                                line.target(),
                                line.onHand(),
                                line.onOrder(),
                                line.order(),
                                line.cost()))
                        .toList());
    }

    private List<SiteStock> ordered() {
        return plan.stock().lines().stream().filter(line -> line.order() > 0).toList();
    }

    private Table table(String title, List<SiteStock> lines) {
        Table.Builder table = Table.titled(title)
                .column("site", Table.Kind.TEXT)
                .column("part", Table.Kind.PART)
                .column("name", Table.Kind.TEXT)
                .column("target", Table.Kind.COUNT)
                .column("order", Table.Kind.COUNT)
                .column("cost", Table.Kind.MONEY);
        lines.forEach(line ->
                table.row(site(line), part(line).id(), part(line).name(), line.target(), line.order(), line.cost()));
        return table.build();
    }

    private String site(SiteStock line) {
        return plan.fleet().sites().get(line.site()).id();
    }

    private Part part(SiteStock line) {
        return plan.fleet().parts().get(line.part());
    }
}
