package org.fieldready.sheets.internal.cells;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** A column of text, interned. */
public final class Labels {
    private final int[] codes;
    private final List<String> names;
    private final boolean allEmpty;

    /** Each code is an index into {@code names}, or {@link Absent#INDEX}. The array is kept, not copied. */
    public Labels(int[] codes, List<String> names) {
        this.codes = codes;
        this.names = names;
        allEmpty = names.isEmpty();
    }

    /** Interns each row's text; an empty one is absent. */
    public static Labels of(int size, IntFunction<String> textOfRow) {
        Map<String, Integer> codeOfText = new LinkedHashMap<>();
        int[] codes = new int[size];
        for (int row = 0; row < size; row++) {
            String text = textOfRow.apply(row);
            codes[row] = text.isEmpty() ? Absent.INDEX : codeOfText.computeIfAbsent(text, key -> codeOfText.size());
        }
        return new Labels(codes, List.copyOf(codeOfText.keySet()));
    }

    /** A column that the table does not have. */
    public static Labels none() {
        return new Labels(new int[0], List.of());
    }

    public int code(int row) {
        return allEmpty ? Absent.INDEX : codes[row];
    }

    /** Empty for an empty cell. */
    public String text(int row) {
        int code = code(row);
        return code == Absent.INDEX ? "" : names.get(code);
    }

    public List<String> names() {
        return names;
    }
}
