package org.fieldready.planner.internal.fleet;

/**
 * The {@code readings} table in columns, in any order. The arrays are shared and must not be changed.
 *
 * @param day epoch day
 * @param operatingHours cumulative, or NaN
 */
@SuppressWarnings("ArrayRecordComponent")
public record Readings(int[] machine, int[] day, double[] meter, double[] operatingHours) {
    public static Readings none() {
        return new Readings(new int[0], new int[0], new double[0], new double[0]);
    }

    public int size() {
        return machine.length;
    }
}
