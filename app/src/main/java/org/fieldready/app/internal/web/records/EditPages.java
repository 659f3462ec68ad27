package org.fieldready.app.internal.web.records;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.fieldready.app.internal.language.Language;
import org.fieldready.app.internal.language.Message;
import org.fieldready.app.internal.store.Change;
import org.fieldready.app.internal.store.Database;
import org.fieldready.app.internal.store.Entry;
import org.fieldready.app.internal.store.History;
import org.fieldready.app.internal.store.Records;
import org.fieldready.app.internal.store.edit.Editor;
import org.fieldready.app.internal.store.edit.Refusal;
import org.fieldready.app.internal.web.page.Access;
import org.fieldready.app.internal.web.page.Failure;
import org.fieldready.app.internal.web.page.Field;
import org.fieldready.app.internal.web.page.Form;
import org.fieldready.app.internal.web.page.Requests;
import org.fieldready.app.internal.web.page.Views;
import org.fieldready.app.internal.web.page.Visitor;
import org.fieldready.app.internal.web.page.Wording;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.table.Column;
import org.fieldready.sheets.internal.table.TableSchema;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** One record of any table: its form and its history. */
public record EditPages(Database database) {
    private static final String VERSION = "version";

    /** The entry is null for a new record. */
    public record Page(TableSchema table, @Nullable Entry entry, Form form, List<Change> history, boolean mayChange) {
        /** A column that serves only other systems' exports is shown where it holds something. */
        public List<Field> fields() {
            return table.columns().stream()
                    .filter(column -> !column.secondary()
                            || !(column.name().equals(Tables.STAMP)
                                    || form.value(column.name()).isEmpty()))
                    .map(column -> Field.of(table, column).in(form.language()))
                    .toList();
        }

        public String path() {
            return "/records/" + table.name() + "/" + (entry == null ? "new" : entry.id());
        }
    }

    public void addTo(RoutesConfig routes) {
        routes.get("/records/{table}/new", this::start, Access.MECHANIC);
        routes.post("/records/{table}/new", this::add, Access.MECHANIC);
        routes.get("/records/{table}/{id}", request -> show(request, stored(request)), Access.MECHANIC);
        routes.post("/records/{table}/{id}", this::correct, Access.MECHANIC);
        routes.post("/records/{table}/{id}/withdraw", request -> setWithdrawn(request, true), Access.MECHANIC);
        routes.post("/records/{table}/{id}/restore", request -> setWithdrawn(request, false), Access.MECHANIC);
    }

    private void start(Context request) {
        TableSchema table = Requests.table(request);
        RecordRights.requireMayAdd(Visitor.of(request), table);
        show(request, new Page(table, null, Form.of(NewRecords.start(request, table)), List.of(), true));
    }

    private void add(Context request) {
        TableSchema table = Requests.table(request);
        RecordRights.requireMayAdd(Visitor.of(request), table);
        try {
            long id = NewRecords.store(database, request, table);
            Views.goTo(request, "/records/" + table.name(), said(request, "record.added", id));
        } catch (Refusal refusal) {
            show(request, new Page(table, null, Form.refused(request, refusal), List.of(), true));
        }
    }

    private void correct(Context request) {
        TableSchema table = Requests.table(request);
        Map<String, String> typed = Requests.cells(request, table, language(request));
        try {
            Page now = database.write(handle -> {
                Page page = changeable(handle, request);
                if (!isStale(request, page)) {
                    editor(handle, request).correct(entry(page), typed);
                }
                return page;
            });
            Map<String, String> mine = isStale(request, now) ? unsaved(request, now, typed) : Map.of();
            if (mine.isEmpty()) {
                Views.goTo(
                        request,
                        now.path(),
                        said(request, "record.saved", entry(now).id()));
            } else {
                showStale(request, now, mine, "record.merged");
            }
        } catch (Refusal refusal) {
            show(request, with(stored(request), Form.refused(request, refusal)));
        }
    }

    /** The cells that this user changed on a stale copy and that are not stored. After a double submit there are none. */
    private static Map<String, String> unsaved(Context request, Page now, Map<String, String> typed) {
        long version = Requests.number(Requests.posted(request, VERSION)).orElse(1L);
        Map<String, String> copy = now.history().stream()
                .filter(change -> change.action() != Change.Action.ADDED)
                .skip(Math.max(0, version - 1))
                .findFirst()
                .map(Change::before)
                .orElse(Map.of());
        Map<String, String> mine = new HashMap<>(typed);
        mine.entrySet()
                .removeIf(cell -> List.of(
                                copy.getOrDefault(cell.getKey(), ""), entry(now).cell(cell.getKey()))
                        .contains(Text.tidy(cell.getValue())));
        return mine;
    }

