package org.fieldready.sheets.internal.cells;

import java.util.regex.Pattern;
import org.fieldready.sheets.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads a number without knowing the decimal mark. Holds its last result, so that a cell costs no allocation. */
public final class NumberParser {
    /** What a cell shows of the decimal mark. */
    public enum Shape {
        EMPTY,
        NOT_A_NUMBER,
        /** 1234 or 1 234: the same under either mark. */
        PLAIN,
        /** 12.5 or 1,234,567. */
        POINT,
        /** 12,5 or 1.234.567. */
        COMMA,
        /** 1.234; the value is 1234, which is a thousand times too much under a decimal point. */
        UNCLEAR_POINT,
        /** 1,234; likewise. */
        UNCLEAR_COMMA
    }

    /** A rough figure is the best that there is, unlike a bound such as "&lt;5". */
    private static final Pattern ABOUT =
            Pattern.compile("(?iu)^([~≈]|about|approx\\.?|circa|ca\\.?|etwa|около|ок\\.|примерно) ?(?=\\d)");

    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private double value;
    private @Nullable Unit unit;

    public double value() {
        return value;
    }

    public @Nullable Unit unit() {
        return unit;
    }

    public Shape parse(String text) {
        return parse(text.toCharArray(), 0, text.length());
    }

    public Shape parse(char[] chars, int from, int to) {
        unit = null;
        if (from == to) {
            return Shape.EMPTY;
        }
        long mantissa = 0;
        int mark = -1;
        int at = from;
        // Most cells are a few digits with at most one mark, which cannot be a thousands separator.
        for (; at < to; at++) {
            char c = chars[at];
            if (c >= '0' && c <= '9') {
                mantissa = 10 * mantissa + (c - '0');
            } else if (mark < 0 && (c == '.' || c == ',')) {
                mark = at;
            } else {
                break;
            }
        }
        int decimals = mark < 0 ? 0 : to - mark - 1;
        if (at == to && to - from <= EXACT_DIGITS && mark != from && decimals != 3) {
            value = mantissa / POWERS_OF_TEN[decimals];
            return mark < 0 ? Shape.PLAIN : chars[mark] == '.' ? Shape.POINT : Shape.COMMA;
        }
        Shape shape = bare(chars, from, to);
        return shape != Shape.NOT_A_NUMBER ? shape : decorated(new String(chars, from, to - from));
    }

    /** A sign, digits in groups, and an exponent. */
    private Shape bare(char[] chars, int from, int to) {
        int first = chars[from] == '-' || chars[from] == '+' ? from + 1 : from;
        long mantissa = 0;
        int digits = 0;
        int marks = 0;
        int group = 0;
        char firstMark = 0;
        char lastMark = 0;
        boolean grouped = false;
        int at = first;
        for (; at < to; at++) {
            char c = chars[at];
            if (c >= '0' && c <= '9') {
                mantissa = 10 * mantissa + (c - '0');
                digits++;
                group++;
            } else if (c == '.' || c == ',' || c == ' ' || c == '\u00a0' || c == '\u202f' || c == '\'' || c == '’') {
                if (marks++ == 0) {
                    firstMark = c;
                    grouped = group >= 1 && group <= 3 && chars[first] != '0';
                } else {
                    grouped &= group == 3 && lastMark == firstMark;
                }
                lastMark = c;
                group = 0;
            } else {
                break;
            }
        }
        if (digits == 0 || (at < to && !isExponent(chars, at, to))) {
            return Shape.NOT_A_NUMBER;
        }
        boolean mayBeThousands = grouped && group == 3 && lastMark == firstMark && at == to;
        boolean mayBeDecimal =
                (lastMark == '.' || lastMark == ',') && (marks == 1 || (grouped && lastMark != firstMark));
        int decimals = mayBeDecimal && !mayBeThousands ? group : 0;
        value = digits <= EXACT_DIGITS && at == to
                ? mantissa / POWERS_OF_TEN[decimals]
                : longNumber(chars, first, at, to, decimals);
        value = chars[from] == '-' && value != 0 ? -value : value;
        if (!Double.isFinite(value)) {
            return Shape.NOT_A_NUMBER;
        }
        return marks == 0 ? Shape.PLAIN : shape(lastMark, mayBeThousands, mayBeDecimal);
    }

