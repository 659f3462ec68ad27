package org.fieldready.app.internal.web.records;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fieldready.app.internal.language.Language;
import org.fieldready.app.internal.language.Message;
import org.fieldready.app.internal.store.Catalog;
import org.fieldready.app.internal.store.Database;
import org.fieldready.app.internal.store.Entry;
import org.fieldready.app.internal.store.Records;
import org.fieldready.app.internal.store.edit.Refusal;
import org.fieldready.app.internal.web.page.Access;
import org.fieldready.app.internal.web.page.Field;
import org.fieldready.app.internal.web.page.Form;
import org.fieldready.app.internal.web.page.Requests;
import org.fieldready.app.internal.web.page.Views;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.table.Column;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The damage report, made for a phone. */
public record ReportPages(Database database) {
    /** The record just saved, in words, and the address of a report for another part of the same job. */
    public record Saved(long id, Message words, String sameJob) {}

    /** The saved record is null unless one was just sent. */
    public record Page(
            Form form,
            List<Field> fields,
            List<Field> more,
            @Nullable Saved saved) {}

    /** In the order in which a mechanic knows them. Every other column is under "More". */
    private static final List<String> FIRST = List.of(
            "machine",
            "meter",
            "date",
            "part",
            "quantity",
            "position",
            "reason",
            "fitted",
            "damage",
            "cause",
            "downtime_hours",
            "repair_hours",
            "note");

    private static final Set<String> NEED_HELP = Set.of("part", "assembly", "operating_hours");

    public void addTo(RoutesConfig routes) {
        routes.get("/report", this::start, Access.MECHANIC);
        routes.post("/report", this::save, Access.MECHANIC);
    }

    private void start(Context request) {
        Map<String, String> values = new HashMap<>(Map.of("quantity", "1", "reason", "failure", "fitted", "new"));
        values.putAll(NewRecords.start(request, Tables.REPAIRS));
        show(request, Form.of(values));
    }

    private void save(Context request) {
        try {
            Views.goTo(request, "/report?saved=" + NewRecords.store(database, request, Tables.REPAIRS));
        } catch (Refusal refusal) {
            show(request, Form.refused(request, refusal));
        }
    }

    private void show(Context request, Form form) {
        Language language = Requests.language(request);
        Page page = database.read(handle -> {
            String unit = new Catalog(handle).setting("unit");
            List<Field> more = Tables.REPAIRS.mainColumns().stream()
                    .filter(column -> !FIRST.contains(column.name()))
                    .map(column -> field(column.name(), unit, language))
                    .toList();
            Saved saved = Requests.number(Requests.query(request, "saved"))
                    .flatMap(new Records(handle, Tables.REPAIRS)::find)
                    .map(entry -> saved(handle, entry, language))
                    .orElse(null);
            return new Page(
                    form.in(language),
                    FIRST.stream().map(name -> field(name, unit, language)).toList(),
                    more,
                    saved);
        });
        Views.show(request, "records/report", Message.of("report.title"), page);
    }

    private static Field field(String name, String unit, Language language) {
        Column column = Tables.REPAIRS.column(name).orElseThrow();
        Field field = Field.of(Tables.REPAIRS, column).in(language);
        if (column.choices().isEmpty()) {
            String label = field.label()
                    + (name.equals("meter") && !unit.isEmpty()
                            ? " (" + Message.unit(unit).in(language) + ")"
                            : "");
            return field.worded(label, NEED_HELP.contains(name) ? field.help() : "");
        }
        List<Field.Option> chips = new ArrayList<>();
        column.choices().forEach(choice -> chips.add(new Field.Option(choice, language.choice(choice))));
        if (column.kind() == Column.Kind.CATEGORY) {
            chips.add(new Field.Option("", language.text("report.notKnown")));
        }
        return new Field(
                name,
                name.equals("fitted") ? language.text("report.fitted") : field.label(),
                Field.Kind.CHIPS,
                "",
                chips,
                "");
    }

    private static Saved saved(Handle handle, Entry entry, Language language) {
        String part = (entry.cell("part") + " " + new Catalog(handle).partName(entry.cell("part"))).strip();
        Map<String, String> job = Stream.of("machine", "date", "meter", "operating_hours")
                .collect(Collectors.toMap(
                        name -> name,
                        name -> language.typed(Tables.REPAIRS.column(name).orElseThrow(), entry.cell(name))));
        return new Saved(
                entry.id(),
                part.isEmpty()
                        ? Message.of("report.stoppage", entry.cell("machine"))
                        : Message.of("report.part", part, entry.cell("machine")),
                Requests.address("/report", job));
    }
}
