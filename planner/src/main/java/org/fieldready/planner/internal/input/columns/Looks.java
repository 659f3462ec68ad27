package org.fieldready.planner.internal.input.columns;

import static org.fieldready.sheets.internal.table.SampledColumn.NEARLY_ALL;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.cells.NumberParser;
import org.fieldready.sheets.internal.cells.Unit;
import org.fieldready.sheets.internal.table.Column;
import org.fieldready.sheets.internal.table.SampledColumn;
import org.fieldready.sheets.internal.text.Text;

/** What a column looks like, by its cells and the words in its header. */
final class Looks {
    private static final Pattern CODE = Pattern.compile("(?=.*\\d)\\S{1,24}( \\S{1,8}){0,3}");
    private static final Pattern WORD_AMONG_OTHERS = Pattern.compile("(^| )\\p{L}{4,} | \\p{L}{4,}($| )");
    private static final Pattern FIGURE = Pattern.compile("-.*|\\d+[.,]\\d*[1-9]\\d*|\\d\\d?:\\d\\d.*");
    private static final Pattern INITIALS =
            Pattern.compile("(\\p{Lu}\\. ?)+\\p{Lu}\\p{Ll}+|\\p{Lu}\\p{Ll}+,? (\\p{Lu}\\. ?)+|\\S+@\\S+");

    private static final int WORDS_OF_A_SENTENCE = 4;

    private static final int FEWEST_IN_A_RUN = 10;

    private Looks() {}

    /** Whether its cells could name things: they are no dates, measures, grades, units or people. */
    static boolean likeLabels(SampledColumn column) {
        return !column.holdsDates()
                && column.share(text -> FIGURE.matcher(text).matches()) < 1 - NEARLY_ALL
                && column.share(text -> text.length() > 1 && Unit.named(text) != null) < 0.5
                && column.share(text -> Unit.named(text) != null) < NEARLY_ALL
                && column.share(text -> INITIALS.matcher(text).matches()) < 0.5
                && !column.isIn(Unit.Family.MONEY)
                && !Topic.STATUS.fills(column)
                && !Topic.GRADE.fills(column)
                && column.share(Text::isTick) < NEARLY_ALL
                && !(column.holdsNumbers() && namesAFigure(column));
    }

    static boolean namesAFigure(SampledColumn column) {
        return !Topic.ID.heads(column)
                && Topic.anyHeads(
                        column,
                        Topic.MONEY,
                        Topic.QUANTITY,
                        Topic.STOCK,
                        Topic.LIMIT,
                        Topic.METER,
                        Topic.DURATION,
                        Topic.LEAD_TIME,
                        Topic.DATE);
    }

    /** As 4711, T-07 and "6204 2RS" are. */
    static boolean likeCodes(SampledColumn column) {
        return column.share(text -> CODE.matcher(text).matches()
                        && !WORD_AMONG_OTHERS.matcher(text).find())
                >= NEARLY_ALL;
    }

    static boolean likeWords(SampledColumn column) {
        return column.share(text -> text.chars().filter(Character::isLetter).count() >= 3) >= 0.5
                && !column.holdsDates();
    }

    /** Whether it tells what happened, where a label only names a thing or lists several. */
    static boolean likeFreeText(SampledColumn column) {
        return Topic.WORK.shareOf(column) >= 0.25
                || column.share(text -> text.contains(". ") && Topic.words(text).count() > 3L * WORDS_OF_A_SENTENCE)
                        >= 0.5
                || (!repeats(column)
                        && column.share(text ->
                                        Topic.words(text.split("[,;]", -1)[0]).count() >= WORDS_OF_A_SENTENCE)
                                >= 0.5);
    }

    static boolean likeShortNames(SampledColumn column) {
        return !likeFreeText(column)
                && column.share(text -> Topic.words(text).count() < WORDS_OF_A_SENTENCE) >= NEARLY_ALL;
    }

    static boolean repeats(SampledColumn column) {
        return column.distinct() <= 0.75 * column.filled();
    }

    static boolean likeMoney(SampledColumn column) {
        return Topic.MONEY.heads(column) || column.isIn(Unit.Family.MONEY);
    }

