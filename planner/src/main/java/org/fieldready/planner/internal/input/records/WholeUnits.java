package org.fieldready.planner.internal.input.records;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/**
 * Counts a repair's litres or metres in whole units, as lives and orders are. What is left of an opened unit goes to the
 * part's next repair, so its total is kept: 7.5 and 7.5 count as 8 and 7.
 */
final class WholeUnits {
    /** Below this, what is left of a fractional quantity is rounding. */
    static final double NOTHING = 1e-9;

    private WholeUnits() {}

    /**
     * For each of the rows. A row that needs no new unit gets 0, and loses its part.
     *
     * @param part for each row of the table
     */
    static int[] of(TypedTable table, int[] rows, int[] part, Context context) {
        int[] whole = new int[rows.length];
        if (!table.has("quantity")) {
            Arrays.fill(whole, 1);
            return whole;
        }
        double[] given = table.numbers("quantity");
        BitSet measured = new BitSet();
        for (int at = 0; at < rows.length; at++) {
            double quantity = given[rows[at]];
            whole[at] = Double.isNaN(quantity) ? 1 : (int) Math.max(0, quantity);
            if (quantity > whole[at] && part[rows[at]] != Absent.INDEX) {
                measured.set(part[rows[at]]);
            }
        }
        if (measured.isEmpty()) {
            return whole;
        }
        int[] day = table.days("date");
        double[] meter = table.numbers("meter");
        double[] left = new double[measured.length()];
        Set<String> names = new LinkedHashSet<>();
        IntStream.range(0, rows.length)
                .filter(at -> part[rows[at]] != Absent.INDEX && measured.get(part[rows[at]]))
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(at -> day[rows[at]])
                        .thenComparingDouble(at -> meter[rows[at]]))
                .forEachOrdered(at -> {
                    int row = rows[at];
                    double needed = (Double.isNaN(given[row]) ? 1 : given[row]) - left[part[row]];
                    whole[at] = (int) Math.ceil(needed - NOTHING);
                    left[part[row]] = whole[at] - needed;
                    names.add(Text.quoted(table.canonical("part", row)));
                    part[row] = whole[at] == 0 ? Absent.INDEX : part[row];
                });
        context.notes()
                .warn(
                        "In " + table.place() + ", some quantities of " + Words.list(List.copyOf(names))
                                + " are not whole, so they were taken as litres, metres or the like. They are planned in whole units, and what one repair leaves over goes to the next.");
        return whole;
    }
}
