package org.fieldready.app.internal.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fieldready.sheets.internal.json.Json;
import org.fieldready.sheets.internal.table.TableSchema;
import tools.jackson.core.type.TypeReference;

/** Between rows and SQL. Names in a statement come only from the schema; whatever a user wrote is a bound value. */
final class Sql {
    /** Canonical text has no control characters, so this one can part a row's cells. */
    private static final char BETWEEN_CELLS = 31;

    /** After IN: the numbers of one bound JSON array, however many. */
    static final String LISTED = "(SELECT value FROM json_each(?))";

    private Sql() {}

    /** A row's cells as one value, which crosses from SQLite to Java several times as fast as each cell alone. */
    static String joinedCells(TableSchema table) {
        // Not concat_ws, which in some releases of SQLite skips empty text.
        return String.join(" || char(31) || ", columns(table));
    }

    /** One of our own column names. "order" is also a word of SQL. */
    static String quoted(String column) {
        return "`" + column + "`";
    }

    private static List<String> columns(TableSchema table) {
        return table.columnNames().stream().map(Sql::quoted).toList();
    }

    static List<String> split(String joined) {
        List<String> cells = new ArrayList<>(20);
        int from = 0;
        for (int to = joined.indexOf(BETWEEN_CELLS); to >= 0; to = joined.indexOf(BETWEEN_CELLS, from)) {
            cells.add(joined.substring(from, to));
            from = to + 1;
        }
        cells.add(joined.substring(from));
        return cells;
    }

    /** Takes the import's id, then the cells. */
    static String insert(TableSchema table) {
        return "INSERT INTO " + table.name() + " (import_id, " + String.join(", ", columns(table)) + ") VALUES (?"
                + ", ?".repeat(table.columns().size()) + ")";
    }

    static Map<String, String> byColumn(TableSchema table, List<String> cells) {
        Map<String, String> named = new LinkedHashMap<>();
        for (int at = 0; at < table.columns().size(); at++) {
            if (!cells.get(at).isEmpty()) {
                named.put(table.columns().get(at).name(), cells.get(at));
            }
        }
        return named;
    }

    static List<String> inOrder(TableSchema table, Map<String, String> cells) {
        return table.columns().stream()
                .map(column -> cells.getOrDefault(column.name(), ""))
                .toList();
    }

    static String json(Object value) {
        return Json.mapper().writeValueAsString(value);
    }

    static Map<String, String> texts(String json) {
        return Json.mapper().readValue(json, new TypeReference<LinkedHashMap<String, String>>() {});
    }

    static String now() {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    }
}