    private void setWithdrawn(Context request, boolean withdrawn) {
        try {
            Page now = database.write(handle -> {
                Page page = changeable(handle, request);
                if (!isStale(request, page) && entry(page).withdrawn() != withdrawn) {
                    editor(handle, request).setWithdrawn(entry(page), withdrawn);
                }
                return page;
            });
            if (isStale(request, now) && entry(now).withdrawn() != withdrawn) {
                showStale(request, now, Map.of(), "record.stale");
            } else {
                Views.goTo(
                        request,
                        now.path(),
                        said(
                                request,
                                withdrawn ? "record.withdrawn" : "record.restored",
                                entry(now).id()));
            }
        } catch (Refusal refusal) {
            Page page = stored(request);

            show(request, with(page, Form.refused(request, refusal, page.form().values())));
        }
    }

    private static void showStale(Context request, Page now, Map<String, String> mine, String adviceKey) {
        Map<String, String> values = new HashMap<>(now.form().values());
        values.putAll(asTyped(request, mine));
        List<Refusal.Fault> faults = new ArrayList<>();
        faults.add(new Refusal.Fault("", Message.of(adviceKey)));
        new TreeMap<>(mine)
                .keySet()
                .forEach(column -> faults.add(new Refusal.Fault(
                        column,
                        Message.of("record.unsaved", Message.quoted(now.form().value(column))))));
        request.status(HttpStatus.CONFLICT);
        show(request, with(now, new Form(values, faults, List.of())));
    }

    private static boolean isStale(Context request, Page now) {
        return !Requests.posted(request, VERSION).equals(now.form().value(VERSION));
    }

    private Page stored(Context request) {
        return database.read(handle -> stored(handle, request));
    }

    private static Page stored(Handle handle, Context request) {
        TableSchema table = Requests.table(request);
        Entry entry = new Records(handle, table).find(Requests.id(request)).orElseThrow(() -> Failure.noSuch("record"));
        List<Change> history = new History(handle).of(table, entry.id());
        Map<String, String> values = asTyped(request, entry.cells());
        values.put(VERSION, Integer.toString(entry.version()));
        return new Page(
                table,
                entry,
                Form.of(values),
                history,
                RecordRights.mayChange(Visitor.of(request), table, history, Instant.now()));
    }

    private static Page changeable(Handle handle, Context request) {
        Page page = stored(handle, request);
        if (!page.mayChange()) {
            throw new Failure(HttpStatus.FORBIDDEN, Message.of("record.plannersOnly"));
        }
        return page;
    }

    private static Editor editor(Handle handle, Context request) {
        return new Editor(
                handle, Requests.table(request), Visitor.of(request).name(), Form.confirmations(request)::contains);
    }

    private static Entry entry(Page page) {
        return Objects.requireNonNull(page.entry());
    }

    private static Page with(Page page, Form form) {
        return new Page(page.table(), page.entry(), form, page.history(), page.mayChange());
    }

    private static Language language(Context request) {
        return RecordRights.language(request, Requests.table(request));
    }

    private static Map<String, String> asTyped(Context request, Map<String, String> cells) {
        Map<String, String> values = new HashMap<>(cells);
        for (Column column : Requests.table(request).columns()) {
            values.computeIfPresent(
                    column.name(), (name, cell) -> language(request).typed(column, cell));
        }
        return values;
    }

    private static Message name(TableSchema table, long id) {
        return Message.of("record.name", Words.capital(Wording.one(table.name())), Long.toString(id));
    }

    /** A sentence about the record. */
    private static String said(Context request, String key, long id) {
        return language(request).text(key, name(Requests.table(request), id));
    }

    private static void show(Context request, Page page) {
        TableSchema table = page.table();
        Message title = page.entry() != null
                ? name(table, entry(page).id())
                : Message.of(
                        table.equals(Tables.READINGS) ? "record.newReading" : "record.new", Wording.one(table.name()));
        Language language = language(request);
        Views.show(request, "records/record", title, with(page, page.form().in(language)), language);
    }
}
