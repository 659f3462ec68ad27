package org.fieldready.app.internal.web.season;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fieldready.app.internal.language.Language;
import org.fieldready.app.internal.language.Message;
import org.fieldready.app.internal.store.Database;
import org.fieldready.app.internal.store.Purchases;
import org.fieldready.app.internal.store.Records;
import org.fieldready.app.internal.store.Secrets;
import org.fieldready.app.internal.store.edit.Refusal;
import org.fieldready.app.internal.store.edit.TypedCell;
import org.fieldready.app.internal.store.season.Books;
import org.fieldready.app.internal.store.season.SeasonKeeper;
import org.fieldready.app.internal.store.season.Standing;
import org.fieldready.app.internal.web.page.Access;
import org.fieldready.app.internal.web.page.Form;
import org.fieldready.app.internal.web.page.Paging;
import org.fieldready.app.internal.web.page.Requests;
import org.fieldready.app.internal.web.page.Views;
import org.fieldready.app.internal.web.records.NewRecords;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.planner.result.OrderStatus;
import org.fieldready.planner.result.Reorder;
import org.fieldready.planner.result.ShelfStatus;
import org.fieldready.sheets.internal.table.Column;
import org.fieldready.sheets.internal.text.Text;
import org.jdbi.v3.core.Handle;

/** The reorder list, from which one click makes an order, and the open orders. */
public record OrderPages(Database database, SeasonKeeper season) {
    private static final String QUANTITY = "quantity.";
    private static final Column PIECES = Column.of("quantity", Column.Kind.NUMBER);

    /** Each open order is its open lines. The other form is the address of one for any part. */
    public record ListPage(
            Books books,
            List<Basket> baskets,
            List<List<OrderStatus>> orders,
            List<String> delivered,
            Paging paging,
            String otherForm) {}

    /** The shelves are those of the basket's lines, by their fields' names. */
    public record DraftPage(Books books, Basket basket, Map<String, ShelfStatus> shelves, Form form) {}

    public void addTo(RoutesConfig routes) {
        routes.get("/orders", this::list, Access.MECHANIC);
        routes.get(
                "/orders/new",
                request -> draft(
                        request,
                        Updating.standingOrThrow(season),
                        Form.of(Map.of(NewRecords.SUBMISSION, Secrets.random()))),
                Access.MECHANIC);
        routes.post("/orders/new", this::place);
    }

