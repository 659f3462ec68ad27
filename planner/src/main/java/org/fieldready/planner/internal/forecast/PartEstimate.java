package org.fieldready.planner.internal.forecast;

import java.util.List;
import org.fieldready.models.internal.forecast.Clumps;
import org.fieldready.models.internal.forecast.PartLife;
import org.fieldready.planner.internal.history.PartHistory.Oddity;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one part.
 *
 * @param replacements pieces in the repairs, or for a forecast from consumption, pieces issued
 * @param life the posterior and all else that the forecast draws on; null unless the basis uses ages
 */
public record PartEstimate(
        Basis basis,
        long replacements,
        long surplus,
        LifeFit ofNew,
        LifeFit ofRepaired,
        @Nullable PartLife life,
        Clumps clumps,
        List<Oddity> oddities) {}
