package org.fieldready.planner.internal.reliability;

import org.fieldready.planner.internal.forecast.Forecast;
import org.fieldready.planner.internal.notes.Notes;
import org.fieldready.planner.internal.notes.Progress;

/** Weak points, comparisons, causes, consumption indices and availability. */
public record Reliability() {
    public static Reliability of(Forecast forecast, Notes notes, Progress progress) {
        return new Reliability();
    }
}
