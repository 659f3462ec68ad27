package org.fieldready.app.internal.web.season;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fieldready.app.internal.language.Message;
import org.fieldready.app.internal.store.Catalog;
import org.fieldready.app.internal.store.Database;
import org.fieldready.app.internal.store.Entry;
import org.fieldready.app.internal.store.Purchases;
import org.fieldready.app.internal.store.Records;
import org.fieldready.app.internal.store.edit.Editor;
import org.fieldready.app.internal.store.edit.Refusal;
import org.fieldready.app.internal.store.season.Books;
import org.fieldready.app.internal.store.season.SeasonKeeper;
import org.fieldready.app.internal.web.page.Access;
import org.fieldready.app.internal.web.page.Failure;
import org.fieldready.app.internal.web.page.Form;
import org.fieldready.app.internal.web.page.Requests;
import org.fieldready.app.internal.web.page.Views;
import org.fieldready.app.internal.web.page.Visitor;
import org.fieldready.app.internal.web.records.NewRecords;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.planner.internal.report.answers.StatusAnswer;
import org.fieldready.planner.result.OrderStatus;
import org.fieldready.planner.result.ShelfStatus;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.render.CsvFiles;
import org.fieldready.sheets.internal.text.Text;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** One order: to print or download, to receive in whole or in part, or to cancel. */
public record PurchasePages(Database database, SeasonKeeper season) {
    private static final String PATH = "/orders/one";
    private static final String MORE = "more than ordered";

    /** The buyer is the fleet's title, or empty. The shelves are all those of the order's parts. */
    public record Page(Books books, String buyer, List<OrderStatus> lines, List<ShelfStatus> shelves, Form form) {
        public OrderStatus head() {
            return lines.get(0);
        }

        public boolean isOpen() {
            return lines.stream().anyMatch(line -> line.outstanding() > 0);
        }

        /** What the form takes to have come. Another site can have sent no more than it has. */
        public double likely(OrderStatus line) {
            if (!line.fromSite()) {
                return line.outstanding();
            }
            double there = shelves.stream()
                    .filter(shelf ->
                            shelf.part().equals(line.part()) && shelf.site().equalsIgnoreCase(line.supplier()))
                    .mapToDouble(ShelfStatus::onHand)
                    .sum();
            return Math.max(0, Math.min(line.outstanding(), there));
        }

        /** Of the lines that have a price; null where none has. */
        public @Nullable Double cost() {
            return lines.stream()
                    .map(this::cost)
                    .filter(Objects::nonNull)
                    .reduce(Double::sum)
                    .orElse(null);
        }

        /** Of all that was ordered. Nothing is paid between sites. */
        public @Nullable Double cost(OrderStatus line) {
            Double price = line.price();
            return price == null || line.fromSite() ? null : price * line.ordered();
        }
    }

    public void addTo(RoutesConfig routes) {
        routes.get(PATH, request -> show(request, Form.of(NewRecords.start(request, Tables.LEDGER))), Access.MECHANIC);
        routes.get(PATH + "/download", this::download, Access.MECHANIC);
        routes.post(PATH + "/receive", this::receive, Access.MECHANIC);
        routes.post(PATH + "/cancel", this::cancel);
    }

    private static String number(Context request) {
        return Requests.query(request, "order");
    }

    private static StatusAnswer status(Handle handle, Books books, String order) {
        List<String> parts = new Purchases(handle)
                .lines(order).stream().map(line -> line.cell("part")).toList();
        if (parts.isEmpty()) {
            throw Failure.noSuch("order");
        }
        return books.ofParts(handle, parts);
    }

    private static List<OrderStatus> lines(StatusAnswer status, String order) {
        return status.orders().stream()
                .filter(line -> Text.idKey(line.order()).equals(Text.idKey(order)))
                .toList();
    }

    private Page page(Context request, Form form) {
        Books books = season.books();
        String order = number(request);
        return database.read(handle -> {
            StatusAnswer status = status(handle, books, order);
            return new Page(books, new Catalog(handle).setting("title"), lines(status, order), status.shelves(), form);
        });
    }

