package org.fieldready.planner.internal.report.reliability;

import java.util.Map;
import org.fieldready.models.life.Weibull;
import org.fieldready.planner.internal.document.Chapter;
import org.fieldready.planner.internal.forecast.LifeFit;
import org.fieldready.planner.internal.plan.Plan;
import org.jspecify.annotations.Nullable;

/** The chapter on lives, weak points and availability. */
public record ReliabilityChapter(Plan plan) implements Chapter {
    private record LifeJson(
            long failures,
            long suspensions,
            @Nullable Double shape,
            @Nullable Double scale) {
        static LifeJson of(LifeFit fit) {
            Weibull life = fit.weibull();
            return new LifeJson(
                    fit.failures(),
                    fit.suspensions(),
                    life == null ? null : life.shape(),
                    life == null ? null : life.scale());
        }
    }

    @Override
    public void addPartJson(int part, Map<String, @Nullable Object> entry) {
        entry.put("life", LifeJson.of(plan.estimates().of(part).ofNew()));
        entry.put("life_repaired", LifeJson.of(plan.estimates().of(part).ofRepaired()));
    }
}
