package org.fieldready.sheets.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.cells.Labels;
import org.fieldready.sheets.internal.cells.NumberParser;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.source.StoredSheet;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/** Reads a column of ids, coded values or free text. */
final class TextTyper {
    static final String FORMULA_ERROR =
            "is a formula's error, or a formula with no saved value. Open the file in a spreadsheet, mend the formula and save it.";

    private static final Pattern MANGLED_ID = Pattern.compile("\\d[.,]\\d+E\\+\\d\\d");

    private static final int MOST_QUESTIONS = 8;

    private final ColumnJob job;
    private final Map<Integer, List<Choice>> meanings = new HashMap<>();
    private final TextCells cells;
    private final Column column;
    private final Map<String, String> valueOfWord = new HashMap<>();
    private final Map<String, Integer> codeOfKey = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<String> translations = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();
    private final String[] faults;

    TextTyper(ColumnJob job, TextCells cells) {
        this.job = job;
        this.cells = cells;
        column = job.column();
        faults = new String[cells.texts().size()];
        column.codes().forEach((value, words) -> {
            valueOfWord.put(key(value), value);
            words.forEach(word -> valueOfWord.put(key(word), value));
        });
        job.conventions().codes(column.name()).forEach((theirs, ours) -> {
            String value = valueOfWord.getOrDefault(key(ours), ours);
            if (column.kind() == Column.Kind.CHOICE && !column.codes().containsKey(value)) {
                job.unclear(
                        -1,
                        "value." + column.name() + "." + theirs + " must be " + choices() + ", but is "
                                + Text.quoted(ours) + ".",
                        List.of());
            }
            valueOfWord.put(key(theirs), value);
        });
    }

    /** A number matches in any form, and a sign that is no letter matches as it is. */
    private static String key(String word) {
        NumberParser parser = new NumberParser();
        NumberParser.Shape shape = parser.parse(word);
        if (shape != NumberParser.Shape.NOT_A_NUMBER && shape != NumberParser.Shape.EMPTY && parser.unit() == null) {
            return Text.plain(parser.value());
        }
        String key = Text.wordKey(word);
        return key.isEmpty() ? word : key;
    }

    private String choices() {
        return String.join(" or ", column.choices());
    }

    Values.Texts type() {
        int[] recoded = new int[faults.length];
        for (int code = 0; code < recoded.length; code++) {
            recoded[code] = read(code);
        }
        boolean required = column.required();

        if (names.isEmpty() && !required) {
            // Not one word is known, so the column may mean something else.
            meanings.values().forEach(choices -> choices.add(job.leaveUnread()));
            if (meanings.size() > 1) {
                // Skipping those rows would leave none, so it is a question.
                askAboutWords();
                Arrays.fill(faults, null);
            }
        }
        int[] codes = cells.codes();
        for (int row = 0; row < codes.length; row++) {
            int code = codes[row];
            codes[row] = code == Absent.INDEX ? Absent.INDEX : recoded[code];
            if (codes[row] == Absent.INDEX && (required || code != Absent.INDEX)) {
                refuse(row, code);
            }
        }
        String format = switch (column.kind()) {
            case ID -> Words.count(names.size(), "id");
            case TEXT -> "text";
            default -> translations.isEmpty() ? Words.count(names.size(), "value") : Words.list(translations);
        };
        return new Values.Texts(new Labels(codes, names), format);
    }

    private void askAboutWords() {
        List<Integer> codes = meanings.keySet().stream().sorted().toList();
        boolean few = codes.size() <= MOST_QUESTIONS;
        for (int code : few ? codes : codes.subList(0, 1)) {
            job.table()
                    .ask(
                            -1,
                            column.name(),
                            faults[code],
                            few ? meanings.getOrDefault(code, List.of()) : List.of(job.leaveUnread()));
        }
    }

