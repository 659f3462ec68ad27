package org.fieldready.sheets.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fieldready.sheets.internal.cells.Unit;
import org.fieldready.sheets.internal.cells.Vocabulary;
import org.fieldready.sheets.internal.source.Row;
import org.fieldready.sheets.internal.text.Text;

/** Knows the rows below a header that are not records: totals, footers, headings of periods, units, and the header again. */
public final class Clutter {
    private static final Pattern TOTAL = Pattern.compile(
            "[*Σ∑σ]+|(grand |sub-? ?)?totals?( (for|of) .*)?|sum|(zwischen|gesamt|end)?summe( .*)?|(ins)?gesamt(ergebnis)?"
                    + "|ergebnis|(итого?|всего|сумма|общий итог)( .*)?");

    /** Excel's subtotal of a group. It is one only below that group's rows, since "Oil Total" may be a part. */
    private static final Pattern SUBTOTAL = Pattern.compile("(?iu)(.+) (total|ergebnis|итог)");

    private static final Pattern FOOTER = Pattern.compile("```.*|[-=_]{4,}|\\(?\\d+ (rows?|records?|zeilen|строк).*"
            + "|(page|seite|стр\\.?|страница) \\d+.*|end of (report|list)"
            + "|(exported|generated|printed|created|erstellt|gedruckt|exportiert|сформировано?|выгружено)[ :].*");
    private static final Pattern YEAR =
            Pattern.compile("(?iu)^(year |jahr )?(19|20)\\d\\d( год| г\\.?)?$| (19|20)\\d\\d( года?| г\\.?)?$");
    private static final int LONGEST_LABEL = 120;

    private final RawTable table;
    private final String[] headers;
    private final int[] keyCells;
    private final int[] readCells;
    private final Column.Kind[] kindOfCell;

    /** The patterns are tried once for each distinct first cell. */
    private final TextPool labels = new TextPool();

    private final BitSet totals = new BitSet();
    private final BitSet footers = new BitSet();
    private int classified;

    Clutter(RawTable table) {
        this.table = table;
        Header header = table.header();
        headers = header.cells().stream().map(HeaderText::text).toArray(String[]::new);
        kindOfCell = new Column.Kind[headers.length];
        List<Integer> keys = new ArrayList<>();
        List<Integer> read = new ArrayList<>();
        for (Column column : header.schema().columns()) {
            Header.Match match = header.matchOf(column.name());
            if (match != null) {
                kindOfCell[match.cell()] = column.kind();
                read.add(match.cell());
                if (column.kind() == Column.Kind.ID || column.kind().isDate()) {
                    keys.add(match.cell());
                }
            }
        }
        keyCells = keys.stream().mapToInt(Integer::intValue).toArray();
        readCells = read.stream().mapToInt(Integer::intValue).toArray();
    }

    boolean isHeaderAgain(Row row) {
        for (int cell : readCells) {
            if (!row.holds(cell, headers[cell])) {
                return false;
            }
        }
        return readCells.length > 0;
    }

    /** A row that names a machine and a part or day is a record whatever it says, as with an oil called Total. */
    boolean isTotalOrFooter(Row row) {
        int first = 0;
        while (row.isEmpty(first)) {
            first++;
        }
        char initial = row.chars()[row.start(first)];
        int length = row.end(first) - row.start(first);
        Column.Kind kind = first < kindOfCell.length ? kindOfCell[first] : null;
        boolean valueExpected = kind != null && (kind.isNumber() || kind.isDate());
        boolean alone = row.end(first) == row.end(row.size() - 1);
        if (length > LONGEST_LABEL
                || (valueExpected ? initial >= '0' && initial <= '9' && !alone : hasOtherKey(row, first))) {
            return false;
        }
        if (alone && keyCells.length > 1 && table.header().has("date") && isPeriod(row.text(first))) {
            return true;
        }
        char last = row.chars()[row.end(first) - 1];
        if (last >= '0' && last <= '9' && !hasSpace(row, first)) {
            return false;
        }
        int code = labels.code(row.chars(), row.start(first), row.end(first));
        if (code == classified) {
            classify(code, first);
        }
        return totals.get(code) || (alone && footers.get(code));
    }

    private static boolean hasSpace(Row row, int cell) {
        for (int at = row.start(cell); at < row.end(cell); at++) {
            if (row.chars()[at] == ' ') {
                return true;
            }
        }
        return false;
    }

    private void classify(int code, int cell) {
        Matcher subtotal = SUBTOTAL.matcher(labels.texts().get(code));
        String label = label(labels.texts().get(code));
        totals.set(
                code, TOTAL.matcher(label).matches() || (subtotal.matches() && table.hasSeen(cell, subtotal.group(1))));
        footers.set(code, FOOTER.matcher(label).matches());
        classified++;
    }

    /** As a heading between a log's rows may be: "2024", "Year 2024", "March 2024" or "March". */
    public static boolean isPeriod(String text) {
        String rest = YEAR.matcher(text).replaceAll("").strip();
        return rest.isEmpty()
                ? !text.isEmpty()
                : rest.chars().allMatch(Character::isLetter) && SampledColumn.isDate(rest + " 2000");
    }

    /** Whether a row that starts with this text may be a total or a footer. */
    public static boolean isLabel(String text) {
        String label = label(text);
        return Stream.of(TOTAL, SUBTOTAL, FOOTER)
                .anyMatch(words -> words.matcher(label).matches());
    }

    private static String label(String text) {
        String label = Text.tidy(text).toLowerCase(Locale.ROOT);
        while (label.endsWith(":")) {
            label = label.substring(0, label.length() - 1).strip();
        }
        return label;
    }

    private boolean hasOtherKey(Row row, int first) {
        for (int cell : keyCells) {
            if (cell != first && !row.isEmpty(cell)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the row gives a unit under a number's header, and no figure anywhere. */
    boolean isUnits(Row row) {
        boolean unit = false;
        for (int cell : readCells) {
            String text = row.text(cell);
            if (text.chars().anyMatch(Character::isDigit)) {
                return false;
            }
            unit |= kindOfCell[cell].isNumber()
                    && (Unit.named(text) != null || isAlias(cell, text) || text.matches("[(\\[].+[)\\]]"));
        }
        return unit;
    }

    /** As "Qty" is, below a header "Issued" that spans it and a value. */
    private boolean isAlias(int cell, String text) {
        Column column = table.columnAt(cell);
        return column != null && Vocabulary.keys(column.aliases()).contains(Text.wordKey(text));
    }

    /** Whether the row is blank but for words such as NA. */
    boolean saysNothing(Row row) {
        for (int cell = 0; cell < row.size(); cell++) {
            if (!row.isEmpty(cell)) {
                char initial = row.chars()[row.start(cell)];
                int length = row.end(cell) - row.start(cell);
                boolean mayMeanEmpty =
                        length <= 4 && (initial == 'N' || initial == '-' || initial == '#' || initial == 'n');
                if (!mayMeanEmpty || !Text.meansEmpty(row.text(cell))) {
                    return false;
                }
            }
        }
        return true;
    }
}
