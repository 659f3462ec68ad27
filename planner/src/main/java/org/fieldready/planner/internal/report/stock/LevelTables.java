package org.fieldready.planner.internal.report.stock;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.models.internal.levels.CostRates;
import org.fieldready.models.internal.levels.YearlyOutcome;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.stock.StockComparison;
import org.fieldready.planner.internal.steps.stock.leastcost.LeastCostPlan;
import org.fieldready.sheets.internal.document.Table;

/** The least-cost plan's tables. */
record LevelTables(LevelsView view) {

    Table parts(String title, int most) {
        LeastCostPlan plan = view.plan();
        Phrases phrases = view.stock().phrases;
        return Table.of(title, dearestFirst().limit(most).toList())
                .with(view.stock().partColumns(part -> part))
                .money(phrases.inMoney("Price"), part -> view.stock().part(part).price())
                .onlyIf(view.stock().priced)
                .number("Used a year", part -> plan.model().parts().get(part).perYear())
                .count("Most kept", part -> plan.of(part).mostPieces())
                .count(
                        phrases.inMoney("Tied up"),
                        part -> Math.round(plan.of(part).outcome().stockValue()))
                .count(
                        phrases.inMoney("Cost a year"),
                        part -> Math.round(plan.of(part).outcome().cost(view.rates())))
                .number(
                        "Waits a year",
                        part -> Math.rint(100 * plan.of(part).outcome().waits()) / 100)
                .build();
    }

    /** The parts with demand, by what their stock costs in a year. */
    Stream<Integer> dearestFirst() {
        LeastCostPlan plan = view.plan();
        return IntStream.range(0, plan.parts().size())
                .filter(part -> !plan.model().parts().get(part).sites().isEmpty())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        part -> -plan.of(part).outcome().cost(view.rates())));
    }

    /** A column for each way to stock, so that it fits a phone. */
    Table comparison() {
        StockComparison comparison = view.comparison();
        Map<String, YearlyOutcome> rivals = new LinkedHashMap<>(Map.of("This plan", comparison.leastCost()));
        if (comparison.today() != null) {
            rivals.put("Today's levels", comparison.today());
        }
        rivals.put("A season's stock", comparison.season());
        Phrases phrases = view.stock().phrases;
        CostRates rates = view.rates();
        Map<String, ToDoubleFunction<YearlyOutcome>> figures = new LinkedHashMap<>();
        figures.put(phrases.inMoney("Money tied up"), YearlyOutcome::stockValue);
        figures.put(phrases.inMoney("Cost a year"), outcome -> outcome.cost(rates));
        figures.put("of which holding", outcome -> outcome.holding(rates));
        figures.put("of which waiting", outcome -> outcome.waiting(rates));
        figures.put("of which transport", outcome -> outcome.transport(rates));
        figures.put("Waits a year", YearlyOutcome::waits);
        figures.put("of which by express", YearlyOutcome::expresses);
        figures.put("Working hours lost", YearlyOutcome::waitingHours);
        var columns = Table.of("", figures.entrySet()).text("Figure", Map.Entry::getKey);
        rivals.forEach((name, outcome) ->
                columns.number(name, figure -> figure.getValue().applyAsDouble(outcome)));
        return columns.build();
    }

    Table guesses() {
        return Table.of("", view.plan().otherCosts().guesses())
                .text("If", guess -> guess.cost().key() + " costs " + (guess.factor() < 1 ? "half" : "double"))
                .count(
                        view.stock().phrases.inMoney("Best stock"),
                        guess -> Math.round(guess.best().stockValue()))
                .number("Waits a year", guess -> guess.best().waits())
                .percent("Extra cost of this plan", guess -> Math.rint(1000 * guess.regret()) / 1000)
                .build();
    }
}
