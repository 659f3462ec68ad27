package org.fieldready.planner.internal.input.meaning;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.cells.Labels;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/** Leaves out the rows of a stock ledger that its columns show to be no demand: receipts, transfers and counts. */
final class StockMovements {
    private StockMovements() {}

    static void keepDemand(TypedTable table, Context context) {
        if (!table.has("kind") && !table.has("received")) {
            return;
        }
        Labels written = table.labels("kind");
        List<String> kinds = kinds(written.names(), context);
        IntFunction<String> kind = row -> written.code(row) == Absent.INDEX ? "" : kinds.get(written.code(row));
        boolean inAndOut = table.has("received") && table.has("quantity");
        int[] others = IntStream.range(0, table.size())
                .filter(row -> kind.apply(row).equals("other") || (inAndOut && issuesNothing(table, row)))
                .toArray();
        if (others.length == table.size()) {
            // Such as a log of "Purchase" rows, where each part was bought for its job.
            return;
        }
        table.excuse(others);
        if (table.schema().equals(Tables.CONSUMPTION) && !table.has("movement") && !inAndOut) {
            warnOfUnknownKinds(table, kinds, context);
        }
        if (table.schema().equals(Tables.CONSUMPTION) && !table.has("movement") && kinds.contains("return")) {
            table.setTexts("movement", kind);
        }
        if (others.length > 0) {
            List<String> named = IntStream.range(0, kinds.size())
                    .filter(code -> kinds.get(code).equals("other"))
                    .mapToObj(written.names()::get)
                    .toList();
            context.notes()
                    .assume(
                            table.place() + " was read as a stock ledger, and only its issues are demand. "
                                    + Words.count(others.length, "other row was", "other rows were") + " left out"
                                    + (named.isEmpty()
                                            ? ""
                                            : ", such as "
                                                    + Words.list(named.stream()
                                                            .map(Text::quoted)
                                                            .toList()))
                                    + ".",
                            named.stream()
                                    .limit(1)
                                    .map(word -> Choice.word("movement", word, "issue"))
                                    .toList());
        }
    }

    /** With no sign to go by, a word that we do not know may well mean a receipt. */
    private static void warnOfUnknownKinds(TypedTable table, List<String> kinds, Context context) {
        List<String> written = table.labels("kind").names();
        List<String> unknown = IntStream.range(0, kinds.size())
                .filter(code -> kinds.get(code).isEmpty())
                .mapToObj(written::get)
                .toList();
        if (!unknown.isEmpty()
                && Arrays.stream(table.numbers("quantity")).noneMatch(quantity -> quantity < 0)
                && (unknown.size() < kinds.size() || differsWithinAPart(table))) {
            context.notes()
                    .alert(
                            "In " + table.place() + ", rows whose " + Text.quoted(table.header("kind")) + " is "
                                    + Words.list(
                                            unknown.stream().map(Text::quoted).toList())
                                    + " count as demand. That is wrong for any word that means a receipt, a transfer or a count.",
                            List.of(Choice.word("movement", unknown.get(0), "other")));
        }
    }

    /** A column "type" that gives each part one word is the part's category, and no movement. */
    private static boolean differsWithinAPart(TypedTable table) {
        Labels parts = table.labels("part");
        Labels kinds = table.labels("kind");
        Map<Integer, Integer> kindOfPart = new HashMap<>();
        return Arrays.stream(table.goodRows())
                .filter(row -> kinds.code(row) != Absent.INDEX)
                .anyMatch(
                        row -> kindOfPart.computeIfAbsent(parts.code(row), part -> kinds.code(row)) != kinds.code(row));
    }

    private static boolean issuesNothing(TypedTable table, int row) {
        return table.isBlank("quantity", row)
                || (table.numbers("quantity")[row] == 0 && table.numbers("received")[row] > 0);
    }

    /** For each word: issue, return, other, or empty where only the quantity's sign can tell. */
    private static List<String> kinds(List<String> written, Context context) {
        Map<String, String> exact = new HashMap<>();
        Tables.VOCABULARY
                .under("value.movement.")
                .forEach((kind, words) -> words.forEach(word -> exact.put(Text.wordKey(word), kind)));
        List<String> inAndOut = WordList.pairAmong(written, "kind.pairs");
        inAndOut.forEach(word -> exact.put(Text.wordKey(word), word.equals(inAndOut.get(0)) ? "other" : "issue"));
        context.conventions()
                .codes("movement")
                .forEach((theirs, ours) -> exact.put(Text.wordKey(theirs), Text.wordKey(ours)));
        Map<String, WordList> byWord = new LinkedHashMap<>();
        // A "purchase return" goes to the supplier, so it is no return of an issue.
        Stream.of("other", "return", "issue").forEach(kind -> byWord.put(kind, new WordList("kind." + kind)));
        return written.stream()
                .map(text -> exact.getOrDefault(
                        Text.wordKey(text),
                        byWord.entrySet().stream()
                                .filter(kind -> kind.getValue().occursIn(text))
                                .map(Map.Entry::getKey)
                                .findFirst()
                                .orElse("")))
                .toList();
    }
}
