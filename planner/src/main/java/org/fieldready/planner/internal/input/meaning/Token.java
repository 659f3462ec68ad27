package org.fieldready.planner.internal.input.meaning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fieldready.sheets.internal.text.Text;

/**
 * A word, number or mark of a free text.
 *
 * @param key in small letters, as {@link Text#wordKey} gives it
 * @param number NaN unless it is one
 */
record Token(String text, String key, Role role, double number) {
    enum Role {
        /** May belong to a part's name. */
        WORD,
        NUMBER,
        /** Ends a clause, within a sentence: a comma or "and". */
        AND,
        /** Ends a sentence. */
        STOP,
        REPLACE,
        CHECK,
        MEND,
        /** Puts the work off, as "needs" does. */
        DEFER,
        NOT,
        /** A preposition. */
        PLACE,
        /** What a quantity is counted in. */
        PIECES,
        /** A unit that makes a number something other than a quantity. */
        MEASURE,
        FILLER;

        boolean isVerb() {
            return this == REPLACE || this == CHECK || this == MEND || this == DEFER;
        }
    }

    private static final Pattern TOKEN = Pattern.compile(
            "(?iu)i\\.\\s?o\\.|\\b[lr]/h(?:/?s)?\\b|\\d+(?:[.,]\\d+)?(?=(?:[xх×lmлм]|pcs|stk|шт)?(?![\\p{L}\\p{N}]))|[xх](?=\\d{1,2}\\b)"
                    + "|[\\p{L}\\p{N}]+(?:['’]\\p{L}+)?|(?<!шт|stk|pcs|\\b(?:li|re|vo|hi|wg|u))\\.(?!\\d)|:(?!\\d)|[,;!+&×]|\\s[-–—]\\s");

    /** Systems with a rich-text editor export its tags. */
    private static final Pattern MARKUP = Pattern.compile("</?\\p{Alpha}{1,6} ?/?>|&nbsp;");

    private static final Pattern PARTICIPLE = Pattern.compile("[a-z]{3,}(?<!e)ed|[a-z]{3,}iert(e[mnrs]?)?");

    /** Words that are parts in most workshops. */
    static final WordList PARTS = WordList.ofTopic("cells.part");

    private static final Map<Role, WordList> WORDS = new LinkedHashMap<>();
    private static final Map<String, Double> COUNTS = new HashMap<>();

    static {
        WORDS.put(Role.AND, new WordList("text.and"));
        WORDS.put(Role.NOT, new WordList("negation"));
        WORDS.put(Role.REPLACE, new WordList("work.replace", "work.fit", "work.remove"));
        WORDS.put(Role.CHECK, new WordList("work.check"));
        WORDS.put(Role.MEND, new WordList("work.mend"));
        WORDS.put(Role.DEFER, new WordList("work.defer"));
        WORDS.put(Role.PLACE, new WordList("text.place"));
        WORDS.put(Role.PIECES, new WordList("text.pieces"));
        WORDS.put(Role.MEASURE, new WordList("text.measure"));
        WORDS.put(Role.FILLER, new WordList("text.filler", "text.side"));
        WordList.MEANINGS
                .under("count.")
                .forEach(
                        (count, words) -> words.forEach(word -> COUNTS.put(Text.wordKey(word), Double.valueOf(count))));
    }

    static List<Token> of(String text) {
        List<Token> tokens = new ArrayList<>();
        for (Matcher found = TOKEN.matcher(MARKUP.matcher(text).replaceAll(" ")); found.find(); ) {
            withoutVerbEnding(found.group().strip()).forEach(word -> tokens.add(read(word)));
        }
        return tokens;
    }

    /** Ölfilterwechsel is Ölfilter and Wechsel. */
    private static List<String> withoutVerbEnding(String word) {
        for (String ending : WordList.MEANINGS.words("ending.work")) {
            int cut = word.length() - ending.length();
            if (cut >= 2
                    && word.regionMatches(true, cut, ending, 0, ending.length())
                    && !read(word).role.isVerb()) {
                return List.of(word.substring(0, cut), word.substring(cut));
            }
        }
        return List.of(word);
    }

    private static Token read(String word) {
        String key = Text.wordKey(word);
        if (key.isEmpty()) {
            Role mark = word.equals("×") ? Role.PIECES : ".;!".contains(word) ? Role.STOP : Role.AND;
            return new Token(word, key, mark, Double.NaN);
        }
        if (word.chars().allMatch(c -> (c >= '0' && c <= '9') || c == '.' || c == ',')) {
            return new Token(word, key, Role.NUMBER, Double.parseDouble(word.replace(',', '.')));
        }
        Double count = COUNTS.get(key);
        if (count != null) {
            return new Token(word, key, Role.NUMBER, count);
        }
        for (var role : WORDS.entrySet()) {
            if (role.getValue().has(key)) {
                return new Token(word, key, role.getKey(), Double.NaN);
            }
        }
        return new Token(word, key, Role.WORD, Double.NaN);
    }

    /** Such as "corroded" and "lackiert", which tell of a part and are not its name. */
    boolean isParticiple() {
        return PARTICIPLE.matcher(key).matches() && !PARTS.has(key);
    }

    boolean isMark() {
        return key.isEmpty();
    }
}
