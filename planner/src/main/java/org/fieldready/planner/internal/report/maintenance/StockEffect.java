package org.fieldready.planner.internal.report.maintenance;

import java.util.Comparator;
import java.util.List;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.maintenance.StockChange;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.text.Words;

/** What following the advice changes in stock and cost. */
record StockEffect(Plan plan, Phrases phrases, List<StockChange> changes) {

    long extraPieces() {
        return changes.stream()
                .mapToLong(change -> change.stockAdvised() - change.stockToday())
                .sum();
    }

    double extraValue() {
        return changes.stream().mapToDouble(StockChange::extraValue).sum();
    }

    String sentence() {
        return "The order follows this advice, which needs " + Words.count(Math.abs(extraPieces()), "piece")
                + (extraPieces() < 0 ? " fewer" : " more") + " in stock, worth "
                + phrases.money(Math.abs(extraValue())) + (extraValue() < 0 ? " less." : " more.");
    }

    List<Block> blocks() {
        return List.of(
                new Block.Heading("What the advice changes in stock and cost"),
                new Block.Text(sentence() + " Stock here is what each site needs for its own machines in "
                        + phrases.horizon() + ", before what is on hand. The first year can take more than later ones,"
                        + " since it replaces the pieces that are already old. The yearly saving is after paying for"
                        + " the extra pieces that the routine uses in the long run."),
                table(""));
    }

    Table table(String title) {
        List<StockChange> largestFirst = changes.stream()
                .sorted(Comparator.comparingDouble(change -> -Math.abs(change.extraValue())))
                .toList();
        return Table.of(title, largestFirst)
                .part("Part", change -> plan.fleet().parts().get(change.part()).id())
                .text("Name", change -> plan.fleet().parts().get(change.part()).name())
                .number("Used, as today", StockChange::usedToday)
                .number("Used, as advised", StockChange::usedAdvised)
                .count("Stock, as today", StockChange::stockToday)
                .count("Stock, as advised", StockChange::stockAdvised)
                .money(phrases.inMoney("Extra stock"), StockChange::extraValue)
                .count(
                        phrases.inMoney("Saving a year"),
                        change ->
                                Math.round(plan.maintenance().of(change.part()).yearlySaving()))
                .build();
    }
}
