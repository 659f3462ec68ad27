package org.fieldready.sheets.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fieldready.sheets.internal.cells.Unit;
import org.fieldready.sheets.internal.source.Row;
import org.fieldready.sheets.internal.source.Sheet;
import org.fieldready.sheets.internal.text.Text;

/** The first rows below the header of one sheet, or of several with the same header. They are read when first asked for. */
public final class Sample {
    private static final int ROWS = 4000;
    private static final int MOST_CELLS = 200_000;
    private static final int FEWEST_ROWS_A_SHEET = 20;

    private final Map<Sheet, Header> sheets;
    private final Header header;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> origins = new ArrayList<>();
    private final Map<Integer, SampledColumn> columns = new HashMap<>();
    private boolean read;

    /** At least one sheet, each with its header. */
    public Sample(Map<Sheet, Header> sheets) {
        this.sheets = sheets;
        header = sheets.values().iterator().next();
    }

    public SampledColumn column(int cell) {
        read();
        return columns.computeIfAbsent(
                cell,
                key -> new SampledColumn(
                        cell,
                        header.text(cell),
                        rows.stream().map(row -> text(row, cell)).toList()));
    }

    /** Each row's sheet, as if that were a column. */
    public SampledColumn origin() {
        read();
        return new SampledColumn(-1, "", origins);
    }

    private static String text(List<String> row, int cell) {
        String text = cell < row.size() ? Text.tidy(row.get(cell)) : "";
        return Text.meansEmpty(text) ? "" : Text.withoutZeroDecimals(text);
    }

    private static boolean isUnits(Row row) {
        List<String> texts = row.texts();
        return texts.stream().noneMatch(text -> text.chars().anyMatch(Character::isDigit))
                && texts.stream().anyMatch(text -> Unit.named(text) != null || text.matches("[(\\[].+[)\\]]"));
    }

    private void read() {
        if (read) {
            return;
        }
        int inAll = Math.min(ROWS, MOST_CELLS / Math.max(1, header.width()));
        int each = Math.max(FEWEST_ROWS_A_SHEET, inAll / sheets.size());
        sheets.forEach((sheet, own) -> {
            int first = rows.size();
            Clutter clutter = new Clutter(new RawTable(sheet, own));
            sheet.scan(row -> {
                if (row.number() > own.row()
                        && !(rows.size() == first && isUnits(row))
                        && !clutter.isHeaderAgain(row)
                        && !clutter.isTotalOrFooter(row)) {
                    rows.add(row.texts());
                    origins.add(sheet.place());
                }
                return rows.size() < first + each;
            });
        });
        read = true;
    }
}
