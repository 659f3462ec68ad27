package org.fieldready.planner.internal.report.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.reliability.AssemblyLife;
import org.fieldready.planner.internal.usage.Clock;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;

/** How long each assembly works between failures. */
record AssemblyCurves(List<AssemblyLife> assemblies, Phrases phrases) {
    private static final int IN_ONE_CHART = 6;
    private static final int CHARTED = 4 * IN_ONE_CHART;

    List<Block> blocks() {
        if (assemblies.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Text(
                        "An assembly's life runs from new, or from its last failure, until any of its parts fails."),
                table("")));
        assemblies.stream().map(AssemblyLife::clock).distinct().forEach(clock -> blocks.addAll(charts(clock)));
        return List.of(new Block.Fold("How long each assembly works", blocks));
    }

    /** Those with the most failures. */
    private List<Block> charts(Clock clock) {
        List<AssemblyLife> shown = assemblies.stream()
                .filter(assembly -> assembly.clock().equals(clock))
                .sorted(Comparator.comparingLong(assembly -> -assembly.life().failures()))
                .limit(CHARTED)
                .toList();
        List<Block> charts = new ArrayList<>();
        for (int first = 0; first < shown.size(); first += IN_ONE_CHART) {
            ProbabilityPlot plot = new ProbabilityPlot();
            shown.stream()
                    .skip(first)
                    .limit(IN_ONE_CHART)
                    .forEach(assembly -> plot.add(assembly.assembly(), assembly.life()));
            charts.addAll(
                    plot.chart("Share of the assemblies that has failed by each age", new LifeWords(clock.unit())));
        }
        return charts;
    }

    Table table(String title) {
        Table table = Table.of(title, assemblies)
                .text("Assembly", AssemblyLife::assembly)
                .count("Machines counted", AssemblyLife::machines)
                .count("Failures", one -> one.life().failures())
                .number(
                        phrases.inUse("9 in 10 last past"),
                        one -> LifeFigures.of(one.life()).b10().value())
                .number(
                        phrases.inUse("Mean life"),
                        one -> LifeFigures.of(one.life()).mean())
                .number(
                        "Weibull shape",
                        one -> LifeFigures.of(one.life()).shape().value())
                .build();
        return phrases.withUnits(table, row -> assemblies.get(row).clock().unit());
    }

    void addTo(JsonObject json) {
        json.put(
                "assembly_lives",
                assemblies,
                one -> new JsonObject()
                        .put("assembly", one.assembly())
                        .put("unit", one.clock().unit())
                        .put("machines", one.machines())
                        .put("life", LifeFigures.of(one.life()).json()));
    }
}
