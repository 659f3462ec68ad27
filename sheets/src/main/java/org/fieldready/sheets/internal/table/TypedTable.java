package org.fieldready.sheets.internal.table;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.cells.Labels;
import org.fieldready.sheets.internal.cells.Unit;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.problem.Problem;
import org.fieldready.sheets.internal.problem.Problems;
import org.fieldready.sheets.internal.source.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * A table in primitive columns, named by our names. Rows are counted from 0, and include the bad ones: use {@link
 * #goodRows}. A cell that is empty or bad, or in a column that the table lacks, is as in {@link Absent}. The arrays are
 * shared, not copied.
 */
public final class TypedTable {
    private enum Origin {
        FILE,
        STORED,
        DERIVED
    }

    /** How its rows were laid out where they came from. */
    private record Form(Origin origin, char separator, boolean wide) {
        static Form plain(Origin origin) {
            return new Form(origin, Sheet.NO_SEPARATOR, false);
        }
    }

    private final TableSchema schema;
    private final Form form;
    private final Problems problems;
    private final RowSources sources;
    private final RowStates states;
    private final Map<String, String> headers;
    private final Map<String, Values> columns = new HashMap<>();
    private double @Nullable [] noNumbers;
    private TableReading reading;
    private boolean usable = true;

    TypedTable(RawTable raw, Problems problems) {
        this(
                raw.schema(),
                new Form(
                        raw.sheet().holdsOnlyRecords() ? Origin.STORED : Origin.FILE,
                        raw.sheet().separator(),
                        raw.header().isWide() && raw.header().periods().step().isInMonths()),
                problems,
                new RowSources(raw.place(), raw.sourceRows()),
                new RowStates(raw.size(), raw.slipped()));
        usable = raw.isUsable();
        raw.columns().keySet().forEach(column -> headers.put(column, raw.headerOf(column)));
    }

    private TypedTable(TableSchema schema, Form form, Problems problems, RowSources sources, RowStates states) {
        this.schema = schema;
        this.form = form;
        this.problems = problems;
        this.sources = sources;
        this.states = states;
        headers = sources.whole().headers();
        reading = new TableReading(schema.name(), sources.whole().place(), "", 0, 0, List.of());
    }

    /** One that no sheet holds, for what is derived from the others. It has no rows yet. */
    public static TypedTable derived(TableSchema schema, String place, Context context) {
        return new TypedTable(
                schema,
                Form.plain(Origin.DERIVED),
                context.problems(),
                new RowSources(place, new int[0]),
                new RowStates(0, new BitSet()));
    }

    /** A copy with these rows, in rising order. One may come several times, and each absent one at the end adds an empty row. */
    public TypedTable select(int[] rows) {
        TypedTable copy =
                new TypedTable(schema, Form.plain(form.origin), problems, sources.select(rows), states.select(rows));
        columns.forEach((column, values) -> copy.put(column, values.select(rows)));
        return copy;
    }

    /** Replaces a column of ids or codes, or adds it unless it is empty throughout. */
    public void setTexts(String column, IntFunction<String> textOfRow) {
        Labels labels = Labels.of(size(), textOfRow);
        if (has(column) || !labels.names().isEmpty()) {
            headers.putIfAbsent(column, column);
            put(column, new Values.Texts(labels, format(column)));
        }
    }

    /** Likewise, for numbers. */
    public void setNumbers(String column, double[] numbers) {
        if (has(column) || !Arrays.stream(numbers).allMatch(Double::isNaN)) {
            headers.putIfAbsent(column, column);
            put(column, new Values.Numbers(numbers, unit(column), format(column)));
        }
    }

    /** The rows of several sheets as one table. A problem with a row still names the row's own sheet. */
    public static TypedTable joined(List<TypedTable> parts, Context context) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        TypedTable first = parts.get(0);
        TypedTable table = new TypedTable(
                first.schema,
                new Form(first.form.origin, first.form.separator, parts.stream().allMatch(TypedTable::isWide)),
                first.problems,
                RowSources.joined(parts.stream().map(part -> part.sources).toList()),
                RowStates.joined(parts.stream().map(part -> part.states).toList()));
        table.reading = first.reading;
        table.schema.columns().stream()
                .filter(column -> table.has(column.name()))
                .forEach(column -> table.put(column.name(), JoinedValues.of(parts, column, context)));
        return table;
    }

    /** Gives every row this text or plain number, in a column that the sheet lacks. */
    public void fill(String column, String value) {
        headers.put(column, column);
        if (schema.column(column).orElseThrow().kind().isNumber()) {
            double[] numbers = new double[size()];
            Arrays.fill(numbers, Double.parseDouble(value));
            put(column, new Values.Numbers(numbers, null, ""));
        } else {
            put(column, new Values.Texts(new Labels(new int[size()], List.of(value)), ""));
        }
    }

    void put(String column, Values values) {
        columns.put(column, values);
    }

    void describe(TableReading described) {
        reading = described;
    }

    String format(String column) {
        Values values = columns.get(column);
        return values == null ? "" : values.format();
    }

    public TableSchema schema() {
        return schema;
    }

    /** The file or sheet. */
    public String place() {
        return sources.whole().place();
    }

    public TableReading reading() {
        return reading;
    }

    public int size() {
        return sources.size();
    }

    /** As a spreadsheet shows it. */
    public int sourceRow(int row) {
        return sources.number(row);
    }

    /** Each row's {@link #sourceRow}. */
    public int[] sourceRows() {
        return sources.numbers();
    }

    /** For a message that cites the row: "row 12". */
    public String rowName(int row) {
        return problems.rowName(sources.number(row))
                + (sources.isJoined() ? " of " + sources.of(row).place() : "");
    }

    public boolean has(String column) {
        return headers.containsKey(column);
    }

    /** The user's header, or our name where the table lacks the column. */
    public String header(String column) {
        return sources.whole().header(column);
    }

    /** Whether it came with a column for each month. */
    public boolean isWide() {
        return form.wide;
    }

    /** Whether it is a workbook's sheet, stored rows, or text separated by commas. */
    public boolean favoursDecimalPoint() {
        return form.separator == ',' || form.separator == Sheet.NO_SEPARATOR;
    }

    public double[] numbers(String column) {
        if (columns.get(column) instanceof Values.Numbers values) {
            return values.numbers();
        }
        if (noNumbers == null) {
            noNumbers = new double[size()];
            Arrays.fill(noNumbers, Double.NaN);
        }
        return noNumbers;
    }

    public @Nullable Double number(String column, int row) {
        return columns.get(column) instanceof Values.Numbers values && !Double.isNaN(values.numbers()[row])
                ? values.numbers()[row]
                : null;
    }

    /** The unit or currency that its header or cells name, where it is not converted. */
    public @Nullable Unit unit(String column) {
        return columns.get(column) instanceof Values.Numbers values ? values.unit() : null;
    }

    /** Epoch days. */
    public int[] days(String column) {
        if (columns.get(column) instanceof Values.Days values) {
            return values.days();
        }
        int[] none = new int[size()];
        Arrays.fill(none, Absent.DAY);
        return none;
    }

    public @Nullable LocalDate date(String column, int row) {
        return columns.get(column) instanceof Values.Days values && values.days()[row] != Absent.DAY
                ? LocalDate.ofEpochDay(values.days()[row])
                : null;
    }

    /** For a choice, the names are our values. */
    public Labels labels(String column) {
        return columns.get(column) instanceof Values.Texts values ? values.labels() : Labels.none();
    }

    /** An ISO date, a plain number, our coded value or tidy text; empty where absent. */
    public String canonical(String column, int row) {
        Values values = columns.get(column);
        return values == null ? "" : values.canonical(row);
    }

    /** Whether the cell is empty or bad, or the table lacks the column. */
    public boolean isEmpty(String column, int row) {
        Values values = columns.get(column);
        return values instanceof Values.Numbers numbers
                ? Double.isNaN(numbers.numbers()[row])
                : canonical(column, row).isEmpty();
    }

    /** Marks the row as bad. The message gives the value, what is wrong and a likely fix; its place is added. */
    public void problem(int row, String column, String message) {
        problem(row, column, () -> message);
    }

    /** For a check that may fail on millions of rows: the message is worded only if it is kept. */
    public void problem(int row, String column, Supplier<String> message) {
        problem(row, column, message, List.of());
    }

    /** Likewise, with the choices that would let the row be read as it stands. */
    public void problem(int row, String column, Supplier<String> message, List<Choice> choices) {
        leaveOut(row);
        // The cells of a row that slipped are under the wrong headers, and it has been reported.
        if (!states.hasSlipped(row)) {
            problems.addSkippable(() -> new Problem(
                    Problem.Kind.BAD_ROW,
                    sources.of(row).place(),
                    sources.number(row),
                    label(row, column),
                    message.get(),
                    choices));
        }
    }

    /** A problem that leaving out the row would not mend. The row is −1 for a whole column. */
    public void stop(int row, String column, String message) {
        ask(row, column, message, List.of());
    }

    /** Likewise, and a question if there are choices that answer it; the likeliest comes first. */
    public void ask(int row, String column, String found, List<Choice> choices) {
        problems.add(new Problem(
                Problem.Kind.QUESTION,
                sources.of(row).place(),
                row < 0 ? 0 : sources.number(row),
                column.isEmpty() ? "" : header(column),
                found,
                choices));
    }

    private String label(int row, String column) {
        LocalDate month = form.wide && column.equals("quantity") ? date("date", row) : null;
        return month != null
                ? YearMonth.from(month).toString()
                : column.isEmpty() ? "" : sources.of(row).header(column);
    }

    /** Leaves out a row that is not at fault, such as a return that was netted out. */
    public void leaveOut(int row) {
        states.leaveOut(row);
    }

    /** Leaves out rows that are no records, and takes back whatever was wrong with their cells. */
    public void excuse(int[] rows) {
        Set<Map.Entry<String, Integer>> bad = new HashSet<>();
        for (int row : rows) {
            if (!isGood(row) && !states.hasSlipped(row)) {
                bad.add(Map.entry(sources.of(row).place(), sources.number(row)));
            }
            leaveOut(row);
        }
        problems.withdraw(problem -> bad.contains(Map.entry(problem.file(), problem.row())));
    }

    void markBlank(String column, int row) {
        states.markBlank(column, row);
    }

    /** Whether a required column's cell was empty, as against unreadable. */
    public boolean isBlank(String column, int row) {
        return states.isBlank(column, row);
    }

    /** Whether its rows are canonical ones, whose meaning was settled when they were stored. */
    public boolean isStored() {
        return form.origin == Origin.STORED;
    }

    public boolean isDerived() {
        return form.origin == Origin.DERIVED;
    }

    public boolean isGood(int row) {
        return states.isGood(row);
    }

    /** The rows with no problem so far, in order. */
    public int[] goodRows() {
        return states.goodRows();
    }

    /** False where a required column is missing, or a column's format is unclear. */
    public boolean isUsable() {
        return usable;
    }

    public void markUnusable() {
        usable = false;
    }
}
