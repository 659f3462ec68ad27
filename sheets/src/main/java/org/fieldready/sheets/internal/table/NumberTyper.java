package org.fieldready.sheets.internal.table;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fieldready.sheets.internal.cells.NumberParser.Shape;
import org.fieldready.sheets.internal.cells.Unit;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.table.FormatEvidence.Mark;
import org.fieldready.sheets.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads a column of numbers with one decimal mark. */
final class NumberTyper {
    /** Far above any meter, price or count, and far enough below overflow for sums and squares. */
    private static final double LARGEST = 1e100;

    private static final double LARGEST_WHOLE = 1e9;

    /** What may well be given to three decimals. */
    private static final Set<Column.Measure> FINE =
            Set.of(Column.Measure.AMOUNT, Column.Measure.HOURS, Column.Measure.SHARE);

    private final ColumnJob job;
    private final NumberCells cells;
    private final Column column;

    NumberTyper(ColumnJob job, NumberCells cells) {
        this.job = job;
        this.cells = cells;
        column = job.column();
    }

    /** The mark that most of the cells that show one have. */
    static @Nullable Mark shownMark(NumberCells cells) {
        int points = cells.count(Shape.POINT);
        int commas = cells.count(Shape.COMMA);
        return points + commas == 0 ? null : commas > points ? Mark.COMMA : Mark.POINT;
    }

    Values.Numbers type() {
        Mark mark = decide();
        ColumnUnits units = new ColumnUnits(job, cells);
        Shape own = mark == Mark.COMMA ? Shape.COMMA : Shape.POINT;
        double surelyInRange =
                units.areAsWritten() ? (column.measure() == Column.Measure.SHARE ? 1 : LARGEST_WHOLE) : -1;
        boolean whole = column.kind() == Column.Kind.WHOLE;
        double[] numbers = cells.values();
        boolean allStay = !whole && cells.areAll(own, surelyInRange);
        for (int row = 0; row < numbers.length && !allStay; row++) {
            Shape shape = cells.shape(row);
            double number = numbers[row];
            boolean staysAsItIs = (shape == Shape.PLAIN || shape == own)
                    && number >= 0
                    && number <= surelyInRange
                    && (!whole || number == (int) number);
            if (!staysAsItIs) {
                numbers[row] = read(row, mark, units);
            }
        }
        units.listByRow(job);
        Unit unit = units.kept();
        boolean marked = unclearCells() > 0 || shownMark(cells) != null;
        String marks = !marked
                ? ""
                : mark == null ? ", decimal mark unclear" : mark == Mark.COMMA ? ", decimal comma" : ", decimal point";
        return new Values.Numbers(numbers, unit, "numbers" + marks + units.description());
    }

    /** NaN where the cell is empty or refused. */
    private double read(int row, @Nullable Mark mark, ColumnUnits units) {
        Shape shape = cells.shape(row);
        Shape foreign = mark == Mark.COMMA ? Shape.POINT : Shape.COMMA;
        Shape fraction = mark == Mark.COMMA ? Shape.UNCLEAR_COMMA : Shape.UNCLEAR_POINT;
        if (shape == Shape.EMPTY) {
            job.unread(row, null);
        } else if (shape == Shape.NOT_A_NUMBER) {
            refuse(row, whyNoNumber(cells.text(row)));
        } else if (shape == foreign && mark != null) {
            refuse(
                    row,
                    "does not fit this column's decimal " + (mark == Mark.COMMA ? "comma" : "point")
                            + ". Write all its numbers one way.");
        } else if (!units.fits(row)) {
            refuse(row, units.misfit());
        } else {
            double number = units.converted(row, shape == fraction ? cells.value(row) / 1000 : cells.value(row));
            String fault = mark == null ? null : rangeFault(number);
            if (fault == null) {
                return number;
            }
            refuse(row, fault);
        }
        return Double.NaN;
    }

    private void refuse(int row, String fault) {
        job.refuse(row, () -> Text.quoted(cells.text(row)) + " " + fault);
    }

    private static String whyNoNumber(String text) {
        if (Text.isFormulaError(text)) {
            return TextTyper.FORMULA_ERROR;
        }
        boolean isoDate = text.length() == 10 && text.charAt(4) == '-' && text.charAt(7) == '-';
        return isoDate
                ? "is a date, not a number. A spreadsheet may have changed it: type the number again."
                : "is not a number. Write the figure alone, or leave the cell empty.";
    }

    private @Nullable String rangeFault(double number) {
        if (number < 0 && column.kind() != Column.Kind.SIGNED) {
            return "is negative. It must be 0 or more.";
        }
        if (Math.abs(number) > (column.measure() == Column.Measure.AMOUNT ? LARGEST_WHOLE : LARGEST)) {
            return "is too large. A typo, or a number from another column?";
        }
        if (column.kind() == Column.Kind.WHOLE && number != Math.rint(number)) {
            return "is not a whole number. Round it.";
        }
        return column.measure() == Column.Measure.SHARE && number > 1
                ? "is more than 1. Write 20 % as 0.2, or with its % sign."
                : null;
    }

