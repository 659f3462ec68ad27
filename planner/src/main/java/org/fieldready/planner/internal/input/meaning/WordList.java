package org.fieldready.planner.internal.input.meaning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fieldready.sheets.internal.cells.Vocabulary;
import org.fieldready.sheets.internal.text.Text;

/** The words of one or more entries of a vocabulary, in which * stands for any letters. */
public final class WordList {
    static final Vocabulary MEANINGS = new Vocabulary(WordList.class, "meanings.txt");

    /** Loaded on first use, as files with our own headers need none of it. */
    private static final class Topics {
        static final Vocabulary WORDS = new Vocabulary(WordList.class, "topics.txt");
    }

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private final Set<String> whole = new HashSet<>();
    private final List<Predicate<String>> pieces = new ArrayList<>();

    WordList(String... entries) {
        for (String entry : entries) {
            MEANINGS.words(entry).forEach(this::add);
        }
    }

    public static WordList ofTopic(String entry) {
        WordList list = new WordList();
        Topics.WORDS.words(entry).forEach(list::add);
        return list;
    }

    private void add(String word) {
        String piece = Text.wordKey(word);
        if (word.startsWith("*")) {
            pieces.add(word.endsWith("*") ? key -> key.contains(piece) : key -> key.endsWith(piece));
        } else if (word.endsWith("*")) {
            pieces.add(key -> key.startsWith(piece));
        } else {
            whole.add(piece);
        }
    }

    /** Of a column with just two texts, the first and the second of one of an entry's pairs, such as off/on or "taken off" and "put on". Else none. */
    static List<String> pairAmong(Collection<String> texts, String entry) {
        for (String pair : texts.size() == 2 ? MEANINGS.words(entry) : List.<String>of()) {
            List<String> found = Stream.of(pair.split("/", -1))
                    .flatMap(word -> texts.stream()
                            .filter(text -> text.matches("(?iu)(\\p{L}+ )?" + word))
                            .limit(1))
                    .toList();
            if (found.size() == 2) {
                return found;
            }
        }
        return List.of();
    }

    /** The {@link Text#wordKey} of each word of a text. */
    static List<String> keys(String text) {
        return BETWEEN_WORDS
                .splitAsStream(text)
                .map(Text::wordKey)
                .filter(key -> !key.isEmpty())
                .toList();
    }

    public boolean has(String key) {
        if (whole.contains(key)) {
            return true;
        }
        for (Predicate<String> piece : pieces) {
            if (piece.test(key)) {
                return true;
            }
        }
        return false;
    }

    boolean occursIn(String text) {
        return keys(text).stream().anyMatch(this::has);
    }
}
