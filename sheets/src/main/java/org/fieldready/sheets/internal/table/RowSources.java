package org.fieldready.sheets.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.text.Words;

/** Where each of a table's rows stands in the user's files, so that a problem can name its place. */
final class RowSources {
    /** A file or sheet, with the user's header for each of our columns. */
    record Source(String place, Map<String, String> headers) {
        String header(String column) {
            return headers.getOrDefault(column, column);
        }
    }

    private final Source whole;
    private final int[] numbers;

    /** Of a table joined from several sheets: each, by its first row here. */
    private final NavigableMap<Integer, Source> sheets = new TreeMap<>();

    RowSources(String place, int[] numbers) {
        whole = new Source(place, new HashMap<>());
        this.numbers = numbers;
    }

    /** The rows of each, one after the other. */
    static RowSources joined(List<RowSources> parts) {
        RowSources all = new RowSources(
                Words.list(parts.stream().map(part -> part.whole.place).toList()),
                parts.stream().flatMapToInt(part -> Arrays.stream(part.numbers)).toArray());
        int start = 0;
        for (RowSources part : parts) {
            all.sheets.put(start, part.whole);
            part.whole.headers.forEach(all.whole.headers::putIfAbsent);
            start += part.size();
        }
        return all;
    }

    /** Of these rows, in rising order. An absent one is numbered after all others. */
    RowSources select(int[] rows) {
        int firstFree = Arrays.stream(numbers).max().orElse(0) + 1;
        RowSources copy = new RowSources(whole.place, new int[rows.length]);
        copy.whole.headers.putAll(whole.headers);
        for (int at = 0; at < rows.length; at++) {
            int row = rows[at];
            copy.numbers[at] = row == Absent.INDEX ? firstFree++ : numbers[row];
            if (sheets.containsKey(row) && (at == 0 || rows[at - 1] != row)) {
                copy.sheets.put(at, of(row));
            }
        }
        return copy;
    }

    /** All its sheets as one. */
    Source whole() {
        return whole;
    }

    /** The row's own sheet; the whole for −1. */
    Source of(int row) {
        return sheets.isEmpty() || row < 0
                ? whole
                : Objects.requireNonNull(sheets.floorEntry(row)).getValue();
    }

    boolean isJoined() {
        return !sheets.isEmpty();
    }

    int size() {
        return numbers.length;
    }

    int[] numbers() {
        return numbers;
    }

    /** As a spreadsheet shows it. */
    int number(int row) {
        return numbers[row];
    }
}
