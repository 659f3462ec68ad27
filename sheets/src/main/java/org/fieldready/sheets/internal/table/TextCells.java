package org.fieldready.sheets.internal.table;

import java.util.Arrays;
import java.util.List;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.cells.DateText;
import org.fieldready.sheets.internal.source.Row;

/** Interned texts, so that each distinct one is parsed once. Dates lose their time of day, and so repeat. */
final class TextCells extends Cells {
    private final boolean dates;
    private final TextPool pool = new TextPool();
    private int[] codes = new int[RawTable.FIRST_CAPACITY];
    private int size;

    TextCells(boolean dates) {
        this.dates = dates;
    }

    @Override
    void reserve(int cells) {
        codes = Arrays.copyOf(codes, cells);
    }

    @Override
    void add(Row row, int cell) {
        add(row.chars(), row.start(cell), row.end(cell));
    }

    void add(char[] chars, int from, int to) {
        codes[size++] =
                from == to ? Absent.INDEX : pool.code(chars, from, dates ? DateText.endOfDate(chars, from, to) : to);
    }

    /** Each row's {@link #code}, not copied: the typer writes over them. */
    int[] codes() {
        if (codes.length != size) {
            codes = Arrays.copyOf(codes, size);
        }
        return codes;
    }

    /** An index into {@link #texts}, or absent. */
    int code(int row) {
        return codes[row];
    }

    List<String> texts() {
        return pool.texts();
    }

    boolean holdsDates() {
        return dates;
    }

    int size() {
        return size;
    }
}
