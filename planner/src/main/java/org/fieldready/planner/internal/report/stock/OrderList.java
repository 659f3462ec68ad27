package org.fieldready.planner.internal.report.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fieldready.planner.internal.steps.stock.SiteStock;
import org.fieldready.sheets.internal.document.Columns;
import org.fieldready.sheets.internal.document.Table;

/** What to buy: a row for each site, delivery and part, by supplier. */
final class OrderList {
    private final StockView view;
    private final List<Row> rows = new ArrayList<>();

    /** It copies what the rows are sorted by, since a large fleet's lines lie far apart in memory. */
    record Row(SiteStock line, SiteStock.Delivery delivery, String supplier, int site, int turn, double cost) {}

    OrderList(StockView view, List<SiteStock> lines) {
        this.view = view;
        for (SiteStock line : lines) {
            for (SiteStock.Delivery delivery : line.deliveries()) {
                rows.add(new Row(
                        line,
                        delivery,
                        view.part(line.part()).supplier(),
                        line.site(),
                        view.leastCost ? delivery.orderDay() : delivery.number(),
                        view.valueOrZero(line.part(), delivery.pieces())));
            }
        }
        rows.sort(OrderList::byDestination);
    }

    private static int byDestination(Row one, Row other) {
        return !one.supplier.equals(other.supplier)
                ? one.supplier.compareTo(other.supplier)
                : one.site != other.site ? one.site - other.site : one.turn - other.turn;
    }

    /** Within a site and delivery the dearest come first, or with no prices the most numerous. */
    private static int asShown(Row one, Row other) {
        int order = byDestination(one, other);
        return order != 0
                ? order
                : one.cost != other.cost
                        ? Double.compare(other.cost, one.cost)
                        : other.delivery.pieces() - one.delivery.pieces();
    }

    List<Row> rows() {
        return rows;
    }

    Table table(String title, List<Row> chosen) {
        List<Row> shown = chosen.stream().sorted(OrderList::asShown).toList();
        boolean anyUrgent = shown.stream().anyMatch(this::isUrgent);
        return Table.of(title, shown)
                .text("Supplier", row -> view.supplier(row.line.part()))
                .onlyIf(view.hasSuppliers)
                .text("Site", row -> view.site(row.site))
                .onlyIf(view.severalSites && (!view.leastCost || hasSeveralSites()))
                .count("Delivery", row -> row.delivery.number())
                .onlyIf(view.split)
                .with(view.partColumns(row -> row.line.part()))
                .count("Order", row -> row.delivery.pieces())
                .money(view.phrases.inMoney("Cost"), row -> view.value(row.line.part(), row.delivery.pieces()))
                .onlyIf(view.priced)
                .add("Order by", view.dayKind(), this::orderBy)
                .onlyIf(view.split || view.hasLeadTimes)
                .add("Arrives", view.dayKind(), row -> view.day(row.delivery.arrivalDay()))
                .onlyIf(view.hasLeadTimes)
                .text("Urgent", row -> isUrgent(row) ? "urgent" : null)
                .onlyIf(anyUrgent)
                .build();
    }

    /** Programs read this file, so every fleet gets the same columns. Suppliers come after them. */
    Table csv() {
        return Table.of("Orders", rows)
                .text("site", row -> view.site(row.site))
                .count("delivery", row -> row.delivery.number())
                .part("part", row -> view.part(row.line.part()).id())
                .text("name", row -> view.part(row.line.part()).name())
                .count("order", row -> row.delivery.pieces())
                .money("price", row -> view.part(row.line.part()).price())
                .money("cost", row -> view.value(row.line.part(), row.delivery.pieces()))
                .add("order_by", view.dayKind(), this::orderBy)
                .add("arrives", view.dayKind(), row -> view.day(row.delivery.arrivalDay()))
                .text("urgent", row -> isUrgent(row) ? "yes" : "no")
                .count("target", row -> row.line.target())
                .text("supplier", Row::supplier)
                .onlyIf(view.hasSuppliers)
                .view();
    }

    Table bySite() {
        return totals(Table.of("The order by site", groups(row -> row.site))
                .with(view.siteColumn(group -> group.get(0).site)));
    }

    boolean hasSeveralSites() {
        return rows.stream().anyMatch(row -> row.site != rows.get(0).site);
    }

    Table bySupplier() {
        return totals(Table.of("The order by supplier", groups(Row::supplier))
                .text("Supplier", group -> view.supplier(group.get(0).line.part()))
                .add("First order by", view.dayKind(), group -> view.day(firstOrderDay(group))));
    }

    Table byDelivery() {
        return totals(Table.of("The order by delivery", groups(row -> row.delivery.number()))
                .count("Delivery", group -> group.get(0).delivery.number())
                .add("First order by", view.dayKind(), group -> view.day(firstOrderDay(group))));
    }

    static int firstOrderDay(List<Row> group) {
        return group.stream().mapToInt(row -> row.delivery.orderDay()).min().orElse(0);
    }

    private Object orderBy(Row row) {
        return view.day(row.delivery.orderDay());
    }

    private boolean isUrgent(Row row) {
        return row.delivery.orderDay() == 0 && view.isUrgent(row.line);
    }

    private Table totals(Columns<List<Row>> columns) {
        return columns.count(
                        "Parts",
                        group -> group.stream()
                                .mapToInt(row -> row.line.part())
                                .distinct()
                                .count())
                .count(
                        "Pieces",
                        group -> group.stream()
                                .mapToLong(row -> row.delivery.pieces())
                                .sum())
                .money(
                        view.phrases.inMoney("Cost"),
                        group -> group.stream().mapToDouble(Row::cost).sum())
                .onlyIf(view.priced)
                .build();
    }

    private <K extends Comparable<K>> List<List<Row>> groups(Function<Row, K> key) {
        Map<K, List<Row>> groups = rows.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
        return List.copyOf(groups.values());
    }
}
