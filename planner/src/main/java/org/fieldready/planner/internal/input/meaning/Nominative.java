package org.fieldready.planner.internal.input.meaning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Names a Russian part as a list would: "тормозных колодок" is "тормозная колодка". It goes by endings alone. */
final class Nominative {
    private static final Pattern ADJECTIVE = Pattern.compile("(.{3,})(ого|его|ой|ей|ых|их|ую|юю)");
    private static final WordList STRESSED = new WordList("adjective.stressed");

    /** From an inflected ending to the nominative singular's. */
    private static final Map<String, String> ENDINGS = new HashMap<>();

    static {
        WordList.MEANINGS
                .under("nominative.")
                .forEach((ours, inflected) -> inflected.forEach(ending -> ENDINGS.put(ending, ours)));
    }

    private Nominative() {}

    /** The first noun and its adjectives change. What depends on it stays, as in "ремень генератора". */
    static List<String> of(List<String> words) {
        int noun = 0;
        while (noun < words.size() - 1 && isAdjective(words.get(noun))) {
            noun++;
        }
        List<String> named = new ArrayList<>(words);
        String name = noun(words.get(noun));
        named.set(noun, name);
        for (int at = 0; at < words.size(); at++) {
            if (at < noun || (at == noun + 1 && at == words.size() - 1 && isAdjective(words.get(at)))) {
                named.set(at, adjective(small(words.get(at)), name));
            }
        }
        return named;
    }

    /** Nouns end in -ей too, but adjectives only after н and the sibilants. */
    private static boolean isAdjective(String word) {
        return ADJECTIVE.matcher(small(word)).matches() && !small(word).matches(".*([^днщ]ей|[^д]ней)");
    }

    private static String noun(String written) {
        String word = small(written);
        for (int cut = 0; cut < word.length(); cut++) {
            String ending = ENDINGS.get(word.substring(cut));
            if (ending != null && cut + ending.length() > 2) {
                return word.substring(0, cut) + ending;
            }
        }
        return written;
    }

    private static String adjective(String word, String noun) {
        String stem = ADJECTIVE.matcher(word).replaceAll("$1");
        boolean sibilant = stem.matches(".*[жшщч]");
        boolean soft = !sibilant && word.substring(stem.length()).matches("его|ей|юю");
        if (word.matches(".*(ой|ей|ю)") || noun.matches(".*([ая]|цепь)")) {
            return stem + (soft ? "яя" : "ая");
        }
        if (noun.matches(".*[ое]")) {
            return stem + (soft || sibilant ? "ее" : "ое");
        }
        return stem + (STRESSED.has(stem + "ой") ? "ой" : soft || sibilant || stem.matches(".*[кгх]") ? "ий" : "ый");
    }

    private static String small(String word) {
        return word.toLowerCase(Locale.ROOT).replace('ё', 'е');
    }
}
