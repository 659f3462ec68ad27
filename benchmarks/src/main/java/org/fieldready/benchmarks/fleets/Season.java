package org.fieldready.benchmarks.fleets;

import java.time.Month;
import java.util.List;

/** How a year's work is spread over the months, in per cent from January on. */
record Season(List<Integer> percent) {
    static final Season HARVEST = new Season(List.of(0, 0, 0, 0, 0, 0, 35, 45, 20, 0, 0, 0));
    static final Season SPRING_TO_AUTUMN = new Season(List.of(0, 0, 9, 14, 12, 9, 13, 16, 14, 10, 3, 0));

    double share(Month month) {
        return percent.get(month.getValue() - 1) / 100.0;
    }
}
