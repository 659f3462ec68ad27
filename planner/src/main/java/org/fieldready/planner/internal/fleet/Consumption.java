package org.fieldready.planner.internal.fleet;

/**
 * The {@code consumption} table in columns, in any order, with returns netted out. The arrays are shared and must not be
 * changed.
 *
 * @param day epoch day; a month's column is dated on that month's last day
 * @param quantity 0 or more
 * @param monthly whether it came with a column for each month. Then a month with no row has no record (a blank cell),
 *     while a 0 has its row. In the long form, a month with no row had no demand.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Consumption(int[] part, int[] site, int[] day, double[] quantity, boolean monthly) {
    public static Consumption none() {
        return new Consumption(new int[0], new int[0], new int[0], new double[0], false);
    }

    public int size() {
        return part.length;
    }
}
