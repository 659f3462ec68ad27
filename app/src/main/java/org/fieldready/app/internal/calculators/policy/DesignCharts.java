package org.fieldready.app.internal.calculators.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fieldready.models.policy.Costs;
import org.fieldready.models.policy.PublishedRules;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;

/** The paper's figures 2 to 4, drawn anew from its rules, with this part on them. */
final class DesignCharts {
    private static final double[] VARIATIONS = {0.2, 0.3, 0.4};
    private static final double[] INSPECTION_SHARES = {0.1, 0.3, 0.5, 0.7};
    private static final int STEPS = 24;

    private final PolicyCase part;
    private final double[] ratios = new double[STEPS + 1];

    private DesignCharts(PolicyCase part) {
        this.part = part;
        double highest = Math.max(10, 1.1 * part.costs().map(Costs::ratio).orElse(0.0));
        for (int i = 0; i <= STEPS; i++) {
            ratios[i] = 2 * Math.pow(highest / 2, (double) i / STEPS);
        }
    }

    static List<Block> of(PolicyCase part) {
        DesignCharts charts = new DesignCharts(part);
        return List.of(
                charts.fixed(
                        "The published fixed interval",
                        "Interval over mean life",
                        PublishedRules.FixedInterval::shareOfMean),
                charts.fixed(
                        "The reliability at the published interval",
                        "Pieces that reach the interval",
                        PublishedRules.FixedInterval::reliability),
                charts.inspection());
    }

    private Chart fixed(String title, String axis, ToDoubleFunction<PublishedRules.FixedInterval> figure) {
        List<Chart.Series> series = new ArrayList<>();
        for (double variation : VARIATIONS) {
            series.add(Chart.Series.curve(
                    "v = " + variation,
                    Chart.Style.LINE,
                    ratios,
                    ratio -> figure.applyAsDouble(PublishedRules.fixedInterval(variation, ratio))));
        }
        return chart(
                title,
                new Chart.Axis(axis, Chart.Scale.PERCENT),
                series,
                part.publishedFixedInterval().map(figure::applyAsDouble));
    }

    private Chart inspection() {
        List<Chart.Series> series = new ArrayList<>();
        for (double share : INSPECTION_SHARES) {
            series.add(Chart.Series.curve(
                    "every " + share, Chart.Style.LINE, ratios, ratio -> PublishedRules.inspectionRatio(share, ratio)));
        }
        return chart(
                "The published inspection interval, as a share of the mean life",
                new Chart.Axis("K_d: inspection over planned cost", Chart.Scale.LINEAR),
                series,
                part.inspectionRatio());
    }

    private Chart chart(String title, Chart.Axis y, List<Chart.Series> series, Optional<Double> own) {
        own.ifPresent(value -> series.add(
                Chart.Series.point("this part", part.costs().orElseThrow().ratio(), value)));
        return new Chart(title, new Chart.Axis("D: failure cost over planned cost", Chart.Scale.LINEAR), y, series);
    }
}
