package org.fieldready.app.internal.web.plans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fieldready.app.internal.web.plans.PlanFigures.PartFigures;
import org.fieldready.app.internal.web.plans.PlanFigures.StockYear;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.document.Table.Kind;
import org.fieldready.sheets.internal.text.Words;

/** Two plans side by side: the totals, the decisions, and then only what differs. */
record PlanComparison(PlanFigures before, PlanFigures after) {
    private static final int CHARTED = 10;

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        if (before.kept().revision() != after.kept().revision()) {
            blocks.add(new Block.Caution("The records or the stored settings changed between these plans, so that"
                    + " may explain some of the difference."));
        }
        if (before.reorders() != after.reorders()) {
            blocks.add(new Block.Caution((before.reorders() ? before : after).name()
                    + " reorders through the year, so its order is only the first of many. The other"
                    + " plan's order lasts the whole season. A smaller order here is not a saving."));
        }
        if (before.leastCost() != null && after.leastCost() != null && before.service() != after.service()) {
            blocks.add(new Block.Caution("The service level plays no part in a least-cost plan. For fewer waits, raise"
                    + " the downtime cost, or set a target availability."));
        }
        if (before.leastCost() != null || after.leastCost() != null) {
            blocks.add(stockYear());
        }
        blocks.addAll(List.of(totals(), decisions(), new Block.Heading("What differs")));
        blocks.addAll(new LevelComparison(before, after).blocks());
        List<String> differing = both(plan -> plan.parts().keySet()).stream()
                .filter(id -> before.part(id).target() != after.part(id).target()
                        || before.part(id).order() != after.part(id).order())
                .sorted(Comparator.comparingDouble((String id) -> -Math.abs(change(id, PartFigures::cost)))
                        .thenComparingDouble(id -> -Math.abs(change(id, PartFigures::order))))
                .toList();
        if (differing.isEmpty()) {
            blocks.add(new Block.Text("Every part has the same stock and the same order in both plans."));
        } else {
            blocks.addAll(List.of(chart(differing), stock(differing)));
        }
        Stream.of(maintenance(), crews())
                .filter(table -> !table.rows().isEmpty())
                .forEach(blocks::add);
        return blocks;
    }

    private Table stockYear() {
        Table.Builder table =
                sideBySide("The stock in a year", "Figure", Kind.TEXT).column("Change", Kind.TEXT);
        yearly(table, "Money tied up", StockYear::value, true);
        yearly(table, "Cost a year", StockYear::cost, true);
        yearly(table, "of which holding", StockYear::holding, true);
        yearly(table, "of which waiting", StockYear::waiting, true);
        yearly(table, "of which transport", StockYear::transport, true);
        yearly(table, "Waits for a part", StockYear::waits, false);
        return table.build();
    }

    private void yearly(Table.Builder table, String label, ToDoubleFunction<StockYear> figure, boolean money) {
        StockYear first = before.leastCost();
        StockYear second = after.leastCost();
        DoubleFunction<String> about = value -> money
                ? (Words.significant(Math.rint(value), 3) + " " + after.currency()).strip()
                : Words.number(Math.rint(10 * value) / 10);
        table.row(
                label,
                first == null ? "" : about.apply(figure.applyAsDouble(first)),
                second == null ? "" : about.apply(figure.applyAsDouble(second)),
                first == null || second == null
                        ? ""
                        : difference(
                                figure.applyAsDouble(second) - figure.applyAsDouble(first),
                                about,
                                money ? "less" : "fewer"));
    }

    private static String difference(double change, DoubleFunction<String> words, String less) {
        String size = words.apply(Math.abs(change));
        return size.equals(words.apply(0)) ? "none" : size + (change > 0 ? " more" : " " + less);
    }

    private Table totals() {
        Table.Builder table = sideBySide("In all", "Figure", Kind.TEXT).column("Change", Kind.TEXT);
        if (before.goesByService() || after.goesByService()) {
            table.row("Service level", service(before), service(after), "");
        }
        total(table, "Pieces to hold", PartFigures::target, "", "fewer");
        total(table, "Pieces to order", PartFigures::order, "", "fewer");
        if (isPriced()) {
            total(table, "Cost of the order", PartFigures::cost, after.currency(), "less");
        } else if (before.sum(PartFigures::cost) + after.sum(PartFigures::cost) > 0) {
            table.row("Cost of the order", cost(before), cost(after), "");
        }
        return table.build();
    }

    private static String cost(PlanFigures plan) {
        return plan.lacksPrices() ? "no prices" : Words.money(plan.sum(PartFigures::cost), plan.currency());
    }

    private static String service(PlanFigures plan) {
        return plan.goesByService() ? Words.percent(plan.service()) : "not used";
    }

    private void total(
            Table.Builder table, String label, ToDoubleFunction<PartFigures> figure, String unit, String less) {
        double change = after.sum(figure) - before.sum(figure);
        table.row(
                label,
                Words.money(before.sum(figure), unit),
                Words.money(after.sum(figure), unit),
                difference(Math.abs(change) < 0.005 ? 0 : change, size -> Words.money(size, unit), less));
    }

    private Table decisions() {
        Table.Builder table = sideBySide("The decisions", "Topic", Kind.TEXT);
        for (String topic : both(plan -> plan.kept().decisions().keySet())) {
            String first = before.kept().decisions().get(topic);
            String second = after.kept().decisions().get(topic);
            table.row(topic, first, Objects.equals(first, second) ? "The same" : second);
        }
        return table.build();
    }

    private Chart chart(List<String> differing) {
        List<String> ids = differing.stream().limit(CHARTED).toList();
        ToDoubleFunction<PartFigures> figure = isPriced() ? PartFigures::cost : PartFigures::order;
        List<Chart.Series> series = Stream.of(before, after)
                .map(plan -> Chart.Series.byCategory(
                        plan.name(), Chart.Style.BARS, ids, id -> figure.applyAsDouble(plan.part(id))))
                .toList();
        return new Chart(
                "The orders that differ most",
                new Chart.Axis("Part", Chart.Scale.CATEGORY, ids),
                new Chart.Axis(isPriced() ? Words.inUnit("Cost", after.currency()) : "Pieces", Chart.Scale.COUNT),
                series);
    }

    private Table stock(List<String> differing) {
        boolean priced = isPriced();
        return Table.of("Stock and orders, over all sites", differing)
                .text("Part", id -> id)
                .text(
                        "Name",
                        id -> (after.part(id).name().isEmpty() ? before : after)
                                .part(id)
                                .name())
                .count("Hold, plan " + before.kept().id(), id -> before.part(id).target())
                .count("Hold, plan " + after.kept().id(), id -> after.part(id).target())
                .count(
                        "Order, plan " + before.kept().id(),
                        id -> before.part(id).order())
                .count("Order, plan " + after.kept().id(), id -> after.part(id).order())
                .money("Change in cost", id -> priced ? change(id, PartFigures::cost) : null)
                .build();
    }

    private Table maintenance() {
        Table.Builder table = sideBySide("Maintenance", "Part", Kind.TEXT);
        both(plan -> plan.parts().keySet()).stream()
                .filter(id ->
                        !before.part(id).maintenance().equals(after.part(id).maintenance()))
                .forEach(id -> table.row(
                        id, before.part(id).maintenance(), after.part(id).maintenance()));
        return table.build();
    }

    private Table crews() {
        Table.Builder table = sideBySide("Mechanics", "Site", Kind.COUNT);
        both(plan -> plan.mechanics().keySet()).stream()
                .filter(site -> !Objects.equals(
                        before.mechanics().get(site), after.mechanics().get(site)))
                .forEach(site -> table.row(
                        site, before.mechanics().get(site), after.mechanics().get(site)));
        return table.build();
    }

    private Table.Builder sideBySide(String title, String subject, Kind kind) {
        return Table.titled(title)
                .column(subject, Kind.TEXT)
                .column(before.name(), kind)
                .column(after.name(), kind);
    }

    private List<String> both(Function<PlanFigures, Set<String>> keys) {
        return Stream.of(before, after)
                .map(keys)
                .flatMap(Set::stream)
                .distinct()
                .toList();
    }

    private double change(String id, ToDoubleFunction<PartFigures> figure) {
        return figure.applyAsDouble(after.part(id)) - figure.applyAsDouble(before.part(id));
    }

    /** Whether the two costs can be set against each other. */
    private boolean isPriced() {
        return before.sum(PartFigures::cost) + after.sum(PartFigures::cost) > 0
                && !before.lacksPrices()
                && !after.lacksPrices()
                && before.currency().equals(after.currency());
    }
}
