package org.fieldready.app.internal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fieldready.planner.internal.input.cells.Text;
import org.fieldready.planner.internal.input.schema.TableSchema;
import org.fieldready.planner.internal.input.schema.Tables;
import org.jdbi.v3.core.Handle;

/**
 * Finds records by an index, so that a page costs the same in a table of any size. Empty text sets no condition.
 *
 * @param ids exact values, by column
 * @param words each must be in the record, or in its part's name
 * @param from the first day, in ISO form
 */
public record Search(
        TableSchema table, Map<String, String> ids, String words, String from, String to, boolean withdrawn) {
    private static final int MOST_WORDS = 8;

    /** A word in more parts' names than this says little, and would make a slow query. */
    private static final int MOST_PARTS = 300;

    public static Search all(TableSchema table) {
        return new Search(table, Map.of(), "", "", "", false);
    }

    /** Dated records come newest first, and others in the order of their first column. */
    public List<Entry> page(Handle handle, int limit, long offset) {
        List<String> conditions = new ArrayList<>(List.of("withdrawn = " + (withdrawn ? 1 : 0)));
        List<Object> values = new ArrayList<>();
        ids.forEach((column, id) -> require(conditions, values, column, "=", id));
        require(conditions, values, "date", ">=", from);
        require(conditions, values, "date", "<=", to);

        List<String> wanted = List.of(Text.tidy(words).split(" ")).stream()
                .filter(RepairWords::hasWord)
                .limit(MOST_WORDS)
                .toList();
        String source = table.name();
        String order = table.column("date").isPresent()
                ? "date DESC, id DESC"
                : table.columns().get(0).name() + ", id";
        if (!wanted.isEmpty() && table.equals(Tables.REPAIRS) && !withdrawn) {
            source = "(SELECT rowid AS found FROM repair_words WHERE repair_words MATCH ?)"
                    + " CROSS JOIN repairs ON id = found";
            values.add(0, fullText(handle, wanted));
            order = "found DESC";
        } else {
            for (String word : wanted) {
                conditions.add("(" + Sql.joinedCells(table) + ") GLOB ?");
                values.add(anyCase(word));
            }
        }
        values.addAll(List.of(limit, offset));
        return handle.select(
                        "SELECT id, version, withdrawn, " + Sql.joinedCells(table) + " FROM " + source + " WHERE "
                                + String.join(" AND ", conditions) + " ORDER BY " + order + " LIMIT ? OFFSET ?",
                        values.toArray())
                .map((row, context) -> Sql.entry(table, row))
                .list();
    }

    private void require(List<String> conditions, List<Object> values, String column, String operator, String value) {
        if (!value.isEmpty() && table.column(column).isPresent()) {
            // A machine has far fewer repairs than a part may have, so a plus keeps SQLite off the part's index.
            boolean second =
                    column.equals("part") && !ids.getOrDefault("machine", "").isEmpty();
            conditions.add((second ? "+" : "") + column + " " + operator + " ?");
            values.add(value);
        }
    }

    private String fullText(Handle handle, List<String> wanted) {
        List<String> terms = new ArrayList<>();
        for (String word : wanted) {
            List<String> parts = handle.select(
                            "SELECT DISTINCT part FROM parts WHERE withdrawn = 0 AND name GLOB ? LIMIT ?",
                            anyCase(word),
                            MOST_PARTS)
                    .mapTo(String.class)
                    .filter(RepairWords::hasWord)
                    .list();
            terms.add(RepairWords.word(word, parts));
        }
        for (String column : List.of("machine", "part")) {
            if (RepairWords.hasWord(ids.getOrDefault(column, ""))) {
                terms.add(RepairWords.in(column, ids.getOrDefault(column, "")));
            }
        }
        return String.join(" AND ", terms);
    }

    /** SQLite's LIKE ignores the case of English letters only. */
    private static String anyCase(String word) {
        return word.codePoints()
                .mapToObj(letter -> letter == '^' || letter == ']'
                        ? Character.toString(letter)
                        : "[" + Character.toString(Character.toLowerCase(letter))
                                + Character.toString(Character.toUpperCase(letter)) + "]")
                .collect(Collectors.joining("", "*", "*"));
    }
}
