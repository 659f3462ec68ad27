package org.fieldready.app.internal.calculators.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fieldready.models.life.LifeDistribution;
import org.fieldready.models.policy.AgeReplacement;
import org.fieldready.models.policy.Comparison;
import org.fieldready.models.policy.Method;
import org.fieldready.models.policy.Optimum;
import org.fieldready.planner.internal.report.maintenance.MethodNames;
import org.fieldready.sheets.internal.document.Chart;

/** Each method's cost against its interval. */
final class CostChart {
    private static final int POINTS = 120;

    /** Short intervals cost without bound, and would flatten the rest. */
    private static final double CEILING = 2;

    private CostChart() {}

    static Chart of(PolicyCase part, Comparison exact) {
        LifeDistribution life = part.life().orElseThrow().distribution();
        double longest = Math.max(
                Math.min(life.quantile(0.995), 4 * life.mean()),
                1.2 * exact.chosen().map(Optimum::interval).orElse(0.0));
        // Closer together near 0, where inspection has its optimum.
        double[] intervals = IntStream.rangeClosed(1, POINTS)
                .mapToDouble(i -> longest * i * i / (POINTS * POINTS))
                .toArray();
        double untouched = exact.runToFailureRate();
        List<Chart.Series> series = new ArrayList<>();
        series.add(curve(
                Method.FIXED_INTERVAL,
                intervals,
                new AgeReplacement(life, part.costs().orElseThrow())::costRate,
                untouched));
        part.inspected()
                .ifPresent(model -> series.add(curve(
                        Method.INSPECTION,
                        DoubleStream.of(intervals)
                                .filter(interval -> interval >= model.shortestInterval())
                                .toArray(),
                        model::costRate,
                        untouched)));
        double[] ends = {0, longest};
        series.add(Chart.Series.curve(
                MethodNames.label(Method.RUN_TO_FAILURE), Chart.Style.DASHED, ends, at -> untouched));
        List<Chart.Mark> marks = new ArrayList<>();
        exact.chosen().ifPresent(best -> marks.add(new Chart.Mark("best", best.interval())));
        part.publishedInterval()
                .filter(interval -> interval <= longest)
                .ifPresent(interval -> marks.add(new Chart.Mark("published", interval)));
        return new Chart(
                "Cost against interval",
                new Chart.Axis("Interval", Chart.Scale.LINEAR),
                new Chart.Axis("Cost per unit of use", Chart.Scale.LINEAR),
                series,
                marks);
    }

    private static Chart.Series curve(Method method, double[] intervals, DoubleUnaryOperator cost, double untouched) {
        double[] costs = DoubleStream.of(intervals).map(cost).toArray();
        double ceiling =
                CEILING * Math.max(untouched, DoubleStream.of(costs).min().orElse(0));
        List<Integer> shown = IntStream.range(0, costs.length)
                .filter(i -> costs[i] <= ceiling)
                .boxed()
                .toList();
        return Chart.Series.of(MethodNames.label(method), Chart.Style.LINE, shown, i -> intervals[i], i -> costs[i]);
    }
}