    private void refuse(int row, int code) {
        String fault = code == Absent.INDEX ? null : faults[code];
        if (fault != null && meanings.containsKey(code)) {
            job.refuse(row, fault, meanings.get(code));
        } else {
            job.unread(row, fault);
        }
    }

    private int read(int code) {
        String written = cells.texts().get(code);
        boolean quoted = isQuotedEmptyWord(written) && holdsWords() && !isStored();
        String text = Text.tidy(quoted ? written.substring(1) : withLinesAsList(written));
        String ours = valueOfWord.isEmpty() ? null : valueOfWord.get(key(text));
        if (ours == null
                && column.name().equals("reason")
                && !column.valueNamedIn(text).isEmpty()) {
            ours = column.valueNamedIn(text);
            job.assume(
                    Text.quoted(text) + " was read as " + ours + ".",
                    List.of(Choice.word(
                            column.name(),
                            text,
                            column.choices().get(ours.equals(column.choices().get(0)) ? 1 : 0))));
        }
        if (ours != null) {
            if (!ours.equalsIgnoreCase(text)) {
                translations.add(text + " = " + ours);
            }
            return intern(ours);
        }
        if (text.isEmpty() || (Text.meansEmpty(text) && !quoted && !(holdsWords() && isStored()))) {
            return Absent.INDEX;
        }
        if (column.kind() == Column.Kind.TEXT) {
            names.add(text);
            return names.size() - 1;
        }
        if (Text.isFormulaError(text)) {
            faults[code] = Text.quoted(text) + " " + FORMULA_ERROR;
        } else if (column.kind() == Column.Kind.CHOICE) {
            faults[code] = Text.quoted(text) + " is not " + choices() + ".";
            meanings.put(
                    code,
                    new ArrayList<>(column.choices().stream()
                            .map(meaning -> Choice.word(column.name(), text, meaning))
                            .toList()));
        } else if (text.contains("E+") && MANGLED_ID.matcher(text).matches()) {
            BigDecimal number = new BigDecimal(text.replace(',', '.'));
            if (number.scale() >= 0) {
                // No digit was lost.
                return intern(number.stripTrailingZeros().toPlainString());
            }
            faults[code] = Text.quoted(text)
                    + " is a long number that a spreadsheet has cut short. Export it again with this column as text.";
        }
        return faults[code] == null ? intern(text) : Absent.INDEX;
    }

    private boolean holdsWords() {
        return column.kind() == Column.Kind.TEXT || column.kind() == Column.Kind.CATEGORY;
    }

    /** Stored rows have their empty cells empty, so a word such as "none" in one is the user's own. */
    private boolean isStored() {
        return job.sheet() instanceof StoredSheet stored && stored.typed();
    }

    /** In a file, an apostrophe before such a word keeps it as text. */
    private static boolean isQuotedEmptyWord(String written) {
        return written.length() > 1 && written.charAt(0) == '\'' && Text.meansEmpty(written.replaceFirst("^'+", ""));
    }

    /** A line break in an id is only its wrapping, unless the lines start alike and one is an id by itself elsewhere. */
    private String withLinesAsList(String written) {
        if (column.kind() != Column.Kind.ID || written.indexOf('\n') < 0) {
            return written;
        }
        if (ids.isEmpty()) {
            ids.addAll(cells.texts());
        }
        List<String> lines = written.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        boolean startAlike = lines.stream()
                        .map(line -> Character.isLowerCase(line.charAt(0)))
                        .distinct()
                        .count()
                == 1;
        if (!startAlike || ids.contains(Text.tidy(written)) || lines.stream().noneMatch(ids::contains)) {
            return written;
        }
        ids.addAll(lines);
        return String.join("; ", lines);
    }

    private int intern(String text) {
        int code = codeOfKey.computeIfAbsent(Text.idKey(text), key -> names.size());
        if (code == names.size()) {
            names.add(text);
        } else if (column.kind() == Column.Kind.ID && !names.get(code).equals(text)) {
            job.context().merged(text, names.get(code));
        }
        return code;
    }
}
