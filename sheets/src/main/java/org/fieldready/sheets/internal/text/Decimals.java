package org.fieldready.sheets.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;

/** The one place where numbers are rounded and spelled: in integer arithmetic, since a large report has millions. */
public final class Decimals {
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final double SMALLEST_IN_FULL = 1e-6;
    private static final double LARGEST_IN_FULL = 1e15;
    private static final int MOST_DIGITS = 9;

    private Decimals() {}

    /** To so many significant digits, but never fewer than the whole part: 0.0123, 1,240, 1.23e-9. */
    public static String significant(double value, int digits, boolean grouped) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        double size = Math.abs(value);
        if (size != 0 && (size < SMALLEST_IN_FULL || size >= LARGEST_IN_FULL)) {
            BigDecimal rounded = round(value, digits);
            int exponent = rounded.precision() - rounded.scale() - 1;
            return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
        }
        int places = size == Math.rint(size) ? 0 : Math.max(0, Math.min(digits, MOST_DIGITS) - wholeDigits(size));
        long units = units(size, places);
        while (places > 0 && units % 10 == 0) {
            units /= 10;
            places--;
        }
        return spell(value < 0, units, places, grouped);
    }

    /** With exactly so many decimals, at most three, and with thousands grouped. */
    public static String fixed(double value, int places) {
        double size = Math.abs(value);
        return size < LARGEST_IN_FULL
                ? spell(value < 0, units(size, places), places, true)
                : significant(value, MOST_DIGITS, true);
    }

    /** To so many significant digits, also within the whole part, and grouped: 1,437 to two digits is 1,400. */
    static String rounded(double value, int digits) {
        double size = Math.abs(value);
        if (!(size >= SMALLEST_IN_FULL && size < LARGEST_IN_FULL)) {
            return significant(value, digits, true);
        }
        BigDecimal rounded = round(size, digits);
        int places = Math.max(0, rounded.scale());
        return spell(value < 0, rounded.movePointRight(places).longValue(), places, true);
    }

    /** For a program to read: to at most so many digits (0 for all), with no exponent, no grouping and no needless zeros. */
    public static String plain(double value, int digits) {
        double size = Math.abs(value);
        if (size < LARGEST_IN_FULL && value == (double) (long) value) {
            return Long.toString((long) value);
        }
        // Most are sums of money or meters, whose few decimals need no rounding.
        for (int places = 1; places <= 2 && size < 1e9 && (digits == 0 || digits > 10); places++) {
            long units = Math.round(size * POWERS[places]);
            if (units / POWERS[places] == size) {
                return spell(value < 0, units, places, false);
            }
        }
        return round(value, digits).toPlainString();
    }

    private static BigDecimal round(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    }

    /** 3 for 123, 0 for 0.5, and −1 for 0.05. */
    private static int wholeDigits(double size) {
        int digits = 0;
        if (size >= 1) {
            while (size >= POWERS[digits]) {
                digits++;
            }
        } else {
            while (size * POWERS[1 - digits] < 1) {
                digits--;
            }
        }
        return digits;
    }

    /** Near a tie the decimal spelling decides, so that 1.005 is 1.01 in a table as it is in a sentence. */
    private static long units(double size, int places) {
        double scaled = size * POWERS[places];
        if (Math.abs(scaled - Math.floor(scaled) - 0.5) < 1e-6) {
            return BigDecimal.valueOf(size)
                    .setScale(places, RoundingMode.HALF_UP)
                    .unscaledValue()
                    .longValue();
        }
        return Math.round(scaled);
    }

    private static String spell(boolean negative, long units, int places, boolean grouped) {
        byte[] text = new byte[32];
        int at = text.length;
        long rest = units;
        for (int place = -places; rest > 0 || place <= 0; place++) {
            if (place == 0 && places > 0) {
                text[--at] = '.';
            } else if (grouped && place > 0 && place % 3 == 0) {
                text[--at] = ',';
            }
            text[--at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        if (negative && units > 0) {
            text[--at] = '-';
        }
        return new String(text, at, text.length - at, StandardCharsets.ISO_8859_1);
    }
}
