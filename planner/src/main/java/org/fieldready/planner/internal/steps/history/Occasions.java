package org.fieldready.planner.internal.steps.history;

import java.util.Arrays;
import org.fieldready.models.internal.forecast.BatchSizeMoments;

/** How many pieces of a part went at each occasion: one machine at one reading of its clock. */
final class Occasions {
    private final long[] sizes;
    private long pieces;

    Occasions(Replacements events, int part) {
        long[] found = new long[events.to(part) - events.from(part)];
        int count = 0;
        for (int event = events.from(part); event < events.to(part); event++) {
            boolean same = count > 0
                    && events.machine[event] == events.machine[event - 1]
                    && events.clock[event] == events.clock[event - 1];
            count += same ? 0 : 1;
            found[count - 1] += events.quantity[event];
            pieces += events.quantity[event];
        }
        sizes = Arrays.copyOf(found, count);
    }

    int count() {
        return sizes.length;
    }

    long pieces() {
        return pieces;
    }

    /** The size of every occasion, where three or more show one and the same; else 1. */
    int alwaysTheSameSet() {
        return sizes.length >= 3
                        && sizes[0] <= 10_000
                        && sizes[0] > 1
                        && Arrays.stream(sizes).allMatch(size -> size == sizes[0])
                ? (int) sizes[0]
                : 1;
    }

    /** Sizes above what a machine holds are cut to that, unless the label covers many pieces. */
    BatchSizeMoments clumps(int held, boolean manyPieces) {
        double first = 0;
        double second = 0;
        double third = 0;
        long divisor = 0;
        for (long found : sizes) {
            long size = manyPieces ? found : Math.min(found, Math.max(1, held));
            first += (double) size;
            second += (double) size * size;
            third += (double) size * size * size;
            for (long other = size; other != 0 && divisor != 1; ) {
                long rest = divisor % other;
                divisor = other;
                other = rest;
            }
        }
        // One occasion shows no habit, unless it took all that the machine holds.
        int set = (sizes.length > 1 || divisor == held) && divisor <= 10_000 ? (int) divisor : 1;
        return first == 0 ? BatchSizeMoments.SINGLY : new BatchSizeMoments(set, second / first, third / first);
    }
}
