package org.fieldready.planner.internal.report.reliability;

import org.fieldready.models.internal.life.MixtureFit;
import org.fieldready.models.life.LifeEstimate;
import org.fieldready.models.life.Weibull;
import org.fieldready.planner.internal.lives.GroupFit;
import org.fieldready.planner.internal.steps.reliability.LifeSummary;
import org.fieldready.sheets.internal.json.JsonObject;
import org.jspecify.annotations.Nullable;

/** The figures of one life, for tables and JSON. */
record LifeFigures(
        long failures,
        long suspensions,
        Bounded shape,
        @Nullable Double shapeCorrected,
        Bounded scale,
        Bounded b10,
        @Nullable Double mean) {
    static LifeFigures of(LifeSummary lives) {
        return of(lives.failures(), lives.suspensions(), lives.fit());
    }

    static LifeFigures of(GroupFit group) {
        MixtureFit mixture = group.mixture();
        if (mixture != null && group.twoPopulations()) {
            Double mean = LifeWords.finite(mixture.life().mean());
            return new LifeFigures(
                    group.failures(),
                    group.suspensions(),
                    Bounded.NONE,
                    null,
                    Bounded.NONE,
                    Bounded.of(mixture.b10()),
                    mean);
        }
        if (group.estimate() instanceof LifeEstimate.LowerBound bound) {
            Weibull shortest = bound.shortest();
            Bounded shape = new Bounded(shortest.shape(), null, null);
            Bounded scale = new Bounded(null, shortest.scale(), null);
            Bounded b10 = new Bounded(null, shortest.quantile(0.1), null);
            return new LifeFigures(0, group.suspensions(), shape, null, scale, b10, null);
        }
        return of(group.failures(), group.suspensions(), group.fit());
    }

    private static LifeFigures of(long failures, long suspensions, LifeEstimate.@Nullable Fitted fit) {
        if (fit == null) {
            return new LifeFigures(failures, suspensions, Bounded.NONE, null, Bounded.NONE, Bounded.NONE, null);
        }
        return new LifeFigures(
                failures,
                suspensions,
                Bounded.of(fit.shape()),
                LifeWords.orNull(fit.correctedShape()),
                Bounded.of(fit.scale()),
                Bounded.of(fit.b10()),
                LifeWords.finite(fit.life().mean()));
    }

    JsonObject json() {
        return new JsonObject()
                .put("failures", failures)
                .put("suspensions", suspensions)
                .putAll(shape.json("shape"))
                .put("shape_corrected", shapeCorrected)
                .putAll(scale.json("scale"))
                .putAll(b10.json("b10"))
                .put("mean", mean);
    }
}
