package org.fieldready.models.internal.stock;

import java.util.function.LongPredicate;

/** Bisection over whole numbers. */
public final class Search {
    private Search() {}

    /** The least number from {@code low} that passes, given that {@code high} and all between the two answers do. */
    public static long least(long low, long high, LongPredicate passes) {
        long from = low;
        long to = high;
        while (from < to) {
            long middle = from + (to - from) / 2;
            if (passes.test(middle)) {
                to = middle;
            } else {
                from = middle + 1;
            }
        }
        return from;
    }
}
