package org.fieldready.planner.internal.input.columns;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.input.meaning.OldNumbers;
import org.fieldready.planner.internal.input.meaning.SideColumns;
import org.fieldready.sheets.internal.table.Header;
import org.fieldready.sheets.internal.table.SampledColumn;
import org.fieldready.sheets.internal.text.Text;

/** Tells a part's number from its description. The number is the id, since many parts share a description. */
final class PartNumbers {
    private final Guesses guesses;
    private final Header header;
    private final boolean isLog;
    private final String name;

    /** A log names a part in many rows, and a list in one or a few. */
    PartNumbers(Guesses guesses, boolean isLog) {
        this.guesses = guesses;
        this.isLog = isLog;
        header = guesses.header();
        name = header.schema().column("part_name").isPresent() ? "part_name" : "name";
    }

    /** A workshop with no part numbers knows its parts by name. */
    void takeNameAsPart() {
        if (header.isOpen("part") && !header.isTold(name)) {
            guesses.cellsOf(name)
                    .filter(names -> names.filled() > 0 || names.cells().isEmpty())
                    .ifPresent(names -> guesses.take("part", names, "no column holds a part number"));
        }
    }

    void settle() {
        if (!header.has("part") || header.schema().column(name).isEmpty()) {
            return;
        }
        boolean anyFree = IntStream.range(0, header.width()).anyMatch(header::isFree);
        if (anyFree && !header.isTold("part")) {
            preferNumber();
        }
        if (anyFree) {
            // "Teilenr. alt" is the old number, but "Alt part no" an alternative.
            findOtherNumber(
                    "old_part",
                    column -> Topic.FORMER.heads(column) || column.header().matches("(?i).+\\balt\\)?"),
                    "former");
            findOtherNumber("replaced_by", Topic.SUCCESSOR::heads, "new");
            findSuccessorInRemarks();
        }
        if (anyFree && header.isOpen(name)) {
            findName();
        }
        if (header.has(name)
                && !header.isTold("part")
                && !header.isTold(name)
                && !header.text(header.cellOf("part")).equals("part")) {
            followOtherSheets();
        }
    }

    private void findOtherNumber(String ours, Predicate<SampledColumn> headed, String which) {
        if (header.isOpen(ours)) {
            List<SampledColumn> found = guesses.free(column -> headed.test(column)
                    && (Topic.anyHeads(column, Topic.ID, Topic.PART)
                            || holdsOtherParts(column)
                            || column.header().matches("(?i).*\\bp/n\\b.*"))
                    && !Topic.anyHeads(column, Topic.STOCK, Topic.PLACE, Topic.JOB, Topic.MACHINE, Topic.QUANTITY)
                    && !Topic.words(column.header()).anyMatch(word -> word.matches("seri.*|sn|серийн.*"))
                    && Looks.likeCodes(column)
                    && Looks.likeLabels(column));
            if (found.size() == 1) {
                guesses.take(ours, found.get(0), "it seems to give the part's " + which + " number");
            }
        }
    }

    private boolean holdsOtherParts(SampledColumn column) {
        SampledColumn parts = guesses.cellsOf("part").orElseThrow();
        return column.share(parts.texts()::contains) >= 0.5 && !column.cells().equals(parts.cells());
    }

    private void findSuccessorInRemarks() {
        if (header.isOpen(SideColumns.SUCCESSION) && !header.has("replaced_by")) {
            guesses
                    .free(column -> column.texts().stream()
                            .anyMatch(text -> !OldNumbers.successorIn(text).isEmpty()))
                    .stream()
                    .findFirst()
                    .ifPresent(
                            remarks -> guesses.take(SideColumns.SUCCESSION, remarks, "it names a part's new number"));
        }
    }

    private void preferNumber() {
        SampledColumn names = guesses.cellsOf("part").orElseThrow();
        if (Looks.likeCodes(names) || !Looks.likeWords(names)) {
            return;
        }
        guesses.free(column -> isNumberOf(column, names) && !isKnownElsewhere(names, column)).stream()
                .max(Comparator.comparingInt(
                        column -> (Topic.PART.heads(column) ? 2 : 0) + (Topic.ID.heads(column) ? 1 : 0)))
                .ifPresent(numbers -> {
                    guesses.take("part", numbers, "it holds a number for each " + Guesses.called(names));
                    if (header.isOpen(name)) {
                        header.assign(name, names.cell());
                    }
                });
    }

