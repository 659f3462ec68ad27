package org.fieldready.planner.internal.crew;

import org.fieldready.planner.internal.forecast.Forecast;
import org.fieldready.planner.internal.notes.Notes;
import org.fieldready.planner.internal.notes.Progress;

/** How many mechanics each site needs. */
public record Crews() {
    public static Crews of(Forecast forecast, Notes notes, Progress progress) {
        return new Crews();
    }
}
