package org.fieldready.app.internal.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text after WHERE, with the values for its question marks. */
record Conditions(String sql, List<Object> values) {
    static Conditions of(String sql, Object... values) {
        return new Conditions(sql, List.of(values));
    }

    /** One of the columns has the word somewhere, in any case. */
    static Conditions containing(List<String> columns, String word) {
        // LIKE is several times as fast as GLOB, but ignores the case of English letters only.
        boolean english = word.chars().allMatch(letter -> letter < 128);
        String test = english ? " LIKE ? ESCAPE '!'" : " GLOB ?";
        String pattern = english ? "%" + word.replaceAll("[!%_]", "!$0") + "%" : anyCase(word);
        return new Conditions(
                columns.stream().map(column -> column + test).collect(Collectors.joining(" OR ", "(", ")")),
                Collections.nCopies(columns.size(), pattern));
    }

    private static String anyCase(String word) {
        return word.codePoints()
                .mapToObj(letter -> letter == '^' || letter == ']'
                        ? Character.toString(letter)
                        : "[" + Character.toString(Character.toLowerCase(letter))
                                + Character.toString(Character.toUpperCase(letter)) + "]")
                .collect(Collectors.joining("", "*", "*"));
    }

    Conditions and(Conditions other) {
        List<Object> both = new ArrayList<>(values);
        both.addAll(other.values);
        return new Conditions(sql + " AND " + other.sql, both);
    }

    /** The values, and then those for what follows the conditions. */
    Object[] valuesAnd(Object... more) {
        return Stream.concat(values.stream(), Arrays.stream(more)).toArray();
    }
}
