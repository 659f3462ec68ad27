package org.fieldready.planner.internal.input.columns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fieldready.planner.internal.input.meaning.SideColumns;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.cells.Unit;
import org.fieldready.sheets.internal.source.Sheet;
import org.fieldready.sheets.internal.table.Conventions;
import org.fieldready.sheets.internal.table.Header;
import org.fieldready.sheets.internal.table.Sample;
import org.fieldready.sheets.internal.table.SampledColumn;

/**
 * The columns of a log that has several for its parts: "Part 1, Qty 1, Part 2, Qty 2", or one headed by each part's name,
 * with ticks or counts below.
 */
public record PartSlots(Header header, List<Slot> slots) {
    /**
     * The cells of one part of a row.
     *
     * @param part −1 where the quantity's header names it
     * @param quantity −1 where there is none
     */
    public record Slot(int part, int quantity) {}

    /** A larger figure under a part's name, in a machine's log, is its cost or its meter. */
    private static final int MOST_PIECES_OF_A_JOB = 24;

    public static Optional<PartSlots> of(Sheet sheet, Conventions conventions) {
        Header header = Header.find(sheet, SideColumns.addedTo(Tables.REPAIRS), conventions);
        long aboutParts = header.texts().stream()
                .filter(text -> (!header.has("part") && namesAPart(text)) || isNumbered(text, Topic.PART))
                .count();
        if (aboutParts < (header.has("part") ? 1 : 2) || header.isTold("part")) {
            return Optional.empty();
        }
        Guesses guesses = new Guesses(sheet.place(), header, new Sample(Map.of(sheet, header)), Set::of);
        boolean dated =
                header.has("date") || !guesses.free(SampledColumn::holdsDates).isEmpty();
        return Stream.of(numbered(header), named(guesses))
                .filter(slots -> dated && slots.size() > 1)
                .findFirst()
                .map(slots -> new PartSlots(header, slots));
    }

    private static boolean isNumbered(String header, Topic topic) {
        return header.matches(".*\\D\\d\\d?") && topic.inHeader(header) && topic.isAllOf(header.replaceAll("\\d", ""));
    }

    private static List<Slot> numbered(Header header) {
        Map<String, Slot> slots = new LinkedHashMap<>();
        for (int cell = 0; cell < header.width(); cell++) {
            String number = header.text(cell).replaceAll("\\D", "");
            Slot slot = slots.get(number);
            if (slot == null && (isNumbered(header.text(cell), Topic.PART) || isCellOf(header, "part", cell))) {
                slots.put(number, new Slot(cell, -1));
            } else if (slot != null
                    && (isNumbered(header.text(cell), Topic.QUANTITY) || isCellOf(header, "quantity", cell))) {
                slots.put(number, new Slot(slot.part, cell));
            }
        }
        return List.copyOf(slots.values());
    }

    private static boolean isCellOf(Header header, String column, int cell) {
        return header.has(column) && header.cellOf(column) == cell;
    }

    /** "Oil filter" does, and "Oil pressure" does not. Russian may put the adjective last. */
    private static boolean namesAPart(String header) {
        List<String> words = Topic.words(header).toList();
        return !words.isEmpty()
                && Topic.PART.inCell(
                        header.matches(".*[а-яА-Я].*")
                                ? words.get(0) + " " + words.get(words.size() - 1)
                                : words.get(words.size() - 1));
    }

    private static List<Slot> named(Guesses guesses) {
        Header header = guesses.header();
        int most = header.has("machine") || header.has("meter") ? MOST_PIECES_OF_A_JOB : Integer.MAX_VALUE;
        List<SampledColumn> counts = new ArrayList<>(guesses.free(column -> Looks.likeCounts(column, most)
                && !column.isIn(Unit.Family.TIME)
                && (namesAPart(column.header()) || !Looks.namesAFigure(column))));
        counts.removeIf(column -> Topic.anyHeads(column, Topic.ID, Topic.JOB, Topic.STATUS, Topic.KIND, Topic.PERSON));
        long named =
                counts.stream().filter(column -> namesAPart(column.header())).count();
        return header.has("part") || 2 * named < counts.size()
                ? List.of()
                : counts.stream().map(column -> new Slot(-1, column.cell())).toList();
    }
}
