package org.fieldready.sheets.internal.text;

import java.util.List;
import java.util.Locale;

/** Numbers and lists as they stand in a sentence. The same on every machine, whatever its locale. */
public final class Words {
    private static final int NAMED_IN_A_LIST = 5;

    private Words() {}

    /** 1,240. */
    public static String whole(double value) {
        return Decimals.fixed(value, 0);
    }

    /** Three significant digits, but never fewer than the whole part: 0.0123, 4.57, 12.3, 1,240. */
    public static String number(double value) {
        return Decimals.significant(value, 3, true);
    }

    /** For an estimate: 1,437 to two digits is 1,400. */
    public static String significant(double value, int digits) {
        return Decimals.rounded(value, digits);
    }

    /** 0.954 is "95.4 %". Only 1 itself is "100 %". */
    public static String percent(double share) {
        return share > 0.9994 && share < 1 ? "over 99.9 %" : significant(100 * share, 3) + " %";
    }

    /** 1,240 EUR; cents only below 100. The currency may be empty. */
    public static String money(double amount, String currency) {
        boolean cents = Math.abs(amount) < 100 && amount != Math.rint(amount);
        return (Decimals.fixed(amount, cents ? 2 : 0) + " " + currency).strip();
    }

    /** "1 machine", "1,200 machines". */
    public static String count(long count, String noun) {
        return count(count, noun, noun + "s");
    }

    public static String count(long count, String one, String many) {
        return whole((double) count) + " " + (count == 1 ? one : many);
    }

    /** "a, b and c"; a long list ends in "and 12 more". */
    public static String list(List<String> items) {
        if (items.size() > NAMED_IN_A_LIST + 1) {
            return String.join(", ", items.subList(0, NAMED_IN_A_LIST)) + " and "
                    + whole(items.size() - NAMED_IN_A_LIST) + " more";
        }
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** A column's head: "Age (ha)". The unit may be empty. */
    public static String inUnit(String head, String unit) {
        return unit.isEmpty() ? head : head + " (" + unit + ")";
    }

    public static String capital(String text) {
        return text.isEmpty() ? "" : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}
