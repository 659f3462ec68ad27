package org.fieldready.planner.internal.lives;

import org.fieldready.models.life.LifeEstimate;
import org.fieldready.models.life.LifeFitter;
import org.fieldready.models.life.LifeModel;
import org.fieldready.models.life.Lives;
import org.jspecify.annotations.Nullable;

/**
 * What to fit.
 *
 * @param model null for the one with the lowest AICc
 * @param shape a given shape, for the Weibull alone
 */
public record LifeRequest(
        @Nullable LifeModel model, @Nullable Double shape, double confidence) {
    LifeEstimate fit(LifeModel chosen, Lives lives) {
        LifeFitter fitter = new LifeFitter(confidence);
        return shape == null ? fitter.fit(chosen, lives) : fitter.fitWeibull(shape, lives);
    }
}
