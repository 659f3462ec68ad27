package org.fieldready.planner.internal.report.reliability;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Repairs;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.reliability.DamageRecords;
import org.fieldready.planner.internal.usage.Usage;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The rows of the repairs behind a count: machines, dates and source rows. A list that is cut says so. */
record RecordLists(Fleet fleet, DamageRecords damage, Phrases phrases) {
    private static final int RECORDS_IN_THE_WORKBOOK = 10_000;

    Table sheet() {
        String title = damage.size() > RECORDS_IN_THE_WORKBOOK ? "Latest 10,000 damage records" : "Damage records";
        return table(title, damage.latest(row -> true, RECORDS_IN_THE_WORKBOOK), true);
    }

    Block.Fold fold(String title, int[] rows, int all, boolean withPart) {
        List<Block> blocks = new ArrayList<>();
        if (rows.length < all) {
            blocks.add(new Block.Text("The latest " + rows.length + " are shown. The rest are in "
                    + (damage.size() > RECORDS_IN_THE_WORKBOOK
                            ? fleet.repairs().source()
                            : "plan.xlsx, under Damage records")
                    + "."));
        }
        blocks.add(table("", rows, withPart));
        return new Block.Fold(title + ": " + Words.count(all, "record"), blocks);
    }

    private Table table(String title, int[] rows, boolean withPart) {
        Repairs repairs = fleet.repairs();
        Usage usage = phrases.usage();
        Table table = Table.of(title, Arrays.stream(rows).boxed().toList())
                .text(
                        "Machine",
                        row -> fleet.machines().get(repairs.machine()[row]).id())
                .date("Date", row -> repairs.day()[row] == Absent.DAY ? null : LocalDate.ofEpochDay(repairs.day()[row]))
                .precise(
                        usage.clock().calendar() ? "Meter" : phrases.inUse("Meter"),
                        row -> LifeWords.finite(repairs.meter()[row]))
                .part("Part", row -> withPart ? partId(repairs.part()[row]) : null)
                .text("Assembly", row -> withPart ? LifeWords.orNull(DamageRecords.assembly(fleet, row)) : null)
                .text("Cause", row -> LifeWords.orNull(repairs.cause().text(row)))
                .text("Damage", row -> LifeWords.orNull(repairs.damage().text(row)))
                .count("Row in " + repairs.source(), row -> repairs.sourceRow()[row])
                .build();
        return phrases.withUnits(
                        table,
                        at -> usage.clock(usage.type(repairs.machine()[rows[at]]))
                                .unit())
                .withoutEmptyColumns();
    }

    private @Nullable String partId(int part) {
        return part == Absent.INDEX ? null : fleet.parts().get(part).id();
    }
}
