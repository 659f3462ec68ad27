package org.fieldready.planner.internal.report.reliability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fieldready.models.internal.life.MixtureFit;
import org.fieldready.models.internal.life.Regression;
import org.fieldready.models.life.LifeComparison;
import org.fieldready.models.life.LifeEstimate;
import org.fieldready.planner.internal.lives.GroupFit;
import org.fieldready.planner.internal.lives.LifeStudy;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Columns;
import org.fieldready.sheets.internal.document.Document;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The life command's readable result. */
public final class LifeStudyDocument {
    /** With more groups, each gets only its row in the table. */
    private static final int GROUPS_IN_DETAIL = 12;

    private final LifeStudy study;
    private final boolean withCurves;
    private final LifeWords words;
    private final String level;
    private final GroupView details;
    private final RegressionView regressions;

    public LifeStudyDocument(LifeStudy study, boolean withCurves) {
        this.study = study;
        this.withCurves = withCurves;
        words = new LifeWords(study.file().unit());
        level = Words.percent(study.request().confidence());

        regressions = new RegressionView(words, study.request().confidence());
        details = new GroupView(study, words, level, new MixtureView(words, level), regressions);
    }

    /** A warning for the groups that their model does not fit, and for those whose lives cannot carry it. */
    public void warn(Notes notes) {
        Map<String, List<String>> groupsOfDoubt = new LinkedHashMap<>();
        for (int group = 0; group < study.fits().size(); group++) {
            for (String doubt : details.doubts(study.fits().get(group))) {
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
            blocks.addAll(details.of(study.fits().get(group)));
            if (groups <= GROUPS_IN_DETAIL) {
                if (study.fits().get(group).regression() instanceof Regression.Fitted fit) {
                    blocks.addAll(regressions.charts(fit));
                }
                blocks.addAll(new LifeCharts(study, words).of(group));
            }
            if (withCurves && study.fits().get(group).failures() > 0) {
                blocks.add(details.curve(group));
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
        List<Integer> groups = IntStream.range(0, study.fits().size()).boxed().toList();
        List<LifeFigures> lives = study.fits().stream().map(LifeFigures::of).toList();
        return Table.of("With " + level + " bounds, left empty where there is no useful limit", groups)
                .text("Group", study::name)
                .text("Model", group -> GroupView.name(study.fits().get(group).model()))
                .onlyIf(study.request().model() == null)
                .count("Failed", group -> lives.get(group).failures())
                .count("Not failed", group -> lives.get(group).suspensions())
                .with(bounded("Shape", group -> lives.get(group).shape()))
                .with(bounded("Scale", group -> shown(lives.get(group).scale())))
                .with(bounded("B10", group -> shown(lives.get(group).b10())))
                .text("Note", group -> note(study.fits().get(group)))
                .build()
                .withoutEmptyColumns();
    }

    private static UnaryOperator<Columns<Integer>> bounded(String head, Function<Integer, Bounded> figure) {
        return Bounded.columns(Table.Kind.NUMBER, head, "low", "high", figure);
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
        return details.doubts(group).isEmpty() ? null : study.request().mixture() ? "one Weibull" : "factors in doubt";
    }

    /** An upper bound a thousand times the estimate says nothing, and its digits would stretch the table. */
    private static Bounded shown(Bounded age) {
        boolean useless = age.high() != null && age.value() != null && age.high() > 1000 * age.value();
        return useless ? new Bounded(age.value(), age.low(), null) : age;
    }
}
