package org.fieldready.planner.internal.steps.reliability;

import java.util.Map;
import java.util.TreeMap;
import org.fieldready.models.internal.life.CountLimits;
import org.fieldready.models.internal.life.MeanLife;
import org.fieldready.models.life.FitCheck;
import org.fieldready.models.life.LifeEstimate;
import org.fieldready.models.life.LifeFitter;
import org.fieldready.models.life.Lives;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.steps.costs.JobCosts;
import org.fieldready.planner.internal.steps.forecast.Basis;
import org.fieldready.planner.internal.steps.forecast.Estimates;
import org.fieldready.planner.internal.steps.forecast.PartEstimate;
import org.fieldready.planner.internal.steps.history.PartHistory;
import org.fieldready.planner.internal.usage.Usage;

/** Analyses one part at a time. Safe to call from several threads. */
final class PartAnalysis {
    /** The points of all parts' probability plots together, which keeps a large report small. */
    private static final int ALL_POINTS = 60_000;

    private final Estimates estimates;
    private final CountLimits limits = new CountLimits();
    private final JobCosts costs;
    private final int points;

    PartAnalysis(Estimates estimates, JobCosts costs) {
        this.estimates = estimates;
        this.costs = costs;
        points = Math.max(
                12, Math.min(80, ALL_POINTS / Math.max(1, estimates.all().size())));
    }

    PartReliability of(int part) {
        Usage usage = estimates.usage();
        Part listed = usage.fleet().parts().get(part);
        PartEstimate estimate = estimates.of(part);
        PartHistory history = estimates.histories().of(part);
        double clump = clump(history);
        Lives ofNew = history.lives(false);
        LifeSummary newLife = summary(ofNew, history, clump);
        LifeEstimate.Fitted fit = newLife.fit();
        Burden burden = Burden.of(usage, history, costs.of(part));
        boolean fromRepairs = estimate.basis() != Basis.CONSUMPTION && estimate.basis() != Basis.GIVEN_RATE;
        return new PartReliability(
                newLife,
                summary(history.lives(true), history, clump),
                fit == null ? null : FitCheck.of(ofNew, fit.life(), clump).orElse(null),
                KindsOfDamage.pValue(usage, history, clump),
                Requirement.of(listed.requiredLife(), fit, LifeEstimate.Fitted::b10),
                Requirement.of(
                        listed.requiredMeanLife(),
                        fit,
                        fitted -> MeanLife.of(ofNew, fitted, new LifeFitter(Reliability.CONFIDENCE, clump))),
                LifeDifferences.of(
                        usage,
                        history,
                        ofNew,
                        clump,
                        fit == null ? 1.5 : fit.shape().value()),
                burden,
                fromRepairs && usage.fleet().repairs().size() > 0
                        ? ConsumptionIndex.of(usage, history, burden.pieces(), limits)
                        : null);
    }

    /** How many of its pieces fail together. */
    static double clump(PartHistory history) {
        return Math.max(1, history.clumps().second());
    }

    Map<String, LifeSummary> byKind(PartHistory history) {
        Map<String, LifeSummary> summaries = new TreeMap<>();
        new KindsOfDamage(estimates.usage(), history)
                .lives()
                .forEach((kind, lives) -> summaries.put(kind, LifeSummary.of(lives, clump(history), points)));
        return summaries;
    }

    private LifeSummary summary(Lives lives, PartHistory history, double clump) {
        if (history.hasLives() && lives.failures() >= 2) {
            return LifeSummary.of(lives, clump, points);
        }
        boolean plotted = history.hasLives() && lives.failures() > 0;
        return new LifeSummary(
                lives.failures(),
                lives.suspensions(),
                null,
                plotted ? PlotPoints.of(lives, null, points) : PlotPoints.NONE);
    }
}
