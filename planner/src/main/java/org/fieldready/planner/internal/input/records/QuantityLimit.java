package org.fieldready.planner.internal.input.records;

import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/** The most that one row may hold. Far beyond it a forecast overflows, and by then the row is no longer known. */
enum QuantityLimit {
    REPAIR(1e6, "repair"),
    ISSUE(1e7, "store issue"),
    MOVEMENT(1e7, "movement or order");

    private final double most;
    private final String event;

    QuantityLimit(double most, String event) {
        this.most = most;
        this.event = event;
    }

    void check(TypedTable table) {
        if (!table.has("quantity")) {
            return;
        }
        double[] quantity = table.numbers("quantity");
        for (int row : table.goodRows()) {
            double pieces = quantity[row];
            if (Math.abs(pieces) > most) {
                table.problem(
                        row,
                        "quantity",
                        () -> Text.quoted(Text.plain(pieces)) + " is too large for one " + event
                                + ", which may have up to " + Words.whole(most)
                                + " pieces. A typo, or a number from another column?");
            }
        }
    }
}
