package org.fieldready.planner.internal.input.records;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.fleet.Repairs;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.cells.Labels;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.Conventions;
import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/** The repairs table. */
final class RepairRecords {
    /** What SAP and Maximo call the part. Both write an issue as a negative quantity. */
    private static final Set<String> LEDGER_HEADERS = Set.of("itemnum", "material", "matnr");

    /** A last date so many days after all others is more likely a mistyped year. */
    private static final int LONELY_DAYS = 3 * 365;

    private static final int ENOUGH_DATES = 10;

    private final TypedTable table;
    private final Context context;

    RepairRecords(TypedTable table, Context context) {
        this.table = table;
        this.context = context;
    }

    /** Checks each row by itself. */
    void check() {
        QuantityLimit.REPAIR.check(table);
        boolean counted = table.has("quantity");
        boolean ledger = counted && isLedger();
        int[] day = table.days("date");
        double[] meter = table.numbers("meter");
        double[] quantity = counted ? table.numbers("quantity") : new double[0];
        Labels part = table.labels("part");
        int[] rows = table.goodRows();
        if (ledger) {
            Returns.flip(quantity, rows);
        }
        for (int row : rows) {
            if (day[row] == Absent.DAY && Double.isNaN(meter[row])) {
                table.problem(
                        row,
                        table.has("date") ? "date" : "meter",
                        "the cell is empty. A repair needs a date, a meter or both.");
            }
            double pieces = counted ? quantity[row] : 1;
            if (pieces < 0 && !ledger) {
                table.problem(
                        row,
                        "quantity",
                        () -> Text.quoted(Text.plain(pieces)) + " is negative. Give the pieces replaced.",
                        List.of(Conventions.ISSUE_SIGN
                                .choice("negative")
                                .meaning("if your system writes them all as negative")));
            } else if (pieces == 0 && part.code(row) != Absent.INDEX) {
                table.problem(
                        row,
                        "quantity",
                        "\"0\" is no quantity of a part. Correct it, or leave the part empty if none was replaced.");
            }
        }
        if (ledger) {
            netReturns(day, meter, quantity);
        }
    }

    private boolean isLedger() {
        String given = context.conventions().value(Conventions.ISSUE_SIGN);
        // The setting may be meant for consumption, so repairs with no negative quantity stay as they are.
        double negative = Returns.negativeShare(table.numbers("quantity"), table.goodRows());
        if (!given.isEmpty()) {
            return given.equals("negative") && negative >= 0.5;
        }
        boolean ledger = negative > 0.5
                && (table.has("kind")
                        || table.has("received")
                        || LEDGER_HEADERS.contains(Text.wordKey(table.header("part"))));
        if (ledger) {
            Returns.assumeFlipped(table, List.of(), context);
        }
        return ledger;
    }

    private void netReturns(int[] day, double[] meter, double[] quantity) {
        Labels machine = table.labels("machine");
        Labels part = table.labels("part");
        Arrays.setAll(quantity, row -> Double.isNaN(quantity[row]) ? 1 : quantity[row]);
        Returns.net(
                table,
                row -> Returns.pair(machine.code(row), part.code(row)),
                row -> table.has("date") ? day[row] : meter[row],
                context);
        Arrays.stream(table.goodRows())
                .filter(row -> quantity[row] == 0 && part.code(row) != Absent.INDEX)
                .forEach(table::leaveOut);
    }

    /** Of the rows that are still good. */
    Repairs repairs(int[] machine, int[] part, double[] meter) {
        int[] rows = table.goodRows();
        int[] day = RowPicker.pick(table.days("date"), rows);
        int[] quantity = WholeUnits.of(table, rows, part, context);
        int[] sourceRow = RowPicker.pick(table.sourceRows(), rows);
        warnOfLonelyDate(day, sourceRow);
        if (table.labels("part").names().isEmpty()) {
            context.notes()
                    .warn(
                            table.place() + " names no part, so each row counts as a stoppage only.",
                            List.of(Choice.column("repairs.part")));
        }
        return new Repairs(
                table.place(),
                sourceRow,
                RowPicker.pick(machine, rows),
                RowPicker.pick(part, rows),
                day,
                RowPicker.pick(meter, rows),
                quantity,
                flags("reason", "preventive", rows),
                flags("fitted", "repaired", rows),
                RowPicker.pick(table, "position", rows),
                RowPicker.pick(table, "cause", rows),
                RowPicker.pick(table, "damage", rows),
                RowPicker.pick(table, "assembly", rows),
                RowPicker.pick(table, "note", rows),
                RowPicker.pick(table.numbers("operating_hours"), rows),
                RowPicker.pick(table.numbers("downtime_hours"), rows),
                RowPicker.pick(table.numbers("repair_hours"), rows));
    }

    private boolean[] flags(String column, String value, int[] rows) {
        Labels labels = table.labels(column);
        int code = labels.names().indexOf(value);
        boolean[] flags = new boolean[rows.length];
        for (int at = 0; at < rows.length && code >= 0; at++) {
            flags[at] = labels.code(rows[at]) == code;
        }
        return flags;
    }

    private void warnOfLonelyDate(int[] day, int[] sourceRow) {
        int last = 0;
        int secondDay = Absent.DAY;
        for (int at = 1; at < day.length; at++) {
            if (day[at] > day[last]) {
                secondDay = day[last];
                last = at;
            } else if (day[at] > secondDay) {
                secondDay = day[at];
            }
        }
        if (day.length > 1
                && !table.has("meter")
                && day[last] != Absent.DAY
                && IntStream.of(day).allMatch(each -> each == day[0])) {
            context.notes()
                    .alert(
                            "All repairs in " + table.place() + " are dated " + LocalDate.ofEpochDay(day[0])
                                    + ". One day shows no rate of demand, unless the machines' start_date says since when you keep records.",
                            List.of(Choice.column("repairs.date")));
        }
        if (day.length >= ENOUGH_DATES && secondDay != Absent.DAY && day[last] - secondDay > LONELY_DAYS) {
            context.notes()
                    .warn(table.place() + ", row " + sourceRow[last] + ": " + LocalDate.ofEpochDay(day[last]) + " is "
                            + Words.count((day[last] - secondDay) / 365, "year")
                            + " after every other repair. Is the year mistyped?");
        }
    }
}
