package org.fieldready.app.internal.store;

import java.time.Instant;
import java.util.List;
import org.fieldready.planner.internal.input.schema.Tables;
import org.jdbi.v3.core.Handle;

/** The imports that were stored. */
public record Imports(Handle handle) {
    public record Stored(Instant at, String author, String files, int added, int updated) {}

    /** Newest first. */
    public List<Stored> latest(int limit) {
        return handle.select("SELECT at, author, files, added, updated FROM imports ORDER BY id DESC LIMIT ?", limit)
                .map((row, context) -> new Stored(
                        Instant.parse(row.getString(1)),
                        row.getString(2),
                        row.getString(3),
                        row.getInt(4),
                        row.getInt(5)))
                .list();
    }

    long begin(String files, String author, int added, int updated) {
        return handle.select(
                        "INSERT INTO imports (at, author, files, added, updated) VALUES (?, ?, ?, ?, ?) RETURNING id",
                        Sql.now(),
                        author,
                        files,
                        added,
                        updated)
                .mapTo(long.class)
                .one();
    }

    public boolean nothingIsStored() {
        return Tables.ALL.stream().allMatch(table -> new Records(handle, table).isEmpty());
    }

    /** Deletes every record and its history. Kept plans and accounts stay. */
    public void startAfresh() {
        Tables.ALL.forEach(table -> handle.execute("DELETE FROM " + table.name()));
        List.of("imports", "changes", "submissions").forEach(table -> handle.execute("DELETE FROM " + table));
        handle.execute("INSERT INTO repair_words (repair_words) VALUES ('delete-all')");
        new History(handle).raiseRevision();
    }
}
