package org.fieldready.planner.internal.input.columns;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.planner.internal.input.meaning.Inspections;
import org.fieldready.planner.internal.input.meaning.JobTotals;
import org.fieldready.planner.internal.input.meaning.SideColumns;
import org.fieldready.sheets.internal.cells.Unit;
import org.fieldready.sheets.internal.cells.Vocabulary;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.table.Column;
import org.fieldready.sheets.internal.table.Header;
import org.fieldready.sheets.internal.table.SampledColumn;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/** Finds the columns of dates, numbers and coded values. */
final class ValueColumns {
    /** Dates of one job lie within so many days, and then it matters little which is taken. */
    private static final int DAYS_OF_A_JOB = 31;

    private static final double MOSTLY = 0.7;
    private static final int MOST_REASONS = 12;
    private static final List<String> SAP_RECEIPT_AND_ISSUE = List.of("101", "261");

    private final Guesses guesses;
    private final Header header;

    ValueColumns(Guesses guesses) {
        this.guesses = guesses;
        header = guesses.header();
    }

    /** Takes back what a doubtful header gave, where the cells say otherwise: "Day" over Monday and Tuesday. */
    void dropMisfits() {
        // A cost for one piece, or beside the months, is left for the parts table.
        if (!header.isTold("cost")
                && guesses.cellsOf("cost")
                        .filter(cost -> header.isWide() || Topic.PRICE.heads(cost))
                        .isPresent()) {
            header.release("cost");
        }
        for (Column column : header.schema().columns()) {
            if (header.isGuessed(column.name())) {
                SampledColumn cells = guesses.cellsOf(column.name()).orElseThrow();
                boolean misfit = column.kind().isDate()
                        ? cells.share(SampledColumn::isDate) == 0
                        : column.kind().isNumber()
                                && cells.share(text -> !Double.isNaN(SampledColumn.number(text))) == 0;
                // Fleetio's "parts" is money.
                misfit |= column.name().equals("part")
                        && Text.wordKey(header.text(header.cellOf("part"))).equals("parts")
                        && Looks.mostlyNumbers(cells);
                // A "position no" is mostly an order's line.
                if ((misfit && cells.filled() > 0) || column.name().equals("position")) {
                    header.release(column.name());
                }
            }
        }
    }

