package org.fieldready.sheets.internal.render;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Worksheet;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.document.Table.Kind;
import org.fieldready.sheets.internal.text.Decimals;
import org.fieldready.sheets.internal.text.FormulaGuard;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook: a frozen header with filters, fitted columns, and typed cells. */
record WorksheetWriter(Worksheet sheet, Table table) {

    /** Excel takes 1900 for a leap year, so spreadsheets disagree on the days before this. */
    private static final LocalDate FIRST_DAY = LocalDate.of(1900, 3, 1);

    private static final int ESTIMATE_DIGITS = 9;
    private static final int WIDEST_COLUMN = 80;
    private static final int HEADER_LINE = 18;
    private static final int ROOM_FOR_FILTER = 5;

    /** The library holds an object for each cell until it is flushed. */
    private static final int ROWS_HELD = 2000;

    private static final int LONGEST_CELL = 32_767;

    /** A character that XML forbids, or the underscore of a text that looks like the escape for one. */
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]|_(?=x\\p{XDigit}{4})");

    void write() throws IOException {
        int rows = table.rows().size();
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
        if (columns() > 0) {
            writeHeader();
            sheet.freezePane(0, 1);
            // These two refer to the sheet by name, and the library would not double an apostrophe in it.
            if (!sheet.getName().contains("'")) {
                sheet.repeatRows(0);
                sheet.setAutoFilter(0, 0, rows, columns() - 1);
            }
        }
        for (int from = 0; from < rows; from += ROWS_HELD) {
            writeRows(table.rows().subList(from, Math.min(rows, from + ROWS_HELD)), from + 1);
            sheet.flush();
        }
        sheet.finish();
    }

    private void writeHeader() {
        int lines = 1;
        int[] cellWidths = cellWidths();
        for (int column = 0; column < columns(); column++) {
            Table.Column header = table.columns().get(column);
            int width = Math.min(WIDEST_COLUMN, Math.max(headerWidth(header.name()), cellWidths[column] + 2));
            lines = Math.max(
                    lines,
                    TerminalText.wrap(header.name(), width - ROOM_FOR_FILTER).size());
            boolean text = header.kind() == Kind.TEXT || header.kind() == Kind.PART;
            sheet.width(column, width);
            sheet.value(0, column, escaped(header.name()));
            // The indent keeps the text clear of the filter's button.
            sheet.style(0, column)
                    .bold()
                    .fillColor("E7F1F8")
                    .wrapText(true)
                    .verticalAlignment("top")
                    .horizontalAlignment(text ? "left" : "right")
                    .indent(text ? 0 : 2)
                    .set();
        }
        sheet.rowHeight(0, Math.min(Worksheet.MAX_ROW_HEIGHT, 15.0 * lines + 3));
    }

    /** Styles are slow to set, so each run of cells with the same look is set at once. */
    private void writeRows(List<List<@Nullable Object>> rows, int firstRow) {
        Kind[] kinds = table.columns().stream().map(Table.Column::kind).toArray(Kind[]::new);
        CellStyle[] running = new CellStyle[kinds.length];
        int[] runStart = new int[kinds.length];
        Arrays.fill(running, CellStyle.PLAIN);
        int row = firstRow;
        for (List<@Nullable Object> cells : rows) {
            for (int column = 0; column < kinds.length; column++) {
                Object cell = cells.get(column);
                CellStyle style = cell == null ? null : writeCell(row, column, cell, kinds[column]);
                if (style != null && style != running[column]) {
                    setStyle(runStart[column], row - 1, column, running[column]);
                    running[column] = style;
                    runStart[column] = row;
                }
            }
            row++;
        }
        for (int column = 0; column < kinds.length; column++) {
            setStyle(runStart[column], row - 1, column, running[column]);
        }
    }

    private void setStyle(int firstRow, int lastRow, int column, CellStyle style) {
        if (style != CellStyle.PLAIN) {
            sheet.range(firstRow, column, lastRow, column)
                    .style()
                    .format(style.format())
                    .set();
        }
    }

    /** Returns the look that it needs, or null where it stays empty. */
    private @Nullable CellStyle writeCell(int row, int column, Object cell, Kind kind) {
        if (cell instanceof Number number) {
            double value = number.doubleValue();
            if (!Double.isFinite(value)) {
                return null;
            }
            sheet.value(row, column, shortened(number, kind));
            return CellStyle.of(kind, value);
        }
        if (cell instanceof LocalDate date && !date.isBefore(FIRST_DAY) && date.getYear() <= 9999) {
            sheet.value(row, column, date);
            return CellStyle.DATE;
        }
        String text = cell.toString();
        if (text.isEmpty()) {
            return null;
        }
        sheet.value(row, column, escaped(text));
        return FormulaGuard.looksLikeFormula(text) ? CellStyle.TEXT : CellStyle.PLAIN;
    }

    /** An estimate's last digits are noise, and noise is what takes longest to compress. */
    private static Number shortened(Number number, Kind kind) {
        double value = number.doubleValue();
        if (value == (double) number.longValue()) {
            return number.longValue();
        }
        boolean estimate = kind == Kind.NUMBER || kind == Kind.PERCENT;
        return estimate ? new BigDecimal(Decimals.significant(value, ESTIMATE_DIGITS, false)) : number;
    }

    /** The library would drop what XML forbids; the format spells it _xHHHH_. */
    private static String escaped(String text) {
        String held = text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL - 1) + "…" : text;
        for (int at = 0; at < held.length(); at++) {
            char c = held.charAt(at);
            if (c == '_' || c < ' ' || c >= '\ufffe') {
                return NEEDS_ESCAPE
                        .matcher(held)
                        .replaceAll(found -> "_x"
                                + HexFormat.of()
                                        .withUpperCase()
                                        .toHexDigits(found.group().charAt(0)) + "_");
            }
        }
        return held;
    }

    private int columns() {
        return table.columns().size();
    }

    private static int headerWidth(String name) {
        List<String> lines = TerminalText.wrap(name, HEADER_LINE);
        return ROOM_FOR_FILTER
                + lines.stream().mapToInt(TerminalText::width).max().orElse(0);
    }

    /** Every row counts, since a number that is too wide for its column shows as ###. */
    private int[] cellWidths() {
        int[] widest = new int[columns()];
        double[] largest = new double[widest.length];
        for (List<@Nullable Object> row : table.rows()) {
            for (int column = 0; column < widest.length; column++) {
                Object cell = row.get(column);
                if (cell instanceof Number number) {
                    double size = Math.abs(number.doubleValue());
                    largest[column] = size > largest[column] && size <= Double.MAX_VALUE ? size : largest[column];
                } else if (cell instanceof String text && 2 * text.length() > widest[column]) {
                    widest[column] = Math.max(widest[column], TerminalText.width(text));
                }
            }
        }
        Arrays.setAll(widest, column -> cellWidth(table.columns().get(column).kind(), widest[column], largest[column]));
        return widest;
    }

    private static int cellWidth(Kind kind, int widest, double largest) {
        int forNumbers = switch (kind) {
            case TEXT, PART, COUNT -> Decimals.fixed(-largest, 0).length();
            case NUMBER -> Math.max(8, Decimals.fixed(-largest, 0).length());
            case MONEY -> Decimals.fixed(-largest, 2).length();
            case PERCENT -> Decimals.fixed(-Math.min(1e12, 100 * largest), 3).length();
            case DATE, PRECISE -> 11;
        };
        // Capitals and digits run wider than the average letter.
        return Math.max(widest + widest / 8, forNumbers);
    }
}
