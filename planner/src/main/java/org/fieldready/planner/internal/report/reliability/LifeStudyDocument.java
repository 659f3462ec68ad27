package org.fieldready.planner.internal.report.reliability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fieldready.models.internal.life.MixtureFit;
import org.fieldready.models.internal.life.Regression;
import org.fieldready.models.life.FitCheck;
import org.fieldready.models.life.KaplanMeier;
import org.fieldready.models.life.LifeComparison;
import org.fieldready.models.life.LifeEstimate;
import org.fieldready.models.life.LifeFitter;
import org.fieldready.models.life.LifeModel;
import org.fieldready.models.life.Weibull;
import org.fieldready.planner.internal.lives.GroupFit;
import org.fieldready.planner.internal.lives.LifeStudy;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Document;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The life command's readable result. */
public final class LifeStudyDocument {
    /** With more groups, each gets only its row in the table. */
    private static final int GROUPS_IN_DETAIL = 12;

    private static final String NO_VERDICT =
            "One curve does not describe these lives, so it cannot say whether they wear. Its figures are rough.";

    private final LifeStudy study;
    private final boolean withCurves;
    private final LifeWords words;
    private final String level;
    private final MixtureView mixtures;
    private final RegressionView regressions;

    public LifeStudyDocument(LifeStudy study, boolean withCurves) {
        this.study = study;
        this.withCurves = withCurves;
        words = new LifeWords(study.file().unit());
        level = Words.percent(study.request().confidence());
        mixtures = new MixtureView(words, level);
        regressions = new RegressionView(words, study.request().confidence());
    }

    /** A warning for the groups that their model does not fit, and for those whose lives cannot carry it. */
    public void warn(Notes notes) {
        Map<String, List<String>> groupsOfDoubt = new LinkedHashMap<>();
        for (int group = 0; group < study.fits().size(); group++) {
            for (String doubt : doubts(study.fits().get(group))) {
                groupsOfDoubt.computeIfAbsent(doubt, key -> new ArrayList<>()).add(study.name(group));
            }
        }
        groupsOfDoubt.entrySet().stream()
                .limit(GROUPS_IN_DETAIL)
                .forEach(doubt -> notes.warn(
                        (study.name(0).isEmpty() ? "" : Words.list(doubt.getValue()) + ": ") + doubt.getKey()));
        if (groupsOfDoubt.size() > GROUPS_IN_DETAIL) {
            notes.warn("More groups have such warnings. The table's notes mark them.");
        }
        List<String> poor = IntStream.range(0, study.fits().size())
                .filter(group -> study.fitsPoorly(study.fits().get(group)))
                .mapToObj(study::name)
                .toList();
        if (!poor.isEmpty()) {
            notes.warn("The model does not fit "
                    + (poor.get(0).isEmpty() ? "these lives" : "the lives of " + Words.list(poor))
                    + ". They may be a mixed population: split them by a column"
                    + (study.request().model() != null && study.request().isPlain()
                            ? ", or try the models \"mixture\" and \"best\"."
                            : "."));
        }
    }

    private List<String> doubts(GroupFit group) {
        return study.request().mixture() ? MixtureView.doubt(group).stream().toList() : RegressionView.doubts(group);
    }

    public Document document() {
        List<Block> blocks = new ArrayList<>();
        int groups = study.fits().size();
        if (groups > 1) {
            blocks.addAll(comparison());
            if (groups <= GROUPS_IN_DETAIL) {
                blocks.addAll(new ModesView(study, words).together());
            }
            blocks.add(overview());
            blocks.addAll(new LifeCharts(study, words).together(GROUPS_IN_DETAIL));
        }
        for (int group = 0; group < groups && (groups <= GROUPS_IN_DETAIL || withCurves); group++) {
            if (!study.name(group).isEmpty()) {
                blocks.add(new Block.Heading(study.name(group)));
            }
            blocks.addAll(details(study.fits().get(group)));
            if (groups <= GROUPS_IN_DETAIL) {
                if (study.fits().get(group).regression() instanceof Regression.Fitted fit) {
                    blocks.addAll(regressions.charts(fit));
                }
                blocks.addAll(new LifeCharts(study, words).of(group));
            }
            if (withCurves && study.fits().get(group).failures() > 0) {
                blocks.add(curve(group));
            }
        }
        return new Document("Lives in " + study.file().name(), blocks);
    }

