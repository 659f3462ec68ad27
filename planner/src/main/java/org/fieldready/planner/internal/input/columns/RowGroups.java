package org.fieldready.planner.internal.input.columns;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.planner.internal.input.meaning.Dittos;
import org.fieldready.planner.internal.input.meaning.SideColumns;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.source.Sheet;
import org.fieldready.sheets.internal.table.Clutter;
import org.fieldready.sheets.internal.table.Conventions;
import org.fieldready.sheets.internal.table.Header;
import org.fieldready.sheets.internal.table.SampledColumn;
import org.fieldready.sheets.internal.text.Text;

/** How a log says once what holds for several rows, as its first rows show: by blanks, ditto marks or headings. */
public final class RowGroups {
    /** Fewer blanks may be slips. */
    private static final int FEWEST_BLANKS = 3;

    private final Sheet sheet;
    private final Conventions conventions;
    private final Header header;
    private final List<Sheet.Line> top;

    /** The rows below the header that are neither totals nor the header again. */
    private final List<List<String>> body;

    private final List<SampledColumn> columns;

    public RowGroups(Sheet sheet, Conventions conventions) {
        this.sheet = sheet;
        this.conventions = conventions;
        header = Header.find(sheet, SideColumns.addedTo(Tables.REPAIRS), conventions);
        top = sheet.top();
        body = top.stream()
                .filter(line -> line.number() > header.row() && !isClutter(line.cells()))
                .map(Sheet.Line::cells)
                .toList();
        columns = IntStream.range(0, header.width())
                .mapToObj(cell -> new SampledColumn(
                        cell,
                        header.text(cell),
                        body.stream()
                                .filter(row -> lone(row).isEmpty() || !isHeaded())
                                .map(row -> cell < row.size() ? row.get(cell) : "")
                                .toList()))
                .filter(column -> column.filled() > 0)
                .toList();
    }

    public Header header() {
        return header;
    }

    public boolean isClutter(List<String> row) {
        return row.equals(header.texts())
                || Clutter.isPeriod(lone(row))
                || Clutter.isLabel(
                        row.stream().filter(text -> !text.isEmpty()).findFirst().orElse(""));
    }

    /** The text of a row that has only one; else empty. */
    public static String lone(List<String> row) {
        List<String> texts = row.stream().filter(text -> !text.isEmpty()).toList();
        return texts.size() == 1 ? texts.get(0) : "";
    }

    /** A row with only a day is an unfinished record. */
    public static boolean isHeading(List<String> row) {
        return !lone(row).isEmpty() && !lone(row).matches("\\d+[-./]\\d+[-./]\\d+.*");
    }

    /** Among dates, a few ditto marks or blanks do not count. */
    private boolean isDate(SampledColumn column) {
        return column.cell() == cellOf("date")
                || (column.share(text -> Dittos.isOne(text) || (SampledColumn.isDate(text) && !text.matches("[\\d,]+")))
                                == 1
                        && !column.holdsNumbers()
                        && !Topic.OTHER_DATE.heads(column)
                        && !header.has("date"));
    }

    private int cellOf(String column) {
        return header.has(column) ? header.cellOf(column) : -1;
    }

    private boolean isLog() {
        return header.has("meter") || columns.stream().anyMatch(this::isDate);
    }

    /** Our own export's notes are to be read back as they were. */
    public boolean hasDittos() {
        return columns.stream()
                        .filter(column -> !column.header().equals("note"))
                        .anyMatch(column -> column.texts().stream().anyMatch(Dittos::isOne))
                && isLog();
    }

    /** The heading of the first rows, where it does not stand among them. Else empty. */
    public String firstHeading() {
        return isBinCard() ? sheet.name() : headingAbove();
    }

    /** A sheet for one part's movements, named after it. */
    private boolean isBinCard() {
        if (Stream.of("part", "machine", "meter").anyMatch(header::has)
                || Clutter.isPeriod(sheet.name())
                || MachineNames.saysNothing(sheet.name())
                || !(sheet.separator() == Sheet.NO_SEPARATOR || Topic.PART.inCell(sheet.name()))
                || isHeaded()) {
            return false;
        }
        Header ledger = Layout.of(List.of(sheet), Tables.CONSUMPTION, conventions, List::of)
                .get(0)
                .header();
        return !ledger.has("part") && Stream.of("date", "quantity", "received").allMatch(ledger::has);
    }

    /** Where the header is repeated under each heading, the first heading stands above it. */
    private String headingAbove() {
        List<Sheet.Line> above =
                top.stream().filter(line -> line.number() < header.row()).toList();
        boolean repeated = top.stream()
                .anyMatch(line -> line.number() > header.row() && line.cells().equals(header.texts()));
        return repeated && !above.isEmpty() ? lone(above.get(above.size() - 1).cells()) : "";
    }

    private boolean isHeaded() {
        return header.width() > 1
                && !body.isEmpty()
                && !(lone(body.get(0)).isEmpty() && headingAbove().isEmpty());
    }

