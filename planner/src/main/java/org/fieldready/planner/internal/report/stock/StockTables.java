package org.fieldready.planner.internal.report.stock;

import java.util.List;
import org.fieldready.planner.internal.steps.stock.Need;
import org.fieldready.planner.internal.steps.stock.PartClasses;
import org.fieldready.planner.internal.steps.stock.SiteStock;
import org.fieldready.planner.internal.steps.stock.Transfer;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.document.Columns;
import org.fieldready.sheets.internal.document.Table;
import org.jspecify.annotations.Nullable;

/** The tables beside the order list. */
record StockTables(StockView view) {
    /** For a part's own page, so without the part. */
    Table ofPart(List<SiteStock> lines) {
        return positions(Table.of("", lines).with(view.siteColumn(SiteStock::site)), lines);
    }

    Table ofAll(List<SiteStock> lines) {
        Columns<SiteStock> columns = Table.of("Stock", lines).with(view.siteColumn(SiteStock::site));
        return positions(columns.part("Part", line -> view.part(line.part()).id()), lines);
    }

    private Table positions(Columns<SiteStock> columns, List<SiteStock> lines) {
        return columns.count("Order", SiteStock::order)
                .count("Min", this::min)
                .onlyIf(view.leastCost)
                .count("Target", SiteStock::target)
                .number("Expected use", SiteStock::mean)
                .count("On hand", SiteStock::onHand)
                .onlyIf(lines.stream().anyMatch(line -> line.onHand() != 0))
                .count("On order", SiteStock::onOrder)
                .onlyIf(lines.stream().anyMatch(line -> line.onOrder() != 0))
                .count("Moved in or out", line -> line.movedIn() - line.movedOut())
                .onlyIf(lines.stream().anyMatch(line -> line.movedIn() != 0))
                .percent("Chance it is enough", SiteStock::chance)
                .onlyIf(view.forSeason)
                .build();
    }

    /** At the season's start. Null where the site keeps nothing. */
    private @Nullable Integer min(SiteStock line) {
        int min = view.plan
                .leastCost()
                .orElseThrow()
                .atSeasonStart(line.part(), line.site())
                .min();
        return min < 0 ? null : min;
    }

    Table transfers(String title, List<Transfer> moves) {
        return Table.of(title, moves)
                .text("From", move -> view.site(move.from()))
                .text("To", move -> view.site(move.to()))
                .with(view.partColumns(Transfer::part))
                .count("Pieces", Transfer::pieces)
                .money(view.phrases.inMoney("Value"), move -> view.value(move.part(), move.pieces()))
                .onlyIf(view.priced)
                .text("When", move -> move.fromOrder() ? "once delivered" : "now")
                .build();
    }

    Table surplus(String title, List<SiteStock> lines) {
        return Table.of(title, lines)
                .with(view.siteColumn(SiteStock::site))
                .with(view.partColumns(SiteStock::part))
                .count("Target", SiteStock::target)
                .count("Surplus", SiteStock::surplus)
                .count("Of these on order", line -> Math.min(line.onOrder(), line.surplus()))
                .onlyIf(lines.stream().anyMatch(line -> line.onOrder() > 0))
                .money(view.phrases.inMoney("Value"), line -> view.value(line.part(), line.surplus()))
                .onlyIf(view.priced)
                .build();
    }

    Table exchange(String title, List<SiteStock> lines) {
        return Table.of(title, lines)
                .with(view.siteColumn(SiteStock::site))
                .with(view.partColumns(SiteStock::part))
                .number("Expected swaps", SiteStock::mean)
                .number(
                        "Turnaround (days)",
                        line -> line.exchange() == null ? null : line.exchange().turnaroundDays())
                .count("Units", SiteStock::target)
                .percent(
                        "Swapped at once",
                        line -> line.exchange() == null ? null : line.exchange().servedAtOnce())
                .build();
    }

    Table needs(String title, List<Need> needs) {
        return Table.of(title, needs)
                .text("Area", need -> need.dealer() == Absent.INDEX ? "All sites" : view.site(need.dealer()))
                .onlyIf(needs.stream().anyMatch(need -> need.dealer() != Absent.INDEX))
                .with(view.partColumns(Need::part))
                .number("Expected use", Need::mean)
                .count("Sites' orders", Need::orders)
                .count("Sites' targets", Need::targets)
                .count("In one store", Need::pooled)
                .onlyIf(view.forSeason)
                .build();
    }

    /** Takes only parts that have a class. */
    Table classes(String title, List<Integer> parts) {
        return Table.of(title, parts)
                .with(view.partColumns(part -> part))
                .text("Class", part -> classed(part).abc().name())
                .money(view.phrases.inMoney("Price"), part -> view.part(part).price())
                .onlyIf(view.priced)
                .number("Cost ratio", part -> classed(part).costRatio())
                .onlyIf(view.stock.classes().byCostRatio())
                .money(
                        view.phrases.inMoney("Value of targets"),
                        part -> view.value(part, (double) view.stock.of(part).total(SiteStock::target)))
                .build();
    }

    private PartClasses.Classed classed(int part) {
        return view.stock.classes().of(part).orElseThrow();
    }
}