    private List<Block> comparison() {
        LifeComparison test = study.comparison();
        if (test == null) {
            return List.of();
        }
        boolean all = study.fits().stream().allMatch(group -> group.fit() != null);
        return List.of(new Block.Text((all ? "The groups" : "The groups with a fit")
                + (test.pValue() <= 1 - study.request().confidence()
                        ? " differ in their lives by more than chance"
                        : " differ by no more than chance could explain")
                + " (likelihood-ratio test, " + LifeWords.chance(test.pValue()) + ")."));
    }

    private Table overview() {
        Table.Builder table = Table.titled("With " + level + " bounds, left empty where there is no useful limit")
                .column("Group", Table.Kind.TEXT)
                .column("Model", Table.Kind.TEXT)
                .column("Failed", Table.Kind.COUNT)
                .column("Not failed", Table.Kind.COUNT);
        for (String figure : List.of("Shape", "Scale", "B10")) {
            table.column(figure, Table.Kind.NUMBER)
                    .column("low", Table.Kind.NUMBER)
                    .column("high", Table.Kind.NUMBER);
        }
        table.column("Note", Table.Kind.TEXT);
        for (int index = 0; index < study.fits().size(); index++) {
            GroupFit group = study.fits().get(index);
            ReliabilityJson.Life life = LifeStudyJson.figures(group);
            table.row(
                    study.name(index),
                    study.request().model() == null ? name(group.model()) : null,
                    life.failures(),
                    life.suspensions(),
                    life.shape(),
                    life.shapeLow(),
                    life.shapeHigh(),
                    life.scale(),
                    life.scaleLow(),
                    shown(life.scaleHigh(), life.scale()),
                    life.b10(),
                    life.b10Low(),
                    shown(life.b10High(), life.b10()),
                    note(group));
        }
        return FilledColumns.of(table.build());
    }

    private @Nullable String note(GroupFit group) {
        MixtureFit mixture = group.mixture();
        if (group.estimate() instanceof LifeEstimate.NoFiniteEstimate) {
            return "no finite estimate";
        }
        if (study.fitsPoorly(group)) {
            return "poor fit";
        }
        if (mixture != null && group.twoPopulations()) {
            return Words.percent(mixture.components().get(0).share().value()) + " weaker";
        }
        return doubts(group).isEmpty() ? null : study.request().mixture() ? "one Weibull" : "factors in doubt";
    }

    /** An upper bound a thousand times the estimate says nothing, and its digits would stretch the table. */
    private static @Nullable Double shown(@Nullable Double high, @Nullable Double estimate) {
        return high != null && estimate != null && high > 1000 * estimate ? null : high;
    }

    private List<Block> details(GroupFit group) {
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
                LifeWords.estimates(LifeWords.capitalised(name(fit.model())) + where + ", with " + level + " bounds");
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
        Table.Builder table = Table.titled("The models, best first")
                .column("Model", Table.Kind.TEXT)
                .column("Log-likelihood", Table.Kind.PRECISE)
                .column("AICc", Table.Kind.PRECISE)
                .column("Behind the best", Table.Kind.NUMBER);
        for (LifeFitter.Ranked one : ranking) {
            table.row(
                    name(one.model()),
                    one.logLikelihood(),
                    one.aicc(),
                    one.aicc() - ranking.get(0).aicc());
        }
        return table.build();
    }

    private Table curve(int group) {
        boolean intervals = study.fits().get(group).withinIntervals() > 0;
        Table.Builder table = Table.titled(
                        "Share failed, with no model" + (intervals ? " (intervals at their middles)" : ""))
                .column(words.inUnit("Age"), Table.Kind.PRECISE)
                .column("At risk", Table.Kind.COUNT)
                .column("Failures", Table.Kind.COUNT)
                .column("Kaplan–Meier", Table.Kind.PERCENT)
                .column("Low", Table.Kind.PERCENT)
                .column("High", Table.Kind.PERCENT)
                .column("Published F(t)", Table.Kind.PERCENT)
                .column("As i/(N + 1)", Table.Kind.PERCENT);
        List<KaplanMeier.Step> steps = study.curve(group);
        List<@Nullable Double> meanRanks = LifeStudy.meanRanks(steps);
        for (int at = 0; at < steps.size(); at++) {
            KaplanMeier.Step step = steps.get(at);
            table.row(
                    step.age(),
                    step.atRisk(),
                    step.failures(),
                    step.failed(),
                    step.low(),
                    step.high(),
                    LifeWords.orNull(step.published()),
                    meanRanks.get(at));
        }
        return FilledColumns.of(table.build());
    }

    private static String name(LifeModel model) {
        return switch (model) {
            case WEIBULL -> "Weibull";
            case LOGNORMAL -> "log-normal";
            case NORMAL, EXPONENTIAL, GAMMA -> FindingWords.key(model);
        };
    }
}
