package org.fieldready.planner.internal.input.columns;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fieldready.planner.internal.input.meaning.Inspections;
import org.fieldready.planner.internal.input.meaning.SideColumns;
import org.fieldready.sheets.internal.cells.Vocabulary;
import org.fieldready.sheets.internal.table.Column;
import org.fieldready.sheets.internal.table.Header;
import org.fieldready.sheets.internal.table.SampledColumn;
import org.fieldready.sheets.internal.text.Text;

/** Finds the columns of reasons, statuses, movements and other coded values by their words. */
final class CodedColumns {
    private static final double MOSTLY = 0.7;
    private static final int MOST_REASONS = 12;
    private static final List<String> SAP_RECEIPT_AND_ISSUE = List.of("101", "261");

    private final Guesses guesses;
    private final Header header;

    CodedColumns(Guesses guesses) {
        this.guesses = guesses;
        header = guesses.header();
    }

    /** "Maintenance type" may say what was done, and not whether it was planned. */
    void dropWorkAsChoice() {
        for (Column column : header.schema().mainColumns()) {
            if (column.kind() == Column.Kind.CHOICE && header.has(column.name()) && !header.isTold(column.name())) {
                SampledColumn cells = guesses.cellsOf(column.name()).orElseThrow();
                boolean ofParts =
                        Topic.PART.shareOf(cells) >= 0.3 || (Topic.PART.heads(cells) && Looks.likeCodes(cells));
                if (cells.distinct() > 2 && ofParts && codedShare(cells, column) < 0.5) {
                    header.release(column.name());
                    guesses.assume(
                            column.name(),
                            Guesses.called(cells) + " was not read as " + column.name() + ", since it names parts.");
                }
            }
        }
    }

    /** A column that mostly holds the words of one of our coded columns is that column. Its other words are asked about. */
    void findCoded() {
        // An "event type" may as well hold reasons.
        if (header.isOpen("reason")
                && !header.isTold("action")
                && guesses.cellsOf("action")
                        .filter(cells -> cells.distinct() > 1
                                && isCoded(
                                        cells, header.schema().column("reason").orElseThrow()))
                        .isPresent()) {
            header.release("action");
        }
        for (Column column : header.schema().columns()) {
            if (header.isOpen(column.name())
                    && !column.codes().isEmpty()
                    && !column.codes().containsKey("yes")) {
                List<SampledColumn> found = guesses.free(cells -> cells.distinct() > 1
                        && (Looks.likeWords(cells) || cells.texts().containsAll(SAP_RECEIPT_AND_ISSUE))
                        && isCoded(cells, column));
                if (found.size() == 1) {
                    guesses.take(
                            column.name(), found.get(0), "it holds words such as " + Guesses.firstCell(found.get(0)));
                }
            }
        }
        findSideColumns();
        if (header.has("part") && header.isOpen("action")) {
            guesses.takeOrAsk(
                    "action",
                    guesses.free(cells -> SideColumns.tellsChecksApart(cells)
                            && cells.share(text -> text.contains(" ") && Topic.PART.inCell(text)) == 0),
                    "it tells checks from replacements");
        }
    }

    /** The columns that say what a row means, where their words leave no doubt. */
    private void findSideColumns() {
        for (String name : List.of("status", header.isOpen("movement") ? "kind" : "action")) {
            if (header.isOpen(name) && !header.isWide()) {
                List<SampledColumn> found = guesses.free(cells -> SideColumns.isShownBy(name, cells));
                if (found.size() == 1) {
                    guesses.take(name, found.get(0), "it holds the like of " + Guesses.firstCell(found.get(0)));
                }
            }
        }
    }

    /** Checks and washes alone show no column of reasons, since they stand as well among the work done. */
    private static boolean isCoded(SampledColumn cells, Column column) {
        return share(cells, column, column.choices()) >= MOSTLY && codedShare(cells, column) > 0;
    }

    private static double codedShare(SampledColumn cells, Column column) {
        return share(
                cells,
                column,
                column.choices().stream()
                        .filter(value -> !value.equals(Inspections.REASON))
                        .toList());
    }

    private static double share(SampledColumn cells, Column column, List<String> values) {
        Set<String> keys = new HashSet<>(Vocabulary.keys(values));
        values.forEach(value -> keys.addAll(Vocabulary.keys(column.codes().getOrDefault(value, List.of()))));
        // "Belt broken" says what was done, and "PM service" why.
        boolean byWords =
                column.name().equals("reason") && cells.distinct() <= MOST_REASONS && Topic.PART.shareOf(cells) < 0.3;
        return cells.share(
                text -> keys.contains(Text.wordKey(text)) || (byWords && values.contains(column.valueNamedIn(text))));
    }
}
