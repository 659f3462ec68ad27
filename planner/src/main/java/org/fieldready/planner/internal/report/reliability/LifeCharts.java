package org.fieldready.planner.internal.report.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fieldready.models.internal.life.Regression;
import org.fieldready.models.life.KaplanMeier;
import org.fieldready.models.life.LifeDistribution;
import org.fieldready.models.life.LifeEstimate;
import org.fieldready.planner.internal.lives.GroupFit;
import org.fieldready.planner.internal.lives.LifeStudy;
import org.fieldready.planner.internal.steps.reliability.PlotPoints;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.text.Words;

/** The life command's charts. */
record LifeCharts(LifeStudy study, LifeWords words) {
    static final int MOST_POINTS = 300;
    private static final int CURVE_POINTS = 60;

    /** The first groups on one probability plot. */
    List<Block> together(int most) {
        ProbabilityPlot plot = new ProbabilityPlot();
        int shown = Math.min(most, study.fits().size());
        for (int group = 0; group < shown; group++) {
            add(plot, study.name(group), group, MOST_POINTS / shown);
        }
        return plot.chart(
                "Probability plot" + (shown < study.fits().size() ? " of the first " + shown + " groups" : ""), words);
    }

    /** The group's probability plot, and its Kaplan–Meier curve beside the fit. */
    List<Block> of(int group) {
        List<KaplanMeier.Step> all = study.curve(group);
        if (all.isEmpty()) {
            return List.of();
        }
        List<Block> charts = new ArrayList<>();
        GroupFit fit = study.fits().get(group);
        String scaled = fit.regression() instanceof Regression.Fitted ? ", with ages scaled to the reference" : "";
        if (study.fits().size() == 1) {
            ProbabilityPlot plot = add(new ProbabilityPlot(), "Failures and fit", group, MOST_POINTS);
            if (fit.twoPopulations() && fit.estimate() instanceof LifeEstimate.Fitted single) {
                plot.assumed("One Weibull", PlotPoints.of(study.lives(group), fit.life(), 2), single.life());
            }
            charts.addAll(plot.chart("Probability plot" + scaled, words));
        }
        List<KaplanMeier.Step> steps = Arrays.stream(PlotPoints.thinned(all.size(), MOST_POINTS))
                .mapToObj(all::get)
                .toList();
        String bounds = Words.percent(study.request().confidence()) + " bounds";
        List<Chart.Series> series = new ArrayList<>();
        series.add(stairs("Kaplan–Meier", Chart.Style.STEPS, steps, KaplanMeier.Step::failed));
        // Once all have failed, the curve has no bounds.
        List<KaplanMeier.Step> bounded =
                steps.stream().filter(step -> step.failed() < 1).toList();
        if (!bounded.isEmpty()) {
            series.add(stairs(bounds, Chart.Style.DASHED, bounded, KaplanMeier.Step::low));
            series.add(stairs(bounds, Chart.Style.DASHED, bounded, KaplanMeier.Step::high));
        }
        LifeDistribution life = fit.life();
        if (life != null) {
            double last = steps.get(steps.size() - 1).age();
            double[] ages = IntStream.rangeClosed(0, CURVE_POINTS)
                    .mapToDouble(at -> last * at / CURVE_POINTS)
                    .toArray();
            series.add(Chart.Series.curve("Fit", Chart.Style.LINE, ages, life::failureProbability));
        }
        charts.add(new Chart(
                "Share failed by each age" + scaled,
                new Chart.Axis(words.inUnit("Age"), Chart.Scale.LINEAR),
                new Chart.Axis("Share failed", Chart.Scale.PERCENT),
                series));
        return charts;
    }

    private ProbabilityPlot add(ProbabilityPlot plot, String name, int group, int points) {
        LifeDistribution life = study.fits().get(group).life();
        return plot.add(name, PlotPoints.of(study.lives(group), life, points), life);
    }

    /** With both corners of each step, so that a dashed line is stepped too. */
    private static Chart.Series stairs(
            String name, Chart.Style style, List<KaplanMeier.Step> steps, ToDoubleFunction<KaplanMeier.Step> share) {
        double[] ages = new double[2 * steps.size()];
        double[] shares = new double[ages.length];
        for (int at = 0; at < steps.size(); at++) {
            ages[2 * at] = steps.get(at).age();
            ages[2 * at + 1] = steps.get(at).age();
            shares[2 * at] = at == 0 ? 0 : shares[2 * at - 1];
            shares[2 * at + 1] = share.applyAsDouble(steps.get(at));
        }
        return new Chart.Series(name, style, ages, shares);
    }
}
