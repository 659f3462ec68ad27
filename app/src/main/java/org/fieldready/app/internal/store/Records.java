package org.fieldready.app.internal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.table.TableSchema;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The rows of one input table, within a transaction. Each change is written to the history. */
public record Records(Handle handle, TableSchema table) {
    public Optional<Entry> find(long id) {
        return entries("id = ?", id).stream().findFirst();
    }

    /** Those in force. */
    public List<Entry> all() {
        return select("1");
    }

    /** Those in force with exactly this value. */
    public List<Entry> with(String column, String value) {
        return select(Sql.quoted(table.column(column).orElseThrow().name()) + " = ?", value);
    }

    List<Entry> select(String condition, Object... values) {
        return entries("withdrawn = 0 AND " + condition + " ORDER BY +id", values);
    }

    /** Takes all that follows WHERE. */
    List<Entry> entries(String rest, Object... values) {
        return handle.select(
                        "SELECT id, version, withdrawn, " + Sql.joinedCells(table) + " FROM " + table.name() + " WHERE "
                                + rest,
                        values)
                .map((row, context) -> new Entry(
                        row.getLong(1),
                        row.getInt(2),
                        row.getBoolean(3),
                        Sql.byColumn(table, Sql.split(row.getString(4)))))
                .list();
    }

    /** The different values of a column, in order, without the empty one. */
    public List<String> values(String column) {
        String name = Sql.quoted(table.column(column).orElseThrow().name());
        return handle.select("SELECT DISTINCT " + name + " FROM " + table.name() + " WHERE withdrawn = 0 AND " + name
                        + " != '' ORDER BY 1")
                .mapTo(String.class)
                .list();
    }

    /** Whether none is in force. */
    public boolean isEmpty() {
        return countUpTo(1) == 0;
    }

    /** How many are in force. It stops counting at the most. */
    public long countUpTo(int most) {
        return handle.select(
                        "SELECT count(*) FROM (SELECT 1 FROM " + table.name() + " WHERE withdrawn = 0 LIMIT ?)", most)
                .mapTo(long.class)
                .one();
    }

    public Entry add(Map<String, String> given, String author) {
        Map<String, String> cells = Stamping.typed(table, given);
        List<@Nullable Object> values = new ArrayList<>();
        values.add(null);
        values.addAll(Sql.inOrder(table, cells));
        long id = handle.select(Sql.insert(table) + " RETURNING id", values.toArray())
                .mapTo(long.class)
                .one();
        Entry added = new Entry(id, 1, false, Sql.byColumn(table, Sql.inOrder(table, cells)));
        changed(Change.Action.ADDED, Map.of(), added, author, null);
        return added;
    }

    public Entry correct(Entry old, Map<String, String> cells, String author) {
        return correct(old, cells, author, null);
    }

    Entry correct(Entry old, Map<String, String> cells, String author, @Nullable Long importId) {
        Map<String, String> filled = Sql.byColumn(table, Sql.inOrder(table, Stamping.corrected(table, old, cells)));
        if (filled.equals(old.cells())) {
            return old;
        }
        Entry corrected = update(new Entry(old.id(), old.version() + 1, old.withdrawn(), filled));
        changed(Change.Action.CORRECTED, old.cells(), corrected, author, importId);
        return corrected;
    }

    /** A withdrawn row is kept, but no plan or export reads it. */
    public Entry setWithdrawn(Entry old, boolean withdrawn, String author) {
        Entry now = update(new Entry(old.id(), old.version() + 1, withdrawn, old.cells()));
        changed(withdrawn ? Change.Action.WITHDRAWN : Change.Action.RESTORED, old.cells(), now, author, null);
        return now;
    }

    private Entry update(Entry entry) {
        List<Object> values = new ArrayList<>(Sql.inOrder(table, entry.cells()));
        values.addAll(List.of(entry.version(), entry.withdrawn(), entry.id()));
        String cells = table.columnNames().stream()
                .map(name -> Sql.quoted(name) + " = ?")
                .collect(Collectors.joining(", "));
        handle.execute(
                "UPDATE " + table.name() + " SET " + cells + ", version = ?, withdrawn = ? WHERE id = ?",
                values.toArray());
        return entry;
    }

    private void changed(
            Change.Action action, Map<String, String> before, Entry after, String author, @Nullable Long importId) {
        handle.execute(
                "INSERT INTO changes (table_name, record_id, at, author, action, cells_before, cells_after, import_id)"
                        + " VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                table.name(),
                after.id(),
                Sql.now(),
                author,
                action.name(),
                Sql.json(before),
                Sql.json(after.cells()),
                importId);
        if (table.equals(Tables.REPAIRS)) {
            RepairWords.index(handle, after.id(), after.id());
        }
        new History(handle).raiseRevision();
    }
}
