package org.fieldready.planner.internal.report.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fieldready.models.network.StockOptimiser.CurvePoint;
import org.fieldready.planner.internal.steps.stock.network.Goal;
import org.fieldready.planner.internal.steps.stock.network.PredictedService;
import org.fieldready.planner.internal.steps.stock.network.Resupply;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Document;
import org.fieldready.sheets.internal.text.Words;

/** Resupply as the report's section, and as the network command's answer. */
public final class ResupplyBlocks {
    private final Resupply resupply;
    private final ResupplyWords words;
    private final ResupplyTables tables;

    public ResupplyBlocks(Resupply resupply) {
        this.resupply = resupply;
        words = new ResupplyWords(resupply);
        tables = new ResupplyTables(resupply, words);
    }

    /** The network command's answer. */
    public Document document(List<String> assumptions) {
        PredictedService planned = resupply.planned();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Facts(List.of(
                new Block.Fact("Goal", words.goal()),
                new Block.Fact(
                        "Stock",
                        Words.count(planned.total().pieces(), "piece") + ", worth " + words.money(planned.cost())),
                new Block.Fact("Backorders", Words.number(planned.backorders()) + " pieces waited for, on average"),
                new Block.Fact("Availability", ResupplyWords.share(planned.availability())))));
        blocks.add(new Block.Text(words.service() + " " + words.nearness()));
        blocks.add(new Block.Bullets(words.comparisons()));
        blocks.add(new Block.Text(words.availabilityMeans()));
        blocks.add(chart());
        blocks.add(tables.sites("Each site"));
        blocks.add(tables.levels("Levels"));
        if (!assumptions.isEmpty()) {
            blocks.add(new Block.Fold("Assumed", List.of(new Block.Bullets(assumptions))));
        }
        return new Document("Stock across sites", blocks);
    }

    List<Block> section() {
        PredictedService planned = resupply.planned();
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                new Block.Text("Each site reorders a piece as soon as it uses one, and so keeps a steady level. These"
                        + " levels come to " + Words.count(planned.total().pieces(), "piece") + ", worth "
                        + words.money(planned.cost()) + ", and give " + words.outcome(planned) + ". The goal was "
                        + words.goal() + ". " + words.service()));
        blocks.add(new Block.Bullets(words.comparisons()));
        blocks.add(chart());
        blocks.add(
                new Block.Text(words.ruleMeans() + (words.showsAvailability() ? " " + words.availabilityMeans() : "")));
        blocks.add(new Block.Heading("Where each part belongs"));
        blocks.add(
                new Block.Text(
                        "Cheap parts that are often needed go close to the machines. Dear or rare ones stay"
                                + " where one piece covers many sites. The file " + ResupplyChapter.MIN_MAX_FILE
                                + " has every level"
                                + " for your maintenance system: when the pieces on hand and on order are down to min, order up to max."));
        blocks.add(tables.parts(""));
        if (resupply.supply().tree().size() > 1) {
            blocks.add(new Block.Heading("Each site"));
            blocks.add(tables.sites(""));
        }
        blocks.add(method());
        return blocks;
    }

    private Block method() {
        String pruned = resupply.prunedParts() == 0
                ? ""
                : " For " + Words.count(resupply.prunedParts(), "large part") + ", this takes it that less stock in a"
                        + " store never serves the sites below it better.";
        return new Block.Fold(
                "How the levels were found",
                List.of(
                        new Block.Text("The waiting at each site is worked out by VARI-METRIC, from the lead, transport"
                                + " and repair times and the pace of demand in each part's season. It allows for the uncertainty of that"
                                + " pace, and for pieces that go together. Every missing piece counts alike, and sites"
                                + " do not borrow from each other. All parts and sites are optimised together."),
                        new Block.Text(words.nearness() + pruned)));
    }

    private Chart chart() {
        List<Chart.Series> series = new ArrayList<>();
        PredictedService planned = resupply.planned();
        boolean chosen = resupply.goal().kind() != Goal.Kind.EVALUATE;
        List<CurvePoint> curve = new ArrayList<>(resupply.curve());
        if (chosen && resupply.goal().kind() != Goal.Kind.FILL_RATE) {
            curve.add(new CurvePoint(planned.cost(), planned.backorders()));
            curve.sort(Comparator.comparingDouble(CurvePoint::cost));
        }
        series.add(Chart.Series.of(
                "Best for the money", Chart.Style.LINE, curve, CurvePoint::cost, at -> shown(at.backorders())));
        if (chosen) {
            series.add(point("These levels", planned));
        }
        Resupply.Rival today = resupply.today();
        if (today != null) {
            series.add(point("Today's stock", today.score()));
        }
        series.add(point(words.rule(), resupply.usualRule().score()));
        return new Chart(
                words.showsAvailability() ? "What availability costs" : "What less waiting costs",
                new Chart.Axis(words.inMoney("Value of the stock"), Chart.Scale.LINEAR),
                words.showsAvailability()
                        ? new Chart.Axis("Parts availability", Chart.Scale.PERCENT)
                        : new Chart.Axis("Pieces waited for", Chart.Scale.LINEAR),
                series);
    }

    private Chart.Series point(String name, PredictedService score) {
        return Chart.Series.point(name, score.cost(), shown(score.backorders()));
    }

    private double shown(double backorders) {
        return words.showsAvailability() ? resupply.supply().availability(backorders) : backorders;
    }
}
