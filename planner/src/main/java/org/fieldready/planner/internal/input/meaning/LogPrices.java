package org.fieldready.planner.internal.input.meaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.cells.Labels;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/** Prices the parts that have no price from a log's costs: the median cost of a piece, which one dear job cannot move. */
public final class LogPrices {
    private static final Pattern LOT = Pattern.compile("(?iu)(?:per|je|pro|за|/) ?(10{1,3})(?![\\d.,])");
    private static final double CENTS = 100;

    private LogPrices() {}

    static void list(Map<String, TypedTable> tables, PartsList parts, Context context) {
        // A store's figure is for the part alone, while a repair's may include the work.
        List<TypedTable> logs = Stream.of("consumption", "repairs")
                .filter(tables::containsKey)
                .map(tables::get)
                .filter(log -> (log.has("cost") || log.has(SideColumns.PIECE_PRICE)) && !log.isWide())
                .toList();
        Set<String> priced = logs.isEmpty() ? Set.of() : parts.priced();
        for (TypedTable log : logs) {
            int count = 0;
            String column = log.has(SideColumns.PIECE_PRICE) ? SideColumns.PIECE_PRICE : "cost";
            boolean byJobs = column.equals("cost")
                    && log.schema().equals(Tables.REPAIRS)
                    && !new WordList("header.of_parts").occursIn(log.header("cost"));
            for (var part : costsOfAPiece(log, column).entrySet()) {
                if (priced.add(Text.idKey(part.getKey()))) {
                    parts.price(part.getKey(), median(part.getValue()), byJobs);
                    count++;
                }
            }
            if (count > 0) {
                context.notes()
                        .assume(
                                Words.count(count, "part has", "parts have") + " no price, so the median of "
                                        + Text.quoted(log.header(column)) + " for one piece in " + log.place()
                                        + " was taken."
                                        + (byJobs
                                                ? " If that includes labour, the prices are too high: give them in the parts table."
                                                : ""),
                                List.of(Choice.column(log.schema().name() + "." + column, "")));
            }
        }
    }

    /** A list may give a "Price per 100". */
    public static void divideByLot(TypedTable table, Context context) {
        Matcher lot = LOT.matcher(table.has("price") ? table.header("price") : "");
        if (lot.find()) {
            int pieces = Integer.parseInt(lot.group(1));
            table.setNumbers(
                    "price",
                    Arrays.stream(table.numbers("price"))
                            .map(price -> price / pieces)
                            .toArray());
            context.notes()
                    .assume("In " + table.place() + ", " + Text.quoted(table.header("price")) + " was divided by "
                            + pieces + ", to give the price of one.");
        }
    }

    private static Map<String, List<Double>> costsOfAPiece(TypedTable log, String column) {
        Labels part = log.labels("part");
        double[] cost = log.numbers(column);
        double[] quantity = log.numbers("quantity");
        Map<String, List<Double>> costs = new LinkedHashMap<>();
        for (int row : log.goodRows()) {
            // A ledger signs the cost as it signs the quantity; a negative cost beside a positive quantity is a credit.
            double pieces = Double.isNaN(quantity[row]) || !column.equals("cost") ? 1 : quantity[row];
            double each = pieces < 0 ? Math.abs(cost[row] / pieces) : cost[row] / pieces;
            if (part.code(row) != Absent.INDEX && each > 0 && Double.isFinite(each)) {
                costs.computeIfAbsent(part.text(row), id -> new ArrayList<>()).add(each);
            }
        }
        return costs;
    }

    private static double median(List<Double> costs) {
        Collections.sort(costs);
        double median = (costs.get((costs.size() - 1) / 2) + costs.get(costs.size() / 2)) / 2;
        return median < 1 ? median : Math.rint(CENTS * median) / CENTS;
    }
}
