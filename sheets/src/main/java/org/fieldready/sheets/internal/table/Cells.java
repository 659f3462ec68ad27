package org.fieldready.sheets.internal.table;

import org.fieldready.sheets.internal.source.Row;

/** One column's cells, held compactly until its format is known. */
abstract sealed class Cells permits TextCells, NumberCells {
    /** Makes room for so many cells in all. The first {@link RawTable#FIRST_CAPACITY} need no call. */
    abstract void reserve(int cells);

    abstract void add(Row row, int cell);
}
