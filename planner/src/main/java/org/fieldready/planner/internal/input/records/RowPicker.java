package org.fieldready.planner.internal.input.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fieldready.planner.internal.fleet.Rows;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.cells.Labels;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Picks rows out of columns. A column is shared, not copied, where all its rows are picked. */
final class RowPicker {
    private RowPicker() {}

    static int[] pick(int[] column, int[] rows) {
        return rows.length == column.length ? column : Rows.pick(column, rows);
    }

    static double[] pick(double[] column, int[] rows) {
        return rows.length == column.length ? column : Rows.pick(column, rows);
    }

    /** Without the names that only the other rows have. */
    static Labels pick(TypedTable table, String column, int[] rows) {
        Labels labels = table.labels(column);
        if (rows.length == table.size() || labels.names().isEmpty()) {
            return labels;
        }
        int[] recoded = new int[labels.names().size()];
        Arrays.fill(recoded, Absent.INDEX);
        List<String> names = new ArrayList<>();
        int[] codes = new int[rows.length];
        for (int at = 0; at < rows.length; at++) {
            int code = labels.code(rows[at]);
            if (code != Absent.INDEX && recoded[code] == Absent.INDEX) {
                recoded[code] = names.size();
                names.add(labels.names().get(code));
            }
            codes[at] = code == Absent.INDEX ? code : recoded[code];
        }
        return new Labels(codes, names);
    }

    static @Nullable Integer whole(TypedTable table, String column, int row) {
        Double number = table.number(column, row);
        return number == null ? null : number.intValue();
    }

    static double numberOr(double fallback, TypedTable table, String column, int row) {
        Double number = table.number(column, row);
        return number == null ? fallback : number;
    }

    /** The first row of each id, in a table that should have one. A later row must say the same, and is left out. */
    static int[] firstOfEach(TypedTable table, String column, int[] idOfRow, int ids, Context context) {
        int[] first = new int[ids];
        Arrays.fill(first, Absent.INDEX);
        int repeats = 0;
        for (int row : table.goodRows()) {
            int earlier = first[idOfRow[row]];
            if (earlier == Absent.INDEX) {
                first[idOfRow[row]] = row;
            } else if (table.schema().columnNames().stream().allMatch(name -> sameCell(table, name, row, earlier))) {
                table.leaveOut(row);
                repeats++;
            } else {
                table.problem(
                        row,
                        column,
                        Text.quoted(table.canonical(column, row)) + " is in " + table.rowName(earlier)
                                + " too, with other values. Keep one of the rows.");
            }
        }
        if (repeats > 0) {
            context.notes()
                    .warn("In " + table.place() + ", " + Words.count(repeats, "row repeats", "rows repeat")
                            + " an earlier one. Each " + column + " counts once.");
        }
        return first;
    }

    static boolean sameCell(TypedTable table, String column, int row, int other) {
        return table.canonical(column, row).equals(table.canonical(column, other));
    }
}