    private void show(Context request, Form form) {
        Page page = page(request, form.in(Requests.language(request)));
        Views.show(
                request,
                "season/order",
                Message.of(page.head().fromSite() ? "order.transfer" : "order.purchase", number(request)),
                page);
    }

    private void download(Context request) {
        Page page = page(request, Form.EMPTY);
        Table table = Table.of("Order", page.lines())
                .text("order", OrderStatus::order)
                .text("supplier", OrderStatus::supplier)
                .text("part", OrderStatus::part)
                .text("name", line -> page.books().ids().partName(line.part()))
                .text("site", OrderStatus::site)
                .precise("quantity", OrderStatus::ordered)
                .money("cost", line -> page.cost(line))
                .date("placed_on", OrderStatus::placedOn)
                .date("expected_on", OrderStatus::expectedOn)
                .build();
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        CsvFiles.write(table, csv);
        Requests.download(request, "order-" + number(request).replaceAll("[^A-Za-z0-9-]", "_") + ".csv")
                .result(csv.toByteArray());
    }

    private void receive(Context request) {
        Books books = season.books();
        Map<String, String> typed = OrderPages.typed(request);
        boolean moreIsRight = Form.confirmations(request).contains(MORE);
        String order = number(request);
        try {
            NewRecords.store(
                    database,
                    request,
                    Tables.LEDGER,
                    typed,
                    handle -> deliveries(books, lines(status(handle, books, order), order), typed, moreIsRight));
            Views.goTo(request, Links.order(order), Message.of("order.received"));
        } catch (Refusal refusal) {
            show(request, Form.refused(request, refusal));
        }
    }

    /** Several lines for one shelf share a field. */
    private static List<Map<String, String>> deliveries(
            Books books, List<OrderStatus> lines, Map<String, String> typed, boolean moreIsRight) {
        List<Map<String, String>> rows = new ArrayList<>();
        for (List<OrderStatus> same : lines.stream()
                .collect(Collectors.groupingBy(
                        line -> List.of(line.part(), line.site()), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            OrderStatus line = same.get(0);
            double quantity = OrderPages.quantity(typed, line.part(), line.site());
            double outstanding =
                    same.stream().mapToDouble(OrderStatus::outstanding).sum();
            if (quantity > outstanding && !moreIsRight) {
                throw new Refusal(List.of(new Refusal.Fault(
                        0,
                        "",
                        Message.of("order.tooMany", books.part(line.part()), outstanding),
                        Map.of(MORE, Message.of("order.tooMany.answer")))));
            }
            if (quantity > 0) {
                rows.add(delivery(books, line, quantity, typed.getOrDefault("date", "")));
            }
        }
        if (rows.isEmpty()) {
            throw new Refusal("", Message.of("order.noneCame"));
        }
        return rows;
    }

    private static Map<String, String> delivery(Books books, OrderStatus line, double quantity, String date) {
        String site = books.ids().siteCell(line.site());
        return Map.of(
                "date",
                date,
                "kind",
                (line.fromSite() ? Move.TRANSFER : Move.RECEIPT).kind(),
                "part",
                line.part(),
                "quantity",
                Text.plain(quantity),
                "site",
                line.fromSite() ? line.supplier() : site,
                "to_site",
                line.fromSite() ? site : "",
                "order",
                line.order());
    }

    /** Each line shrinks to what has come, so its history keeps what was ordered. */
    private void cancel(Context request) {
        Books books = season.books();
        String order = number(request);
        database.change(handle -> {
            Records records = new Records(handle, Tables.PURCHASES);
            Editor editor =
                    new Editor(handle, Tables.PURCHASES, Visitor.of(request).name(), answer -> false);
            for (OrderStatus line : lines(status(handle, books, order), order)) {
                Entry stored = records.find(line.row()).orElseThrow();
                double came = line.ordered() - line.outstanding();
                if (came == 0) {
                    editor.setWithdrawn(stored, true);
                } else {
                    editor.correct(stored, Map.of("quantity", Text.plain(came)));
                }
            }
        });
        Views.goTo(request, "/orders", Message.of("order.cancelled", order));
    }
}
