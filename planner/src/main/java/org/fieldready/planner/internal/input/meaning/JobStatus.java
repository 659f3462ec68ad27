package org.fieldready.planner.internal.input.meaning;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.cells.Labels;
import org.fieldready.sheets.internal.cells.Vocabulary;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.SampledColumn;
import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/** Leaves out the jobs that are open, planned or cancelled. Their cells are not checked, as they are often unfinished. */
final class JobStatus {
    private enum Status {
        DONE,
        NOT_DONE,
        UNKNOWN
    }

    private static final WordList FINISHED = new WordList("header.finished");
    private static final WordList CANCELLED = new WordList("status.cancelled");
    private static final int ALL_DONE = 100;
    private static final List<String> NO = Vocabulary.keys(Vocabulary.COMMON.words("value.yes_no.no"));
    private static final List<String> YES_OR_NO = Stream.of(
                    List.of("yes", "no"), NO, Vocabulary.keys(Vocabulary.COMMON.words("value.yes_no.yes")))
            .flatMap(List::stream)
            .toList();
    private static final int MOST_TICKS = 6;

    /** Where more jobs lack their day of completion, it is more likely that nobody wrote it down. */
    private static final double MOST_OPEN = 0.3;

    private final WordList open = new WordList("status.open");
    private final WordList done = new WordList("status.done", "status.mended");
    private final WordList not = new WordList("negation");
    private final Map<String, String> told = new HashMap<>();
    private final TypedTable table;
    private final Context context;

    private JobStatus(TypedTable table, Context context) {
        this.table = table;
        this.context = context;
        context.conventions().codes("status").forEach((theirs, ours) -> told.put(Text.idKey(theirs), ours));
    }

    static void keepDone(TypedTable table, Context context) {
        if (!table.labels("status").names().isEmpty()) {
            new JobStatus(table, context).keepDone();
        } else if (table.has("date")
                && new WordList("header.finished", "header.actual").occursIn(table.header("date"))) {
            int[] days = table.days("date");
            int[] undated = Arrays.stream(table.goodRows())
                    .filter(row -> days[row] == Absent.DAY)
                    .toArray();
            if (undated.length > 0 && undated.length <= MOST_OPEN * table.size()) {
                table.excuse(undated);
                context.notes()
                        .assume("In " + table.place() + ", " + Words.count(undated.length, "row")
                                + " with nothing under " + Text.quoted(table.header("date")) + " counted as not done.");
            }
        }
    }

    /** Whether the column is headed "Done" or the like, and has ticks, yes and no, or the day for most jobs. It may also tick the cancelled jobs, or say how far each has got. */
    static boolean isTickedBy(SampledColumn cells) {
        if (CANCELLED.occursIn(cells.header())) {
            return cells.share(text -> YES_OR_NO.contains(Text.wordKey(text))) == 1;
        }
        if (FINISHED.occursIn(cells.header()) && isPercent(cells.header())) {
            return cells.share(text -> SampledColumn.number(text) == ALL_DONE) > 0.5;
        }
        WordList words = new WordList("status.done", "status.open", "status.cancelled", "negation");
        return FINISHED.occursIn(cells.header())
                && (cells.holdsDates()
                        ? cells.filled() < cells.cells().size()
                                && cells.filled()
                                        >= (1 - MOST_OPEN) * cells.cells().size()
                        : cells.share(text -> text.length() <= 2
                                                || YES_OR_NO.contains(Text.wordKey(text))
                                                || (WordList.keys(text).size() <= 2 && words.occursIn(text)))
                                        > 0.5
                                && cells.distinct() <= MOST_TICKS);
    }

    private static boolean isPercent(String header) {
        return header.matches("(?iu).*(%|percent|prozent|процент).*");
    }

