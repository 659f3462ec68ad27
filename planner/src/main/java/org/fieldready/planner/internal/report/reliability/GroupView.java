package org.fieldready.planner.internal.report.reliability;

import java.util.ArrayList;
import java.util.List;
import org.fieldready.models.internal.life.MixtureFit;
import org.fieldready.models.internal.life.Regression;
import org.fieldready.models.life.FitCheck;
import org.fieldready.models.life.KaplanMeier;
import org.fieldready.models.life.LifeEstimate;
import org.fieldready.models.life.LifeFitter;
import org.fieldready.models.life.LifeModel;
import org.fieldready.models.life.Weibull;
import org.fieldready.planner.internal.lives.GroupFit;
import org.fieldready.planner.internal.lives.LifeStudy;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.text.Words;

/** What the life command says of one group. */
record GroupView(LifeStudy study, LifeWords words, String level, MixtureView mixtures, RegressionView regressions) {
    private static final String NO_VERDICT =
            "One curve does not describe these lives, so it cannot say whether they wear. Its figures are rough.";

    List<Block> of(GroupFit group) {
        List<Block> blocks = new ArrayList<>();
        LifeEstimate.Fitted fit = group.fit();
        MixtureFit mixture = group.mixture();
        blocks.add(new Block.Text(verdict(group)));
        blocks.add(new Block.Text(counts(group)));
        if (fit == null) {
            return blocks;
        }
        doubts(group).forEach(doubt -> blocks.add(new Block.Caution(doubt)));
        FitCheck check = group.check();
        if (check != null && study.fitsPoorly(group)) {
            blocks.add(new Block.Caution("The model does not fit. " + words.misfit(check)));
        } else if (group.failures() < 3 && fit.parameters() > 1 && group.regression() == null) {
            blocks.add(new Block.Caution(
                    "So few failures say almost nothing about the shape. Give one from like parts with --shape."));
        }
        if (mixture != null && group.twoPopulations()) {
            blocks.addAll(mixtures.estimates(mixture));
            return blocks;
        }
        if (group.regression() instanceof Regression.Fitted regression) {
            blocks.addAll(regressions.effects(regression));
        }
        blocks.add(estimates(fit, group.regression() == null ? "" : " at the reference"));
        List<Block.Fact> facts = new ArrayList<>();
        fit.correctedShape()
                .ifPresent(
                        shape -> facts.add(new Block.Fact("Shape, corrected for bias", Words.significant(shape, 5))));
        facts.add(new Block.Fact(
                words.inUnit("Mean life"), Words.significant(fit.life().mean(), 5)));
        facts.add(new Block.Fact("Log-likelihood", Words.significant(fit.logLikelihood(), 7)));
        facts.add(new Block.Fact(
                "Check of fit",
                check == null
                        ? "too few failures to check"
                        : (study.fitsPoorly(group) ? "failed, " : "passed, ") + LifeWords.chance(check.pValue())));
        blocks.add(new Block.Facts(facts));
        if (mixture != null) {
            blocks.add(new Block.Fold("The two populations that chance could explain", mixtures.estimates(mixture)));
        }
        if (!group.ranking().isEmpty()) {
            blocks.add(ranking(group.ranking()));
            blocks.add(new Block.Text("Models within about 2 of the best fit the lives about as well."));
        }
        return blocks;
    }

    private String verdict(GroupFit group) {
        MixtureFit mixture = group.mixture();
        if (mixture != null && group.twoPopulations()) {
            return mixtures.verdict(mixture);
        }
        if (group.regression() instanceof Regression.Fitted fit) {
            return (study.fitsPoorly(group) ? NO_VERDICT : verdict(fit.estimate())) + " "
                    + RegressionView.reference(fit);
        }
        if (group.regression() == null && study.fitsPoorly(group)) {
            return NO_VERDICT;
        }
        return group.regression() == null ? verdict(group.estimate()) : RegressionView.noEstimate(group);
    }

