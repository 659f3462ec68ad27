package org.fieldready.app.internal.calculators.crew;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fieldready.models.crew.QuickRule;
import org.fieldready.models.crew.Sampling;
import org.fieldready.models.crew.Staffing;
import org.fieldready.models.crew.Step;
import org.fieldready.models.crew.Workshop;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Document;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The answer of the {@code sample-size} calculator.
 *
 * @param rule null where only the classical size is asked for
 * @param observed the failures timed so far, if the user said
 */
public record SampleSizePage(
        Sampling sampling,
        double error,
        @Nullable QuickRule rule,
        @Nullable Integer observed) {
    private static final int STEPS_EACH_SIDE = 3;

    private record StepJson(
            double low,
            @Nullable Double high,
            @Nullable Long samples,
            @Nullable Long samplesNearEdge) {}

    public Object json() {
        Long needed = needed();
        Long more = observed == null || needed == null ? null : Math.max(0, needed - observed);
        return new JsonObject()
                .put("classical_samples", sampling.forError(error))
                .put("mechanics", rule == null ? null : rule.mechanics())
                .put("mechanics_unrounded", rule == null ? null : rule.unrounded())
                .put("mtbf", rule == null ? null : sizes(rule.mtbfStep()))
                .put("repair_time", rule == null ? null : sizes(rule.repairTimeStep()))
                .put("settled", observed == null ? null : more != null && more == 0)
                .put("more_samples", more);
    }

    public Document document() {
        List<Block> blocks = new ArrayList<>();
        if (rule != null) {
            addSteps(rule, blocks);
        }
        blocks.add(new Block.Text("The classical size is " + Words.count(sampling.forError(error), "observation")
                + ". It places a mean within " + Words.percent(error) + " with " + Words.percent(sampling.confidence())
                + " confidence, whatever the crew."));
        Long needed = needed();
        if (observed != null && needed != null) {
            blocks.add(new Block.Text("You have " + Words.whole(observed)
                    + (observed >= needed
                            ? ", which is enough."
                            : ": time " + Words.whole((double) (needed - observed)) + " more.")));
        }
        if (rule != null) {
            DoubleUnaryOperator mtbfAt = crew -> rule.group().mtbf() * rule.unrounded() / crew;
            DoubleUnaryOperator repairTimeAt = crew -> rule.group().repairTime() / rule.unrounded() * crew;
            blocks.add(staircase("time between failures", rule, rule.mtbfStep(), mtbfAt));
            blocks.add(staircase("repair time", rule, rule.repairTimeStep(), repairTimeAt));
            blocks.add(sizeChart("time between failures", rule, rule.mtbfStep(), mtbfAt));
            blocks.add(sizeChart("repair time", rule, rule.repairTimeStep(), repairTimeAt));
        }
        return new Document("How many observations are enough", blocks);
    }

    private void addSteps(QuickRule given, List<Block> blocks) {
        Staffing palm = Workshop.of(given.group()).staffedBy(given.mechanics());
        blocks.add(new Block.Text(
                "For an availability of " + Words.percent(given.availability()) + " and a utilisation of "
                        + Words.percent(given.utilisation()) + ", the quick rule gives "
                        + Words.number(given.unrounded()) + ", so "
                        + Words.count(given.mechanics(), "mechanic") + ". By Palm's model that crew reaches "
                        + Words.percent(palm.availability()) + " and " + Words.percent(palm.utilisation()) + "."));
        Long needed = needed();
        blocks.add(
                needed == null
                        ? new Block.Caution(
                                "The estimates lie on the edge between two crew sizes, so no number of observations settles it.")
                        : new Block.Text("Time " + Words.count(needed, "failure") + " with their repairs to be "
                                + Words.percent(sampling.confidence()) + " sure that each mean lies inside its step."));
        Table.Builder table = Table.titled("The steps in which the crew stays the same")
                .column("Mean", Table.Kind.TEXT)
                .column("From (h)", Table.Kind.PRECISE)
                .column("To (h)", Table.Kind.PRECISE)
                .column("Published size", Table.Kind.COUNT)
                .column("Nearer-edge size", Table.Kind.COUNT);
        StepJson mtbf = sizes(given.mtbfStep());
        StepJson repair = sizes(given.repairTimeStep());
        table.row("Time between failures", mtbf.low(), mtbf.high(), mtbf.samples(), mtbf.samplesNearEdge());
        table.row("Repair time", repair.low(), repair.high(), repair.samples(), repair.samplesNearEdge());
        blocks.add(table.build());
        blocks.add(new Block.Text(
                "The published size holds for an estimate in the middle of its step. The nearer-edge size holds"
                        + " for yours."
                        + (mtbf.high() == null
                                ? " One mechanic will do for any longer time between failures, so that step has no middle."
                                : "")));
    }

    /** The larger of the nearer-edge sizes, or the classical size with no crew in question. Null on an edge. */
    private @Nullable Long needed() {
        if (rule == null) {
            return sampling.forError(error);
        }
        OptionalLong failures = sampling.forNearerEdgeOf(rule.mtbfStep());
        OptionalLong repairs = sampling.forNearerEdgeOf(rule.repairTimeStep());
        return failures.isEmpty() || repairs.isEmpty() ? null : Math.max(failures.getAsLong(), repairs.getAsLong());
    }

    private StepJson sizes(Step step) {
        return new StepJson(
                step.low(),
                Double.isInfinite(step.high()) ? null : step.high(),
                orNull(sampling.forMiddleOf(step)),
                orNull(sampling.forNearerEdgeOf(step)));
    }

    /** The time at which the rule gives an unrounded crew is {@code timeAt}. */
    private static Chart staircase(String time, QuickRule rule, Step step, DoubleUnaryOperator timeAt) {
        int most = rule.mechanics() + STEPS_EACH_SIDE;
        int fewest = Math.max(1, rule.mechanics() - STEPS_EACH_SIDE);
        double least = fewest > 1 ? fewest - 1 : Math.min(0.6, 0.8 * rule.unrounded());
        int steps = most - fewest + 1;
        // Each step gives both its ends, so that a plain line draws the stairs in either direction.
        double[] ends = IntStream.range(0, 2 * steps)
                .mapToDouble(end -> timeAt.applyAsDouble(Math.max(least, fewest - 1 + Math.floorDiv(end + 1, 2))))
                .toArray();
        double[] crews = IntStream.range(0, 2 * steps)
                .mapToDouble(end -> fewest + Math.floorDiv(end, 2))
                .toArray();
        double[] unrounded = IntStream.rangeClosed(0, 60)
                .mapToDouble(i -> least + (most - least) * i / 60)
                .toArray();
        return new Chart(
                "The crew against the " + time,
                new Chart.Axis("Mean " + time + " (h)", Chart.Scale.LINEAR),
                new Chart.Axis("Mechanics", Chart.Scale.COUNT),
                List.of(
                        new Chart.Series("Whole mechanics", Chart.Style.LINE, ends, crews),
                        new Chart.Series(
                                "Before rounding",
                                Chart.Style.DASHED,
                                Arrays.stream(unrounded).map(timeAt).toArray(),
                                unrounded)),
                List.of(new Chart.Mark("Your estimate", step.estimate())));
    }

    /** The paper's figures 3 and 4: each step's published size, at the step's middle. */
    private Chart sizeChart(String time, QuickRule rule, Step own, DoubleUnaryOperator timeAt) {
        List<Step> steps = IntStream.rangeClosed(
                        Math.max(1, rule.mechanics() - STEPS_EACH_SIDE), rule.mechanics() + STEPS_EACH_SIDE)
                .mapToObj(crew -> between(timeAt.applyAsDouble(crew - 1), timeAt.applyAsDouble(crew)))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(Step::estimate))
                .toList();
        List<Chart.Series> series = new ArrayList<>();
        DoubleStream.of(0.8, 0.9, 0.95, 0.99, sampling.confidence())
                .sorted()
                .distinct()
                .forEach(confidence -> {
                    Sampling sure = new Sampling(confidence, sampling.variation());
                    ToDoubleFunction<Step> size =
                            step -> (double) sure.forMiddleOf(step).orElse(Long.MAX_VALUE);
                    for (Chart.Style style : List.of(Chart.Style.LINE, Chart.Style.POINTS)) {
                        series.add(Chart.Series.of(
                                Words.percent(confidence) + " sure", style, steps, Step::estimate, size));
                    }
                });
        return new Chart(
                "The sample size against the " + time,
                new Chart.Axis("Mean " + time + " (h)", Chart.Scale.LINEAR),
                new Chart.Axis("Observations", Chart.Scale.LOG),
                series,
                List.of(new Chart.Mark("Your estimate", own.estimate())));
    }

    /** With its estimate in the middle. Empty where it has no end. */
    private static Optional<Step> between(double edge, double otherEdge) {
        double middle = (edge + otherEdge) / 2;
        return Double.isFinite(middle)
                ? Optional.of(new Step(middle, Math.min(edge, otherEdge), Math.max(edge, otherEdge)))
                : Optional.empty();
    }

    private static @Nullable Long orNull(OptionalLong size) {
        return size.isPresent() ? size.getAsLong() : null;
    }
}
