package org.fieldready.planner.internal.input.columns;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.cells.Unit;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.Header;
import org.fieldready.sheets.internal.table.SampledColumn;
import org.fieldready.sheets.internal.table.TableSchema;
import org.fieldready.sheets.internal.text.Words;

/** Warns of the unread columns that would change the plan, if they are what they look like. */
public final class UnreadColumns {
    /** What follows from leaving it unread continues "so". A column of any table serves the whole input, unless it is of each row. */
    private record Lookalike(
            String ours, String what, Predicate<SampledColumn> looks, boolean ofEachRow, String effect) {}

    private static final List<Lookalike> LOOKALIKES = List.of(
            new Lookalike("on_hand", "stock", Looks::likeStock, false, "the plan may order what is on the shelf"),
            new Lookalike(
                    "price",
                    "a price",
                    column -> Looks.likePrice(column) || (Looks.likeMoney(column) && column.holdsNumbers()),
                    false,
                    "the plan has no costs from it"),
            new Lookalike("lead_time_days", "a lead time", Looks::likeLeadTime, false, "the usual lead time is taken"),
            new Lookalike(
                    "quantity",
                    "a quantity",
                    column -> Looks.likeQuantity(column) || Looks.likePieces(column),
                    true,
                    "each row counts as one piece"),
            new Lookalike("reason", "a reason", Looks::likeReason, true, "any planned work counts as failures"),
            new Lookalike("status", "a status", Looks::likeStatus, true, "open and cancelled rows count as done"));

    private UnreadColumns() {}

    /** The columns read are those of all the input's tables. */
    public static void warn(Layout layout, Set<String> columnsRead, Context context) {
        Notes notes = context.notes();
        Header header = layout.header();
        boolean holdsRecords =
                List.of(Tables.REPAIRS, Tables.CONSUMPTION).contains(header.schema()) && !header.isWide();
        warnOfGap(layout, notes);
        if (holdsRecords && header.schema().equals(Tables.CONSUMPTION)) {
            warnOfRoutes(layout, notes);
        }
        boolean isList = header.schema().equals(Tables.PARTS) || header.isWide();
        boolean aboutParts = header.schema().column("part").isPresent();
        for (Lookalike kind : LOOKALIKES) {
            boolean lacking = kind.ofEachRow
                    ? holdsRecords && header.schema().column(kind.ours).isPresent() && !header.has(kind.ours)
                    : aboutParts && !columnsRead.contains(kind.ours);
            List<SampledColumn> found = lacking
                            && !(kind.ofEachRow
                                    ? header.isTold(kind.ours)
                                    : context.conventions().mentions(kind.ours))
                    ? layout.guesses()
                            .free(kind.looks
                                    .or(column -> isList && kind.ours.equals(roleInAList(column)))
                                    .and(column -> !isSumOfPeriods(header, column)))
                    : List.of();
            if (!found.isEmpty()) {
                notes.alert(
                        "In " + layout.guesses().place() + ", "
                                + Words.list(found.stream().map(Guesses::called).toList())
                                + (found.size() == 1
                                        ? " looks like " + kind.what + " but was"
                                        : " look like " + kind.what + " but were")
                                + " not read, so " + kind.effect + ".",
                        choices(kind, header, found));
            }
        }
    }

    /** In a list of parts, days or weeks may be the lead time; with no known header, cents the price and small whole numbers the stock. */
    private static String roleInAList(SampledColumn column) {
        if (column.share(text -> text.matches("\\d{1,4}")) < SampledColumn.NEARLY_ALL) {
            boolean cents = column.holdsNumbers() && column.share(text -> text.matches(".*\\d[.,]\\d\\d")) > 0.5;
            return cents && !Looks.namesAFigure(column) && !column.isIn(Unit.Family.AMOUNT) ? "price" : "";
        }
        List<String> units = Topic.words(column.header())
                .map(Unit::named)
                .filter(Objects::nonNull)
                .map(Unit::name)
                .toList();
        if (units.contains("days") || units.contains("weeks")) {
            return Topic.anyHeads(column, Topic.STOCK, Topic.QUANTITY, Topic.DURATION) ? "" : "lead_time_days";
        }
        return units.stream().allMatch("pieces"::equals)
                        && Looks.couldBeQuantity(column)
                        && !Topic.QUANTITY.heads(column)
                        && column.distinct() > 1
                ? "on_hand"
                : "";
    }

    /** Beside a column for each period, a bare "Total" counts pieces. */
    private static boolean isSumOfPeriods(Header header, SampledColumn column) {
        return header.isWide() && Topic.SUM.isAllOf(column.header());
    }

    /** A sum or a second figure comes between periods again and again. A mistyped period stands alone. */
    private static void warnOfGap(Layout layout, Notes notes) {
        List<SampledColumn> between = layout.header().isWide()
                ? layout.guesses()
                        .free(column -> layout.header().isAmongPeriods(column.cell()) && column.holdsNumbers())
                : List.of();
        if (between.size() == 1 && !Topic.TOTAL.heads(between.get(0))) {
            notes.alert(
                    "In " + layout.guesses().place() + ", " + Guesses.called(between.get(0))
                            + " stands among the periods but was not read. If it is one, spell it like the others.",
                    List.of());
        }
    }

    /** A store that stands under both "From" and "To" receives as well as issues. */
    private static void warnOfRoutes(Layout layout, Notes notes) {
        if (layout.hasInflows()
                || layout.header().has("kind")
                || layout.header().has("movement")) {
            return;
        }
        List<SampledColumn> places = layout.guesses()
                .free(column -> column.isFull()
                        && Looks.repeats(column)
                        && Looks.likeWords(column)
                        && Looks.likeLabels(column));
        for (int at = 1; at < places.size(); at++) {
            SampledColumn from = places.get(at - 1);
            SampledColumn to = places.get(at);
            if (!Collections.disjoint(from.texts(), to.texts())
                    && IntStream.range(0, to.cells().size())
                            .noneMatch(row ->
                                    to.cells().get(row).equals(from.cells().get(row)))) {
                notes.alert(
                        "In " + layout.guesses().place() + ", " + Guesses.called(from) + " and " + Guesses.called(to)
                                + " look like the two ends of a movement but were not read, so receipts and transfers"
                                + " count as demand. Delete those rows, or add a column movement.",
                        List.of());
            }
        }
    }

    private static List<Choice> choices(Lookalike kind, Header header, List<SampledColumn> found) {
        TableSchema table = header.schema();
        boolean readable = kind.ofEachRow ? table.column(kind.ours).isPresent() : header.has("part");
        return readable
                ? Choice.columns(
                        kind.ours,
                        found.stream()
                                .map(column -> header.nameOf(column.cell()))
                                .toList())
                : List.of();
    }
}
