package org.fieldready.planner.internal.input.meaning;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.cells.Labels;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/** Reads what was done in each row: a removal and its fitting are one replacement, and an inspection is none. */
final class Actions {
    private enum Action {
        REMOVE,
        FIT,
        CHECK,
        MEND,
        OTHER
    }

    /** Notes with more wordings than this are prose, not a record of removals and fittings. */
    private static final int MOST_NOTES = 200;

    /** So many doubtful rows change the order. */
    private static final double TELLING_SHARE = 0.05;

    private final TypedTable table;
    private final String column;
    private final Labels written;
    private final List<Action> actions;
    private final Context context;

    private Actions(TypedTable table, String column, Context context) {
        this.table = table;
        this.column = column;
        this.context = context;
        written = table.labels(column);
        WordList replace = new WordList("work.replace");
        Map<Action, WordList> words = Map.of(
                Action.REMOVE,
                new WordList("work.remove"),
                Action.FIT,
                new WordList("work.fit"),
                Action.CHECK,
                new WordList("work.check"),
                Action.MEND,
                new WordList("work.mend"));
        List<String> offAndOn = WordList.pairAmong(written.names(), "work.pairs");
        actions = written.names().stream()
                .map(text -> {
                    if (offAndOn.contains(text)) {
                        return text.equals(offAndOn.get(0)) ? Action.REMOVE : Action.FIT;
                    }
                    List<Action> named = words.entrySet().stream()
                            .filter(action -> action.getValue().occursIn(text))
                            .map(Map.Entry::getKey)
                            .toList();
                    boolean plain = named.size() == 1 && (named.get(0) == Action.FIT || !replace.occursIn(text));
                    return plain ? named.get(0) : Action.OTHER;
                })
                .toList();
    }

    static void keepReplacements(TypedTable table, Context context) {
        int notes = table.labels("note").names().size();
        if (table.has("action")) {
            Actions actions = new Actions(table, "action", context);
            actions.pairRemovalsWithFittings();
            actions.takePartsOffChecks();
            actions.warnOfMending();
        } else if (notes > 1 && notes <= MOST_NOTES) {
            Actions actions = new Actions(table, "note", context);
            actions.pairRemovalsWithFittings();
            actions.warnOfMending();
        }
    }

    /** A check keeps its row, with its meter and its hours, but is no breakdown. */
    static void markPlanned(TypedTable table, IntPredicate rows) {
        Labels reasons = table.labels("reason");
        table.setTexts(
                "reason", row -> rows.test(row) && reasons.text(row).isEmpty() ? "preventive" : reasons.text(row));
    }

    private boolean is(Action action, int row) {
        return written.code(row) != Absent.INDEX
                && actions.get(written.code(row)) == action
                && table.labels("part").code(row) != Absent.INDEX;
    }

    private void pairRemovalsWithFittings() {
        if (!actions.contains(Action.REMOVE) || !actions.contains(Action.FIT)) {
            return;
        }
        Labels fitted = table.labels("fitted");
        Map<Integer, Integer> fittingOfRemoval = new HashMap<>();
        List<Integer> firstFittings = new ArrayList<>();
        int laterFittings = 0;
        for (List<Integer> history : histories()) {
            Deque<Integer> removed = new ArrayDeque<>();
            int first = history.get(0);
            for (int row : history) {
                if (is(Action.REMOVE, row)) {
                    removed.add(row);
                } else if (!removed.isEmpty()) {
                    fittingOfRemoval.put(removed.removeLast(), row);
                } else if (time(row) == time(first) && !is(Action.REMOVE, first)) {
                    firstFittings.add(row);
                } else {
                    laterFittings++;
                }
            }
        }
        if (fittingOfRemoval.isEmpty()) {
            return;
        }
        // Where most fittings have no removal, the log does not note removals, and a first fitting replaced something.
        List<Integer> originals =
                laterFittings < fittingOfRemoval.size() && column.equals("action") ? firstFittings : List.of();
        fittingOfRemoval.forEach(this::merge);
        originals.forEach(table::leaveOut);
        table.setTexts("fitted", row -> fitted.text(fittingOfRemoval.getOrDefault(row, row)));
        context.notes()
                .assume(
                        "In " + table.place()
                                + ", a removal and the fitting that follows it count as one replacement, on the day of the removal ("
                                + Words.count(fittingOfRemoval.size(), "pair") + ")."
                                + (originals.isEmpty()
                                        ? ""
                                        : " " + Words.count(originals.size(), "first fitting")
                                                + " with no removal replaced nothing."),
                        List.of(Choice.column("repairs." + column, "").meaning("each row is a replacement")));
    }

