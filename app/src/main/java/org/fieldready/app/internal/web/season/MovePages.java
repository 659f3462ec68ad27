package org.fieldready.app.internal.web.season;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fieldready.app.internal.language.Language;
import org.fieldready.app.internal.language.Message;
import org.fieldready.app.internal.store.Database;
import org.fieldready.app.internal.store.Entry;
import org.fieldready.app.internal.store.Records;
import org.fieldready.app.internal.store.edit.Refusal;
import org.fieldready.app.internal.store.season.Books;
import org.fieldready.app.internal.store.season.SeasonKeeper;
import org.fieldready.app.internal.web.page.Access;
import org.fieldready.app.internal.web.page.Field;
import org.fieldready.app.internal.web.page.Form;
import org.fieldready.app.internal.web.page.Requests;
import org.fieldready.app.internal.web.page.Views;
import org.fieldready.app.internal.web.records.NewRecords;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.planner.result.OrderStatus;
import org.fieldready.sheets.internal.text.Text;

/** The one form for every movement of stock. Its address may fill in any field. */
public record MovePages(Database database, SeasonKeeper season) {
    private static final String PATH = "/shelf/move";

    private static final int MOST_CHIPS = 6;

    public void addTo(RoutesConfig routes) {
        routes.get(PATH, this::start, Access.MECHANIC);
        routes.post(PATH, this::save, Access.MECHANIC);
    }

    private void start(Context request) {
        Map<String, String> values = NewRecords.start(request, Tables.LEDGER);
        Move move = Move.of(values.getOrDefault("kind", "")).orElse(Move.COUNT);
        values.put("kind", move.kind());
        List<OrderStatus> orders = orders(move, Form.of(values));
        if (move == Move.RECEIPT && !orders.isEmpty()) {
            values.putIfAbsent("order", orders.get(0).order());
            values.putIfAbsent(
                    "quantity",
                    Requests.language(request).decimal(Text.plain(orders.get(0).outstanding())));
        } else if (move != Move.COUNT) {
            values.putIfAbsent("quantity", "1");
        }
        show(request, move, Form.of(values));
    }

    private void save(Context request) {
        Move move = Move.of(Requests.posted(request, "kind"))
                .orElseThrow(() -> new Refusal("kind", Message.of("move.noKind")));
        Books books = season.books();
        Map<String, String> typed = Requests.cells(request, Tables.LEDGER);
        try {
            if (books.hasSites() && Requests.posted(request, "site").isEmpty()) {
                throw new Refusal("site", Message.of("move.noSite"));
            }
            long id = NewRecords.store(database, request, Tables.LEDGER, typed, handle -> List.of(typed));
            Entry saved = database.read(handle -> new Records(handle, Tables.LEDGER).find(id))
                    .orElseThrow();
            String site = saved.cell(move == Move.TRANSFER ? "to_site" : "site");
            Views.goTo(
                    request,
                    Links.shelf(saved.cell("part"), site),
                    Message.of(
                            "move.saved",
                            move.done(),
                            Double.valueOf(saved.cell("quantity")),
                            books.part(saved.cell("part"))));
        } catch (Refusal refusal) {
            show(request, move, Form.refused(request, refusal));
        }
    }

    /** The open orders that this movement could deliver, the longest awaited first. */
    private List<OrderStatus> orders(Move move, Form form) {
        boolean transfer = move == Move.TRANSFER;
        if ((move != Move.RECEIPT && !transfer) || form.value("part").isEmpty()) {
            return List.of();
        }
        Books books = season.books();
        String site = form.value(transfer ? "to_site" : "site");
        List<OrderStatus> open = database.read(
                handle -> books.ofParts(handle, List.of(form.value("part"))).openOrders());
        return OrderPages.byOrder(open.stream()
                        .filter(line -> line.fromSite() == transfer
                                && (site.isEmpty() || line.site().equals(site)))
                        .toList())
                .stream()
                .map(lines -> lines.get(0))
                .limit(MOST_CHIPS)
                .toList();
    }

    private void show(Context request, Move move, Form form) {
        Books books = season.books();
        Language language = Requests.language(request);
        List<Field> fields = new ArrayList<>();
        fields.add(Field.of(
                "part", language.label("part"), Field.Kind.PICKER, books.ids().partName(form.value("part"))));
        if (books.hasSites()) {
            fields.add(Field.select(
                    "site",
                    language.text(move == Move.TRANSFER ? "move.from" : "label.site"),
                    "",
                    language.text("move.choose"),
                    books.ids().sites()));
        }
        if (move == Move.TRANSFER) {
            fields.add(Field.select(
                    "to_site",
                    language.text("move.to"),
                    "",
                    language.text("move.choose"),
                    books.ids().sites()));
        }
        fields.add(Field.of(
                "quantity", language.text(move == Move.COUNT ? "move.counted" : "move.pieces"), Field.Kind.NUMBER, ""));
        fields.add(Field.of("date", language.label("date"), Field.Kind.DATE, ""));
        List<Field.Option> orders = new ArrayList<>();
        orders(move, form)
                .forEach(line -> orders.add(new Field.Option(
                        line.order(), language.text("move.toCome", line.order(), line.outstanding()))));
        if (!orders.isEmpty()) {
            orders.add(new Field.Option("", language.text("move.noOrder")));
            fields.add(new Field("order", language.text("move.order"), Field.Kind.CHIPS, "", orders, ""));
        }
        new ShortForm(
                        PATH,
                        move.help().in(language),
                        fields,
                        orders.isEmpty() ? List.of("kind", "order") : List.of("kind"),
                        form.in(language),
                        move.verb().in(language))
                .show(request, move.verb());
    }
}