    private String verdict(LifeEstimate estimate) {
        if (estimate instanceof LifeEstimate.Fitted fit) {
            return words.headline(fit)
                    + (fit.b10().value() > 0 ? " That could be " + words.range(fit.b10()) + "." : "");
        }
        if (estimate instanceof LifeEstimate.LowerBound bound) {
            Weibull life = bound.shortest();
            return "Nothing has failed, so there is only a lower bound. With a shape of " + Words.number(life.shape())
                    + " and " + level + " confidence, 9 in 10 last past at least " + words.age(life.quantile(0.1))
                    + ", and the scale is at least " + Words.significant(life.scale(), 5) + ".";
        }
        String advice = study.request().shape() == null ? " Give a shape from like parts with --shape" : "";
        return "No finite estimate: "
                + switch (((LifeEstimate.NoFiniteEstimate) estimate).reason()) {
                    case NO_FAILURES ->
                        "nothing has failed." + (advice.isEmpty() ? "" : advice + " for a lower bound.");
                    case FAILURES_AT_ONE_AGE ->
                        "every failure could have come at one age, which no piece outlived, so an ever steeper curve"
                                + " fits ever better." + advice + ".";
                    case NO_MAXIMUM ->
                        "the lives do not pin this model down, since it fits ever better towards an extreme."
                                + (advice.isEmpty() ? "" : advice + ", or try another --model.");
                };
    }

    private String counts(GroupFit group) {
        return Words.count(group.failures(), "failure")
                + (group.withinIntervals() > 0
                        ? " (" + Words.whole((double) group.withinIntervals()) + " known only within an interval)"
                        : "")
                + " and " + Words.count(group.suspensions(), "piece")
                + (study.request().modes() == null ? " that had not failed." : " that had not failed in this way.")
                + (group.lateEntries() > 0
                        ? " Observation began late for " + Words.count(group.lateEntries(), "piece") + "."
                        : "");
    }

    private Table estimates(LifeEstimate.Fitted fit, String where) {
        Table.Builder table =
                LifeWords.estimates(Words.capital(name(fit.model())) + where + ", with " + level + " bounds");
        List<String> names = switch (fit.model()) {
            case WEIBULL, GAMMA -> List.of(fit.parameters() == 1 ? "Shape, as given" : "Shape", "Scale");
            case LOGNORMAL -> List.of("Shape: sigma of the logarithm", "Scale: median");
            case NORMAL -> List.of("Shape: standard deviation / mean", "Scale: mean");
            case EXPONENTIAL -> List.of("Shape, always 1", "Scale: mean");
        };
        LifeWords.addEstimate(table, names.get(0), fit.shape());
        LifeWords.addEstimate(table, words.inUnit(names.get(1)), fit.scale());
        LifeWords.addEstimate(table, words.inUnit("B10 life"), fit.b10());
        return table.build();
    }

    private static Table ranking(List<LifeFitter.Ranked> ranking) {
        return Table.of("The models, best first", ranking)
                .text("Model", one -> name(one.model()))
                .precise("Log-likelihood", LifeFitter.Ranked::logLikelihood)
                .precise("AICc", LifeFitter.Ranked::aicc)
                .number("Behind the best", one -> one.aicc() - ranking.get(0).aicc())
                .build();
    }

    Table curve(int group) {
        boolean intervals = study.fits().get(group).withinIntervals() > 0;
        List<KaplanMeier.Step> steps = study.curve(group);
        Table table = Table.of(
                        "Share failed, with no model" + (intervals ? " (intervals at their middles)" : ""), steps)
                .precise(words.inUnit("Age"), KaplanMeier.Step::age)
                .count("At risk", KaplanMeier.Step::atRisk)
                .count("Failures", KaplanMeier.Step::failures)
                .percent("Kaplan–Meier", KaplanMeier.Step::failed)
                .percent("Low", KaplanMeier.Step::low)
                .percent("High", KaplanMeier.Step::high)
                .percent("Published F(t)", step -> LifeWords.orNull(step.published()))
                .build();
        Table.Column meanRank = new Table.Column("As i/(N + 1)", Table.Kind.PERCENT);
        return table.withColumn(table.columns().size(), meanRank, LifeStudy.meanRanks(steps)::get)
                .withoutEmptyColumns();
    }

    List<String> doubts(GroupFit group) {
        return study.request().mixture() ? MixtureView.doubt(group).stream().toList() : RegressionView.doubts(group);
    }

    static String name(LifeModel model) {
        return switch (model) {
            case WEIBULL -> "Weibull";
            case LOGNORMAL -> "log-normal";
            case NORMAL, EXPONENTIAL, GAMMA -> JsonObject.word(model);
        };
    }
}
