package org.fieldready.planner.internal.input.columns;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.fieldready.planner.internal.input.meaning.JobTotals;
import org.fieldready.planner.internal.input.meaning.SideColumns;
import org.fieldready.sheets.internal.cells.Unit;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.table.Column;
import org.fieldready.sheets.internal.table.Header;
import org.fieldready.sheets.internal.table.SampledColumn;
import org.fieldready.sheets.internal.text.Text;

/** Finds the columns of meters, amounts, hours and prices. */
final class ValueColumns {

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

    void findPresentMeter() {
        takeSole(
                "meter",
                column -> Topic.METER.heads(column)
                        && couldBeMeter(column)
                        && !Topic.anyHeads(column, Topic.LIMIT, Topic.OTHER_DATE, Topic.TEXT),
                "the present meter");
    }

    private static boolean couldBeMeter(SampledColumn column) {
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
            takeSole("quantity", this::isMeasured, "the amount used");
            takeSole(
                    "quantity",
                    column -> (Looks.likeQuantity(column) || column.header().equalsIgnoreCase("amount"))
                            && column.share(text -> text.matches("[1-9]\\d?([.,]0+)?")) >= SampledColumn.NEARLY_ALL
                            && (Looks.likeQuantity(column) || column.share("1"::equals) >= 0.3),
                    "pieces");
        }
    }

    /** Its cells, or those to its right, say pieces, litres or the like. */
    private boolean isMeasured(SampledColumn column) {
        return !column.isIn(Unit.Family.MONEY)
                && !Topic.anyHeads(column, Topic.PRICE, Topic.STOCK, Topic.LIMIT, Topic.ID, Topic.RECEIPT, Topic.METER)
                && (!Looks.likeMoney(column) || column.header().equalsIgnoreCase("amount"))
                && (column.share(Looks::isAmount) > 0.5
                        || (column.cell() + 1 < header.width()
                                && guesses.sample().column(column.cell() + 1).share(text -> Looks.isAmount("1 " + text))
                                        > 0.5));
    }

    /** The price of one piece, or else the only column of money, unless that pays for something else. */
    void findCostsOfLog() {
        if (!header.isLog() || !header.isOpen(SideColumns.PIECE_PRICE)) {
            return;
        }
        List<SampledColumn> prices = guesses.free(Looks::likePrice);
        if (prices.size() == 1 && header.has("part")) {
            header.assign(SideColumns.PIECE_PRICE, prices.get(0).cell());
        } else if (prices.isEmpty() && header.has("part")) {
            takeSole(
                    "cost",
                    column -> Looks.likeMoney(column)
                            && (column.isIn(Unit.Family.MONEY)
                                    || Topic.anyHeads(column, Topic.COST, Topic.PRICE)
                                    || (header.has("quantity") && column.share(text -> text.matches("\\d+")) < 1))
                            && !Topic.anyHeads(
                                    column, Topic.OTHER_COST, Topic.DOWNTIME, Topic.STOCK, Topic.RECEIPT, Topic.ID),
                    "what each row cost");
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
}
