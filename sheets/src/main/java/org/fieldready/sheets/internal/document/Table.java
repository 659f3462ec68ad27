package org.fieldready.sheets.internal.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Typed rows. A cell is a {@code String}, {@code Number} or {@code LocalDate} as its column's kind says, or null where
 * unknown.
 *
 * @param title its caption, and its sheet's name in a workbook; may be empty
 */
public record Table(String title, List<Column> columns, List<List<@Nullable Object>> rows) implements Block {

    public enum Kind {
        TEXT,
        /** A part's id. In the report it leads to that part's page. */
        PART,
        COUNT,
        /** Shown to three significant digits. */
        NUMBER,
        /** Shown to five significant digits. */
        PRECISE,
        MONEY,
        /** Held as a share of 1. */
        PERCENT,
        DATE
    }

    public record Column(String name, Kind kind) {}

    /** With a row for each item. */
    public static <T> Columns<T> of(String title, Collection<T> items) {
        return new Columns<>(title, items);
    }

    /** For rows that come from no one list. */
    public static Builder titled(String title) {
        return new Builder(title);
    }

    public Table withTitle(String other) {
        return new Table(other, columns, rows);
    }

    public Table firstRows(int most) {
        return new Table(title, columns, rows.subList(0, Math.min(most, rows.size())));
    }

    /** With one more column at that place. It is asked for its cell by the row's index. */
    public Table withColumn(int at, Column column, Columns.Cell<Integer> cell) {
        List<Column> heads = new ArrayList<>(columns);
        heads.add(at, column);
        List<List<@Nullable Object>> wider = new ArrayList<>();
        for (List<@Nullable Object> row : rows) {
            List<@Nullable Object> cells = new ArrayList<>(row);
            cells.add(at, cell.of(wider.size()));
            wider.add(cells);
        }
        return new Table(title, heads, wider);
    }

    /** A table with no rows keeps them all. */
    public Table withoutEmptyColumns() {
        Columns<List<@Nullable Object>> filled = of(title, rows);
        IntStream.range(0, columns.size())
                .forEach(at -> filled.add(columns.get(at).name, columns.get(at).kind, row -> row.get(at))
                        .onlyIf(rows.isEmpty() || rows.stream().anyMatch(row -> row.get(at) != null)));
        return filled.build();
    }

    /** Takes the columns first, then the rows. */
    public static final class Builder {
        private final String title;
        private final List<Column> columns = new ArrayList<>();
        private final List<List<@Nullable Object>> rows = new ArrayList<>();

        private Builder(String title) {
            this.title = title;
        }

        public Builder column(String name, Kind kind) {
            columns.add(new Column(name, kind));
            return this;
        }

        public Builder row(@Nullable Object... cells) {
            if (cells.length != columns.size()) {
                throw new IllegalArgumentException(
                        title + ": " + cells.length + " cells in " + columns.size() + " columns");
            }
            rows.add(Arrays.asList(cells));
            return this;
        }

        public Table build() {
            return new Table(title, List.copyOf(columns), rows);
        }
    }
}
