package org.fieldready.planner.internal.report.stock;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import org.fieldready.models.internal.levels.CostRates;
import org.fieldready.models.internal.levels.YearlyOutcome;
import org.fieldready.planner.internal.report.network.ResupplyChapter;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.report.phrases.Savings;
import org.fieldready.planner.internal.steps.stock.StockComparison;
import org.fieldready.planner.internal.steps.stock.leastcost.LeastCostPlan;
import org.fieldready.planner.internal.steps.stock.leastcost.OtherCosts;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.text.Words;

/** The least-cost plan's card on the first screen, and the section with its reasons. */
record LevelsSection(LevelsView view) {
    private static final String ID = "levels";
    private static final int PARTS_EXPLAINED = 5;

    Report.Decision card() {
        YearlyOutcome outcome = view.comparison().leastCost();
        List<String> lines = new ArrayList<>(List.of(
                "It costs " + threeParts(view, outcome),
                rivals(),
                (waits(outcome) + " " + bound()).strip(),
                guesses()));
        lines.removeIf(String::isEmpty);
        return new Report.Decision("Stock", view.about(outcome.stockValue()) + " tied up, on average", lines, ID);
    }

    /** "12,000 EUR a year: 7,000 for holding, …" */
    static String threeParts(LevelsView view, YearlyOutcome outcome) {
        CostRates rates = view.rates();
        return view.about(outcome.cost(rates)) + " a year: " + Phrases.about(outcome.holding(rates)) + " for holding, "
                + Phrases.about(outcome.waiting(rates)) + " for machines waiting, and "
                + Phrases.about(outcome.transport(rates)) + " for transport.";
    }

    private String waits(YearlyOutcome outcome) {
        String often = "A machine will wait for a part " + LevelWords.howOften(outcome.waits());
        return outcome.fetches() == 0
                ? often + "."
                : often + ", and for an express order " + LevelWords.howOften(outcome.expresses()) + ".";
    }

    private String bound() {
        return switch (view.plan().bound()) {
            case NONE -> "";
            case BUDGET -> "The budget holds the stock below what would pay.";
            case AVAILABILITY -> "To reach target_availability, the stock is larger than would pay.";
        };
    }

    private String rivals() {
        StockComparison comparison = view.comparison();
        YearlyOutcome today = comparison.today();
        String season = "A season's stock at each site: " + briefly(comparison.season());
        if (today == null) {
            return season;
        }
        Savings savings = new Savings(view.stock().plan.budget(), view.stock().phrases);
        return "That " + savings.saves(savings.stock()) + " in "
                + view.stock().phrases.horizon()
                + " against today's levels (" + Phrases.about(today.stockValue()) + " tied up, "
                + Words.count(Math.round(today.waits()), "wait") + "). " + season;
    }

    private String briefly(YearlyOutcome outcome) {
        return view.about(outcome.stockValue()) + " tied up, " + Phrases.about(outcome.cost(view.rates())) + " a year, "
                + Words.count(Math.round(outcome.waits()), "wait") + ".";
    }

    private String guesses() {
        List<OtherCosts.Guess> guesses = view.plan().otherCosts().guesses();
        if (view.plan().bound() != LeastCostPlan.Bound.NONE) {
            return "";
        }
        DoubleSummaryStatistics stock =
                guesses.stream().mapToDouble(guess -> guess.best().stockValue()).summaryStatistics();
        double regret =
                guesses.stream().mapToDouble(OtherCosts.Guess::regret).max().orElse(0);
        return "If a cost that you gave is really half or double, the best stock is " + Phrases.about(stock.getMin())
                + " to " + view.about(stock.getMax()) + ", and this plan costs at most "
                + Words.whole(Math.max(1, Math.ceil(100 * regret))) + " % more than the best.";
    }

    Report.Section section() {
        LevelTables tables = new LevelTables(view);
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Text(
                        "Each site has a min and a max for each part. When what it has on hand and on order, less"
                                + " what it owes, is at or below the min, it orders up to the max. A missing piece is fetched"
                                + " from the store above or another farm, or else comes by express. The levels make holding,"
                                + " waiting and transport together cost least. They are in "
                                + ResupplyChapter.MIN_MAX_FILE
                                + " and on each part's page."),
                tables.comparison(),
                new Block.Text(meaning()),
                chart(),
                new Block.Heading("The parts that cost most"),
                new Block.Bullets(dearest()),
                tables.parts("", StockSections.MOST_ROWS),
                new Block.Heading("If the costs are half or double"),
                new Block.Text("The best stock for other costs than you gave, and how much more than that one the"
                        + " least-cost plan would then cost."
                        + (view.plan().bound() == LeastCostPlan.Bound.NONE
                                ? ""
                                : " These figures leave budget and target_availability aside.")
                        + (view.plan().otherCosts().sampled()
                                ? " These figures and the chart's curve are estimated from a sample of the parts."
                                : "")),
                tables.guesses()));
        return new Report.Section(ID, "Min and max", blocks);
    }

    private String meaning() {
        OptionalDouble available = view.plan().availability(view.comparison().leastCost());
        return "The money tied up is the year's mean; with every site at its highest max, the stock is worth "
                + view.about(view.plan().fullValue()) + ". "
                + (available.isPresent()
                        ? "Machines wait for no part in " + Words.percent(available.getAsDouble())
                                + " of their working hours. "
                        : "")
                + (view.comparison().today() == null
                        ? ""
                        : "Today's levels are what each site now has on hand and on order, reordered as it is used, under today's maintenance. ")
                + "A season's stock is bought once a year, and is enough at each site "
                + Phrases.seasons(view.stock().service) + ". All may borrow and order by express. The parts' own prices"
                + " are no cost of stocking, since every piece is used in the end.";
    }

    private List<String> dearest() {
        return new LevelTables(view)
                .dearestFirst()
                .limit(PARTS_EXPLAINED)
                .map(part -> view.stock().part(part).name() + ": " + new LevelWords(view, part).keep())
                .toList();
    }

    private Chart chart() {
        StockComparison comparison = view.comparison();
        List<Chart.Series> series = new ArrayList<>(List.of(
                series(
                        "The best for each sum",
                        Chart.Style.LINE,
                        view.plan().otherCosts().curve()),
                series("This plan", Chart.Style.POINTS, List.of(comparison.leastCost())),
                series("A season's stock", Chart.Style.POINTS, List.of(comparison.season()))));
        if (comparison.today() != null) {
            series.add(series("Today's levels", Chart.Style.POINTS, List.of(comparison.today())));
        }
        return new Chart(
                "Stock value against downtime",
                new Chart.Axis(view.stock().phrases.inMoney("Money tied up"), Chart.Scale.LINEAR),
                new Chart.Axis("Working hours lost a year, waiting for parts", Chart.Scale.LINEAR),
                series);
    }

    private static Chart.Series series(String name, Chart.Style style, List<YearlyOutcome> outcomes) {
        return Chart.Series.of(name, style, outcomes, YearlyOutcome::stockValue, YearlyOutcome::waitingHours);
    }
}
