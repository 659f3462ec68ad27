package org.fieldready.planner.internal.input.meaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.planner.internal.input.meaning.StoredLists.ListedPart;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.cells.Labels;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/** The parts that the user lists, and what the other tables add to that list. */
final class PartsList {
    private final Map<String, TypedTable> tables;
    private final StoredLists stored;
    private final Context context;
    private final Map<String, Addition> additions = new LinkedHashMap<>();

    private static final class Addition {
        final String id;
        String successor = "";
        boolean proposed;
        boolean pricedByJobs;
        double price = Double.NaN;

        Addition(String id) {
            this.id = id;
        }
    }

    PartsList(Map<String, TypedTable> tables, StoredLists stored, Context context) {
        this.tables = tables;
        this.stored = stored;
        this.context = context;
    }

    /** Those of parts and stock, unless that table is only another reading of the repairs' own sheet. */
    List<ListedPart> listed() {
        List<ListedPart> listed = new ArrayList<>(stored.parts());
        for (TypedTable table : lists()) {
            Labels ids = table.labels("part");
            Labels names = table.labels(table.has("name") ? "name" : "part_name");
            for (int row : table.goodRows()) {
                listed.add(new ListedPart(ids.text(row), names.text(row), table.number("price", row) != null));
            }
        }
        return listed;
    }

    private List<TypedTable> lists() {
        TypedTable repairs = tables.get("repairs");
        return Stream.of("parts", "stock")
                .filter(tables::containsKey)
                .map(tables::get)
                .filter(table -> repairs == null || !table.place().equals(repairs.place()))
                .toList();
    }

    /** Every id and name, listed only when it is asked for. */
    Supplier<List<String>> names() {
        return () -> listed().stream()
                .flatMap(part -> Stream.of(part.id(), part.name()))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** The {@link Text#idKey} of each part that has a price. */
    Set<String> priced() {
        Set<String> priced = new HashSet<>();
        stored.parts().stream().filter(ListedPart::priced).forEach(part -> priced.add(Text.idKey(part.id())));
        TypedTable table = tables.get("parts");
        for (int row = 0; table != null && row < table.size(); row++) {
            if (table.number("price", row) != null) {
                priced.add(Text.idKey(table.canonical("part", row)));
            }
        }
        return priced;
    }

    /** A log may call a part by the name that the list gives to exactly one number, or by both. */
    void numberNamedParts(TypedTable log) {
        Labels written = log.labels("part");
        Set<String> ids = new HashSet<>();
        lists().forEach(table -> ids.addAll(table.labels("part").names()));
        if ((ids.isEmpty() && stored.parts().isEmpty()) || ids.containsAll(written.names())) {
            return;
        }
        Map<String, String> idOfName = new HashMap<>();
        List<ListedPart> listed = listed();
        listed.forEach(part -> Stream.of("%2$s", "%s %s", "%s - %s", "%2$s %1$s", "%2$s (%1$s)")
                .map(form -> Text.idKey(form.formatted(part.id(), part.name())))
                .forEach(key -> idOfName.merge(key, part.id(), (one, other) -> one.equals(other) ? one : "")));
        listed.forEach(part -> idOfName.remove(Text.idKey(part.id())));
        Map<String, String> renamed = new LinkedHashMap<>();
        for (String name : written.names()) {
            String id = idOfName.getOrDefault(Text.idKey(name), "");
            if (!id.isEmpty()) {
                renamed.put(name, id);
            }
        }
        if (!renamed.isEmpty()) {
            log.setTexts("part", row -> renamed.getOrDefault(written.text(row), written.text(row)));
            context.notes()
                    .assume("In " + log.place() + ", parts given by name were taken as the listed part of that name: "
                            + Words.list(renamed.entrySet().stream()
                                    .map(part -> Text.quoted(part.getKey()) + " as " + part.getValue())
                                    .toList())
                            + ".");
        }
    }

    /** Lists these, for want of a list of the user's own. */
    void propose(List<String> names) {
        names.forEach(name -> addition(name).proposed = true);
    }

    void supersede(String id, String successor) {
        addition(id).successor = successor;
    }

    void price(String id, double price, boolean byJobs) {
        addition(id).pricedByJobs = byJobs;
        addition(id).price = price;
    }

    private Addition addition(String id) {
        return additions.computeIfAbsent(Text.idKey(id), key -> new Addition(id));
    }

    /** Fills the empty cells of the parts table's rows, and adds a row for each part that it lacks. */
    void save() {
        if (additions.isEmpty()) {
            return;
        }
        TypedTable given = tables.getOrDefault(
                "parts", TypedTable.derived(Tables.PARTS, "the parts found in the records", context));
        List<String> ids = new ArrayList<>();
        IntStream.range(0, given.size()).forEach(row -> ids.add(given.canonical("part", row)));
        Set<String> present = ids.stream().map(Text::idKey).collect(Collectors.toSet());
        additions.forEach((key, addition) -> {
            if (!present.contains(key)) {
                ids.add(addition.id);
            }
        });
        TypedTable table = given.select(IntStream.range(0, ids.size())
                .map(row -> row < given.size() ? row : Absent.INDEX)
                .toArray());
        Addition none = new Addition("");
        IntFunction<Addition> added = row -> additions.getOrDefault(Text.idKey(ids.get(row)), none);
        Labels successors = table.labels("replaced_by");
        double[] prices = table.numbers("price").clone();
        Arrays.setAll(prices, row -> Double.isNaN(prices[row]) ? added.apply(row).price : prices[row]);
        table.setTexts("part", ids::get);
        table.setTexts(
                "replaced_by",
                row -> successors.text(row).isEmpty() ? added.apply(row).successor : successors.text(row));
        table.setNumbers("price", prices);
        table.setTexts("proposed", row -> added.apply(row).proposed ? "yes" : "");
        table.setTexts("priced_by_jobs", row -> added.apply(row).pricedByJobs ? "yes" : "");
        tables.put("parts", table);
    }
}
