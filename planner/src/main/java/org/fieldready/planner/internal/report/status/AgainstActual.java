package org.fieldready.planner.internal.report.status;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.status.PlanInForce;
import org.fieldready.planner.internal.steps.status.Spending;
import org.fieldready.planner.result.PartUse;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.text.Words;

/** Use and spending so far, inside the forecast's band. */
public final class AgainstActual {
    private AgainstActual() {}

    public static List<Block> blocks(PlanInForce plan, List<PartUse> uses, LocalDate day) {
        if (!day.isAfter(plan.asOf())) {
            return List.of(new Block.Text(
                    "The plan begins on " + plan.asOf().plusDays(1) + ", so there is nothing to compare yet."));
        }
        List<Block> blocks = new ArrayList<>();
        Spending now = Spending.until(plan.within(day), plan, uses, day);
        if (now.expected() + now.spent() > 0) {
            blocks.add(new Block.Text(spending(plan, now)));
            blocks.add(chart(plan, Spending.overHorizon(plan, uses, day), now));
        }
        List<PartUse> above = uses.stream()
                .filter(PartUse::isAbove)
                .sorted(Comparator.comparingDouble(
                        use -> (use.expected() - use.used()) * (use.price() == null ? 1 : use.price())))
                .toList();
        if (above.isEmpty()) {
            blocks.add(new Block.Text("No part runs above its forecast."));
        } else {
            blocks.add(
                    new Block.Text(
                            Words.count(above.size(), "part runs", "parts run")
                                    + " above the forecast. Chance alone does that to up to one part in 20. Look for a cause, and plan again if it goes on."));
            blocks.add(table(plan, above));
        }
        return blocks;
    }

    private static String spending(PlanInForce plan, Spending now) {
        String verdict = now.isAbove() ? "above" : now.spent() < now.low() ? "below" : "within";
        return "From " + plan.asOf().plusDays(1) + " to " + now.day() + ", the pieces used were worth "
                + money(plan, Words.whole(now.spent())) + ". That is " + verdict + " the forecast for those days: "
                + Phrases.about(now.low()) + " to " + money(plan, Phrases.about(now.high())) + " in 9 seasons of 10.";
    }

    private static String money(PlanInForce plan, String amount) {
        return (amount + " " + plan.currency()).strip();
    }

    private static Chart chart(PlanInForce plan, List<Spending> days, Spending now) {
        List<Spending> past =
                days.stream().filter(day -> !Double.isNaN(day.spent())).toList();
        String band = "9 seasons of 10";
        return new Chart(
                "The value of the pieces used",
                new Chart.Axis("Days since " + plan.asOf(), Chart.Scale.COUNT),
                new Chart.Axis(plan.currency().isEmpty() ? "Value" : plan.currency(), Chart.Scale.LINEAR),
                List.of(
                        series("Used", Chart.Style.LINE, plan, past, Spending::spent),
                        series("Forecast", Chart.Style.LINE, plan, days, Spending::expected),
                        series(band, Chart.Style.DASHED, plan, days, Spending::low),
                        series(band, Chart.Style.DASHED, plan, days, Spending::high)),
                List.of(new Chart.Mark(now.day().toString(), since(plan, now))));
    }

    private static Chart.Series series(
            String name, Chart.Style style, PlanInForce plan, List<Spending> days, ToDoubleFunction<Spending> value) {
        return Chart.Series.of(name, style, days, day -> since(plan, day), value);
    }

    private static double since(PlanInForce plan, Spending day) {
        return (double) ChronoUnit.DAYS.between(plan.asOf(), day.day());
    }

    private static Table table(PlanInForce plan, List<PartUse> uses) {
        return Table.of("", uses)
                .text("Part", use -> plan.label(use.part()))
                .number("Used", PartUse::used)
                .number("Expected", PartUse::expected)
                .count("Usually up to", PartUse::high)
                .build();
    }
}
