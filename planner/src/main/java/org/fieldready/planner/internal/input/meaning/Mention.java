package org.fieldready.planner.internal.input.meaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fieldready.sheets.internal.cells.Labels;
import org.fieldready.sheets.internal.table.TypedTable;

/**
 * A part or machine that a cell names.
 *
 * @param quantity NaN where the cell gives none
 */
record Mention(String id, double quantity) {
    /** What belongs to a job as a whole, and is shared among its rows so that the totals stay the same. */
    private static final List<String> SHARED = List.of("downtime_hours", "repair_hours");

    /** The table with a row for each mention of each good row. A row with none stays, with that cell empty. */
    static TypedTable rowForEach(TypedTable table, String column, IntFunction<List<Mention>> mentionsOfRow) {
        IntStream.Builder origins = IntStream.builder();
        List<Mention> mentions = new ArrayList<>();
        int[] siblings = new int[table.size()];
        for (int row = 0; row < table.size(); row++) {
            List<Mention> own = table.isGood(row) ? mentionsOfRow.apply(row) : List.of();
            siblings[row] = Math.max(1, own.size());
            for (Mention mention : own.isEmpty() ? List.of(new Mention("", Double.NaN)) : own) {
                origins.add(row);
                mentions.add(mention);
            }
        }
        int[] origin = origins.build().toArray();
        TypedTable split = table.select(origin);
        split.setTexts(column, row -> mentions.get(row).id);
        double[] quantity = split.numbers("quantity").clone();
        for (int row = 0; row < origin.length; row++) {
            double counted = mentions.get(row).quantity;
            if (!Double.isNaN(counted) && (siblings[origin[row]] > 1 || Double.isNaN(quantity[row]))) {
                quantity[row] = counted;
            }
        }
        split.setNumbers("quantity", quantity);
        IntUnaryOperator shares = row -> siblings[origin[row]];
        SHARED.forEach(hours -> divide(split, hours, shares));
        if (column.equals("part")) {
            // One cost for several parts is the price of none.
            List.of("cost", SideColumns.PIECE_PRICE)
                    .forEach(cost -> clear(split, cost, row -> shares.applyAsInt(row) > 1));
            Labels names = split.labels("part_name");
            split.setTexts("part_name", row -> shares.applyAsInt(row) > 1 ? "" : names.text(row));
        } else {
            divide(split, "cost", shares);
            IntPredicate nobodys = row -> shares.applyAsInt(row) > 1 && split.date("date", row) != null;
            List.of("meter", "operating_hours").forEach(meter -> clear(split, meter, nobodys));
        }
        return split;
    }

    private static void divide(TypedTable table, String column, IntUnaryOperator by) {
        double[] numbers = table.numbers(column);
        Arrays.setAll(numbers, row -> numbers[row] / by.applyAsInt(row));
    }

    private static void clear(TypedTable table, String column, IntPredicate where) {
        double[] numbers = table.numbers(column);
        Arrays.setAll(numbers, row -> where.test(row) ? Double.NaN : numbers[row]);
    }
}
