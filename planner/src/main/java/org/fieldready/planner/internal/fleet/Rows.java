package org.fieldready.planner.internal.fleet;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fieldready.sheets.internal.cells.Labels;

/** Copies chosen rows of a table. */
public final class Rows {
    private final int[] rows;

    private Rows(int size, IntPredicate keep) {
        rows = IntStream.range(0, size).filter(keep).toArray();
    }

    public static Repairs of(Repairs all, IntPredicate keep) {
        return of(all, keep, row -> all.meter()[row]);
    }

    /** With another column of meters. */
    public static Repairs of(Repairs all, IntPredicate keep, IntToDoubleFunction meter) {
        Rows kept = new Rows(all.size(), keep);
        return new Repairs(
                all.source(),
                kept.of(all.sourceRow()),
                kept.of(all.machine()),
                kept.of(all.part()),
                kept.of(all.day()),
                Arrays.stream(kept.rows).mapToDouble(meter).toArray(),
                kept.of(all.quantity()),
                kept.of(all.preventive()),
                kept.of(all.repaired()),
                kept.of(all.position()),
                kept.of(all.cause()),
                kept.of(all.damage()),
                kept.of(all.assembly()),
                kept.of(all.note()),
                kept.of(all.operatingHours()),
                kept.of(all.downtimeHours()),
                kept.of(all.repairHours()));
    }

    public static Readings of(Readings all, IntPredicate keep) {
        Rows kept = new Rows(all.size(), keep);
        return new Readings(
                kept.of(all.machine()), kept.of(all.day()), kept.of(all.meter()), kept.of(all.operatingHours()));
    }

    public static Consumption of(Consumption all, IntPredicate keep) {
        Rows kept = new Rows(all.size(), keep);
        return new Consumption(
                kept.of(all.part()), kept.of(all.site()), kept.of(all.day()), kept.of(all.quantity()), all.monthly());
    }

    /** The column's values in these rows. */
    public static int[] pick(int[] column, int[] rows) {
        int[] picked = new int[rows.length];
        for (int at = 0; at < rows.length; at++) {
            picked[at] = column[rows[at]];
        }
        return picked;
    }

    public static double[] pick(double[] column, int[] rows) {
        double[] picked = new double[rows.length];
        for (int at = 0; at < rows.length; at++) {
            picked[at] = column[rows[at]];
        }
        return picked;
    }

    private int[] of(int[] column) {
        return pick(column, rows);
    }

    private double[] of(double[] column) {
        return pick(column, rows);
    }

    private boolean[] of(boolean[] column) {
        boolean[] kept = new boolean[rows.length];
        for (int i = 0; i < rows.length; i++) {
            kept[i] = column[rows[i]];
        }
        return kept;
    }

    private Labels of(Labels column) {
        return column.names().isEmpty()
                ? column
                : new Labels(Arrays.stream(rows).map(column::code).toArray(), column.names());
    }
}
