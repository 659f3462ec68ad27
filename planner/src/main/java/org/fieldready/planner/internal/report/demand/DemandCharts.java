package org.fieldready.planner.internal.report.demand;

import java.util.List;
import java.util.stream.IntStream;
import org.fieldready.models.internal.forecast.Series;
import org.fieldready.models.renewal.CountDistribution;
import org.fieldready.planner.internal.steps.forecast.Months;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.text.Words;

/** The charts of demand. */
public final class DemandCharts {
    private static final int MOST_BARS = 60;
    private static final int MOST_MONTHS = 60;

    private DemandCharts() {}

    /** A wide distribution's counts are pooled, several to a bar. */
    public static Chart distribution(String title, CountDistribution demand, int bound) {
        int first = Math.min(bound, demand.quantile(0.001));
        int last = Math.max(bound + demand.step(), demand.quantile(0.997));
        int width = demand.step() * ((last - first) / demand.step() / MOST_BARS + 1);
        double[] counts = new double[(last - first) / width + 1];
        double[] chances = new double[counts.length];
        for (int bar = 0; bar < counts.length; bar++) {
            counts[bar] = first + bar * width + (width - demand.step()) / 2.0;
            for (int offset = 0; offset < width; offset += demand.step()) {
                chances[bar] += demand.probability(first + bar * width + offset);
            }
        }
        return new Chart(
                title,
                new Chart.Axis("Pieces", Chart.Scale.COUNT),
                new Chart.Axis("Chance", Chart.Scale.PERCENT),
                List.of(new Chart.Series("Chance", Chart.Style.BARS, counts, chances)),
                List.of(new Chart.Mark("enough: " + Words.whole(bound), bound)));
    }

    static Chart issues(Months months, Series series) {
        List<Integer> shown = IntStream.range(Math.max(0, months.size() - MOST_MONTHS), months.size())
                .filter(month -> series.exposure()[month] > 0)
                .boxed()
                .toList();
        return new Chart(
                "Pieces issued each month",
                Chart.Axis.of("Month", shown, month -> months.month(month).toString()),
                new Chart.Axis("Pieces", Chart.Scale.COUNT),
                List.of(Chart.Series.byCategory("Issued", Chart.Style.BARS, shown, month -> series.counts()[month])));
    }
}
