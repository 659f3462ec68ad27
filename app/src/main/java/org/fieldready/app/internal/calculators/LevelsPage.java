package org.fieldready.app.internal.calculators;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fieldready.models.stock.ExchangeFund.WholeUnits;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Document;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.document.Table.Kind;
import org.fieldready.sheets.internal.text.Words;

/** The {@code levels} command's result in words. */
final class LevelsPage {
    private LevelsPage() {}

    static Document of(LevelsResult result) {
        LevelsResult.Level best = result.named(result.best());
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Text("Keep the units at the " + best.name() + " level: " + Words.number(best.stock())
                + " in all, or " + Words.number(best.norm()) + " per 100 machines. Costs below are in idle hours per"
                + " failure: transport, waiting, and the units' capital charge."));
        blocks.add(optima(result));
        blocks.add(new Block.Facts(List.of(
                new Block.Fact("Hours between overhauls", Words.number(result.unitLife())),
                new Block.Fact("Cost ratio", Words.number(result.costRatio())),
                new Block.Fact(
                        "ABC class",
                        result.abcClass() + ", with a sensible turnaround of "
                                + result.abcClass().shortestTurnaround() + " to "
                                + result.abcClass().longestTurnaround() + " hours"))));
        LevelsResult.LastStep last = result.lastStep();
        if (last != null) {
            blocks.add(new Block.Heading("With the shares of requests"));
            blocks.add(new Block.Text("Keep " + Words.number(last.stock()) + " at the " + best.name() + " level"
                    + (last.reserve() > 0
                            ? " and a reserve of " + Words.number(last.reserve()) + " at the " + last.reserveLevel()
                                    + " level, " + Words.number(last.total()) + " in all"
                            : "")
                    + ". That is " + Words.number(last.norm()) + " per 100 machines."));
        }
        addWholeUnits(blocks, result);
        blocks.add(new Block.Heading("Other waiting times"));
        blocks.add(chart(result));
        blocks.add(overWaits(result));
        return new Document("Where to keep exchange units", blocks);
    }

    private static Table optima(LevelsResult result) {
        return Table.of("Each level at its best", result.levels())
                .text("Level", LevelsResult.Level::name)
                .count("Points", LevelsResult.Level::points)
                .number("Mean wait (h)", LevelsResult.Level::meanWait)
                .number("Units", LevelsResult.Level::stock)
                .number("Per point", LevelsResult.Level::perPoint)
                .number("Per 100 machines", LevelsResult.Level::norm)
                .number("Cost", LevelsResult.Level::cost)
                .build();
    }

    private static void addWholeUnits(List<Block> blocks, LevelsResult result) {
        WholeUnits cheapest = result.named(result.bestInWholeUnits()).cheapestWhole();
        blocks.add(new Block.Heading("In whole units"));
        String advice = "A point cannot keep part of a unit. In whole units and with exact waits, the cheapest is "
                + Words.whole(cheapest.perPoint()) + " at each point of the " + result.bestInWholeUnits() + " level, "
                + Words.whole((double) cheapest.stock()) + " in all.";
        blocks.add(
                result.best().equals(result.bestInWholeUnits())
                        ? new Block.Text(advice)
                        : new Block.Caution(advice + " That is another level than the formula's: prefer it."));
        Table.Builder table = Table.titled("")
                .column("Level", Kind.TEXT)
                .column("Per point", Kind.COUNT)
                .column("Units", Kind.COUNT)
                .column("Served at once", Kind.PERCENT)
                .column("Mean wait (h)", Kind.NUMBER)
                .column("Cost", Kind.NUMBER);
        for (LevelsResult.Level level : result.levels()) {
            level.wholeUnits()
                    .forEach(units -> table.row(
                            level.name(),
                            units.perPoint(),
                            units.stock(),
                            units.servedAtOnce(),
                            units.meanWait(),
                            units.cost()));
        }
        blocks.add(table.build());
    }

    private static Table overWaits(LevelsResult result) {
        Table.Builder table = Table.titled("")
                .column("Level", Kind.TEXT)
                .column("Mean wait (h)", Kind.NUMBER)
                .column("Safety factor", Kind.NUMBER)
                .column("Units", Kind.NUMBER)
                .column("Per 100 machines", Kind.NUMBER)
                .column("Cost", Kind.NUMBER);
        for (LevelsResult.Level level : result.levels()) {
            level.table()
                    .forEach(row -> table.row(
                            level.name(), row.meanWait(), row.safetyFactor(), row.stock(), row.norm(), row.cost()));
        }
        return table.build();
    }

    private static Chart chart(LevelsResult result) {
        List<Chart.Series> series = new ArrayList<>();
        for (LevelsResult.Level level : result.levels()) {
            Map<Double, Double> costs = new TreeMap<>(Map.of(level.meanWait(), level.cost()));
            level.table().forEach(row -> costs.put(row.meanWait(), row.cost()));
            series.add(Chart.Series.of(
                    level.name(), Chart.Style.LINE, costs.entrySet(), Map.Entry::getKey, Map.Entry::getValue));
            series.add(Chart.Series.point(level.name(), level.meanWait(), level.cost()));
        }
        return new Chart(
                "Cost at each mean wait; a dot marks the best",
                new Chart.Axis("Mean wait (hours)", Chart.Scale.LOG),
                new Chart.Axis("Idle hours per failure", Chart.Scale.LINEAR),
                series);
    }
}