    private void keepDone() {
        Labels written = table.labels("status");
        List<Status> statuses = written.names().stream().map(this::read).toList();
        List<String> unknown = wordsOf(Status.UNKNOWN, statuses);
        if (statuses.stream().allMatch(status -> status == Status.UNKNOWN)) {
            context.notes()
                    .warn(
                            "In " + table.place() + ", " + Text.quoted(table.header("status")) + " holds "
                                    + quoted(unknown) + ", which say neither done nor open, so every row counts.",
                            choices(unknown.get(0), "open"));
            return;
        }
        // Under a header such as "Done", a job that is not ticked is not done.
        boolean ticks = FINISHED.occursIn(table.header("status"));
        int[] left = IntStream.range(0, table.size())
                .filter(row ->
                        written.code(row) == Absent.INDEX ? ticks : statuses.get(written.code(row)) == Status.NOT_DONE)
                .toArray();
        List<String> notDone = wordsOf(Status.NOT_DONE, statuses);
        if (left.length == table.size() && told.isEmpty()) {
            table.ask(
                    -1,
                    "status",
                    "no job is marked as done: the column holds " + quoted(notDone) + ".",
                    List.of(unread()));
            return;
        }
        for (String word : unknown) {
            table.ask(
                    -1,
                    "status",
                    "is a job marked " + Text.quoted(word) + " done? Only done jobs count.",
                    // A log seldom has two words for done.
                    statuses.contains(Status.DONE) ? choices(word, "open", "done") : choices(word, "done", "open"));
        }
        table.excuse(left);
        if (left.length > 0) {
            context.notes()
                    .assume(
                            "In " + table.place() + ", " + Words.count(left.length, "row was", "rows were")
                                    + " left out as not done" + (notDone.isEmpty() ? "" : ": " + quoted(notDone)) + ".",
                            List.of(unread()));
        }
        long blank = Arrays.stream(table.goodRows())
                .filter(row -> written.code(row) == Absent.INDEX)
                .count();
        if (blank > 0) {
            context.notes()
                    .assume("In " + table.place() + ", " + Words.count(blank, "row")
                            + " with no status counted as done.");
        }
    }

    private Status read(String written) {
        String answer = told.get(Text.idKey(written));
        Status status = readWords(answer == null ? written : answer);
        if (answer != null && status == Status.UNKNOWN) {
            table.stop(
                    -1,
                    "status",
                    Text.quoted(written) + " must mean done, open or cancelled, but is given as " + Text.quoted(answer)
                            + ".");
        }
        return status;
    }

    /** SAP lists every status that an order has had, as in "REL TECO", so the furthest one decides. */
    private Status readWords(String text) {
        String header = table.header("status");
        if (CANCELLED.occursIn(header) && YES_OR_NO.contains(Text.wordKey(text))) {
            return NO.contains(Text.wordKey(text)) ? Status.DONE : Status.NOT_DONE;
        }
        if (isPercent(header) && SampledColumn.number(text) >= 0) {
            return SampledColumn.number(text) >= ALL_DONE ? Status.DONE : Status.NOT_DONE;
        }
        if (CANCELLED.occursIn(text) || not.occursIn(text)) {
            return Status.NOT_DONE;
        }
        if (done.occursIn(text)) {
            boolean toBeDone = WordList.keys(text).contains("be");
            return toBeDone ? Status.NOT_DONE : Status.DONE;
        }
        if (FINISHED.occursIn(header)) {
            return NO.contains(Text.wordKey(text)) || open.occursIn(text) ? Status.NOT_DONE : Status.DONE;
        }
        return open.occursIn(text) ? Status.NOT_DONE : Status.UNKNOWN;
    }

    private List<String> wordsOf(Status wanted, List<Status> statuses) {
        return IntStream.range(0, statuses.size())
                .filter(code -> statuses.get(code) == wanted)
                .mapToObj(table.labels("status").names()::get)
                .distinct()
                .toList();
    }

    private List<Choice> choices(String word, String... meanings) {
        return Stream.concat(
                        Stream.of(meanings).map(meaning -> Choice.word("status", word, meaning)), Stream.of(unread()))
                .toList();
    }

    private Choice unread() {
        return Choice.column(table.schema().name() + ".status", "").meaning("every row counts");
    }

    private static String quoted(List<String> words) {
        return Words.list(words.stream().map(Text::quoted).toList());
    }
}
