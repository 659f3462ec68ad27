package org.fieldready.planner.internal.input.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fieldready.sheets.internal.table.Header;
import org.fieldready.sheets.internal.table.SampledColumn;

/** Finds the column that says what was done. */
final class TextColumns {

    private final Guesses guesses;
    private final Header header;

    TextColumns(Guesses guesses) {
        this.guesses = guesses;
        header = guesses.header();
    }

    /** Where no column holds the part, it can only be in the text. */
    void findFreeText() {
        if (!header.has("part") && !header.isTold("note")) {
            freeText()
                    .filter(text -> header.isFree(text.cell()))
                    .ifPresent(text -> guesses.take("note", text, "it says what was done"));
        }
    }

    /** Whether the sheet tells what was done on which day, and has no column left that could name a machine. */
    boolean isDiary() {
        return header.has("date")
                && Stream.of("part", "quantity", "meter").noneMatch(header::has)
                && Stream.of("note", "action")
                        .flatMap(name -> guesses.cellsOf(name).stream())
                        .anyMatch(text -> Topic.WORK.shareOf(text) > 0)
                && guesses.free(column -> Looks.likeQuantity(column)
                                || (Looks.likeLabels(column)
                                        && !Looks.likeFreeText(column)
                                        && !Topic.anyHeads(column, Topic.PERSON, Topic.STATUS, Topic.JOB)))
                        .isEmpty();
    }

    Optional<SampledColumn> freeText() {
        List<SampledColumn> texts =
                new ArrayList<>(guesses.cellsOf("note").stream().toList());
        texts.addAll(guesses.free(column -> Looks.likeWords(column)
                && Looks.likeLabels(column)
                && !Topic.anyHeads(column, Topic.PERSON, Topic.PLACE, Topic.STATUS)
                && (Looks.likeFreeText(column) || Topic.TEXT.heads(column))));
        return texts.stream()
                .max(Comparator.comparingDouble(text -> text.filled()
                        * (1
                                + 4 * Topic.PART.shareOf(text)
                                + Topic.WORK.shareOf(text)
                                + (Topic.KIND.heads(text) ? 0 : 1))));
    }
}
