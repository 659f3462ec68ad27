package org.fieldready.planner.internal.report.stock;

import java.util.ArrayList;
import java.util.List;
import org.fieldready.models.internal.levels.DatedLevel;
import org.fieldready.models.internal.levels.MinMax;
import org.fieldready.planner.internal.steps.stock.SiteStock;
import org.fieldready.sheets.internal.document.Columns;
import org.fieldready.sheets.internal.document.Table;
import org.jspecify.annotations.Nullable;

/** The rows of a min and a max, whether the least cost or the service level set them. */
record MinMaxTables(StockView stock) {
    private record Line(int part, DatedLevel level) {}

    /**
     * For a maintenance system, which knows no min below 0: a site that keeps nothing has min and max 0, and one that buys
     * no more has neither.
     */
    Table sheet(String title) {
        return all(title).build();
    }

    /** The same rows, for min-max.csv. */
    Table csv() {
        return all("").view();
    }

    private Columns<Line> all(String title) {
        List<Line> lines = new ArrayList<>();
        for (int part = 0; part < stock.plan.fleet().parts().size(); part++) {
            for (SiteStock site : stock.stock.of(part).sites()) {
                List<DatedLevel> levels = stock.plan.levels(part).stream()
                        .filter(level -> level.site() == site.site())
                        .toList();
                if (levels.isEmpty() && site.onHand() + site.onOrder() > 0) {
                    lines.add(new Line(part, new DatedLevel(site.site(), 0, MinMax.NOTHING)));
                }
                levels.forEach(level -> lines.add(new Line(site.part(), level)));
            }
        }
        return Table.of(title, lines)
                .text("site", line -> stock.site(line.level.site()))
                .part("part", line -> stock.part(line.part).id())
                .text("name", line -> stock.part(line.part).name())
                .count("min", line -> min(line.level.minMax()))
                .count("max", line -> max(line.level.minMax()))
                .count("target", line -> max(line.level.minMax()))
                .text("supplied_by", this::source)
                .add("from", stock.dayKind(), line -> stock.day(line.level.fromDay() + 1))
                .money("price", line -> stock.part(line.part).price())
                .text("note", line -> note(line.level));
    }

    private @Nullable String source(Line line) {
        int parent = stock.plan.fleet().sites().get(line.level.site()).parent();
        String supplier = stock.part(line.part).supplier();
        return parent >= 0 ? stock.site(parent) : supplier.isEmpty() ? null : supplier;
    }

    private static @Nullable Integer min(MinMax level) {
        return level.stops() ? null : Math.max(0, level.min());
    }

    private static @Nullable Integer max(MinMax level) {
        return level.stops() ? null : level.max();
    }

    private static @Nullable String note(DatedLevel level) {
        return level.minMax().stops()
                ? "buy no more"
                : level.minMax().max() == 0 ? "order only what is asked for" : null;
    }

    /** For a part's own page. */
    Table throughTheYear(List<DatedLevel> levels) {
        return Table.of("Through the year", levels)
                .with(stock.siteColumn(DatedLevel::site))
                .text("From", stock::dayOfYear)
                .count("Min", level -> min(level.minMax()))
                .count("Max", level -> max(level.minMax()))
                .text("Note", MinMaxTables::note)
                .build();
    }
}
