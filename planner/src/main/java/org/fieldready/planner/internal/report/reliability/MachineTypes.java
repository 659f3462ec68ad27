package org.fieldready.planner.internal.report.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fieldready.models.life.MeanCumulative;
import org.fieldready.models.life.RepairTrend;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.internal.steps.reliability.AvailabilityStep;
import org.fieldready.planner.internal.steps.reliability.Reliability;
import org.fieldready.planner.internal.steps.reliability.TypeReliability;
import org.fieldready.planner.internal.usage.Clock;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The section on whole machines: availability against work done, and breakdowns against age. */
final class MachineTypes {
    static final String ID = "availability";
    /** More lines than this cannot be told apart in one chart. */
    private static final int IN_ONE_CHART = 6;

    private static final int WITH_OWN_CHARTS = 40;

    private final List<TypeReliability> types;
    private final Phrases phrases;
    private final boolean inHours;
    private final List<TypeReliability> withAvailability;

    MachineTypes(Plan plan, Phrases phrases) {
        this.phrases = phrases;
        types = plan.reliability().types();
        inHours = plan.usage().clock().inHours() && !plan.usage().hasSeveralClocks();
        withAvailability = types.stream()
                .filter(type -> !type.availability().isEmpty())
                .sorted(Comparator.comparingDouble(MachineTypes::availability))
                .toList();
    }

    private static double availability(TypeReliability type) {
        return Objects.requireNonNull(type.overallAvailability());
    }

    /** For the card. */
    List<String> lines() {
        List<String> lines = new ArrayList<>();
        if (!withAvailability.isEmpty()) {
            TypeReliability worst = withAvailability.get(0);
            lines.add(
                    withAvailability.size() == 1
                            ? "Availability" + (types.size() > 1 ? " of " + name(worst) : "") + " is "
                                    + Words.percent(availability(worst)) + "."
                            : "Availability is lowest for " + name(worst) + ", at " + Words.percent(availability(worst))
                                    + ".");
        }
        List<String> ageing = types.stream()
                .filter(type -> type.trendStands()
                        && type.trend() != null
                        && type.trend().score() > 0)
                .map(this::name)
                .toList();
        if (!ageing.isEmpty()) {
            lines.add("Breakdowns come faster with age" + (types.size() == 1 ? "" : " on " + Words.list(ageing)) + ".");
        }
        return lines;
    }

    List<Report.Section> sections() {
        if (types.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Text((withAvailability.isEmpty()
                        ? ""
                        : "Availability is the time at work, as a share of that time plus downtime and servicing. ")
                + "A breakdown is any stop that was not preventive work."));
        blocks.add(overview(""));
        withAvailability.stream()
                .map(TypeReliability::clock)
                .distinct()
                .forEach(clock -> blocks.add(comparison(clock)));
        types.stream().limit(WITH_OWN_CHARTS).forEach(type -> {
            if (types.size() == 1) {
                blocks.addAll(about(type));
            } else {
                blocks.add(new Block.Fold("In detail: " + name(type), about(type)));
            }
        });
        if (types.size() > WITH_OWN_CHARTS) {
            blocks.add(new Block.Text("The other types' details are in plan.xlsx and plan.json."));
        }
        return List.of(new Report.Section(
                ID, withAvailability.isEmpty() ? "Breakdowns" : "Availability and breakdowns", blocks));
    }

    List<Table> sheets() {
        List<Table> sheets = new ArrayList<>();
        if (!types.isEmpty()) {
            sheets.add(overview("Machine types"));
        }
        if (!withAvailability.isEmpty()) {
            sheets.add(steps("Availability", types, true));
        }
        return sheets;
    }

    private Chart comparison(Clock clock) {
        List<TypeReliability> onClock = withAvailability.stream()
                .filter(type -> type.clock().equals(clock))
                .toList();
        return availabilityChart(
                "Availability up to each amount of work" + (onClock.size() > IN_ONE_CHART ? ": the lowest types" : ""),
                clock,
                onClock.stream()
                        .limit(IN_ONE_CHART)
                        .map(type -> series(name(type), Chart.Style.LINE, type, AvailabilityStep::availability))
                        .toList());
    }

    private Table overview(String title) {
        Table table = Table.of(title, types)
                .text("Type", this::name)
                .count("Machines", TypeReliability::machines)
                .percent("Availability", TypeReliability::overallAvailability)
                .count("Breakdowns", TypeReliability::breakdowns)
                .number(phrases.inUse("Mean use between failures"), TypeReliability::useBetweenFailures)
                .onlyIf(!inHours)
                .number("Mean time between failures (hours)", TypeReliability::hoursBetweenFailures)
                .number("Mean repair time (hours)", TypeReliability::repairHours)
                .number("Mean downtime (hours)", TypeReliability::downtimeHours)
                .text("With age, breakdowns", type -> type.trend() == null ? null : trend(type, type.trend()))
                .build();
        return phrases.withUnits(table, row -> types.get(row).clock().unit()).withoutEmptyColumns();
    }

