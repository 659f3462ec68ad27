package org.fieldready.app.internal.store;

import java.util.List;
import java.util.Map;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.table.TableSchema;
import org.fieldready.sheets.internal.text.Text;
import org.jdbi.v3.core.Handle;

/**
 * Finds records by an index, so that a page costs the same in a table of any size. Empty text sets no condition.
 *
 * @param ids exact values, by column
 * @param words each must be in the record, or in its part's name
 * @param from the first day, in ISO form
 */
public record RecordSearch(
        TableSchema table, Map<String, String> ids, String words, String from, String to, boolean withdrawn) {
    private static final int MOST_WORDS = 8;

    public static RecordSearch all(TableSchema table) {
        return new RecordSearch(table, Map.of(), "", "", "", false);
    }

    /** Dated records come newest first, and others in the order of their first column. */
    public List<Entry> page(Handle handle, int limit, long offset) {
        Conditions conditions = Conditions.of("withdrawn = " + (withdrawn ? 1 : 0));
        for (Map.Entry<String, String> id : ids.entrySet()) {
            conditions = requiring(conditions, id.getKey(), "=", id.getValue());
        }
        conditions = requiring(requiring(conditions, "date", ">=", from), "date", "<=", to);

        List<String> wanted = List.of(Text.tidy(words).split(" ")).stream()
                .filter(RepairWords::hasWord)
                .limit(MOST_WORDS)
                .toList();
        if (!wanted.isEmpty() && table.equals(Tables.REPAIRS) && !withdrawn) {
            return new WordSearch(handle, conditions, ids).page(wanted, limit, offset);
        }
        for (String word : wanted) {
            conditions = conditions.and(having(word));
        }
        String order = table.column("date").isPresent()
                ? "date DESC, id DESC"
                : Sql.quoted(table.columns().get(0).name()) + ", id";
        String rest = conditions.sql() + " ORDER BY " + order + " LIMIT ? OFFSET ?";
        return new Records(handle, table).entries(rest, conditions.valuesAnd(limit, offset));
    }

    private List<String> searched() {
        return table.columnNames().stream()
                .filter(column -> !column.equals(Tables.STAMP))
                .map(Sql::quoted)
                .toList();
    }

    private Conditions having(String word) {
        Conditions own = Conditions.containing(searched(), word);
        if (table.column("part").isEmpty()) {
            return own;
        }
        Conditions named = Conditions.containing(List.of("name"), word);
        return Conditions.of(
                "(" + own.sql() + " OR part IN (SELECT part FROM parts WHERE withdrawn = 0 AND " + named.sql() + "))",
                own.valuesAnd(named.valuesAnd()));
    }

    private Conditions requiring(Conditions conditions, String column, String operator, String value) {
        if (value.isEmpty() || table.column(column).isEmpty()) {
            return conditions;
        }
        // A machine has far fewer repairs than a part may have, so a plus keeps SQLite off the part's index.
        boolean second =
                column.equals("part") && !ids.getOrDefault("machine", "").isEmpty();
        return conditions.and(Conditions.of((second ? "+" : "") + column + " " + operator + " ?", value));
    }
}
