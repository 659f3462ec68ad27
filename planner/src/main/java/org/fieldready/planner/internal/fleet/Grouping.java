package org.fieldready.planner.internal.fleet;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.fieldready.sheets.internal.cells.Absent;

/** The rows of a table, grouped by a key in one counting sort. Rows keep their order within a group. */
public final class Grouping {
    private final int[] start;
    private final int[] rows;

    private Grouping(int[] start, int[] rows) {
        this.start = start;
        this.rows = rows;
    }

    /** Rows whose key is {@link Absent#INDEX} are left out. */
    public static Grouping of(int[] keys, int groups) {
        int[] start = new int[groups + 1];
        for (int key : keys) {
            if (key != Absent.INDEX) {
                start[key + 1]++;
            }
        }
        for (int group = 0; group < groups; group++) {
            start[group + 1] += start[group];
        }
        int[] next = start.clone();
        int[] rows = new int[start[groups]];
        for (int row = 0; row < keys.length; row++) {
            if (keys[row] != Absent.INDEX) {
                rows[next[keys[row]]++] = row;
            }
        }
        return new Grouping(start, rows);
    }

    /** Likewise, with each row's key from a function. */
    public static Grouping of(int size, int groups, IntUnaryOperator keyOfRow) {
        int[] keys = new int[size];
        Arrays.setAll(keys, keyOfRow);
        return of(keys, groups);
    }

    public int size(int group) {
        return start[group + 1] - start[group];
    }

    /** A fresh copy. */
    public int[] rows(int group) {
        return Arrays.copyOfRange(rows, start[group], start[group + 1]);
    }
}