    /** "Maintenance type" may say what was done, and not whether it was planned. */
    void dropWorkAsChoice() {
        for (Column column : header.schema().mainColumns()) {
            if (column.kind() == Column.Kind.CHOICE && header.has(column.name()) && !header.isTold(column.name())) {
                SampledColumn cells = guesses.cellsOf(column.name()).orElseThrow();
                if (cells.distinct() > 2 && Topic.PART.shareOf(cells) >= 0.3 && codedShare(cells, column) < 0.5) {
                    header.release(column.name());
                    guesses.assume(
                            column.name(),
                            Guesses.called(cells) + " was not read as " + column.name() + ", since it names parts.");
                }
            }
        }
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

    private void findDateInThreeColumns() {
        List<SampledColumn> pieces = Stream.of("year", "month", "day")
                .flatMap(unit ->
                        guesses.free(column -> Objects.equals(Unit.named(column.header()), Unit.named(unit))).stream()
                                .limit(1))
                .toList();
        if (pieces.size() == 3 && pieces.get(0).share(ValueColumns::isYear) >= SampledColumn.NEARLY_ALL) {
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
                    ? guesses.free(column -> column.share(ValueColumns::isYear) == 1)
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

    /** Each row's machine is in its column, or else is its sheet. */
    void findMeter() {
        if (!header.isOpen("meter") && !header.isGuessed("meter")) {
            return;
        }
        Predicate<SampledColumn> couldBe = ValueColumns::couldBeMeter;
        if (!header.has("date")) {
            if (header.isOpen("meter")) {
                guesses.takeOrAsk(
                        "meter", guesses.free(couldBe.and(Topic.METER::heads)), "its header speaks of a meter");
            }
            return;
        }
        guesses.cellsOf("meter").filter(meter -> rise(meter).showsNoMeter()).ifPresent(meter -> {
            header.release("meter");
            guesses.assume(
                    "meter",
                    Guesses.called(meter) + " was not read as the meter, since it does not rise for each machine.");
        });
        if (header.isOpen("meter")) {
            List<SampledColumn> rising = guesses.free(couldBe.and(this::risesAsAMeter));
            List<SampledColumn> named =
                    rising.stream().filter(Topic.METER::heads).toList();
            guesses.takeOrAsk("meter", named.isEmpty() ? rising : named, "it rises for each machine");
        }
    }

    static boolean couldBeMeter(SampledColumn column) {
        return column.holdsNumbers()
                && !Looks.likeMoney(column)
                && !Topic.anyHeads(
                        column,
                        Topic.DURATION,
                        Topic.ID,
                        Topic.JOB,
                        Topic.KIND,
                        Topic.DATE,
                        Topic.QUANTITY,
                        Topic.STOCK);
    }

    /** A running number rises too, but over all machines at once, or in small steps. */
    private boolean risesAsAMeter(SampledColumn column) {
        Rise rise = rise(column);
        if (Topic.METER.heads(column)) {
            return rise.steps() > 1 && rise.isSteady();
        }
        double[] numbers = column.numbers();
        var range = Arrays.stream(numbers).filter(number -> number > 0).summaryStatistics();
        boolean runsThrough =
                machines().distinct() > 1 && Rise.overAll(numbers, days()).isSteady();
        return rise.showsAMeter() && !runsThrough && range.getMax() - range.getMin() > 3.0 * range.getCount();
    }

    private Rise rise(SampledColumn column) {
        return Rise.of(column.numbers(), days(), machines().cells());
    }

    private double[] days() {
        return guesses.cellsOf("date").orElseThrow().days();
    }

    private SampledColumn machines() {
        return guesses.cellsOf("machine").orElseGet(guesses.sample()::origin);
    }

    /** Whether the rows of each sheet can be one machine's. */
    boolean hasOneMeterToASheet() {
        return header.has("meter")
                && header.has("date")
                && Arrays.stream(days()).anyMatch(Double::isFinite)
                && rise(guesses.cellsOf("meter").orElseThrow()).isSteady();
    }

    void findPiecesOfRepairs() {
        if (header.has("part")) {
            takeSole(
                    "quantity",
                    column ->
                            Looks.likeQuantity(column) && column.share(text -> text.matches("[1-9]\\d?([.,]0+)?")) == 1,
                    "pieces");
        }
    }

    /** With no unit, they could be minutes or days. */
    void findHoursOfRepairs() {
        Predicate<SampledColumn> hours = column -> !Looks.likeMoney(column)
                && !Topic.PRICE.heads(column)
                && (column.isIn(Unit.Family.TIME)
                        || Topic.words(column.header())
                                .anyMatch(word -> Objects.equals(Unit.named(word), Unit.named("hours"))))
                && !Topic.words(column.header()).anyMatch(word -> Objects.equals(Unit.named(word), Unit.named("days")));
        takeSole("downtime_hours", hours.and(Topic.DOWNTIME::heads), "the time that the machine stood");
        takeSole("repair_hours", hours.and(Topic.LABOUR::heads), "the time that the work took");
    }

    /** A job's number matters only where the job has several rows, and some figure is the same in all of them. */
    void findJobs() {
        if (header.isOpen(JobTotals.JOB) && header.has("date") && header.has("part")) {
            guesses
                    .free(column -> Topic.JOB.heads(column)
                            && !Topic.anyHeads(column, Topic.KIND, Topic.STATUS, Topic.DATE)
                            && Looks.likeCodes(column)
                            && column.distinct() < column.filled()
                            && JobTotals.FIGURES.stream()
                                    .flatMap(name -> guesses.cellsOf(name).stream())
                                    .anyMatch(column::determines))
                    .stream()
                    .filter(column -> column.determines(guesses.cellsOf("date").orElseThrow()))
                    .findFirst()
                    .ifPresent(jobs -> header.assign(JobTotals.JOB, jobs.cell()));
        }
    }

    /** For a table that cannot do without the column: by its header if any speaks for it, else the numbers that are left. */
    void findAmount(String ours, Predicate<SampledColumn> named) {
        if (!header.isOpen(ours)) {
            return;
        }
        List<SampledColumn> spokenFor = guesses.free(named);
        List<SampledColumn> notReceived = spokenFor.stream()
                .filter(column -> !Topic.RECEIPT.heads(column))
                .toList();
        if (!spokenFor.isEmpty()) {
            takeOrAskForAmount(ours, notReceived.isEmpty() ? spokenFor : notReceived);
            return;
        }
        List<SampledColumn> left = guesses.free(
                column -> column.isFull() && Looks.couldBeQuantity(column) && !Topic.RECEIPT.heads(column));
        // Beside whole numbers, a column with cents is their value.
        List<SampledColumn> withoutCents = left.stream()
                .filter(column -> column.share(text -> text.matches(".*[.,]\\d\\d")) < 0.5)
                .toList();
        if (left.size() == 1 || withoutCents.size() == 1) {
            guesses.takeInDoubt(ours, (left.size() == 1 ? left : withoutCents).get(0));
        } else {
            takeOrAskForAmount(ours, left);
        }
    }

    /** In a log, none of them may be the quantity. */
    private void takeOrAskForAmount(String ours, List<SampledColumn> candidates) {
        if (candidates.size() > 1 && ours.equals("quantity")) {
            guesses.ask(
                    ours,
                    candidates,
                    List.of(Choice.column(guesses.qualified(ours), "").meaning("each row is one piece")));
        } else {
            guesses.takeOrAsk(ours, candidates, "its header and numbers fit that");
        }
    }

    void findPriceAndLeadTime() {
        takeSole("price", Looks::likePrice, "the price of one piece");
        takeSole("lead_time_days", Looks::likeLeadTime, "the time to delivery");
    }

    /** Where several look alike, none is taken, and each gets a warning as unread. */
    void takeSole(String ours, Predicate<SampledColumn> looks, String what) {
        List<SampledColumn> found =
                header.isOpen(ours) ? guesses.free(looks.and(SampledColumn::holdsNumbers)) : List.of();
        if (found.size() == 1) {
            guesses.take(ours, found.get(0), "it seems to give " + what);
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