    static boolean likePrice(SampledColumn column) {
        boolean ofOne = Topic.PRICE.heads(column)
                || isMoneyPerPiece(column.header().split("/", -1))
                || (likeMoney(column) && Topic.words(column.header()).anyMatch("unit"::equals));
        return ofOne
                && !Topic.anyHeads(column, Topic.TOTAL, Topic.ID, Topic.METER, Topic.DURATION)
                && mostlyNumbers(column);
    }

    /** As "€/Stk" is. */
    private static boolean isMoneyPerPiece(String[] header) {
        Unit above = Unit.named(header[0]);
        return header.length == 2 && above != null && above.family() == Unit.Family.MONEY && isAmount("1 " + header[1]);
    }

    static boolean likeStock(SampledColumn column) {
        return Topic.STOCK.heads(column)
                && !likeMoney(column)
                && !Topic.anyHeads(column, Topic.LIMIT, Topic.ID, Topic.PLACE, Topic.DATE, Topic.KIND)
                && mostlyNumbers(column);
    }

    static boolean likeLeadTime(SampledColumn column) {
        return Topic.LEAD_TIME.heads(column)
                && !likeMoney(column)
                && !Topic.anyHeads(column, Topic.ID, Topic.QUANTITY)
                && mostlyNumbers(column);
    }

    static boolean likeQuantity(SampledColumn column) {
        return Topic.QUANTITY.heads(column) && couldBeQuantity(column);
    }

    /** Mostly 1, and else a few, under a header that says nothing against it. */
    static boolean likePieces(SampledColumn column) {
        return column.distinct() > 1
                && column.share("1"::equals) >= 0.5
                && column.share(text -> text.matches("[1-9]\\d?")) == 1
                && couldBeQuantity(column);
    }

    /** Numbers that nothing shows to be something else. */
    static boolean couldBeQuantity(SampledColumn column) {
        return !likeMoney(column)
                && !Topic.anyHeads(
                        column,
                        Topic.STOCK,
                        Topic.LIMIT,
                        Topic.ID,
                        Topic.METER,
                        Topic.DURATION,
                        Topic.LEAD_TIME,
                        Topic.KIND,
                        Topic.DATE)
                && (Topic.QUANTITY.heads(column)
                        || !(Topic.anyHeads(column, Topic.JOB, Topic.PLACE, Topic.PERSON, Topic.MACHINE, Topic.PART)
                                || column.countsRows()
                                || isRunningNumber(column)))
                && mostlyNumbers(column);
    }

    /** As a job card's is: each is larger than the last, or each smaller. */
    private static boolean isRunningNumber(SampledColumn column) {
        double[] numbers = column.numbers();
        return numbers.length >= FEWEST_IN_A_RUN
                && IntStream.range(2, numbers.length)
                        .allMatch(row -> (numbers[row] - numbers[row - 1]) * (numbers[1] - numbers[0]) > 0);
    }

    /** As "2 pcs" and "7.5 l" are. */
    static boolean isAmount(String text) {
        NumberParser parser = new NumberParser();
        Unit unit = parser.parse(text) == NumberParser.Shape.NOT_A_NUMBER ? null : parser.unit();
        return unit != null && unit.family() == Unit.Family.AMOUNT;
    }

    /** Ticks, or whole numbers up to so many. */
    static boolean likeCounts(SampledColumn column, int most) {
        return column.share(text -> Text.isTick(text) || (text.matches("\\d{1,9}") && Integer.parseInt(text) <= most))
                >= NEARLY_ALL;
    }

    /** Some rows say planned, or yes under that header, or the column has SAP's order types, which each company uses in its own way. */
    static boolean likeReason(SampledColumn column) {
        Column reason = Tables.REPAIRS.column("reason").orElseThrow();
        return column.distinct() > 1
                && repeats(column)
                && !likeStatus(column)
                && (column.share(text -> text.matches("PM\\d\\d")
                                        || reason.valueNamedIn(text).equals("preventive"))
                                >= 0.1
                        || (reason.valueNamedIn(column.header()).equals("preventive") && Topic.GRADE.fills(column)));
    }

    static boolean likeStatus(SampledColumn column) {
        return column.distinct() > 1 && (Topic.STATUS.fills(column) || (Topic.STATUS.heads(column) && repeats(column)));
    }

    static boolean mostlyNumbers(SampledColumn column) {
        return column.share(text -> !Double.isNaN(SampledColumn.number(text))) > 0.5;
    }
}
