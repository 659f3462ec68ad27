package org.fieldready.planner.internal.input.table;

import org.fieldready.planner.internal.input.source.Row;

/** One column's cells, held compactly until its format is known. */
sealed interface Cells permits TextCells, NumberCells {
    void add(Row row, int cell);
}
