package org.fieldready.planner.internal.report.reliability;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.stream.IntStream;
import org.fieldready.models.life.KaplanMeier;
import org.fieldready.models.life.LifeComparison;
import org.fieldready.models.life.LifeEstimate;
import org.fieldready.planner.internal.lives.GroupFit;
import org.fieldready.planner.internal.lives.LifeStudy;
import org.jspecify.annotations.Nullable;

/** The life command's JSON. */
public final class LifeStudyJson {
    private LifeStudyJson() {}

    private record Study(
            @Nullable String unit,
            double confidence,
            List<Fit> fits,
            @Nullable LifeComparison comparison,
            List<String> warnings) {}

    private record Fit(
            @Nullable String group,
            String model,
            String result,
            @Nullable String reason,
            @JsonUnwrapped ReliabilityJson.Life life,
            @Nullable Double standardDeviation,
            @Nullable Double logLikelihood,
            @Nullable Double fitPValue,
            boolean poorFit,
            List<Ranked> ranking,
            @Nullable List<Point> curve) {}

    private record Ranked(String model, double logLikelihood, double aicc) {}

    private record Point(
            double time,
            long atRisk,
            long failures,
            double failed,
            double failedLow,
            double failedHigh,
            @Nullable Double published) {}

    public static Object of(LifeStudy study, boolean withCurves, List<String> warnings) {
        return new Study(
                study.file().unit().isEmpty() ? null : study.file().unit(),
                study.request().confidence(),
                IntStream.range(0, study.fits().size())
                        .mapToObj(group -> fit(study, group, withCurves))
                        .toList(),
                study.comparison(),
                warnings);
    }

    static ReliabilityJson.Life figures(GroupFit group) {
        return group.estimate() instanceof LifeEstimate.LowerBound bound
                ? ReliabilityJson.Life.atLeast(group.suspensions(), bound.shortest())
                : ReliabilityJson.Life.of(group.failures(), group.suspensions(), group.fit());
    }

    private static Fit fit(LifeStudy study, int index, boolean withCurve) {
        GroupFit group = study.fits().get(index);
        LifeEstimate.Fitted fit = group.fit();
        String name = study.file().groups().get(index);
        String reason =
                group.estimate() instanceof LifeEstimate.NoFiniteEstimate none ? FindingWords.key(none.reason()) : null;
        return new Fit(
                name.isEmpty() ? null : name,
                FindingWords.key(group.model()),
                fit != null ? "fitted" : reason == null ? "lower-bound" : "no-finite-estimate",
                reason,
                figures(group),
                fit == null ? null : fit.life().standardDeviation(),
                fit == null ? null : fit.logLikelihood(),
                group.check() == null ? null : group.check().pValue(),
                study.fitsPoorly(group),
                group.ranking().stream()
                        .map(ranked ->
                                new Ranked(FindingWords.key(ranked.model()), ranked.logLikelihood(), ranked.aicc()))
                        .toList(),
                withCurve
                        ? study.curve(index).stream().map(LifeStudyJson::point).toList()
                        : null);
    }

    private static Point point(KaplanMeier.Step step) {
        return new Point(
                step.age(),
                step.atRisk(),
                step.failures(),
                step.failed(),
                step.low(),
                step.high(),
                LifeWords.orNull(step.published()));
    }
}
