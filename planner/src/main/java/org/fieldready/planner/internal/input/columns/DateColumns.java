package org.fieldready.planner.internal.input.columns;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.sheets.internal.cells.Unit;
import org.fieldready.sheets.internal.table.Column;
import org.fieldready.sheets.internal.table.Header;
import org.fieldready.sheets.internal.table.SampledColumn;
import org.fieldready.sheets.internal.text.Words;

/** Finds a log's column of dates, or the columns that make up a date. */
final class DateColumns {
    /** Dates of one job lie within so many days, and then it matters little which is taken. */
    private static final int DAYS_OF_A_JOB = 31;

    /** From 2009 to 2036, perhaps with a time of day. */
    private static final String SERIAL_DAY = "4\\d{4}([.,]\\d+)?";

    private final Guesses guesses;
    private final Header header;

    DateColumns(Guesses guesses) {
        this.guesses = guesses;
        header = guesses.header();
    }

    void findDate() {
        findYearOfMonths();
        if (!header.isOpen("date")) {
            return;
        }
        List<SampledColumn> dates = guesses
                .free(column -> (column.holdsDates()
                                || (Topic.DATE.heads(column)
                                        && column.share(SampledColumn::isDate) >= SampledColumn.NEARLY_ALL))
                        && !Topic.OTHER_DATE.heads(column)
                        && (column.isFull() || !header.has("meter")))
                .stream()
                .sorted(Comparator.comparingInt(SampledColumn::filled).reversed())
                .toList();
        if (dates.isEmpty()) {
            findDateInThreeColumns();
        }
        List<SampledColumn> apart = dates.stream()
                .filter(other -> other.equals(dates.get(0)) || (other.isFull() && liesApart(other, dates.get(0))))
                .toList();
        guesses.takeOrAsk("date", apart, "it holds dates");
    }

    /** A list of jobs may say only when each was due, and whether it was done. */
    void findDueDate() {
        if (header.isOpen("date") && header.has("status") && !header.has("meter")) {
            guesses.free(column -> column.isFull() && column.holdsDates()).stream()
                    .findFirst()
                    .ifPresent(due -> guesses.takeInDoubt("date", due));
        }
    }

    /** A spreadsheet's day numbers, where a log has nothing else to place its rows by. */
    void findSerialDate() {
        if (header.isOpen("date") && !header.isWide() && namesRepeat()) {
            List<SampledColumn> days = guesses.free(column -> column.isFull()
                    && column.share(text -> text.matches(SERIAL_DAY)) == 1
                    && !Looks.namesAFigure(column)
                    && !Topic.anyHeads(column, Topic.ID, Topic.JOB, Topic.PART, Topic.MACHINE, Topic.OTHER_DATE));
            if (days.size() == 1) {
                guesses.takeInDoubt("date", days.get(0));
            }
        }
    }

    private boolean namesRepeat() {
        return Stream.of("machine", "part")
                .flatMap(name -> guesses.cellsOf(name).stream())
                .anyMatch(Looks::repeats);
    }

    private void findDateInThreeColumns() {
        List<SampledColumn> pieces = Stream.of("year", "month", "day")
                .flatMap(unit ->
                        guesses.free(column -> Objects.equals(Unit.named(column.header()), Unit.named(unit))).stream()
                                .limit(1))
                .toList();
        if (pieces.size() == 3 && pieces.get(0).share(DateColumns::isYear) >= SampledColumn.NEARLY_ALL) {
            header.assign("date", pieces.get(0).cell());
            header.continueDateIn(List.of(pieces.get(1).cell(), pieces.get(2).cell()));
            guesses.assume(
                    "date", Words.list(pieces.stream().map(Guesses::called).toList()) + " were read together as date.");
        }
    }

    private static boolean isYear(String text) {
        return text.matches("(19|20)\\d\\d");
    }

    /** A month may have its year in a column of its own. A column of whole dates is better than both. */
    private void findYearOfMonths() {
        boolean takesMonths = header.schema()
                .column("date")
                .filter(date -> date.kind() == Column.Kind.DATE_OR_MONTH)
                .isPresent();
        if (takesMonths
                && header.has("date")
                && IntStream.range(0, header.width()).anyMatch(header::isFree)) {
            SampledColumn months = guesses.cellsOf("date").orElseThrow();
            List<SampledColumn> years = months.share(text -> !SampledColumn.isDate(text)
                                    && text.matches("\\d\\d?|\\D+")
                                    && SampledColumn.isDate(text + " 2000"))
                            == 1
                    ? guesses.free(column -> column.share(DateColumns::isYear) == 1)
                    : List.of();
            if (!years.isEmpty()
                    && !header.isTold("date")
                    && !guesses.free(
                                    column -> column.isFull() && column.holdsDates() && !Topic.OTHER_DATE.heads(column))
                            .isEmpty()) {
                header.release("date");
            } else if (years.size() == 1) {
                header.continueDateIn(List.of(years.get(0).cell()));
                guesses.assume(
                        "date",
                        Guesses.called(months) + " and " + Guesses.called(years.get(0))
                                + " were read together as date.");
            }
        }
    }

    private static boolean liesApart(SampledColumn one, SampledColumn other) {
        double[] days = one.days();
        double[] others = other.days();
        return 2
                        * IntStream.range(0, days.length)
                                .filter(row -> Math.abs(days[row] - others[row]) > DAYS_OF_A_JOB)
                                .count()
                > days.length;
    }
}
