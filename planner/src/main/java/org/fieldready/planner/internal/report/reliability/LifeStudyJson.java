package org.fieldready.planner.internal.report.reliability;

import java.util.List;
import java.util.stream.IntStream;
import org.fieldready.models.internal.life.MixtureFit;
import org.fieldready.models.internal.life.Regression;
import org.fieldready.models.life.KaplanMeier;
import org.fieldready.models.life.LifeDistribution;
import org.fieldready.models.life.LifeEstimate;
import org.fieldready.planner.internal.lives.GroupFit;
import org.fieldready.planner.internal.lives.LifeStudy;
import org.fieldready.sheets.internal.json.JsonObject;
import org.jspecify.annotations.Nullable;

/** The life command's JSON. */
public final class LifeStudyJson {
    private LifeStudyJson() {}

    public static Object of(LifeStudy study, boolean withCurves, List<String> warnings) {
        return new JsonObject()
                .put("unit", LifeWords.orNull(study.file().unit()))
                .put("confidence", study.request().confidence())
                .put(
                        "fits",
                        IntStream.range(0, study.fits().size()).boxed().toList(),
                        group -> fit(study, group, withCurves))
                .put("comparison", study.comparison())
                .put("warnings", warnings);
    }

    private static JsonObject fit(LifeStudy study, int index, boolean withCurve) {
        GroupFit group = study.fits().get(index);
        LifeEstimate.Fitted fit = group.fit();
        MixtureFit mixture = group.twoPopulations() ? group.mixture() : null;
        LifeDistribution life = group.life();
        String reason = reason(group);
        String mode = study.file().groups().get(index).mode();
        JsonObject json = new JsonObject().put("group", LifeWords.orNull(study.name(index)));
        if (!mode.isEmpty()) {
            json.put("mode", mode);
        }
        json.put("model", mixture != null ? "mixture" : JsonObject.word(group.model()))
                .put("result", fit != null ? "fitted" : reason == null ? "lower-bound" : "no-finite-estimate")
                .put("reason", reason)
                .putAll(LifeFigures.of(group).json())
                .put("standard_deviation", life == null ? null : life.standardDeviation())
                .put(
                        "log_likelihood",
                        fit == null ? null : mixture == null ? fit.logLikelihood() : mixture.logLikelihood())
                .put("fit_pvalue", group.check() == null ? null : group.check().pValue())
                .put("poor_fit", study.fitsPoorly(group))
                .put(
                        "ranking",
                        group.ranking(),
                        ranked -> new JsonObject()
                                .put("model", JsonObject.word(ranked.model()))
                                .put("log_likelihood", ranked.logLikelihood())
                                .put("aicc", ranked.aicc()));
        if (group.regression() != null) {
            json.putAll(factors(group.regression() instanceof Regression.Fitted fitted ? fitted : null));
        }
        if (study.request().mixture()) {
            json.putAll(populations(group.mixture()));
        }
        return json.put("curve", withCurve ? curve(study.curve(index)) : null);
    }

    private static @Nullable String reason(GroupFit group) {
        if (group.regression() instanceof Regression.Confounded) {
            return "confounded-factors";
        }
        return group.estimate() instanceof LifeEstimate.NoFiniteEstimate none ? JsonObject.word(none.reason()) : null;
    }

    private static JsonObject factors(Regression.@Nullable Fitted fit) {
        List<Regression.Influence> factors = fit == null ? List.of() : fit.factors();
        List<JsonObject> effects = factors.stream()
                .flatMap(factor -> factor.effects().stream().map(effect -> effect(factor, effect)))
                .toList();
        return new JsonObject()
                .put("intercept", fit == null ? null : fit.intercept())
                .put("factors", factors, LifeStudyJson::tested)
                .put("effects", effects);
    }

    private static JsonObject effect(Regression.Influence factor, Regression.Effect effect) {
        return new JsonObject()
                .put("factor", factor.name())
                .put("level", LifeWords.orNull(effect.level()))
                .put("coefficient", effect.coefficient())
                .put("standard_error", effect.standardError())
                .putAll(Bounded.of(effect.lifeRatio()).json("life_ratio"));
    }

    private static JsonObject tested(Regression.Influence factor) {
        return new JsonObject()
                .put("factor", factor.name())
                .put(
                        "reference_level",
                        factor instanceof Regression.OfLevels ? RegressionView.referenceLevel(factor) : null)
                .put("reference_value", factor instanceof Regression.OfNumber number ? number.mean() : null)
                .put("p_value", factor.pValue())
                .put(
                        "levels_without_failure",
                        factor instanceof Regression.OfLevels levels ? levels.withoutFailure() : List.of());
    }

    private static JsonObject populations(@Nullable MixtureFit mixture) {
        return new JsonObject()
                .put("components", mixture == null ? List.of() : mixture.components(), LifeStudyJson::component)
                .put("mixture_log_likelihood", mixture == null ? null : mixture.logLikelihood())
                .put("mixture_pvalue", mixture == null ? null : mixture.pValue());
    }

    private static JsonObject component(MixtureFit.Component of) {
        return Bounded.of(of.share())
                .json("share")
                .putAll(Bounded.of(of.shape()).json("shape"))
                .putAll(Bounded.of(of.scale()).json("scale"))
                .put("failures", of.failures());
    }

    private record Point(
            double time,
            long atRisk,
            long failures,
            double failed,
            double failedLow,
            double failedHigh,
            @Nullable Double published,
            @Nullable Double meanRank) {}

    private static List<Point> curve(List<KaplanMeier.Step> steps) {
        List<@Nullable Double> meanRanks = LifeStudy.meanRanks(steps);
        return IntStream.range(0, steps.size())
                .mapToObj(at -> point(steps.get(at), meanRanks.get(at)))
                .toList();
    }

    private static Point point(KaplanMeier.Step step, @Nullable Double meanRank) {
        return new Point(
                step.age(),
                step.atRisk(),
                step.failures(),
                step.failed(),
                step.low(),
                step.high(),
                LifeWords.orNull(step.published()),
                meanRank);
    }
}
