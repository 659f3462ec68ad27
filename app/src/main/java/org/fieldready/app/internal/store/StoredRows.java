package org.fieldready.app.internal.store;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fieldready.planner.internal.input.CanonicalRows;
import org.fieldready.planner.internal.input.InputCheck;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.source.RowSink;
import org.fieldready.sheets.internal.table.TableSchema;
import org.jdbi.v3.core.Handle;

/** The records in force, streamed in the order in which they were stored, and numbered by their ids. */
public record StoredRows(Handle handle) implements CanonicalRows {
    static InputCheck inspect(Path file, Function<CanonicalRows, InputCheck> reader) {
        return Database.readOnly(file, handle -> {
            if (Migrations.versionOf(handle) == 0) {
                throw new ProblemException(file + " holds no records yet. Import some in the web application.");
            }
            return reader.apply(new StoredRows(handle));
        });
    }

    @Override
    public void forEachRow(TableSchema table, RowSink sink) {
        scan(table, sink, "withdrawn = 0");
    }

    @Override
    public Set<JobPrice> jobPrices() {
        return columnsOf("job_prices").isEmpty()
                ? Set.of()
                : handle.select("SELECT part, price FROM job_prices")
                        .map((row, context) -> new JobPrice(row.getString(1), row.getString(2)))
                        .set();
    }

    private List<String> columnsOf(String table) {
        return handle.select("SELECT name FROM pragma_table_info(?)", table)
                .mapTo(String.class)
                .list();
    }

    /** These records, in force or not. */
    void forEachOf(TableSchema table, List<Long> ids, RowSink sink) {
        scan(table, sink, "id IN " + Sql.LISTED, Sql.json(ids));
    }

    private void scan(TableSchema table, RowSink sink, String condition, Object... values) {
        handle.select(
                        "SELECT id, " + Sql.joinedCells(table) + " FROM " + withAllColumns(table) + " WHERE "
                                + condition + " ORDER BY id",
                        values)
                .scanResultSet((results, context) -> {
                    try (context) {
                        ResultSet rows = results.get();
                        while (rows.next()) {
                            sink.accept(rows.getInt(1), Sql.split(rows.getString(2)));
                        }
                        return true;
                    }
                });
    }

    /** A database that is only read is not migrated, so an earlier release's lacks the later tables and columns. */
    private String withAllColumns(TableSchema table) {
        List<String> stored = columnsOf(table.name());
        String from = stored.isEmpty() ? "(SELECT 0 AS id, 1 AS withdrawn LIMIT 0)" : table.name() + " NOT INDEXED";
        String lacking = table.columnNames().stream()
                .filter(column -> !stored.contains(column))
                .map(column -> ", '' AS " + Sql.quoted(column))
                .collect(Collectors.joining());
        return "(SELECT *" + lacking + " FROM " + from + ")";
    }
}
