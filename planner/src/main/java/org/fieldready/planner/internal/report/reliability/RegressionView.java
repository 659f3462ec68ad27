package org.fieldready.planner.internal.report.reliability;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fieldready.models.internal.life.Regression;
import org.fieldready.models.life.Estimate;
import org.fieldready.models.life.Weibull;
import org.fieldready.planner.internal.lives.GroupFit;
import org.fieldready.planner.internal.steps.reliability.PlotPoints;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.text.Words;

/** What the life command says of factors. */
record RegressionView(LifeWords words, double confidence) {
    private static final int FAILURES_AN_EFFECT = 5;
    private static final int LEVELS_PLOTTED = 12;

    /** Where the lives cannot carry the factors. */
    static List<String> doubts(GroupFit group) {
        List<String> doubts = new ArrayList<>();
        if (group.regression() instanceof Regression.Confounded confounded) {
            doubts.add(confounded(confounded));
        } else if (group.regression() instanceof Regression.Fitted fit) {
            fit.factors().forEach(factor -> doubts.addAll(doubts(factor)));
            if (!fit.entangled().isEmpty()) {
                doubts.add("The factors " + Words.list(fit.entangled())
                        + " nearly always go together, so the lives hardly show which of them matters.");
            }
            long effects = fit.factors().stream()
                    .mapToLong(factor -> factor.effects().size())
                    .sum();
            if (group.failures() < FAILURES_AN_EFFECT * (effects + 1)) {
                doubts.add("With only " + Words.count(group.failures(), "failure") + " for "
                        + Words.count(effects, "effect") + ", the bounds are too narrow.");
            }
        }
        return doubts;
    }

    private static List<String> doubts(Regression.Influence factor) {
        if (factor instanceof Regression.OfLevels levels
                && !levels.withoutFailure().isEmpty()) {
            return List.of("Nothing has failed where " + factor.name() + " is " + Words.list(levels.withoutFailure())
                    + ", so that life has no estimate. The other figures do not rest on those pieces.");
        }
        return factor.effects().isEmpty()
                ? List.of("The factor " + factor.name()
                        + " is the same for all pieces in the fit, so it has no effect to estimate.")
                : List.of();
    }

    static String noEstimate(GroupFit group) {
        if (group.regression() instanceof Regression.Confounded confounded) {
            return "No finite estimate. " + confounded(confounded);
        }
        return group.failures() == 0
                ? "No finite estimate: nothing has failed."
                : "No finite estimate: the fit gets ever better towards an extreme. There are too few failures for these factors, or they all came at one end of a factor's range.";
    }

    private static String confounded(Regression.Confounded confounded) {
        return "The factors " + Words.list(confounded.factors())
                + " always go together, so no fit can tell their effects apart. Leave one of them out.";
    }

    static String reference(Regression.Fitted fit) {
        return "These figures are for the reference: "
                + Words.list(fit.factors().stream()
                        .map(factor -> factor.name() + " "
                                + (factor instanceof Regression.OfNumber number
                                        ? Words.number(number.mean()) + " (its mean)"
                                        : referenceLevel(factor)))
                        .toList())
                + ".";
    }

    static String referenceLevel(Regression.Influence factor) {
        return factor instanceof Regression.OfLevels levels
                ? levels.levels().get(0).name()
                : "";
    }

    List<Block> effects(Regression.Fitted fit) {
        List<Regression.Influence> varied = fit.factors().stream()
                .filter(factor -> !factor.effects().isEmpty())
                .toList();
        if (varied.isEmpty()) {
            return List.of();
        }
        Table.Builder table = Table.titled("Effects on the life, with " + Words.percent(confidence) + " bounds")
                .column("Factor", Table.Kind.TEXT)
                .column("Change", Table.Kind.TEXT)
                .column("Life times", Table.Kind.PRECISE)
                .column("Low", Table.Kind.PRECISE)
                .column("High", Table.Kind.PRECISE)
                .column("Coefficient", Table.Kind.PRECISE)
                .column("Standard error", Table.Kind.PRECISE);
        for (Regression.Influence factor : varied) {
            for (Regression.Effect effect : factor.effects()) {
                Estimate ratio = effect.lifeRatio();
                table.row(
                        factor.name(),
                        effect.level().isEmpty() ? "1 more" : effect.level() + " for " + referenceLevel(factor),
                        ratio.value(),
                        LifeWords.orNull(ratio.low()),
                        LifeWords.orNull(ratio.high()),
                        effect.coefficient(),
                        effect.standardError());
            }
        }
        return List.of(new Block.Bullets(varied.stream().map(this::finding).toList()), table.build());
    }

    private String finding(Regression.Influence factor) {
        String chance = " (" + LifeWords.chance(factor.pValue()) + ")";
        if (factor.pValue() > 1 - confidence) {
            return "The life differs with " + factor.name() + " by no more than chance could explain" + chance + ".";
        }
        List<String> lives = factor instanceof Regression.OfLevels levels
                ? levels.levels().stream()
                        .map(level -> words.age(level.b10().value()) + " with " + level.name())
                        .toList()
                : ends((Regression.OfNumber) factor);
        return "The life depends on " + factor.name() + chance + ": 9 in 10 last past " + Words.list(lives) + ".";
    }

    private List<String> ends(Regression.OfNumber number) {
        return Stream.of(number.b10s().get(0), number.b10s().get(number.b10s().size() - 1))
                .map(end -> words.age(end.b10().value()) + " at " + Words.number(end.value()))
                .toList();
    }

    List<Block> charts(Regression.Fitted fit) {
        String others = fit.factors().size() > 1 ? ", with the other factors at the reference" : "";
        List<Block> charts = new ArrayList<>();
        for (Regression.Influence factor : fit.factors()) {
            if (factor instanceof Regression.OfLevels levels
                    && !factor.effects().isEmpty()) {
                charts.addAll(plot(levels, fit.estimate().shape().value())
                        .chart("Probability plot by " + factor.name() + others, words));
            } else if (factor instanceof Regression.OfNumber number
                    && !factor.effects().isEmpty()) {
                charts.add(curve(number, "B10 life against " + factor.name() + others));
            }
        }
        return charts;
    }

    private static ProbabilityPlot plot(Regression.OfLevels factor, double shape) {
        ProbabilityPlot plot = new ProbabilityPlot();
        int shown = Math.min(LEVELS_PLOTTED, factor.levels().size());
        for (Regression.Level level : factor.levels().subList(0, shown)) {
            Weibull life = new Weibull(shape, level.scale());
            plot.add(level.name(), PlotPoints.of(level.lives(), life, LifeCharts.MOST_POINTS / shown), life);
        }
        return plot;
    }

    private Chart curve(Regression.OfNumber factor, String title) {
        String bounds = Words.percent(confidence) + " bounds";
        return new Chart(
                title,
                new Chart.Axis(factor.name(), Chart.Scale.LINEAR),
                new Chart.Axis(words.inUnit("B10 life"), Chart.Scale.LINEAR),
                List.of(
                        series(factor, "Fit", Chart.Style.LINE, Estimate::value),
                        series(
                                factor,
                                bounds,
                                Chart.Style.DASHED,
                                b10 -> b10.low().orElse(0)),
                        series(
                                factor,
                                bounds,
                                Chart.Style.DASHED,
                                b10 -> b10.high().orElse(b10.value()))));
    }

    private static Chart.Series series(
            Regression.OfNumber factor, String name, Chart.Style style, ToDoubleFunction<Estimate> age) {
        return Chart.Series.of(name, style, factor.b10s(), Regression.B10At::value, at -> age.applyAsDouble(at.b10()));
    }
}