    private static Shape shape(char lastMark, boolean mayBeThousands, boolean mayBeDecimal) {
        if (mayBeDecimal && mayBeThousands) {
            return lastMark == '.' ? Shape.UNCLEAR_POINT : Shape.UNCLEAR_COMMA;
        }
        if (mayBeDecimal) {
            return lastMark == '.' ? Shape.POINT : Shape.COMMA;
        }
        if (!mayBeThousands) {
            return Shape.NOT_A_NUMBER;
        }
        return switch (lastMark) {
            case '.' -> Shape.COMMA;
            case ',' -> Shape.POINT;
            default -> Shape.PLAIN;
        };
    }

    private static boolean isExponent(char[] chars, int from, int to) {
        int first = from + 1 < to && (chars[from + 1] == '-' || chars[from + 1] == '+') ? from + 2 : from + 1;
        boolean digits = first < to && to - first <= 3;
        for (int at = first; at < to && digits; at++) {
            digits = isDigit(chars[at]);
        }
        return digits && (chars[from] == 'e' || chars[from] == 'E');
    }

    private static double longNumber(char[] chars, int from, int exponentAt, int to, int decimals) {
        StringBuilder digits = new StringBuilder(to - from + 4);
        for (int at = from; at < exponentAt; at++) {
            if (isDigit(chars[at])) {
                digits.append(chars[at]);
            }
        }
        int exponent = exponentAt == to ? 0 : Integer.parseInt(new String(chars, exponentAt + 1, to - exponentAt - 1));
        return Double.parseDouble(digits.append('e').append(exponent - decimals).toString());
    }

    /** With a unit or currency, a minus behind (SAP) or brackets around (accounts), or as hours and minutes. */
    private Shape decorated(String cell) {
        String text = Text.widthFolded(Text.tidy(cell));
        if (Text.meansEmpty(text)) {
            return Shape.EMPTY;
        }
        text = ABOUT.matcher(text).replaceFirst("");
        text = text.replace('−', '-').replace('–', '-').replace(",-", "").replace(".-", "");
        int from = 0;
        int to = text.length();
        while (from < to && !isDigit(text.charAt(from))) {
            from++;
        }
        while (to > from && !isDigit(text.charAt(to - 1))) {
            to--;
        }
        if (from == to) {
            return Shape.NOT_A_NUMBER;
        }
        if (from > 0
                && ".,".indexOf(text.charAt(from - 1)) >= 0
                && (from == 1 || !Character.isLetter(text.charAt(from - 2)))) {
            from--;
        }
        String before = text.substring(0, from).strip();
        String after = text.substring(to).strip();
        boolean bracketed = before.contains("(") && after.contains(")");
        boolean negative = bracketed || before.contains("-") || after.startsWith("-") || after.endsWith("-");
        String word = (bracketed ? (before + after).replace("(", "").replace(")", "") : before + after)
                .replace("-", "")
                .strip();
        unit = word.isEmpty() || !isWord(word) ? null : Unit.named(word);
        if (!word.isEmpty()
                && (unit == null
                        || (unit.family() != Unit.Family.MONEY
                                && !word.equals(after.replace("-", "").strip())))) {
            return Shape.NOT_A_NUMBER;
        }
        String number = text.substring(from, to);
        Shape shape = number.contains(":") ? duration(number) : bare(number.toCharArray(), 0, number.length());
        value = negative && value != 0 ? -value : value;
        return shape;
    }

    /** Whether no sign such as &lt; hides in it, which looking up a unit would pass over. */
    private static boolean isWord(String word) {
        return word.chars().noneMatch(c -> "<>~≈+?*=±≤≥()".indexOf(c) >= 0);
    }

    private Shape duration(String text) {
        Unit hours = Unit.named("hours");
        String[] parts = text.split(":", -1);
        if (parts.length > 3 || (unit != null && !unit.equals(hours))) {
            return Shape.NOT_A_NUMBER;
        }
        double seconds = 0;
        for (int at = 0; at < parts.length; at++) {
            String part = parts[at];
            boolean digits =
                    !part.isEmpty() && part.length() < 9 && part.chars().allMatch(c -> isDigit((char) c));
            if (!digits || (at > 0 && (part.length() != 2 || Integer.parseInt(part) > 59))) {
                return Shape.NOT_A_NUMBER;
            }
            seconds += Integer.parseInt(part) * Math.pow(60, 2 - at);
        }
        value = seconds / 3600;
        unit = hours;
        return Shape.PLAIN;
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
