package org.fieldready.sheets.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fieldready.sheets.internal.cells.Unit;
import org.fieldready.sheets.internal.source.Row;
import org.fieldready.sheets.internal.source.Sheet;
import org.fieldready.sheets.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The cells of the columns that we read, before their formats are decided. A column for each period becomes rows. */
public final class RawTable {
    static final int FIRST_CAPACITY = 64;

    /** A table takes its sheet's expected size once it has reached this fraction of it. A sheet may be mostly blank lines. */
    private static final int TRUSTED_FROM = 64;

    private static final int SAMPLES = 3;
    private static final int SAMPLED_ROWS = 200;

    private final Sheet sheet;
    private final Header header;
    private final Map<String, Cells> columns = new LinkedHashMap<>();
    private final Cells[] stores;
    private final int[] storeCells;
    private final PeriodColumns.Period[] periods;
    private final TextCells periodDates = new TextCells(true);
    private final NumberCells periodValues = new NumberCells();
    private final Map<Integer, Unit> unitsBelowHeader = new HashMap<>();
    private final List<List<String>> samples = new ArrayList<>();
    private final BitSet slipped = new BitSet();
    private final int namedWidth;
    private final int[] restOfDate;
    private int[] sourceRows = new int[FIRST_CAPACITY];
    private int size;
    private int rows;
    private boolean usable = true;

    RawTable(Sheet sheet, Header header) {
        this.sheet = sheet;
        this.header = header;
        restOfDate = header.restOfDate().stream().mapToInt(Integer::intValue).toArray();
        List<Integer> cells = new ArrayList<>();
        for (Column column : schema().columns()) {
            Header.Match match = header.matchOf(column.name());
            if (match != null) {
                columns.put(
                        column.name(),
                        column.kind().isNumber()
                                ? new NumberCells()
                                : new TextCells(column.kind().isDate()));
                cells.add(match.cell());
            }
        }
        stores = columns.values().toArray(Cells[]::new);
        storeCells = cells.stream().mapToInt(Integer::intValue).toArray();
        periods = header.periods().periods().toArray(PeriodColumns.Period[]::new);
        TableSchema.Wide wide = schema().wide();
        if (wide != null && header.isWide()) {
            columns.put(wide.date(), periodDates);
            columns.put(wide.value(), periodValues);
        }
        int named = 0;
        for (HeaderText text : header.cells()) {
            samples.add(new ArrayList<>());
            named = text.text().isEmpty() ? named : samples.size();
        }
        namedWidth = Math.max(1, named);
    }

    void add(Row row) {
        if (rows++ < SAMPLED_ROWS) {
            sample(row);
        }
        if (periods.length == 0) {
            addRecord(row);
        }
        for (PeriodColumns.Period period : periods) {
            int cell = period.cell();
            if (!row.isEmpty(cell)
                    && (Character.isDigit(row.chars()[row.start(cell)]) || !Text.meansEmpty(row.text(cell)))) {
                addRecord(row);
                char[] date = header.periods().dateText(period, row).toCharArray();
                periodDates.add(date, 0, date.length);
                periodValues.add(row, cell);
            }
        }
    }

    private void addRecord(Row row) {
        if (size == sourceRows.length) {
            grow(row);
        }
        sourceRows[size++] = row.number();
        for (int at = 0; at < stores.length; at++) {
            if (restOfDate.length > 0 && stores[at] instanceof TextCells dates && dates.holdsDates()) {
                StringBuilder date = new StringBuilder(row.text(storeCells[at]));
                Arrays.stream(restOfDate).forEach(cell -> date.append(' ').append(row.text(cell)));
                dates.add(date.toString().toCharArray(), 0, date.length());
            } else {
                stores[at].add(row, storeCells[at]);
            }
        }
    }

    /** At once to the final size where that is known, since growing by steps would copy each column several times. */
    private void grow(Row row) {
        long expected = size + 1 + sheet.expectedRows() - row.number();
        boolean trusted = periods.length == 0 && expected > size && expected <= (long) TRUSTED_FROM * size;
        int capacity = trusted ? (int) Math.min(expected, Integer.MAX_VALUE) : 2 * size;
        sourceRows = Arrays.copyOf(sourceRows, capacity);
        columns.values().forEach(cells -> cells.reserve(capacity));
    }

    private void sample(Row row) {
        for (int cell = 0; cell < samples.size(); cell++) {
            List<String> seen = samples.get(cell);
            String text = seen.size() < SAMPLES ? Text.tidy(row.text(cell)) : "";
            if (!Text.meansEmpty(text) && !seen.contains(text)) {
                seen.add(text);
            }
        }
    }

    /** Whether an earlier row has this text in this cell. */
    boolean hasSeen(int cell, String text) {
        Column column = columnAt(cell);
        return column == null
                || (columns.get(column.name()) instanceof TextCells cells
                        && cells.texts().lastIndexOf(text) >= 0);
    }

    void takeUnits(Row row) {
        for (int cell : storeCells) {
            Unit unit = Unit.named(row.text(cell));
            if (unit != null) {
                unitsBelowHeader.put(cell, unit);
            }
        }
    }

    /** The unit in or below the column's header. */
    @Nullable
    Unit unitOf(String column) {
        Header.Match match = header.matchOf(column);
        Unit unit = match == null
                ? null
                : unitsBelowHeader.getOrDefault(
                        match.cell(), header.cells().get(match.cell()).unit());
        // A column called "min" is not in minutes.
        return unit != null && unit.equals(Unit.named(column)) && isAmount(column) ? null : unit;
    }

    private boolean isAmount(String column) {
        return schema().column(column).orElseThrow().measure() == Column.Measure.AMOUNT;
    }

    /** The user's header, else our name. */
    String headerOf(String column) {
        Header.Match match = header.matchOf(column);
        return match == null ? column : header.cells().get(match.cell()).text();
    }

    @Nullable
    Column columnAt(int cell) {
        for (Column column : schema().columns()) {
            Header.Match match = header.matchOf(column.name());
            if (match != null && match.cell() == cell) {
                return column;
            }
        }
        return null;
    }

    Sheet sheet() {
        return sheet;
    }

    String place() {
        return sheet.place();
    }

    public Header header() {
        return header;
    }

    public TableSchema schema() {
        return header.schema();
    }

    Map<String, Cells> columns() {
        return columns;
    }

    List<String> samples(int cell) {
        return samples.get(cell);
    }

    /** Up to the last header that is not empty. */
    int namedWidth() {
        return namedWidth;
    }

    /** The records whose cells are not under their headers. */
    BitSet slipped() {
        return slipped;
    }

    int size() {
        return size;
    }

    /** In the sheet; fewer than {@link #size} where it has a column for each period. */
    int rows() {
        return rows;
    }

    int sourceRow(int index) {
        return sourceRows[index];
    }

    int[] sourceRows() {
        return sourceRows.length == size ? sourceRows : Arrays.copyOf(sourceRows, size);
    }

    boolean isUsable() {
        return usable;
    }

    void markUnusable() {
        usable = false;
    }
}
