package org.fieldready.sheets.internal.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fieldready.sheets.internal.document.Table.Kind;
import org.jspecify.annotations.Nullable;

/** Makes a table with a row for each item. Each column has its head beside the way to get its cell. */
public final class Columns<T> {
    /** Null where the value is unknown. */
    @FunctionalInterface
    public interface Cell<T> {
        @Nullable
        Object of(T item);
    }

    private final String title;
    private final Collection<T> items;
    private final List<Table.Column> columns = new ArrayList<>();
    private final List<Cell<T>> cells = new ArrayList<>();

    Columns(String title, Collection<T> items) {
        this.title = title;
        this.items = items;
    }

    public Columns<T> add(String name, Kind kind, Cell<T> cell) {
        columns.add(new Table.Column(name, kind));
        cells.add(cell);
        return this;
    }

    public Columns<T> text(String name, Cell<T> cell) {
        return add(name, Kind.TEXT, cell);
    }

    public Columns<T> part(String name, Cell<T> cell) {
        return add(name, Kind.PART, cell);
    }

    public Columns<T> count(String name, Cell<T> cell) {
        return add(name, Kind.COUNT, cell);
    }

    public Columns<T> number(String name, Cell<T> cell) {
        return add(name, Kind.NUMBER, cell);
    }

    public Columns<T> precise(String name, Cell<T> cell) {
        return add(name, Kind.PRECISE, cell);
    }

    public Columns<T> money(String name, Cell<T> cell) {
        return add(name, Kind.MONEY, cell);
    }

    public Columns<T> percent(String name, Cell<T> cell) {
        return add(name, Kind.PERCENT, cell);
    }

    public Columns<T> date(String name, Cell<T> cell) {
        return add(name, Kind.DATE, cell);
    }

    /** Otherwise the column that was added last is left out, and its cells are never asked for. */
    public Columns<T> onlyIf(boolean shown) {
        if (!shown) {
            columns.remove(columns.size() - 1);
            cells.remove(cells.size() - 1);
        }
        return this;
    }

    /** Adds columns that several tables share. */
    public Columns<T> with(UnaryOperator<Columns<T>> shared) {
        return shared.apply(this);
    }

    public Table build() {
        return new Table(
                title, List.copyOf(columns), items.stream().map(this::row).toList());
    }

    /** For a long table that is read once: each row is made as it is read. */
    public Table view() {
        return new Table(title, List.copyOf(columns), new MappedList<>(List.copyOf(items), this::row));
    }

    private List<@Nullable Object> row(T item) {
        @Nullable Object[] row = new Object[cells.size()];
        for (int column = 0; column < row.length; column++) {
            row[column] = cells.get(column).of(item);
        }
        return Arrays.asList(row);
    }
}
