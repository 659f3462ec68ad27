package org.fieldready.sheets.internal.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fieldready.sheets.internal.cells.Labels;
import org.fieldready.sheets.internal.cells.Unit;
import org.fieldready.sheets.internal.table.Column.Measure;
import org.jspecify.annotations.Nullable;

/** The units of a column of numbers. Times and shares are converted; a price must keep to one unit, and so must each meter. */
final class ColumnUnits {
    private static final double MINUTES_AN_HOUR = 60;
    private static final double MINUTES_A_DAY = 1440;

    private final NumberCells cells;
    private final Measure measure;
    private final boolean keepsUnit;

    /** Whether the rows' meters differ in their unit, which then goes into a column such as meter_unit. */
    private final boolean byRow;

    /** The header's, or where the unit is kept, the commonest in the cells. */
    private final @Nullable Unit usual;

    ColumnUnits(ColumnJob job, NumberCells cells) {
        this.cells = cells;
        measure = job.column().measure();
        keepsUnit = measure == Measure.USE || measure == Measure.MONEY;
        Unit header = job.headerUnit();
        if (header != null && measure == Measure.MONEY && header.family() == Unit.Family.AMOUNT) {
            // "Cost each" and "Preis/Stk" say what the price is for.
            header = null;
        } else if (header != null && !allows(header)) {
            job.unclear(
                    -1,
                    "this column cannot be in " + header.name() + ". Give it " + wanted() + ".",
                    List.of(job.leaveUnread()));
            header = null;
        }
        byRow = header == null && cells.hasUnits() && differsOnlyBetweenIds(job);
        usual = header == null && keepsUnit && !byRow && cells.hasUnits() ? commonest() : header;
    }

    private static String unitColumn(ColumnJob job) {
        return job.column().name() + "_unit";
    }

    /** The id is the table's first column, which says whose meter it is. */
    private boolean differsOnlyBetweenIds(ColumnJob job) {
        TypedTable table = job.table();
        if (table.schema().column(unitColumn(job)).isEmpty() || table.has(unitColumn(job))) {
            return false;
        }
        Labels ids = table.labels(table.schema().columns().get(0).name());
        Map<Integer, Unit> unitOfId = new HashMap<>();
        for (int row = 0; row < cells.size(); row++) {
            Unit unit = cells.unit(row);
            if (unit != null && allows(unit) && !unit.equals(unitOfId.computeIfAbsent(ids.code(row), id -> unit))) {
                return false;
            }
        }
        return Set.copyOf(unitOfId.values()).size() > 1;
    }

    /** Where the units differ by row, gives the table their column. */
    void listByRow(ColumnJob job) {
        if (byRow) {
            job.table().setTexts(unitColumn(job), row -> {
                Unit unit = cells.unit(row);
                return unit != null && allows(unit) ? unit.name() : "";
            });
        }
    }

    private @Nullable Unit commonest() {
        Map<Unit, Integer> counts = new LinkedHashMap<>();
        for (int row = 0; row < cells.size(); row++) {
            Unit unit = cells.unit(row);
            if (unit != null && allows(unit)) {
                counts.merge(unit, 1, Integer::sum);
            }
        }
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
    }

    /** A day of downtime may be 8 hours or 24, so days are not converted to hours. */
    private boolean allows(Unit unit) {
        Unit.Family family = unit.family();
        return switch (measure) {
            case USE -> family == Unit.Family.TIME || family == Unit.Family.WORK;
            case HOURS -> family == Unit.Family.TIME && unit.minutes() <= MINUTES_AN_HOUR;
            case DAYS -> family == Unit.Family.TIME;
            case MONEY -> family == Unit.Family.MONEY;
            case AMOUNT -> family == Unit.Family.AMOUNT;
            case SHARE -> family == Unit.Family.PERCENT;
        };
    }

    private String wanted() {
        return switch (measure) {
            case USE -> "in the meter's unit";
            case HOURS -> "in hours or minutes";
            case DAYS -> "in days or weeks";
            case MONEY -> "in your currency";
            case AMOUNT -> "in pieces";
            case SHARE -> "as a share of 1 or in %";
        };
    }

    /** Whether every number fits, and none is converted. */
    boolean areAsWritten() {
        return !cells.hasUnits()
                && (usual == null
                        || switch (measure) {
                            case HOURS -> usual.minutes() == MINUTES_AN_HOUR;
                            case DAYS -> usual.minutes() == MINUTES_A_DAY;
                            case SHARE -> false;
                            case USE, MONEY, AMOUNT -> true;
                        });
    }

    boolean fits(int row) {
        Unit unit = cells.unit(row);
        return unit == null || (allows(unit) && (!keepsUnit || usual == null || usual.agreesWith(unit)));
    }

    /** Continues a sentence that starts with the cell. */
    String misfit() {
        return "is in the wrong unit. Give it "
                + (keepsUnit && usual != null ? "in " + usual.name() + ", like the rest of the column" : wanted())
                + ".";
    }

    double converted(int row, double number) {
        Unit own = cells.unit(row);
        Unit unit = own == null ? usual : own;
        if (unit == null) {
            return number;
        }
        return switch (measure) {
            case HOURS -> unit.minutes() == MINUTES_AN_HOUR ? number : number * unit.minutes() / MINUTES_AN_HOUR;
            case DAYS -> unit.minutes() == MINUTES_A_DAY ? number : number * unit.minutes() / MINUTES_A_DAY;
            case SHARE -> number / 100;
            case USE, MONEY, AMOUNT -> number;
        };
    }

    /** The unit of a meter, or the currency. */
    @Nullable
    Unit kept() {
        return keepsUnit ? usual : null;
    }

    String description() {
        return usual != null ? ", in " + usual.name() : cells.hasUnits() ? ", with units" : "";
    }
}
