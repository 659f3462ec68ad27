package org.fieldready.sheets.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.fieldready.sheets.internal.cells.Unit;
import org.fieldready.sheets.internal.cells.Vocabulary;
import org.fieldready.sheets.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One header, split into its name and what follows: "Meter (km)", "Наработка, ч", "Preis in EUR", "downtime_min".
 *
 * @param key of the whole header, see {@link Text#wordKey}
 * @param nameKey of the header without its unit or remark
 * @param remark what stands in brackets, if that is no unit
 */
record HeaderText(
        String text, String key, String nameKey, @Nullable Unit unit, String remark) {
    /** What stands before the unit in "per year" or "end of year", which is not a number of years. */
    private static final Pattern RATE = Pattern.compile("(?iu)(.*[ _])?(per|pro|je|end of|конец|начало)|в");

    private static final List<String> BESIDE_TEXT = Vocabulary.keys(Vocabulary.COMMON.words("beside.text"));
    private static final List<String> BESIDE_NUMBER = Vocabulary.keys(Vocabulary.COMMON.words("beside.number"));

    static HeaderText of(String cell) {
        String text = Text.tidy(cell);
        String key = Text.wordKey(text);
        int bracket = Math.max(text.lastIndexOf('('), text.lastIndexOf('['));
        if (bracket > 0) {
            String inside = text.substring(bracket + 1)
                    .replace(")", "")
                    .replace("]", "")
                    .strip();
            Unit unit = Unit.named(inside.startsWith("in ") ? inside.substring(3) : inside);
            String nameKey = Text.wordKey(text.substring(0, bracket));
            return new HeaderText(text, key, nameKey, unit, unit == null ? inside : "");
        }
        int comma = text.lastIndexOf(',');
        // A unit after a comma may hold a slash or a space.
        int gap = comma > 0 && Unit.named(text.substring(comma + 1)) != null ? comma : text.length() - 1;
        while (gap > 0 && " ,_/".indexOf(text.charAt(gap)) < 0) {
            gap--;
        }
        Unit unit = gap > 0 ? Unit.named(text.substring(gap + 1)) : null;
        if (unit == null) {
            return new HeaderText(text, key, key, Unit.named(text), "");
        }
        String name = text.substring(0, gap);
        if (RATE.matcher(name).matches()) {
            return new HeaderText(text, key, key, null, "");
        }
        boolean joined = name.endsWith(" in") || name.endsWith("_in") || name.endsWith(" в");
        return new HeaderText(text, key, Text.wordKey(joined ? name.substring(0, name.length() - 2) : name), unit, "");
    }

    /** The keys that are left of its name without a word such as "code" or "current" before or after it. */
    List<String> stems(boolean ofNumber) {
        List<String> stems = new ArrayList<>();
        for (String word : ofNumber ? BESIDE_NUMBER : unit == null ? BESIDE_TEXT : List.<String>of()) {
            stems.addAll(Text.withoutEnding(nameKey, word));
            if (nameKey.startsWith(word)) {
                stems.add(nameKey.substring(word.length()));
            }
        }
        return stems;
    }
}