    /** The removals and fittings of each machine, part and position, in order of time, and on one day the removals first. */
    private Collection<List<Integer>> histories() {
        return Arrays.stream(table.goodRows())
                .filter(row -> is(Action.REMOVE, row) || is(Action.FIT, row))
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(this::time).thenComparing(row -> is(Action.FIT, row)))
                .collect(Collectors.groupingBy(row -> Stream.of("machine", "part", "position")
                        .map(name -> table.labels(name).code(row))
                        .toList()))
                .values();
    }

    private double time(int row) {
        LocalDate date = table.date("date", row);
        return date != null ? (double) date.toEpochDay() : table.numbers("meter")[row];
    }

    private void merge(int removal, int fitting) {
        for (String name : List.of("meter", "operating_hours", "downtime_hours", "cost")) {
            double[] numbers = table.numbers(name);
            numbers[removal] =
                    numbers[removal] > 0 || Double.isNaN(numbers[fitting]) ? numbers[removal] : numbers[fitting];
        }
        double[] hours = table.numbers("repair_hours");
        hours[removal] = DoubleStream.of(hours[removal], hours[fitting])
                .filter(Double::isFinite)
                .reduce(Double::sum)
                .orElse(Double.NaN);
        double[] quantity = table.numbers("quantity");
        quantity[removal] = Math.abs(Double.isNaN(quantity[fitting]) ? quantity[removal] : quantity[fitting]);
        table.leaveOut(fitting);
    }

    private void takePartsOffChecks() {
        BitSet checks = new BitSet();
        Arrays.stream(table.goodRows()).filter(row -> is(Action.CHECK, row)).forEach(checks::set);
        if (!checks.isEmpty()) {
            Labels parts = table.labels("part");
            markPlanned(table, checks::get);
            table.setTexts("part", row -> checks.get(row) ? "" : parts.text(row));
            context.notes()
                    .assume(
                            "In " + table.place() + ", checks, washes and the like count as planned work with no part: "
                                    + Words.count(checks.cardinality(), "row") + ", such as "
                                    + Text.quoted(written.text(checks.nextSetBit(0))) + ".",
                            List.of(Choice.column("repairs.action", "").meaning("each row is a replacement")));
        }
    }

    /** With no quantity, a repair may or may not have used a new piece, and only the user knows. */
    private void warnOfMending() {
        if (table.has("quantity") || !actions.contains(Action.MEND)) {
            return;
        }
        int[] mended = Arrays.stream(table.goodRows())
                .filter(row -> is(Action.MEND, row))
                .toArray();
        if (mended.length > 0) {
            String sentence = "In " + table.place() + ", "
                    + Words.count(mended.length, "row names a part and says", "rows name a part and say") + " "
                    + Text.quoted(Arrays.stream(mended)
                            .mapToObj(written::text)
                            .min(Comparator.comparingInt(String::length))
                            .orElseThrow())
                    + " or the like. Each counts as a replacement, so the order may be too large. If no spare was used,"
                    + " empty the part in those rows.";
            if (mended.length >= TELLING_SHARE * table.size()) {
                context.notes().alert(sentence, List.of());
            } else {
                context.notes().warn(sentence);
            }
        }
    }
}
