package org.fieldready.sheets.internal.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fieldready.sheets.internal.cells.Vocabulary;
import org.fieldready.sheets.internal.text.Text;

/**
 * A column that a table may have. Start from {@link #of}.
 *
 * @param required whether the table must have it, with a value in every row
 * @param aliases other headers for it, likeliest first, in any case and spacing. One that ends in "?" is a guess, which
 *     is reported as an assumption.
 * @param codes for a choice or category: each of our values, with the other words for it
 * @param secondary whether it serves only other systems' exports, so that templates and forms leave it out
 */
public record Column(
        String name,
        Kind kind,
        Measure measure,
        boolean required,
        List<String> aliases,
        Map<String, List<String>> codes,
        String help,
        boolean secondary) {

    public enum Kind {
        /** Text that names something. Spellings that differ only by case or spaces are one. */
        ID,
        /** Free text. */
        TEXT,
        /** 0 or more. */
        NUMBER,
        /** A whole number, 0 or more. */
        WHOLE,
        /** A number that may be negative. */
        SIGNED,
        DATE,
        /** A date, or a month, which stands for its last day. */
        DATE_OR_MONTH,
        /** One of the codes. */
        CHOICE,
        /** One of the codes, or the user's own word. */
        CATEGORY;

        public boolean isNumber() {
            return this == NUMBER || this == WHOLE || this == SIGNED;
        }

        public boolean isDate() {
            return this == DATE || this == DATE_OR_MONTH;
        }
    }

    /** Which units a number may carry. */
    public enum Measure {
        /** Any one unit of time or work, as a meter has. It is never converted. */
        USE,
        /** Converted from minutes and seconds. */
        HOURS,
        /** Converted from any unit of time. */
        DAYS,
        /** Any one currency. */
        MONEY,
        /** Pieces, litres and the like. */
        AMOUNT,
        /** From 0 to 1, or in per cent. */
        SHARE
    }

    /** An optional column with no aliases. A whole number is an amount, and any other number a use. */
    public static Column of(String name, Kind kind) {
        Measure measure = kind == Kind.WHOLE ? Measure.AMOUNT : Measure.USE;
        return new Column(name, kind, measure, false, List.of(), Map.of(), "", false);
    }

    /** A choice of "yes" and "no", in every spelling that the reader knows. */
    public static Column yesNo(String name) {
        return of(name, Kind.CHOICE).coded(Vocabulary.COMMON.under("value.yes_no."));
    }

    public Column asRequired() {
        return new Column(name, kind, measure, true, aliases, codes, help, secondary);
    }

    public Column alias(String... headers) {
        List<String> all = Stream.concat(aliases.stream(), Stream.of(headers)).toList();
        return new Column(name, kind, measure, required, all, codes, help, secondary);
    }

    /** Adds one of our values, with other words for it. A word that is a number matches it in any form: "1" is 1.0. */
    public Column code(String value, String... words) {
        return coded(Map.of(value, List.of(words)));
    }

    public Column coded(Map<String, List<String>> more) {
        Map<String, List<String>> all = new LinkedHashMap<>(codes);
        all.putAll(more);
        return new Column(name, kind, measure, required, aliases, all, help, secondary);
    }

    public Column in(Measure changed) {
        return new Column(name, kind, changed, required, aliases, codes, help, secondary);
    }

    public Column withHelp(String text) {
        return new Column(name, kind, measure, required, aliases, codes, text, secondary);
    }

    public Column asSecondary() {
        return new Column(name, kind, measure, required, aliases, codes, help, true);
    }

    /** A secondary number only informs the reading, so a cell that holds none counts as empty. */
    boolean forgivesBadCells() {
        return secondary && kind.isNumber();
    }

    /** The one value that some word of a short phrase stands for, as in "corrective repair". Else empty. */
    public String valueNamedIn(String phrase) {
        List<String> words = Stream.of(phrase.split("\\P{L}+", -1))
                .map(Text::wordKey)
                .filter(word -> !word.isEmpty())
                .toList();
        List<String> named = codes.keySet().stream()
                .filter(value -> words.contains(value)
                        || !Collections.disjoint(words, Vocabulary.keys(codes.getOrDefault(value, List.of()))))
                .toList();
        // A code such as PM01 is no phrase.
        return named.size() == 1
                        && phrase.chars().noneMatch(Character::isDigit)
                        && words.size() <= 3
                        && Collections.disjoint(words, Vocabulary.keys(Vocabulary.COMMON.words("not")))
                ? named.get(0)
                : "";
    }

    /** Our values, for a drop-down list; none unless it is a choice or category. */
    public List<String> choices() {
        return List.copyOf(codes.keySet());
    }
}
