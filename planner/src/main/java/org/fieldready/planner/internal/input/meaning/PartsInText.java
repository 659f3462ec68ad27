package org.fieldready.planner.internal.input.meaning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.planner.internal.input.meaning.StoredLists.ListedPart;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.cells.Labels;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.Conventions;
import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/** Reads the parts out of a log that only describes each job in words. */
final class PartsInText {
    /** So many of a part column's values tell whether it holds sentences. */
    private static final int SAMPLE = 50;

    private static final int EXAMPLES = 3;

    private final TypedTable table;
    private final String column;
    private final Labels texts;
    private final Context context;

    /** How many good rows have each text. */
    private final int[] rows;

    private PartsInText(TypedTable table, Context context) {
        this.table = table;
        this.context = context;
        column = textColumn(table);
        texts = table.labels(column);
        rows = new int[texts.names().size()];
        Arrays.stream(table.goodRows())
                .map(texts::code)
                .filter(code -> code != Absent.INDEX)
                .forEach(code -> rows[code]++);
    }

    private static String textColumn(TypedTable table) {
        return Stream.of("part", "note", "action")
                .filter(name -> !table.labels(name).names().isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Where no row gives a part, or the part's column holds sentences such as "Replaced belt". */
    static boolean applies(TypedTable table, PartsList parts, Context context) {
        String column = textColumn(table);
        String told = context.conventions().value(Conventions.PARTS_IN_TEXT);
        if (column.isEmpty() || !told.isEmpty()) {
            return !column.isEmpty() && told.equals("yes");
        }
        if (!column.equals("part")) {
            return true;
        }
        List<String> sample =
                table.labels(column).names().stream().limit(SAMPLE).toList();
        List<String> sentences = sample.stream()
                .filter(text -> text.contains(" ")
                        && Token.of(text).stream()
                                .anyMatch(token -> token.role().isVerb()))
                .toList();
        return 2 * sentences.size() > sample.size() && !parts.names().get().containsAll(sentences);
    }

    static TypedTable read(TypedTable table, PartsList parts, Context context) {
        return new PartsInText(table, context).read(parts);
    }

    private TypedTable read(PartsList parts) {
        List<List<Token>> tokens = texts.names().stream().map(Token::of).toList();
        List<ListedPart> listed = parts.listed();
        PartNames names = new PartNames(listed.isEmpty() ? proposed(parts) : listed);
        List<WorkText> jobs =
                tokens.stream().map(text -> new WorkText(text, names.in(text))).toList();
        List<List<Mention>> named = jobs.stream().map(WorkText::replaced).toList();
        List<List<Mention>> replaced = named.stream()
                .map(job -> job.stream()
                        .filter(part -> !part.id().equals(PartNames.SEVERAL))
                        .toList())
                .toList();
        if (!listed.isEmpty()) {
            context.notes()
                    .assume(
                            "In " + table.place() + ", the parts were found in the text of "
                                    + Text.quoted(table.header(column))
                                    + ", by the parts list. A part that is named counts as replaced, unless the text says otherwise.",
                            List.of(Conventions.PARTS_IN_TEXT.choice("no")));
        }
        IntPredicate routine =
                code -> named.get(code).isEmpty() && jobs.get(code).isRoutine();
        examples(routine)
                .ifPresent(found -> context.notes()
                        .assume("In " + table.place()
                                + ", checks, washes and the like count as planned work with no part: " + found + "."));
        examples(code -> named.get(code).isEmpty() && !routine.test(code))
                .ifPresent(found -> context.notes()
                        .warn("In " + table.place() + ", no replaced part was found in " + found
                                + ". They count as stoppages only. Add any part that is missing to the parts list."));
        examples(code -> replaced.get(code).size() < named.get(code).size())
                .ifPresent(found -> context.notes()
                        .warn("In " + table.place() + ", a name that several listed parts share was not counted in "
                                + found + ". Write the part's number there, or give the parts different names."));
        double[] cost = table.numbers("cost");
        Arrays.stream(table.goodRows())
                .filter(row -> cost[row] > 0
                        && texts.code(row) != Absent.INDEX
                        && jobs.get(texts.code(row)).replacesMore())
                .forEach(row -> cost[row] = Double.NaN);
        Actions.markPlanned(table, row -> texts.code(row) != Absent.INDEX && routine.test(texts.code(row)));
        if (table.labels("note").names().isEmpty()) {
            table.setTexts("note", texts::text);
        }
        return Mention.rowForEach(
                table, "part", row -> texts.code(row) == Absent.INDEX ? List.of() : replaced.get(texts.code(row)));
    }

    private List<ListedPart> proposed(PartsList parts) {
        List<String> names =
                new FrequentPhrases(texts.names(), rows, table.labels("machine").names()).names();
        if (!names.isEmpty()) {
            parts.propose(names);
            context.notes()
                    .warn(
                            "There is no parts list, so these phrases of " + Text.quoted(table.header(column))
                                    + " in " + table.place() + " were taken as the parts: "
                                    + Words.list(
                                            names.stream().map(Text::quoted).toList())
                                    + ". Check that list: it is proposed-parts.csv among a plan's files, and the Parts records in the web application. Correct it, add prices, and put it in a folder with the log as parts.csv.",
                            List.of(Conventions.PARTS_IN_TEXT.choice("no")));
        }
        return names.stream().map(name -> new ListedPart(name, "", false)).toList();
    }

    /** "12 rows, such as ...", with the commonest texts. */
    private Optional<String> examples(IntPredicate ofText) {
        List<Integer> codes = IntStream.range(0, rows.length)
                .filter(code -> rows[code] > 0 && ofText.test(code))
                .boxed()
                .sorted(Comparator.comparingInt(code -> -rows[code]))
                .toList();
        return codes.isEmpty()
                ? Optional.empty()
                : Optional.of(Words.count(
                                codes.stream().mapToInt(code -> rows[code]).sum(), "row") + ", such as "
                        + Words.list(codes.stream()
                                .limit(EXAMPLES)
                                .map(code -> Text.quoted(texts.names().get(code)))
                                .toList()));
    }
}
