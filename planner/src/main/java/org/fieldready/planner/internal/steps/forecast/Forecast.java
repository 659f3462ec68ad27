package org.fieldready.planner.internal.steps.forecast;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.fieldready.models.internal.forecast.Practice;

/**
 * Every part's demand over the horizon at each site, with the practice that it assumes. Parts go by their index.
 *
 * @param failureShare of a part's pieces that are not known in advance, the share for which a machine has broken down
 */
public record Forecast(
        Forecaster forecaster, List<Practice> practices, List<PartDemand> parts, IntToDoubleFunction failureShare) {
    /** Until the maintenance step has told them apart, all pieces count as failures. */
    public Forecast(Forecaster forecaster, List<Practice> practices, List<PartDemand> parts) {
        this(forecaster, practices, parts, part -> 1);
    }

    public Forecast withFailureShares(IntToDoubleFunction shares) {
        return new Forecast(forecaster, practices, parts, shares);
    }

    public PartDemand of(int part) {
        return parts.get(part);
    }

    /** The same forecast for a part of the horizon, or for sites pooled into stores. It is computed anew. */
    public PartDemand of(int part, Scope scope) {
        return forecaster.demand(part, practices.get(part), scope);
    }

    public DemandCalendars calendars() {
        return forecaster.calendars();
    }

    public Estimates estimates() {
        return forecaster.estimates();
    }
}
