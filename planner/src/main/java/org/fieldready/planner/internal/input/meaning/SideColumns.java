package org.fieldready.planner.internal.input.meaning;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fieldready.sheets.internal.table.Column;
import org.fieldready.sheets.internal.table.SampledColumn;
import org.fieldready.sheets.internal.table.TableSchema;

/** Columns that say what a row means. They are read, used up by {@link RowMeaning}, and never kept. */
public final class SideColumns {
    public static final String PIECE_PRICE = "piece_price";

    /** Remarks, of which some name a part's new number. */
    public static final String SUCCESSION = "remark_on_successor";

    private static final int MOST_WORDINGS = 12;
    private static final int WORDS_OF_A_LABEL = 4;

    private SideColumns() {}

    /** The table as a file may hold it. No cell of the added columns can make a row bad. */
    public static TableSchema addedTo(TableSchema table) {
        List<String> names = switch (table.name()) {
            case "repairs" -> List.of("status", "action", "cost", "kind", "old_part", PIECE_PRICE, JobTotals.JOB);
            case "consumption" ->
                List.of("status", "cost", "kind", "received", "old_part", "replaced_by", SUCCESSION, PIECE_PRICE);
            case "stock" -> List.of("old_part", "replaced_by", SUCCESSION);
            case "parts" -> List.of("old_part", SUCCESSION);
            default -> List.of();
        };
        return table.withColumns(Stream.concat(
                        table.columns().stream().map(Inspections::allowedIn),
                        names.stream()
                                .filter(name -> table.column(name).isEmpty())
                                .map(name -> column(table, name)))
                .toList());
    }

    private static Column column(TableSchema table, String name) {
        Column column = switch (name) {
            case "cost", PIECE_PRICE -> Column.of(name, Column.Kind.SIGNED).in(Column.Measure.MONEY);
            case "received" -> Column.of(name, Column.Kind.SIGNED).in(Column.Measure.AMOUNT);
            default -> Column.of(name, Column.Kind.TEXT);
        };
        List<String> own = WordList.MEANINGS.words("header." + table.name() + "." + name);
        List<String> headers = own.isEmpty() ? WordList.MEANINGS.words("header." + name) : own;
        return column.alias(headers.toArray(String[]::new)).asSecondary();
    }

    /** Whether the column can only be the one of this name. */
    public static boolean isShownBy(String name, SampledColumn cells) {
        Set<String> texts = cells.texts();
        if (name.equals("status") && JobStatus.isTickedBy(cells)) {
            return true;
        }
        if (texts.size() > MOST_WORDINGS) {
            return false;
        }
        return switch (name) {
            case "status" -> {
                WordList done = new WordList("status.done");
                WordList undone = new WordList("status.open", "status.cancelled");
                // "Waiting for parts" is a status only where many rows say no more than "done".
                boolean mostlyDone = cells.share(text -> WordList.keys(text).size() <= 2 && done.occursIn(text)) >= 0.5;
                yield contrasts(texts, mostlyDone ? WORDS_OF_A_LABEL : 1, done, undone);
            }
            case "action" ->
                !WordList.pairAmong(texts, "work.pairs").isEmpty()
                        || contrasts(texts, 1, new WordList("work.remove"), new WordList("work.fit"));
            case "kind" ->
                !WordList.pairAmong(texts, "kind.pairs").isEmpty()
                        || contrasts(texts, WORDS_OF_A_LABEL, new WordList("kind.issue"), new WordList("kind.other"));
            default -> false;
        };
    }

    public static boolean tellsChecksApart(SampledColumn cells) {
        return cells.distinct() <= MOST_WORDINGS
                && contrasts(cells.texts(), 2, new WordList("work.replace"), new WordList("work.check"));
    }

    private static boolean contrasts(Set<String> texts, int mostWords, WordList one, WordList other) {
        List<String> labels = texts.stream()
                // "Stock in" is a movement, and "In stock" is none.
                .filter(text -> !other.has("in") || !text.matches("(?i)(in|out) .*"))
                .filter(text -> WordList.keys(text).size() <= mostWords && one.occursIn(text) != other.occursIn(text))
                .toList();
        return labels.stream().anyMatch(one::occursIn)
                && labels.stream().anyMatch(other::occursIn)
                && 2 * labels.size() > texts.size();
    }
}
