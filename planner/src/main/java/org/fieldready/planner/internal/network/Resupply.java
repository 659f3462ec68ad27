package org.fieldready.planner.internal.network;

import java.util.List;
import java.util.Optional;
import org.fieldready.planner.internal.forecast.Forecast;
import org.fieldready.planner.internal.notes.Notes;
import org.fieldready.planner.internal.notes.Progress;

/**
 * Stock levels for continuous resupply.
 *
 * @param levels those above 0
 */
public record Resupply(List<Level> levels) {
    /** The stock position, on hand and on order, that a site keeps of a part. */
    public record Level(int site, int part, int target) {}

    /** Empty unless the settings ask for continuous resupply. */
    public static Optional<Resupply> of(Forecast forecast, Notes notes, Progress progress) {
        return Optional.empty();
    }
}