    private static String trend(TypeReliability type, RepairTrend trend) {
        return !type.trendStands() ? "show no clear trend" : trend.score() > 0 ? "come faster" : "come less often";
    }

    private List<Block> about(TypeReliability type) {
        List<Block> blocks = new ArrayList<>();
        if (!type.availability().isEmpty()) {
            blocks.add(availabilityChart(
                    "Availability in each step",
                    type.clock(),
                    List.of(
                            series("Up to here", Chart.Style.LINE, type, AvailabilityStep::availability),
                            series("This step alone", Chart.Style.POINTS, type, AvailabilityStep::stepAvailability))));
            blocks.add(steps("", List.of(type), false));
        }
        if (type.breakdowns() > 0) {
            blocks.add(breakdownChart(type));
        }
        RepairTrend trend = type.trend();
        if (trend != null) {
            blocks.add(new Block.Text("With age, breakdowns " + trend(type, trend) + " (test for trend: "
                    + LifeWords.chance(trend.pValue())
                    + "). A curve that bends upwards shows ageing; its far end rests on"
                    + " few machines."));
        }
        return blocks.isEmpty() ? List.of(new Block.Text("No breakdown is recorded.")) : blocks;
    }

    private Chart breakdownChart(TypeReliability type) {
        List<MeanCumulative> curve = type.breakdownsByAge();
        List<Chart.Series> series = new ArrayList<>();
        series.add(Chart.Series.of("Mean", Chart.Style.LINE, curve, MeanCumulative::age, MeanCumulative::repairs));
        if (type.machines() > 1) {
            series.add(bound(curve, point -> point.low(Reliability.CONFIDENCE)));
            series.add(bound(curve, point -> point.high(Reliability.CONFIDENCE)));
        }
        return new Chart(
                "Breakdowns that a machine has had",
                new Chart.Axis(phrases.on(type.clock()).inUse("Use"), Chart.Scale.LINEAR),
                new Chart.Axis("Breakdowns so far", Chart.Scale.LINEAR),
                series);
    }

    private static Chart.Series bound(List<MeanCumulative> curve, ToDoubleFunction<MeanCumulative> bound) {
        return Chart.Series.of("95 % bounds", Chart.Style.DASHED, curve, MeanCumulative::age, bound);
    }

    private Chart availabilityChart(String title, Clock clock, List<Chart.Series> series) {
        return new Chart(
                title,
                new Chart.Axis(phrases.on(clock).inUse("Work done"), Chart.Scale.LINEAR),
                new Chart.Axis("Availability", Chart.Scale.PERCENT),
                series);
    }

    private static Chart.Series series(
            String name, Chart.Style style, TypeReliability type, Function<AvailabilityStep, @Nullable Double> value) {
        List<AvailabilityStep> steps = type.availability().stream()
                .filter(step -> value.apply(step) != null)
                .toList();
        Chart.Style drawn = steps.size() == 1 ? Chart.Style.POINTS : style;
        return Chart.Series.of(
                name, drawn, steps, AvailabilityStep::upTo, step -> Objects.requireNonNull(value.apply(step)));
    }

    private Table steps(String title, List<TypeReliability> shown, boolean named) {
        Phrases words = named ? phrases : phrases.on(shown.get(0).clock());
        List<String> units = new ArrayList<>();
        Table.Builder table = Table.titled(title)
                .column("Type", Table.Kind.TEXT)
                .column(words.inUse("Up to"), Table.Kind.NUMBER)
                .column("Machines", Table.Kind.COUNT)
                .column("Operating (hours)", Table.Kind.NUMBER)
                .column("Down (hours)", Table.Kind.NUMBER)
                .column("Servicing (hours)", Table.Kind.NUMBER)
                .column("Availability", Table.Kind.PERCENT)
                .column("In this step alone", Table.Kind.PERCENT);
        for (TypeReliability type : shown) {
            for (AvailabilityStep step : type.availability()) {
                units.add(type.clock().unit());
                table.row(
                        named ? name(type) : null,
                        step.upTo(),
                        step.machines(),
                        step.operatingHours(),
                        step.downtimeHours(),
                        step.careHours(),
                        step.availability(),
                        step.stepAvailability());
            }
        }
        return words.withUnits(table.build(), units::get).withoutEmptyColumns();
    }

    private String name(TypeReliability type) {
        return types.size() == 1 && type.type().isEmpty() ? "all machines" : FindingWords.typeName(type.type());
    }
}