    /** Our column that the headings between the rows stand for, or empty where there are none. */
    public String headedColumn() {
        if (isBinCard()) {
            return "part";
        }
        if (header.has("machine") || header.isTold("machine") || !isHeaded() || !isLog()) {
            return "";
        }
        SampledColumn headings = new SampledColumn(
                -1,
                "",
                Stream.concat(Stream.of(headingAbove()), body.stream().map(RowGroups::lone))
                        .toList());
        boolean mayFollow = top.size() == Sheet.TOP_ROWS;
        if (headings.share(SampledColumn::isDate) > 0.5 || (headings.distinct() < 2 && !mayFollow)) {
            return "";
        }
        if (Topic.PART.shareOf(headings) >= 0.5 && Topic.MACHINE.shareOf(headings) < 0.5) {
            return header.has("part") ? "" : "part";
        }
        Layout layout =
                Layout.of(List.of(sheet), Tables.REPAIRS, conventions, List::of).get(0);
        return layout.showsMachines()
                        || Topic.STORE.inHeader(headings.texts().iterator().next())
                ? ""
                : "machine";
    }

    /** The columns whose blanks stand for the cell above. The first shows which rows go on from the one above. */
    public List<SampledColumn> blankAsAbove() {
        if (columns.stream()
                        .allMatch(column -> column.filled() == column.cells().size())
                || !isLog()) {
            return List.of();
        }
        List<SampledColumn> keys = columns.stream()
                .filter(column -> column.cell() == cellOf("machine") || isDate(column) || leads(column))
                .filter(column -> !column.cells().get(0).isEmpty() && blanks(column).length > 0)
                .toList();
        if (conventions.value(Conventions.AS_ABOVE).equals("yes")) {
            return keys.stream()
                    .limit(1)
                    .flatMap(key -> withThoseBlankBeside(key))
                    .toList();
        }
        return keys.stream()
                .filter(key -> blanks(key).length >= FEWEST_BLANKS)
                .filter(key -> columns.indexOf(key) <= 1 || key.cell() == cellOf("machine"))
                .filter(key -> continuesJobs(key) || headsGroups(key))
                .limit(1)
                .flatMap(this::withThoseBlankBeside)
                .toList();
    }

    /** Under a header that we do not know, names in the first column may be the machines. */
    private boolean leads(SampledColumn column) {
        return !header.has("machine") && column.equals(columns.get(0)) && Looks.likeLabels(column);
    }

    private static int[] blanks(SampledColumn column) {
        return IntStream.range(0, column.cells().size())
                .filter(row -> column.cells().get(row).isEmpty())
                .toArray();
    }

    /** A row with neither a day nor a machine can only be a further line of the job above. */
    private boolean continuesJobs(SampledColumn key) {
        List<SampledColumn> blank = withThoseBlankBeside(key).toList();
        return blank.stream().anyMatch(this::isDate)
                && blank.stream()
                        .anyMatch(column -> header.has("machine")
                                ? column.cell() == cellOf("machine")
                                : !isDate(column) && columns.indexOf(column) <= 1);
    }

    /** Who leaves repeats blank writes each name once. Beside a meter or a status, a blank day may well be unknown. */
    private boolean headsGroups(SampledColumn key) {
        return key.distinct() == key.filled()
                && 4 * blanks(key).length >= key.cells().size()
                && (isDate(key)
                        ? key.equals(columns.get(0))
                                && Stream.of("meter", "status").noneMatch(header::has)
                        : columns.stream().filter(this::isDate).limit(1).allMatch(dates -> startAgain(dates, key)));
    }

    /** A diary's blank machine may be the workshop itself. Where rows are grouped, the dates start again with each group. */
    private static boolean startAgain(SampledColumn dates, SampledColumn key) {
        double[] days = dates.days();
        int within = 0;
        int between = 0;
        for (int row = 1; row < days.length; row++) {
            int step = (int) Math.signum(days[row] - days[row - 1]);
            within += key.cells().get(row).isEmpty() ? step : 0;
            between += key.cells().get(row).isEmpty() ? 0 : step;
        }
        return 2 * Math.abs(within) > blanks(key).length && within * between <= 0;
    }

    /** What is blank whenever the key is belongs to the group. Hours and costs must not count again. */
    private Stream<SampledColumn> withThoseBlankBeside(SampledColumn key) {
        Set<Integer> figures = Set.copyOf(List.of(cellOf("machine"), cellOf("date"), cellOf("meter")));
        boolean ofJobs = columns.stream().anyMatch(column -> isDate(column) && isBlankWith(key, column));
        return Stream.concat(
                Stream.of(key),
                columns.stream()
                        .filter(column -> !column.equals(key) && isBlankWith(key, column))
                        .filter(column -> !column.cells().get(0).isEmpty() && column.filled() == key.filled())
                        .filter(column -> !Looks.mostlyNumbers(column) || (ofJobs && figures.contains(column.cell()))));
    }

    private static boolean isBlankWith(SampledColumn key, SampledColumn column) {
        return IntStream.of(blanks(key)).allMatch(row -> column.cells().get(row).isEmpty());
    }

    /** Without a label before it, as in "Vehicle: Van 1". */
    public static String nameIn(String heading) {
        String[] pieces = heading.split(":", 2);
        boolean labelled = pieces.length == 2
                && (pieces[1].isBlank() || Topic.MACHINE.inHeader(pieces[0]) || Topic.PART.inHeader(pieces[0]));
        return Text.tidy(labelled && !pieces[1].isBlank() ? pieces[1] : labelled ? pieces[0] : heading);
    }
}
