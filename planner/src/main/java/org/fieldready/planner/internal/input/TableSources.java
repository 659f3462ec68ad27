package org.fieldready.planner.internal.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fieldready.planner.internal.input.Candidates.Candidate;
import org.fieldready.planner.internal.input.columns.Layout;
import org.fieldready.planner.internal.input.columns.SharedSheets;
import org.fieldready.planner.internal.input.columns.UnreadColumns;
import org.fieldready.planner.internal.input.meaning.SideColumns;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.source.Sheet;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.Header;
import org.fieldready.sheets.internal.table.TableSchema;

/** Settles what is to be scanned. A table may lie in several sheets, and a sheet may hold several tables. */
final class TableSources {
    /**
     * One sheet's share of one table.
     *
     * @param constants the columns that no cell holds, with their values
     * @param isShared whether the sheet mainly holds another table
     */
    record Source(Sheet sheet, Header header, Map<String, String> constants, boolean isShared) {}

    /** Where to look for a table that has no sheet of its own; a list is likelier to be up to date than a log. */
    private static final List<TableSchema> HOSTS =
            List.of(Tables.PARTS, Tables.STOCK, Tables.CONSUMPTION, Tables.REPAIRS);

    private final Context context;
    private final Map<TableSchema, List<Sheet>> sheets = new LinkedHashMap<>();
    private final Map<TableSchema, List<Layout>> layouts = new LinkedHashMap<>();
    private final List<Source> shared = new ArrayList<>();

    private TableSources(Context context) {
        this.context = context;
    }

    /** Each table's own sheets come first, in the order of the tables. Lists the guesses, and asks the questions. */
    static List<Source> of(Map<String, List<Candidate>> found, Context context) {
        TableSources sources = new TableSources(context);
        Tables.ALL.forEach(table ->
                found.getOrDefault(table.name(), List.of()).forEach(candidate -> sources.open(table, candidate)));
        sources.sheets.keySet().forEach(sources::layOut);
        Tables.ALL.stream()
                .filter(table -> SharedSheets.VALUES.containsKey(table) && !found.containsKey(table.name()))
                .forEach(sources::findBesideOthers);
        if (sources.all().stream().noneMatch(source -> source.header.has("price"))
                && !context.conventions().mentions("price")) {
            sources.layouts.values().stream()
                    .flatMap(List::stream)
                    .forEach(layout -> sources.attempt(layout::findPiecePrices));
        }
        sources.warnOfUnreadColumns();
        return sources.all();
    }

    private void open(TableSchema table, Candidate candidate) {
        attempt(() -> {
            Sheet sheet = candidate.sheet().get();
            sheets.computeIfAbsent(table, key -> new ArrayList<>()).add(sheet);
        });
    }

    private void layOut(TableSchema table) {
        attempt(() -> {
            List<Layout> own = Layout.of(
                    sheets.getOrDefault(table, List.of()), table, context.conventions(), () -> sheetsBesides(table));
            own.forEach(layout -> layout.report(context));
            layouts.put(table, own);
        });
    }

    private List<Sheet> sheetsBesides(TableSchema table) {
        return sheets.entrySet().stream()
                .filter(other -> !other.getKey().equals(table))
                .flatMap(other -> other.getValue().stream())
                .toList();
    }

    private void findBesideOthers(TableSchema table) {
        int before = shared.size();
        for (TableSchema host : HOSTS) {
            // A log of repairs knows no store.
            if (shared.size() == before && !(host.equals(Tables.REPAIRS) && table.equals(Tables.STOCK))) {
                layouts.getOrDefault(host, List.of()).forEach(layout -> attempt(() -> share(layout, table)));
            }
        }
    }

    private void share(Layout layout, TableSchema table) {
        SharedSheets.find(layout, table, context)
                .forEach((sheet, header) -> shared.add(new Source(sheet, header, Map.of(), true)));
    }

    private void warnOfUnreadColumns() {
        Set<String> read = new HashSet<>();
        all().forEach(source -> source.header.schema().columnNames().stream()
                .filter(source.header::has)
                .forEach(read::add));
        if (read.contains(SideColumns.PIECE_PRICE)) {
            read.add("price");
        }
        layouts.values().stream()
                .flatMap(List::stream)
                .forEach(layout -> attempt(() -> UnreadColumns.warn(layout, read, context)));
    }

    private List<Source> all() {
        List<Source> all = new ArrayList<>();
        layouts.values().stream()
                .flatMap(List::stream)
                .forEach(layout -> layout.sheets()
                        .forEach(
                                (sheet, header) -> all.add(new Source(sheet, header, layout.constants(sheet), false))));
        all.addAll(shared);
        return all;
    }

    /** A table that cannot be read does not stop the others. */
    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (ProblemException refusal) {
            context.problems().addAll(refusal);
            context.excuseMappings();
        }
    }
}
