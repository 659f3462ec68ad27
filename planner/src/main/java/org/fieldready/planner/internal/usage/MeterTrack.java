package org.fieldready.planner.internal.usage;

import java.util.Arrays;
import org.fieldready.sheets.internal.cells.Absent;

/** One machine's meter against the calendar, straight between the days on which it is known. */
final class MeterTrack {
    private final int[] days;
    private final double[] meters;

    private final boolean inStep;

    private MeterTrack(int[] days, double[] meters, boolean inStep) {
        this.days = days;
        this.meters = meters;
        this.inStep = inStep;
    }

    /** Pairs the n-th earliest day with the n-th lowest meter, which mends dates that are out of step. */
    static MeterTrack of(int[] days, double[] meters, int size) {
        int[] sortedDays = Arrays.copyOf(days, size);
        double[] sortedMeters = Arrays.copyOf(meters, size);
        int rising = 1;
        while (rising < size && days[rising] >= days[rising - 1] && meters[rising] >= meters[rising - 1]) {
            rising++;
        }
        if (rising < size) {
            Arrays.sort(sortedDays);
            Arrays.sort(sortedMeters);
        }
        return new MeterTrack(sortedDays, sortedMeters, rising >= size);
    }

    /** With one more point, which is mostly the first. */
    MeterTrack with(int day, double meter) {
        int[] moreDays = new int[size() + 1];
        double[] moreMeters = new double[size() + 1];
        moreDays[0] = day;
        moreMeters[0] = meter;
        System.arraycopy(days, 0, moreDays, 1, size());
        System.arraycopy(meters, 0, moreMeters, 1, size());
        MeterTrack more = of(moreDays, moreMeters, size() + 1);
        return new MeterTrack(more.days, more.meters, inStep && more.inStep);
    }

    /** Whether its points came in order, so that each surely kept its own day and meter. */
    boolean isInStep() {
        return inStep;
    }

    int day(int point) {
        return days[point];
    }

    double meter(int point) {
        return meters[point];
    }

    boolean isEmpty() {
        return days.length == 0;
    }

    int size() {
        return days.length;
    }

    int firstDay() {
        return isEmpty() ? Absent.DAY : days[0];
    }

    int lastDay() {
        return isEmpty() ? Absent.DAY : days[days.length - 1];
    }

    int spanDays() {
        return isEmpty() ? 0 : lastDay() - firstDay();
    }

    /** The meter at the end of {@code day}. Outside the known days it moves at {@code perDay}. */
    double meterOn(int day, double perDay) {
        if (day < days[0]) {
            return meters[0] - perDay * (days[0] - day);
        }
        int low = 0;
        int high = days.length;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            low = days[middle] <= day ? middle : low;
            high = days[middle] <= day ? high : middle;
        }
        if (high == days.length) {
            return meters[low] + perDay * (day - days[low]);
        }
        return meters[low] + (meters[high] - meters[low]) * (day - days[low]) / (days[high] - days[low]);
    }

    /** The use in the {@code length} days up to {@code day}. */
    double useUpTo(int day, int length) {
        return meterOn(day, 0) - meterOn(day - length, 0);
    }
}
