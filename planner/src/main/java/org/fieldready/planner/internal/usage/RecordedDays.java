package org.fieldready.planner.internal.usage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.sheets.internal.cells.Absent;

/** The first and last epoch day of any repair, reading, issue or stock movement; both {@link Absent#DAY} where none has a date. */
public record RecordedDays(int first, int last) {
    public static RecordedDays of(Fleet fleet) {
        return of(columns(fleet));
    }

    /** The most days between one recorded day and the next. */
    static int longestPause(Fleet fleet) {
        int[] days = Arrays.stream(columns(fleet))
                .flatMapToInt(Arrays::stream)
                .filter(day -> day != Absent.DAY)
                .sorted()
                .toArray();
        return IntStream.range(1, days.length)
                .map(at -> days[at] - days[at - 1])
                .max()
                .orElse(0);
    }

    private static int[][] columns(Fleet fleet) {
        return new int[][] {
            fleet.repairs().day(),
            fleet.readings().day(),
            fleet.consumption().day(),
            fleet.ledger().days()
        };
    }

    public static RecordedDays of(int[]... columns) {
        int first = Integer.MAX_VALUE;
        int last = Absent.DAY;
        for (int[] days : columns) {
            for (int day : days) {
                first = day == Absent.DAY ? first : Math.min(first, day);
                last = Math.max(last, day);
            }
        }
        return new RecordedDays(last == Absent.DAY ? Absent.DAY : first, last);
    }

    public boolean any() {
        return last != Absent.DAY;
    }
}