    private int unclearCells() {
        return cells.count(Shape.UNCLEAR_POINT) + cells.count(Shape.UNCLEAR_COMMA);
    }

    /** Null where it is unclear, which is reported. */
    private @Nullable Mark decide() {
        String said = job.conventions().value(Conventions.DECIMAL);
        Mark shown = shownMark(cells);
        boolean unanimous = cells.count(Shape.POINT) == 0 || cells.count(Shape.COMMA) == 0;
        if (!said.isEmpty() && (unclearCells() > 0 || !unanimous)) {
            return said.equals("comma") ? Mark.COMMA : Mark.POINT;
        }
        if (unclearCells() == 0) {
            return shown == null ? Mark.POINT : shown;
        }
        // One slip such as 12.5 in a file with decimal commas must not turn every 1.234 into a fraction.
        if (job.inTable().showsBothMarks() && cells.count(Shape.POINT) + cells.count(Shape.COMMA) < unclearCells()) {
            return refuseUnclear(job.pointIsUsual() ? Mark.POINT : Mark.COMMA);
        }
        if (shown != null) {
            return shown;
        }
        Mark around = job.inTable().mark();
        if (around == null && job.pointIsUsual()) {
            around = job.inInput().mark() == Mark.COMMA ? null : Mark.POINT;
        } else if (around == null) {
            around = job.inInput().mark();
        }
        return around != null ? weigh(around) : refuseUnclear(job.pointIsUsual() ? Mark.POINT : Mark.COMMA);
    }

    /**
     * The mark of the other columns would make 1,200 either 1200 or 1.2. Two things speak against the fraction: that a meter
     * or a price seldom has three decimals, and that the column's plain numbers are nearer 1200. One raises a doubt, and
     * both settle it.
     */
    private @Nullable Mark weigh(Mark around) {
        Shape fraction = around == Mark.COMMA ? Shape.UNCLEAR_COMMA : Shape.UNCLEAR_POINT;
        Mark mark = around;
        if (cells.count(fraction) == unclearCells()) {
            // Some systems write every figure with three decimals, as in 900,000.
            boolean padded = valuesOf(fraction).allMatch(value -> value % 1000 == 0);
            boolean usual = job.pointIsUsual() && around == Mark.POINT;
            boolean byMeaning =
                    !usual && !padded && (column.kind() == Column.Kind.WHOLE || !FINE.contains(column.measure()));
            boolean bySize = meanLog(fraction) - meanLog(Shape.PLAIN) < Math.log(1000) / 2;
            if (byMeaning != bySize) {
                return refuseUnclear(other(around));
            }
            mark = bySize ? other(around) : around;
        }
        int row = firstUnclearRow();
        boolean isFraction = mark == around && cells.shape(row) == fraction;
        job.assume(
                Text.quoted(cells.text(row)) + " was read as " + Text.plain(cells.value(row) / (isFraction ? 1000 : 1))
                        + ", and the others likewise with a decimal " + (mark == Mark.COMMA ? "comma." : "point."),
                List.of(choice(other(mark))));
        return mark;
    }

    private DoubleStream valuesOf(Shape shape) {
        return IntStream.range(0, cells.size())
                .filter(row -> cells.shape(row) == shape && cells.value(row) != 0)
                .mapToDouble(row -> Math.abs(cells.value(row)));
    }

    /** NaN where no cell has the shape. */
    private double meanLog(Shape shape) {
        return valuesOf(shape).map(Math::log).average().orElse(Double.NaN);
    }

    private int firstUnclearRow() {
        int row = 0;
        while (cells.shape(row) != Shape.UNCLEAR_POINT && cells.shape(row) != Shape.UNCLEAR_COMMA) {
            row++;
        }
        return row;
    }

    private @Nullable Mark refuseUnclear(Mark likelier) {
        int row = firstUnclearRow();
        job.unclear(
                row,
                Text.quoted(cells.text(row)) + " may be " + Text.plain(cells.value(row)) + " or "
                        + Text.plain(cells.value(row) / 1000)
                        + ": the other numbers do not show the decimal mark.",
                List.of(choice(likelier), choice(other(likelier))));
        return null;
    }

    private static Mark other(Mark mark) {
        return mark == Mark.COMMA ? Mark.POINT : Mark.COMMA;
    }

    private static Choice choice(Mark mark) {
        return mark == Mark.COMMA
                ? Conventions.DECIMAL.choice("comma").meaning("a decimal comma, as in 1,5")
                : Conventions.DECIMAL.choice("point").meaning("a decimal point, as in 1.5");
    }
}