    /** The lines of each order. Both the orders and their lines come with the one expected soonest first. */
    static List<List<OrderStatus>> byOrder(List<OrderStatus> lines) {
        return List.copyOf(lines.stream()
                .sorted(Comparator.comparing(
                                OrderStatus::expectedOn, Comparator.nullsLast(Comparator.<LocalDate>naturalOrder()))
                        .thenComparing(OrderStatus::order))
                .collect(Collectors.groupingBy(
                        line -> Text.idKey(line.order()), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** The name of the field for a line's quantity. */
    public static String field(String part, String site) {
        return QUANTITY + Secrets.digest(part + "\n" + site).substring(0, 16);
    }

    /** All that was posted, with those quantities read as the browser's language writes them. */
    static Map<String, String> typed(Context request) {
        Map<String, String> typed = Requests.posted(request);
        Language language = Requests.language(request);
        typed.replaceAll((name, text) -> name.startsWith(QUANTITY) ? language.untyped(PIECES, text) : text);
        return typed;
    }

    /** Whether the form has such fields. One that has none takes the whole list. */
    static boolean hasQuantities(Map<String, String> typed) {
        return typed.keySet().stream().anyMatch(name -> name.startsWith(QUANTITY));
    }

    /** 0 where the field is empty or absent. Throws {@link Refusal}. */
    static double quantity(Map<String, String> typed, String part, String site) {
        String text = Text.tidy(typed.getOrDefault(field(part, site), ""));
        try {
            return text.isEmpty() ? 0 : Double.parseDouble(TypedCell.canonical(PIECES, text));
        } catch (Refusal refusal) {
            throw new Refusal(
                    "", Message.of("order.inLine", part, refusal.faults().get(0).words()));
        }
    }

    private void list(Context request) {
        Standing standing = Updating.standingOrThrow(season);
        List<List<OrderStatus>> open = byOrder(standing.orders());
        Set<String> openKeys =
                standing.orders().stream().map(line -> Text.idKey(line.order())).collect(Collectors.toSet());
        List<String> delivered = database.read(handle -> new Purchases(handle).latest(Paging.ROWS)).stream()
                .filter(order -> !openKeys.contains(Text.idKey(order)))
                .toList();
        Views.show(
                request,
                "season/orders",
                Message.of("link.orders"),
                new ListPage(
                        standing.books(),
                        Basket.of(standing.reorders()),
                        Paging.rows(request, open),
                        delivered,
                        Paging.of(request, Map.of(), open),
                        Links.newLine(
                                database.read(handle -> new Purchases(handle).nextNumber()),
                                "",
                                standing.books().day())));
    }

    private void draft(Context request, Standing standing, Form form) {
        Basket basket = basket(request, standing.reorders());
        Set<String> parts = basket.lines().stream().map(Reorder::part).collect(Collectors.toSet());
        Map<String, ShelfStatus> shelves = standing.shelves().stream()
                .filter(shelf -> parts.contains(shelf.part()))
                .collect(Collectors.toMap(shelf -> field(shelf.part(), shelf.site()), shelf -> shelf));
        Views.show(
                request,
                "season/draft",
                Message.of("draft.title", basket.title()),
                new DraftPage(standing.books(), basket, shelves, form.in(Requests.language(request))));
    }

    private static Basket basket(Context request, List<Reorder> reorders) {
        return Basket.find(reorders, Requests.query(request, "from"), Requests.query(request, "site"));
    }

    /** The list is worked out again in the transaction, so two planners cannot both order the same need. */
    private void place(Context request) {
        Standing standing = season.standing();
        Books books = standing.books();
        List<String> parts = basket(request, standing.reorders()).lines().stream()
                .map(Reorder::part)
                .toList();
        Map<String, String> typed = typed(request);
        typed.put("address", Links.draft(basket(request, List.of())));
        try {
            long id = NewRecords.store(
                    database,
                    request,
                    Tables.PURCHASES,
                    typed,
                    handle -> lines(
                            handle,
                            books,
                            basket(request, books.ofParts(handle, parts).reorders()),
                            typed));
            String order = database.read(handle -> new Records(handle, Tables.PURCHASES).find(id))
                    .orElseThrow()
                    .cell("order");
            Views.goTo(request, Links.order(order), Message.of("draft.placed", order));
        } catch (Refusal refusal) {
            draft(request, season.standing(), Form.refused(request, refusal));
        }
    }

    private static List<Map<String, String>> lines(
            Handle handle, Books books, Basket basket, Map<String, String> typed) {
        if (basket.lines().isEmpty()) {
            throw new Refusal("", Message.of("draft.gone"));
        }
        String order = new Purchases(handle).nextNumber();
        boolean reviewed = hasQuantities(typed);
        List<Map<String, String>> lines = new ArrayList<>();
        for (Reorder line : basket.lines()) {
            double quantity = reviewed ? quantity(typed, line.part(), line.site()) : line.quantity();
            if (quantity > 0) {
                lines.add(Map.of(
                        "order",
                        order,
                        "part",
                        line.part(),
                        "quantity",
                        Text.plain(quantity),
                        "site",
                        books.ids().siteCell(line.site()),
                        "supplier",
                        typed.getOrDefault("supplier", basket.from()),
                        "placed_on",
                        books.day().toString(),
                        "expected_on",
                        SeasonWords.day(line.expectedOn())));
            }
        }
        if (lines.isEmpty()) {
            throw new Refusal("", Message.of("draft.allZero"));
        }
        return lines;
    }
}
