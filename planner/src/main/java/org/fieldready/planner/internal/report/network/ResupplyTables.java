package org.fieldready.planner.internal.report.network;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.report.phrases.PartColumns;
import org.fieldready.planner.internal.steps.stock.network.Resupply;
import org.fieldready.planner.internal.steps.stock.network.ServiceTotals;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.document.Columns;
import org.fieldready.sheets.internal.document.Table;
import org.jspecify.annotations.Nullable;

/** The tables about resupply. */
record ResupplyTables(Resupply resupply, ResupplyWords words) {
    private static final String FILL_RATE = "From the shelf";
    private static final String WAIT = "Mean wait (days)";

    Table sites(String title) {
        List<ServiceTotals> tallies = resupply.planned().sites();
        return Table.of(
                        title,
                        IntStream.range(0, fleet().sites().size()).boxed().toList())
                .text("Site", site -> fleet().sites().get(site).id())
                .count("Pieces", site -> tallies.get(site).pieces())
                .with(service(tallies))
                .number(
                        "Pieces its machines wait for",
                        site -> shown(resupply.planned().siteBackorders().get(site)))
                .build();
    }

    /** The parts that tie up the most money come first. */
    Table parts(String title) {
        List<ServiceTotals> tallies = resupply.planned().parts();
        Resupply.Rival today = resupply.today();
        List<Integer> dearestFirst = IntStream.range(0, tallies.size())
                .boxed()
                .sorted(Comparator.comparingDouble(part -> -tallies.get(part).cost()))
                .toList();
        return Table.of(title, dearestFirst)
                .with(PartColumns.of(fleet(), part -> part))
                .text(
                        "Belongs at",
                        part -> tallies.get(part).pieces() > 0 ? words.place(part) : "nowhere: order when needed")
                .count("Keep", part -> tallies.get(part).pieces())
                .count(
                        "Today",
                        part -> Objects.requireNonNull(today)
                                .score()
                                .parts()
                                .get(part)
                                .pieces())
                .onlyIf(today != null)
                .with(service(tallies))
                .build();
    }

    /** Every level above 0. */
    Table levels(String title) {
        return atSites(Table.of(title, rows(false, row -> row.level() > 0))
                .part("Part", row -> row.part().id()));
    }

    Table ofPart(int part) {
        return atSites(Table.of("", StockRow.of(resupply, part, false)));
    }

    /** For import. What is held today and should not be gets a row of zeros, which clears its old levels. */
    Table minMax(String title) {
        return Table.of(title, rows(true, row -> row.level() > 0 || row.today() > 0))
                .text("site", row -> row.site().id())
                .part("part", row -> row.part().id())
                .text("name", row -> row.part().name())
                .count("min", StockRow::min)
                .count("max", StockRow::max)
                .count("target", StockRow::level)
                .text(
                        "supplied_by",
                        row -> row.site().parent() == Absent.INDEX
                                ? null
                                : fleet().sites().get(row.site().parent()).id())
                .build();
    }

    private List<StockRow> rows(boolean withToday, Predicate<StockRow> wanted) {
        return IntStream.range(0, fleet().parts().size())
                .boxed()
                .flatMap(part -> StockRow.of(resupply, part, withToday).stream())
                .filter(wanted)
                .toList();
    }

    private UnaryOperator<Columns<Integer>> service(List<ServiceTotals> tallies) {
        return columns -> columns.money(
                        words.inMoney("Value"), at -> tallies.get(at).cost())
                .percent(FILL_RATE, at -> tallies.get(at).fillRate())
                .number(WAIT, at -> shown(tallies.get(at).waitDays()));
    }

    private static Table atSites(Columns<StockRow> columns) {
        return columns.text("Site", row -> row.site().id())
                .count("Keep", StockRow::level)
                .percent(FILL_RATE, StockRow::fillRate)
                .number(WAIT, row -> shown(row.waitDays()))
                .build();
    }

    /** A wait of 0.0000213 days is none to the reader. */
    private static @Nullable Double shown(@Nullable Double value) {
        return value == null ? null : Math.rint(1000 * value) / 1000;
    }

    private Fleet fleet() {
        return resupply.supply().fleet();
    }
}
