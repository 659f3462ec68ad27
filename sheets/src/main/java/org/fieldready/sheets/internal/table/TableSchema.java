package org.fieldready.sheets.internal.table;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A table and its columns. Where two columns have the same alias, the earlier one takes the header.
 *
 * @param wide null unless it may come with a column for each month, week or day
 */
public record TableSchema(
        String name,
        String help,
        List<Column> columns,
        @Nullable Wide wide) {
    /** The columns that the periods' headers, and the cells below them, are read into. */
    public record Wide(String date, String value) {}

    public TableSchema(String name, String help, List<Column> columns) {
        this(name, help, columns, null);
    }

    public TableSchema orWide(String date, String value) {
        return new TableSchema(name, help, columns, new Wide(date, value));
    }

    public TableSchema withColumns(List<Column> others) {
        return new TableSchema(name, help, others, wide);
    }

    public Optional<Column> column(String columnName) {
        for (Column column : columns) {
            if (column.name().equals(columnName)) {
                return Optional.of(column);
            }
        }
        return Optional.empty();
    }

    /** By name. Comparing every column's aliases would add to the start-up of each command. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TableSchema table && name.equals(table.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    public List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    /** Those that a template or form shows. */
    public List<Column> mainColumns() {
        return columns.stream().filter(column -> !column.secondary()).toList();
    }
}
