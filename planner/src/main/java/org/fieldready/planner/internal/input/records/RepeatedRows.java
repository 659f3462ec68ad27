package org.fieldready.planner.internal.input.records;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.input.columns.Topic;
import org.fieldready.sheets.internal.cells.Labels;
import org.fieldready.sheets.internal.table.Column;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Words;

/** Notices rows that are the same in every column that we read. They are kept, since they may be separate jobs. */
final class RepeatedRows {
    private static final long MIX = 0x9e3779b97f4a7c15L;
    private static final int BLOCK_ROWS = 1 << 13;

    private RepeatedRows() {}

    static void warn(TypedTable table, Context context) {
        search(table).join().ifPresent(context.notes()::warn);
    }

    /** Starts the search on another core, for a table whose rows no longer change. Its result is a warning, if any. */
    static ForkJoinTask<Optional<String>> search(TypedTable table) {
        // With an invoice's or a job's number that we do not read, like rows are most likely separate.
        boolean numbered = table.reading().columns().stream()
                .anyMatch(column -> column.readAs().isEmpty()
                        && Topic.JOB.inHeader(column.header())
                        && column.samples().size() > 1);
        int[] rows = numbered ? new int[0] : table.goodRows();
        List<IntToLongFunction> columns = table.schema().columns().stream()
                .filter(column -> table.has(column.name()))
                .map(column -> bits(table, column))
                .toList();
        return ForkJoinTask.adapt(() -> warning(table, rows, hashes(columns, rows)))
                .fork();
    }

    private static Optional<String> warning(TypedTable table, int[] rows, long[] hashes) {
        int[] suspects = suspects(hashes);
        // Open addressing. Two different rows share a 64-bit hash too seldom to matter to a warning.
        int[] slots = new int[Integer.highestOneBit(Math.max(1, suspects.length)) * 4];
        int repeats = 0;
        String example = "";
        for (int at : suspects) {
            int slot = (int) (hashes[at] >>> 33) & (slots.length - 1);
            while (slots[slot] != 0 && hashes[slots[slot] - 1] != hashes[at]) {
                slot = (slot + 1) & (slots.length - 1);
            }
            if (slots[slot] == 0) {
                slots[slot] = at + 1;
            } else if (repeats++ == 0) {
                example = "row " + table.sourceRow(rows[at]) + " repeats row " + table.sourceRow(rows[slots[slot] - 1]);
            }
        }
        return repeats == 0
                ? Optional.empty()
                : Optional.of(table.place() + " has " + Words.count(repeats, "repeated row")
                        + ", alike in all columns that are read (" + example
                        + "). Each counts on its own; delete any that were entered twice.");
    }

    /** The places whose hash shares its low bits with another: all repeats, and few enough others to stay in the cache. */
    private static int[] suspects(long[] hashes) {
        long[] seen = new long[Integer.highestOneBit(Math.max(1, hashes.length / 4))];
        long[] seenAgain = new long[seen.length];
        for (long hash : hashes) {
            int word = (int) (hash >>> 6) & (seen.length - 1);
            seenAgain[word] |= seen[word] & (1L << (hash & 63));
            seen[word] |= 1L << (hash & 63);
        }
        IntStream.Builder suspects = IntStream.builder();
        for (int at = 0; at < hashes.length; at++) {
            if ((seenAgain[(int) (hashes[at] >>> 6) & (seen.length - 1)] & (1L << (hashes[at] & 63))) != 0) {
                suspects.add(at);
            }
        }
        return suspects.build().toArray();
    }

    private static long[] hashes(List<IntToLongFunction> columns, int[] rows) {
        long[] hashes = new long[rows.length];
        for (int start = 0; start < rows.length; start += BLOCK_ROWS) {
            int end = Math.min(rows.length, start + BLOCK_ROWS);
            for (IntToLongFunction bits : columns) {
                for (int at = start; at < end; at++) {
                    long hash = (hashes[at] + bits.applyAsLong(rows[at])) * MIX;
                    hashes[at] = (hash ^ (hash >>> 32)) * MIX;
                }
            }
        }
        return hashes;
    }

    private static IntToLongFunction bits(TypedTable table, Column column) {
        if (column.kind().isNumber()) {
            double[] numbers = table.numbers(column.name());
            return row -> Double.doubleToRawLongBits(numbers[row]);
        }
        if (column.kind().isDate()) {
            int[] days = table.days(column.name());
            return row -> days[row];
        }
        Labels labels = table.labels(column.name());
        return labels::code;
    }
}
