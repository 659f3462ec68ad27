package org.fieldready.app.internal.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.fieldready.planner.internal.input.schema.Tables;
import org.jdbi.v3.core.Handle;

/** The imports that were stored. */
public record Imports(Handle handle) {
    /** The condition on a row of imports that it is one, and has not been undone. */
    static final String STANDS = "undoes IS NULL AND id NOT IN (SELECT undoes FROM imports WHERE undoes IS NOT NULL)";

    public record Stored(
            long id, Instant at, String author, String files, int added, int updated, int withdrawn, boolean undone) {}

    /** Newest first. */
    public List<Stored> latest(int limit) {
        return select("undoes IS NULL", limit);
    }

    /** The one that can be undone. */
    public Optional<Stored> lastStanding() {
        return select(STANDS, 1).stream().findFirst();
    }

    private List<Stored> select(String condition, int limit) {
        return handle.select(
                        "SELECT id, at, author, files, added, updated, withdrawn, NOT (" + STANDS
                                + ") FROM imports WHERE " + condition + " ORDER BY id DESC LIMIT ?",
                        limit)
                .map((row, context) -> new Stored(
                        row.getLong(1),
                        Instant.parse(row.getString(2)),
                        row.getString(3),
                        row.getString(4),
                        row.getInt(5),
                        row.getInt(6),
                        row.getInt(7),
                        row.getBoolean(8)))
                .list();
    }

    long begin(String files, String author, int added, int updated, int withdrawn) {
        return handle.select(
                        "INSERT INTO imports (at, author, files, added, updated, withdrawn) VALUES (?, ?, ?, ?, ?, ?) RETURNING id",
                        Sql.now(),
                        author,
                        files,
                        added,
                        updated,
                        withdrawn)
                .mapTo(long.class)
                .one();
    }

    long beginUndoing(Stored undone, String author) {
        long id = begin(undone.files(), author, 0, 0, 0);
        handle.execute("UPDATE imports SET undoes = ? WHERE id = ?", undone.id(), id);
        return id;
    }

    public boolean nothingIsStored() {
        return Tables.ALL.stream().allMatch(table -> new Records(handle, table).isEmpty());
    }

    /** Deletes every record and its history. Kept plans and accounts stay, but no plan is in force. */
    public void startAfresh() {
        Tables.ALL.forEach(table -> handle.execute("DELETE FROM " + table.name()));
        List.of("imports", "changes", "submissions", "job_prices")
                .forEach(table -> handle.execute("DELETE FROM " + table));
        handle.execute("INSERT INTO repair_words (repair_words) VALUES ('delete-all')");
        new Adoptions(handle).clear();
        new History(handle).raiseRevision();
    }
}
