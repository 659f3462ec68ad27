package org.fieldready.sheets.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.problem.Problem;
import org.fieldready.sheets.internal.source.Row;
import org.fieldready.sheets.internal.source.Sheet;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/** The one pass over a sheet. */
public final class TableScanner {

    /** Two columns under the same header. That is harmless while they agree. */
    private record Twin(Column column, int cell, int otherCell) {}

    private final Context context;
    private final Header header;
    private final RawTable table;
    private final Clutter clutter;
    private final RowShapes shapes;
    private final List<Twin> twins = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();

    private TableScanner(Sheet sheet, Header header, Context context) {
        this.context = context;
        this.header = header;
        table = new RawTable(sheet, header);
        clutter = new Clutter(table);
        shapes = new RowShapes(table, context);
    }

    public static RawTable scan(Sheet sheet, TableSchema schema, Context context) {
        return scan(sheet, Header.find(sheet, schema, context.conventions()), context);
    }

    public static RawTable scan(Sheet sheet, Header header, Context context) {
        TableScanner scanner = new TableScanner(sheet, header, context);
        scanner.checkHeader();
        boolean onlyRecords = sheet.holdsOnlyRecords();
        sheet.scan(row -> scanner.take(row, onlyRecords));
        scanner.shapes.finish();
        if (!header.isSilent()) {
            scanner.noteUnread();
        }
        if (!scanner.leftOut.isEmpty()) {
            context.notes()
                    .assume("In " + sheet.place() + ", totals and footers were left out: " + Words.list(scanner.leftOut)
                            + ".");
        }
        if (!sheet.assumption().isEmpty()) {
            context.notes().assume(sheet.assumption(), List.of(Choice.setting(Conventions.ENCODING.name())));
        }
        return scanner.table;
    }

    private void checkHeader() {
        header.mappings().forEach(context::mappingUsed);
        List<String> missing = header.missing().stream().map(Column::name).toList();
        if (!missing.isEmpty()) {
            ask(
                    0,
                    "",
                    "the " + header.schema().name() + " table needs the "
                            + (missing.size() == 1 ? "column " : "columns ") + Words.list(missing) + ". "
                            + header.listing(),
                    List.of(Choice.column(missing.get(0))));
        }
        if (header.periods().repeatsAMonth()) {
            ask(
                    header.row(),
                    "",
                    "two columns are in the same month. Give each month one column, or each date a row.",
                    List.of());
        }
        if (!header.periods().assumption().isEmpty()) {
            context.notes()
                    .assume("In " + table.place() + ", " + header.periods().assumption());
        }
        header.schema().columns().forEach(this::checkMatch);
    }

    private void checkMatch(Column column) {
        Header.Match match = header.matchOf(column.name());
        if (match == null) {
            return;
        }
        HeaderText text = header.cells().get(match.cell());
        List<String> others = new ArrayList<>();
        for (int rival : new HeaderMatcher(header).rivals(column)) {
            // Headers such as "+" and "-" have no letters to be alike in.
            if (text.key().isEmpty()) {
                continue;
            }
            if (header.cells().get(rival).key().equals(text.key())) {
                twins.add(new Twin(column, match.cell(), rival));
            } else {
                others.add(header.nameOf(rival));
            }
        }
        if (!header.isSilent() && (match.guessed() || !others.isEmpty())) {
            context.notes()
                    .assume(
                            "In " + table.place() + ", " + Text.quoted(text.text()) + " was read as " + column.name()
                                    + (others.isEmpty()
                                            ? ""
                                            : ", and not "
                                                    + Words.list(others.stream()
                                                            .map(Text::quoted)
                                                            .toList()))
                                    + ".",
                            Choice.columns(column.name(), others));
        }
        // A column that is named with its remark, such as a factor "Temp (C)", is meant in that unit.
        if (column.kind().isNumber() && !text.remark().isEmpty() && !text.key().equals(Text.wordKey(column.name()))) {
            context.notes()
                    .warn("In " + table.place() + ", " + Text.quoted(text.text()) + " was read as it stands: "
                            + Text.quoted(text.remark()) + " is not a unit that can be converted or checked.");
        }
    }

    /** A mistyped header would otherwise turn a column off without a word. */
    private void noteUnread() {
        List<String> absent = header.schema().mainColumns().stream()
                .map(Column::name)
                .filter(name -> !header.has(name))
                .toList();
        List<String> unread = new ArrayList<>();
        for (int cell = 0; cell < header.cells().size() && (header.isWide() || !absent.isEmpty()); cell++) {
            String text = header.cells().get(cell).text();
            if (header.isFree(cell) && !table.samples(cell).isEmpty()) {
                unread.add(text.isEmpty() ? "one with no header" : Text.quoted(text));
                String meant = Text.misspelled(text, absent);
                if (!meant.isEmpty() && !isMoneyForIds(cell, meant)) {
                    context.notes()
                            .warn(
                                    "In " + table.place() + ", the column " + Text.quoted(text)
                                            + " was not read. If it is " + meant + ", rename it.",
                                    List.of(Choice.column(meant, text)));
                }
            }
        }
        if (!unread.isEmpty()) {
            context.notes()
                    .assume("In " + table.place() + ", these columns were not read: " + Words.list(unread) + ".");
        }
    }

    /** A column "parts" of figures with decimals is what they cost. */
    private boolean isMoneyForIds(int cell, String column) {
        return header.schema().column(column).orElseThrow().kind() == Column.Kind.ID
                && table.samples(cell).stream().anyMatch(text -> text.matches("\\d+[.,]\\d\\d?"));
    }

    private boolean take(Row row, boolean onlyRecords) {
        if (!onlyRecords && (row.number() <= header.row() || isClutter(row))) {
            return true;
        }
        for (int at = twins.size() - 1; at >= 0; at--) {
            Twin twin = twins.get(at);
            if (!row.isEmpty(twin.otherCell) && !row.holds(twin.cell, row.text(twin.otherCell))) {
                String name = table.headerOf(twin.column.name());
                ask(
                        row.number(),
                        name,
                        "two columns have this header, and they differ.",
                        Choice.columns(
                                twin.column.name(),
                                List.of(name + "#1", header.nameOf(Math.max(twin.cell, twin.otherCell)))));
                twins.remove(at);
            }
        }
        int index = table.size();
        table.add(row);
        shapes.check(row, index);
        return true;
    }

    private boolean isClutter(Row row) {
        if (table.rows() == 0 && clutter.isUnits(row)) {
            table.takeUnits(row);
            return true;
        }
        if (clutter.isTotalOrFooter(row)) {
            leftOut.add("row " + row.number() + " (" + Text.quoted(String.join(" ", row.texts())) + ")");
            return true;
        }
        return clutter.isHeaderAgain(row) || clutter.saysNothing(row);
    }

    private void ask(int row, String column, String found, List<Choice> choices) {
        Problem.Kind kind = choices.isEmpty() ? Problem.Kind.BAD_INPUT : Problem.Kind.QUESTION;
        context.problems().add(new Problem(kind, table.place(), row, column, found, choices));
        table.markUnusable();
    }
}
