package org.fieldready.planner.internal.lives;

import java.util.List;
import org.fieldready.models.life.FitCheck;
import org.fieldready.models.life.LifeEstimate;
import org.fieldready.models.life.LifeFitter;
import org.fieldready.models.life.LifeModel;
import org.fieldready.models.life.Lives;
import org.jspecify.annotations.Nullable;

/**
 * One group's result.
 *
 * @param withinIntervals the failures that are known only to lie within an interval
 * @param lateEntries the pieces that were not watched from new
 * @param ranking empty unless the best model was asked for
 */
public record GroupFit(
        long failures,
        long suspensions,
        long withinIntervals,
        long lateEntries,
        LifeModel model,
        LifeEstimate estimate,
        @Nullable FitCheck check,
        List<LifeFitter.Ranked> ranking) {
    static GroupFit of(Lives lives, LifeRequest request) {
        List<LifeFitter.Ranked> ranking = request.model() == null ? LifeFitter.rank(lives) : List.of();
        LifeModel model = request.model() != null
                ? request.model()
                : ranking.isEmpty() ? LifeModel.WEIBULL : ranking.get(0).model();
        LifeEstimate estimate = request.fit(model, lives);
        long withinIntervals = 0;
        long lateEntries = 0;
        for (int row = 0; row < lives.size(); row++) {
            withinIntervals += lives.lastOk(row) < lives.time(row) ? lives.count(row) : 0;
            lateEntries += lives.entry(row) > 0 ? lives.count(row) : 0;
        }
        return new GroupFit(
                lives.failures(),
                lives.suspensions(),
                withinIntervals,
                lateEntries,
                model,
                estimate,
                estimate instanceof LifeEstimate.Fitted fit
                        ? FitCheck.of(lives, fit.life()).orElse(null)
                        : null,
                ranking);
    }

    public LifeEstimate.@Nullable Fitted fit() {
        return estimate instanceof LifeEstimate.Fitted fit ? fit : null;
    }
}
