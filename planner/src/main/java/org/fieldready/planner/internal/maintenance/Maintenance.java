package org.fieldready.planner.internal.maintenance;

import org.fieldready.planner.internal.forecast.Forecast;
import org.fieldready.planner.internal.notes.Notes;
import org.fieldready.planner.internal.notes.Progress;

/**
 * Each part's maintenance method.
 *
 * @param forecast the demand under the policy that the settings choose
 */
public record Maintenance(Forecast forecast) {
    public static Maintenance of(Forecast asToday, Notes notes, Progress progress) {
        return new Maintenance(asToday);
    }
}