    private boolean isNumberOf(SampledColumn column, SampledColumn names) {
        boolean named = Topic.PART.heads(column) && (Topic.ID.heads(column) || !column.holdsNumbers());
        boolean beside = Math.abs(column.cell() - names.cell()) == 1;
        boolean shaped = !column.holdsNumbers() || column.share(text -> text.matches("\\d{5,}")) == 1;
        // Where some numbers are lacking, the names will do unless they would merge parts.
        boolean complete = column.filled() >= names.filled()
                || (column.filled() >= 0.8 * names.filled() && !names.determines(column));
        return (named || (Topic.ID.heads(column) && !column.countsRows()) || (beside && shaped))
                && (named || !isLog || Looks.repeats(column))
                && complete
                && Looks.likeCodes(column)
                && Looks.likeLabels(column)
                && !Topic.anyHeads(column, Topic.OTHER_NUMBER, Topic.PERSON, Topic.PLACE, Topic.KIND)
                && (named || !Topic.anyHeads(column, Topic.JOB, Topic.MACHINE))
                && column.distinct() >= SampledColumn.NEARLY_ALL * names.distinct()
                && column.determines(names);
    }

    /** SAP heads the text of the order, the equipment and the material alike, and puts each after its number. */
    private void findName() {
        SampledColumn numbers = guesses.cellsOf("part").orElseThrow();
        Optional<SampledColumn> beside = IntStream.of(numbers.cell() + 1, numbers.cell() - 1)
                .filter(cell -> cell >= 0 && cell < header.width() && header.isFree(cell))
                .mapToObj(guesses.sample()::column)
                .filter(column -> Looks.likeWords(column) && Looks.likeLabels(column) && numbers.determines(column))
                .filter(column -> Topic.anyHeads(column, Topic.TEXT, Topic.PART) || Topic.PART.shareOf(column) >= 0.3)
                .filter(column -> !Topic.anyHeads(
                        column, Topic.PERSON, Topic.PLACE, Topic.KIND, Topic.MACHINE, Topic.OTHER_NUMBER))
                .filter(column -> column.cell() > numbers.cell() || !followsMachine(column.cell()))
                .findFirst();
        if (Looks.likeCodes(numbers)) {
            beside.ifPresent(names -> guesses.take(name, names, "it stands beside the part's number"));
        }
    }

    /** Of several columns called Description, the note is the one that follows no machine's or part's number. */
    void placeRepeatedNote() {
        if (!header.has("note") || header.isTold("note")) {
            return;
        }
        int note = header.cellOf("note");
        int[] alike = IntStream.range(0, header.width())
                .filter(cell -> Text.wordKey(header.text(cell)).equals(Text.wordKey(header.text(note))))
                .filter(cell -> cell == note || header.isFree(cell))
                .toArray();
        if (alike.length > 1) {
            header.release("note");
            IntStream.of(alike)
                    .filter(cell -> !followsMachine(cell) && !(header.has("part") && cell == header.cellOf("part") + 1))
                    .findFirst()
                    .ifPresent(cell -> header.assign("note", cell));
        }
    }

    private boolean followsMachine(int cell) {
        return header.has("machine") && cell == header.cellOf("machine") + 1;
    }

    /** Numbers that only this sheet has would leave its parts apart from the same parts elsewhere. */
    private void followOtherSheets() {
        SampledColumn names = guesses.cellsOf(name).orElseThrow();
        SampledColumn numbers = guesses.cellsOf("part").orElseThrow();
        if (!isLog
                && guesses.shareElsewhere(numbers) == 0
                && isKnownElsewhere(names, numbers)
                && names.isFull()
                && names.determines(numbers)) {
            guesses.take("part", names, "the other tables know the parts by these names");
        }
    }

    private boolean isKnownElsewhere(SampledColumn names, SampledColumn numbers) {
        return guesses.shareElsewhere(names) > Math.max(0.1, 2 * guesses.shareElsewhere(numbers));
    }
}
