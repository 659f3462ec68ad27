package org.fieldready.planner.internal.lives;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fieldready.models.life.Lives;
import org.fieldready.planner.internal.fleet.Absent;
import org.fieldready.planner.internal.fleet.Grouping;
import org.fieldready.planner.internal.fleet.Labels;
import org.fieldready.planner.internal.input.ReadOptions;
import org.fieldready.planner.internal.input.TableReader;
import org.fieldready.planner.internal.input.cells.Unit;
import org.fieldready.planner.internal.input.table.TypedTable;
import org.fieldready.planner.internal.notes.Notes;
import org.jspecify.annotations.Nullable;

/** A file of lives, read, checked and split into groups, which come in the order of the file. */
public final class LifeFile {
    private final TypedTable table;
    private final double[] time;
    private final double @Nullable [] entry;
    private final double @Nullable [] lastOk;
    private final double @Nullable [] count;
    private final boolean[] failed;
    private final List<String> groups;
    private final Grouping byGroup;

    /** The column {@code by} holds the groups; with none, all rows are one group. */
    public static LifeFile read(Path file, @Nullable String by, ReadOptions options, Notes notes) {
        return new LifeFile(TableReader.read(file, LifeColumns.schema(by), options, notes), by, notes);
    }

    private LifeFile(TableReader reader, @Nullable String by, Notes notes) {
        table = reader.table();
        time = table.numbers(LifeColumns.TIME);
        entry = numbersIfGiven(LifeColumns.ENTRY);
        lastOk = numbersIfGiven(LifeColumns.LAST_OK);
        count = numbersIfGiven(LifeColumns.COUNT);
        failed = new boolean[table.size()];
        readEvents(notes);
        checkUnits();
        for (int row = 0; row < time.length; row++) {
            if (table.isGood(row)) {
                check(row);
            }
        }
        int[] rows = reader.finish();
        Labels labels = by == null ? Labels.none() : table.labels(by);
        int[] groupOfRow = new int[time.length];
        Arrays.fill(groupOfRow, Absent.INDEX);
        int[] groupOfCode = new int[labels.names().size()];
        groups = new ArrayList<>(by == null ? List.of("") : List.of());
        for (int row : rows) {
            int code = labels.code(row);
            if (code != Absent.INDEX && groupOfCode[code] == 0) {
                groups.add(labels.text(row));
                groupOfCode[code] = groups.size();
            }
            groupOfRow[row] = code == Absent.INDEX ? 0 : groupOfCode[code] - 1;
        }
        byGroup = Grouping.of(groupOfRow, groups.size());
    }

    public String name() {
        return table.place();
    }

    /** Empty where the file names none. */
    public String unit() {
        Unit unit = table.unit(LifeColumns.TIME);
        return unit == null ? "" : unit.name();
    }

    /** One with an empty name where the file is not split. */
    public List<String> groups() {
        return groups;
    }

    /** Built anew at each call. Safe to call from several threads. */
    public Lives lives(int group) {
        int[] rows = byGroup.rows(group);
        // A group's rows lie far apart in a large file. A loop that only fetches lets the cache misses overlap.
        double[] ages = new double[rows.length];
        boolean[] failures = new boolean[rows.length];
        for (int at = 0; at < rows.length; at++) {
            ages[at] = time[rows[at]];
            failures[at] = failed[rows[at]];
        }
        Lives.Builder lives = Lives.builder(rows.length);
        for (int at = 0; at < rows.length; at++) {
            int pieces = (int) valueOr(count, rows[at], 1);
            double since = valueOr(entry, rows[at], 0);
            double sound = valueOr(lastOk, rows[at], ages[at]);
            if (pieces > 0 && failures[at] && sound < ages[at]) {
                lives.failedBetween(sound, ages[at], pieces, since);
            } else if (pieces > 0) {
                lives.add(ages[at], failures[at], pieces, since);
            }
        }
        return lives.build();
    }

    private void readEvents(Notes notes) {
        String column = table.has(LifeColumns.EVENT) ? LifeColumns.EVENT : LifeColumns.CENSORED;
        if (!table.has(column)) {
            notes.warn("There is no event column, so every row counts as a failure. If some pieces still work, add one"
                    + " (1 failed, 0 still working), or name yours with --column event=HEADER.");
            Arrays.fill(failed, true);
            return;
        }
        Labels events = table.labels(column);
        Labels second = table.labels(LifeColumns.CENSORED);
        boolean both = column.equals(LifeColumns.EVENT) && table.has(LifeColumns.CENSORED);
        int failure = events.names().indexOf(LifeColumns.FAILED);
        for (int row = 0; row < failed.length; row++) {
            if (events.code(row) == Absent.INDEX) {
                if (table.isGood(row)) {
                    table.problem(row, column, "it is empty. Write Failed, or Censored for a piece that still worked.");
                }
            } else if (both && !second.text(row).isEmpty() && !second.text(row).equals(events.text(row))) {
                table.problem(
                        row, LifeColumns.CENSORED, "it contradicts " + table.header(column) + ". Keep one of the two.");
            } else {
                failed[row] = events.code(row) == failure;
            }
        }
    }

    private void checkUnits() {
        Unit ofTime = table.unit(LifeColumns.TIME);
        for (String column : List.of(LifeColumns.ENTRY, LifeColumns.LAST_OK)) {
            Unit own = table.unit(column);
            if (ofTime != null && own != null && !own.agreesWith(ofTime)) {
                table.stop(
                        -1,
                        column,
                        "it is in " + own.name() + ", but the time is in " + ofTime.name() + ". Use one unit.");
            }
        }
    }

    private void check(int row) {
        double since = valueOr(entry, row, 0);
        double sound = valueOr(lastOk, row, time[row]);
        if (failed[row] && time[row] == 0) {
            table.problem(
                    row,
                    LifeColumns.TIME,
                    "a failure at 0 has had no life. Give its age, or leave out a piece that never worked.");
        } else if (since > time[row]) {
            table.problem(
                    row,
                    LifeColumns.ENTRY,
                    afterTheTime(row, LifeColumns.ENTRY) + " It is the age when observation began.");
        } else if (sound > time[row]) {
            table.problem(row, LifeColumns.LAST_OK, afterTheTime(row, LifeColumns.LAST_OK) + " Are the two swapped?");
        } else if (!failed[row] && sound > 0 && sound < time[row]) {
            table.problem(
                    row,
                    LifeColumns.LAST_OK,
                    table.canonical(LifeColumns.LAST_OK, row)
                            + " says that it failed later, but the event says that it did not. Empty the one or change the other.");
        }
    }

    private String afterTheTime(int row, String column) {
        return table.canonical(column, row) + " is after the time, " + table.canonical(LifeColumns.TIME, row) + ".";
    }

    private double @Nullable [] numbersIfGiven(String column) {
        return table.has(column) ? table.numbers(column) : null;
    }

    private static double valueOr(double @Nullable [] column, int row, double fallback) {
        return column == null || Double.isNaN(column[row]) ? fallback : column[row];
    }
}
