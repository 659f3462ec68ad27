package org.fieldready.planner.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fieldready.planner.internal.input.columns.SharedSheets;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/**
 * Stock or prices that stand beside another table's columns come again in each of its rows. The latest holds: a
 * ledger's last balance is the stock.
 */
final class LatestRows {
    private record Latest(TypedTable table, List<Integer> rows, int day) {}

    private final Map<List<String>, Latest> latest = new HashMap<>();

    /**
     * Leaves out the rows that say nothing, and those that a later one outdates.
     *
     * @param host the same sheet, read as its own table
     * @param rowsAddUp whether the rows of one sheet are separate bins, not successive balances
     */
    void keep(TypedTable table, TypedTable host, boolean rowsAddUp) {
        List<String> values = SharedSheets.VALUES.getOrDefault(table.schema(), List.of());
        Map<Integer, Integer> dayOfSheetRow = new HashMap<>();
        int[] days = host.days("date");
        for (int row = 0; row < days.length; row++) {
            dayOfSheetRow.merge(host.sourceRow(row), days[row], Math::max);
        }
        boolean newestFirst = !host.isWide() && days.length > 0 && days[0] > days[days.length - 1];
        int lastDay = dayOfSheetRow.values().stream().max(Integer::compare).orElse(Absent.DAY);
        for (int row : table.goodRows()) {
            List<String> key = shelf(table, "part", row);
            int day = rowsAddUp ? lastDay : dayOfSheetRow.getOrDefault(table.sourceRow(row), Absent.DAY);
            Latest rival = latest.get(key);
            boolean sameSheet = rival != null && rival.table.equals(table);
            boolean saysNothing = key.get(0).isEmpty()
                    || (table.has("on_hand")
                            ? table.number("on_hand", row) == null
                            : values.stream().allMatch(column -> table.isEmpty(column, row)));
            if (saysNothing || (rival != null && (day < rival.day || (day == rival.day && sameSheet && newestFirst)))) {
                table.leaveOut(row);
            } else if (rival != null && sameSheet && rowsAddUp) {
                rival.rows.add(row);
            } else {
                if (rival != null) {
                    rival.rows.forEach(rival.table::leaveOut);
                }
                latest.put(key, new Latest(table, new ArrayList<>(List.of(row)), day));
            }
        }
        if (table.has("on_hand") && host.has("old_part") && host.has("date") && table.size() == host.size()) {
            dropBalancesCarriedOver(table, host, newestFirst);
        }
    }

    /** Where a new number's first balance goes on from the old number's last, those are the same pieces. */
    private static void dropBalancesCarriedOver(TypedTable stock, TypedTable ledger, boolean newestFirst) {
        Map<List<String>, Integer> lastRows = new HashMap<>();
        double[] balance = stock.numbers("on_hand");
        for (int at = 0; at < ledger.size(); at++) {
            int row = newestFirst ? ledger.size() - 1 - at : at;
            Integer old = lastRows.get(shelf(ledger, "old_part", row));
            double moved = Math.abs(Objects.requireNonNullElse(ledger.number("received", row), 0.0)
                    - Objects.requireNonNullElse(ledger.number("quantity", row), 0.0));
            if (lastRows.put(shelf(ledger, "part", row), row) == null
                    && old != null
                    && Math.abs(Math.abs(balance[row] - balance[old]) - moved) < 1e-6) {
                stock.leaveOut(old);
            }
        }
    }

    private static List<String> shelf(TypedTable table, String part, int row) {
        return List.of(Text.idKey(table.canonical(part, row)), Text.idKey(table.canonical("site", row)));
    }

    /** Books that were kept late may end below 0. */
    static void raiseToZero(TypedTable stock, Notes notes) {
        double[] onHand = stock.numbers("on_hand");
        int below = 0;
        for (int row : stock.goodRows()) {
            if (onHand[row] < 0) {
                onHand[row] = 0;
                below++;
            }
        }
        if (below > 0) {
            notes.warn("In " + stock.place() + ", " + Words.count(below, "stock is", "stocks are")
                    + " below 0, and taken as 0.");
        }
    }
}
