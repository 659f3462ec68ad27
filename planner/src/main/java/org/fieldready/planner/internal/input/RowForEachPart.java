package org.fieldready.planner.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.input.Candidates.Candidate;
import org.fieldready.planner.internal.input.columns.PartSlots;
import org.fieldready.planner.internal.input.columns.PartSlots.Slot;
import org.fieldready.planner.internal.input.meaning.JobTotals;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.source.Row;
import org.fieldready.sheets.internal.source.Sheet;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.Header;
import org.fieldready.sheets.internal.table.SampledColumn;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/** A log with several {@link PartSlots}, as one with a row for each part. */
final class RowForEachPart extends RewrittenSheet {
    private final Header header;
    private final List<Slot> slots;
    private final int[] otherCells;
    private final boolean ofMachines;

    private RowForEachPart(Sheet sheet, PartSlots columns) {
        super(sheet);
        header = columns.header();
        slots = columns.slots();
        otherCells = IntStream.range(0, header.width())
                .filter(cell -> slots.stream().noneMatch(slot -> slot.part() == cell || slot.quantity() == cell))
                .toArray();
        ofMachines = header.has("machine") || header.has("meter");
    }

    /** The candidate so rewritten if it is such a log, else as it is. */
    static Candidate adapted(Candidate candidate, Context context) {
        return ifALog(
                candidate,
                sheet -> PartSlots.of(sheet, context.conventions())
                        .map(columns -> new RowForEachPart(sheet, columns).listed(context))
                        .orElse(sheet));
    }

    private Sheet listed(Context context) {
        List<String> headers = slots.stream()
                .map(slot -> Text.quoted(header.text(slot.part() < 0 ? slot.quantity() : slot.part())))
                .toList();
        context.notes()
                .assume(
                        "In " + place() + ", each of these columns gave a part and its quantity: " + Words.list(headers)
                                + ".",
                        List.of(Choice.column("part")));
        return this;
    }

    @Override
    public List<Line> top() {
        List<String> cells = new ArrayList<>(List.of("part", "quantity", ofMachines ? JobTotals.JOB : ""));
        IntStream.of(otherCells).mapToObj(header::text).forEach(cells::add);
        List<Line> lines = new ArrayList<>(original().top());
        lines.removeIf(line -> line.number() >= header.row());
        lines.add(new Line(header.row(), cells));
        return lines;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        Row single = new Row(place());
        original().scan(row -> {
            if (row.number() <= header.row() || row.texts().equals(header.texts())) {
                return true;
            }
            List<Slot> used = slots.stream().filter(slot -> isUsed(slot, row)).toList();
            // A job with no part is still a stoppage.
            return (used.isEmpty() && ofMachines ? List.of(new Slot(-1, -1)) : used)
                    .stream().allMatch(slot -> visitor.test(fill(single, slot, row)));
        });
    }

    /** A store's 0 is a record of no demand. */
    private boolean isUsed(Slot slot, Row row) {
        String text = Text.tidy(row.text(slot.part() < 0 ? slot.quantity() : slot.part()));
        return !Text.meansEmpty(text) && !(ofMachines && SampledColumn.number(text) == 0);
    }

    private Row fill(Row single, Slot slot, Row row) {
        String quantity = slot.quantity() < 0 ? "" : row.text(slot.quantity());
        single.begin(row.number());
        single.add(
                slot.part() >= 0 ? row.text(slot.part()) : quantity.isEmpty() ? "" : header.text(slot.quantity()),
                false);
        single.add(
                Text.isTick(quantity.strip()) ? "1" : quantity, slot.quantity() >= 0 && row.isTyped(slot.quantity()));
        single.add(ofMachines ? String.valueOf(row.number()) : "", false);
        IntStream.of(otherCells).forEach(cell -> single.add(row.text(cell), row.isTyped(cell)));
        return single;
    }

    @Override
    public String format() {
        return original().format() + "; a row for each of its parts";
    }
}
