package org.fieldready.planner.internal.report.stock;

import java.util.ArrayList;
import java.util.List;
import org.fieldready.planner.internal.steps.stock.service.Replay;
import org.fieldready.planner.internal.steps.stock.service.ReplayScore;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The replay of past sales in words, a table and a chart. */
record ReplayView(Replay replay) {
    private static final String PLAN = "These levels";

    private record Rule(String name, ReplayScore score) {}

    List<String> findings(double promised) {
        ReplayScore plan = replay.plan();
        Replay.Cover rival =
                replay.coverAsGood().orElse(replay.covers().get(replay.covers().size() - 1));
        return List.of(
                "Replayed on your sales from " + replay.after().plusDays(1) + ", it lasted for "
                        + Words.percent(plan.service()) + " of " + Words.count(plan.orders(), "order") + ". "
                        + verdict(promised),
                Words.percent(plan.fillRate()) + " of the pieces were there when asked for, with " + stock(plan)
                        + " in stock on average. Keeping " + name(rival) + " gave "
                        + Words.percent(rival.score().fillRate()) + ", with " + stock(rival.score()) + ".");
    }

    List<Block> blocks() {
        return List.of(
                table(""),
                chart(),
                new Block.Text("The levels of " + Words.count(replay.parts(), "part")
                        + " were set at the start of each past horizon, from the sales until then. A part is left"
                        + " out before its first sale. With months of cover, the min is so many months of the year"
                        + " before, and the max a month more."
                        + (replay.byMonth()
                                ? " The records give only each month's total, so its sales were put on days drawn at"
                                        + " random."
                                : "")));
    }

    Table table(String title) {
        List<Rule> rules = new ArrayList<>(List.of(new Rule(PLAN, replay.plan())));
        replay.covers().forEach(cover -> rules.add(new Rule(name(cover), cover.score())));
        return Table.of(title, rules)
                .text("Rule", Rule::name)
                .percent("Orders in time", rule -> rule.score.service())
                .percent("Pieces at once", rule -> rule.score.fillRate())
                .count("Mean stock", rule -> Math.round(replay.meanStock(rule.score)))
                .build();
    }

    JsonObject json() {
        return new JsonObject()
                .put("from", replay.after().plusDays(1))
                .put("to", replay.upTo())
                .put("parts", replay.parts())
                .put("plan", json(null, replay.plan()))
                .put("covers", replay.covers(), cover -> json(cover.months(), cover.score()));
    }

    private JsonObject json(@Nullable Integer months, ReplayScore score) {
        return new JsonObject()
                .put("months_of_cover", months)
                .put("orders", score.orders())
                .put("service", score.service())
                .put("fill_rate", score.fillRate())
                .put("mean_stock", replay.meanStock(score));
    }

    /** A shortfall within two standard errors may be chance. */
    private String verdict(double promised) {
        double shortfall = promised - replay.plan().service();
        if (shortfall <= 0) {
            return "That keeps the promise.";
        }
        return shortfall
                        <= 2
                                * Math.sqrt(promised
                                        * (1 - promised)
                                        / (double) replay.plan().orders())
                ? "That is within chance of the promise."
                : "That falls short of the promise: raise the setting service to make up for it.";
    }

    private Chart chart() {
        List<ReplayScore> covers =
                replay.covers().stream().map(Replay.Cover::score).toList();
        return new Chart(
                "Stock held and customers served",
                new Chart.Axis("Pieces in stock, on average", Chart.Scale.LINEAR),
                new Chart.Axis("Pieces there when asked for", Chart.Scale.PERCENT),
                List.of(
                        Chart.Series.of(
                                "Months of cover", Chart.Style.LINE, covers, replay::meanStock, ReplayScore::fillRate),
                        Chart.Series.point(
                                PLAN,
                                replay.meanStock(replay.plan()),
                                replay.plan().fillRate())));
    }

    private String stock(ReplayScore score) {
        return Words.significant(replay.meanStock(score), 3);
    }

    private static String name(Replay.Cover cover) {
        return Words.count(cover.months(), "month") + " of cover";
    }
}
