package org.fieldready.planner.internal.input.meaning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.fieldready.sheets.internal.cells.Vocabulary;
import org.fieldready.sheets.internal.text.Text;

/** The words of one or more entries of a vocabulary, in which * stands for any letters. */
public final class WordList {
    static final Vocabulary MEANINGS = new Vocabulary(WordList.class, "meanings.txt");
    private static final Vocabulary TOPICS = new Vocabulary(WordList.class, "topics.txt");

    /** Words that are parts in most workshops. */
    static final WordList PARTS = ofTopic("cells.part");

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
        TOPICS.words(entry).forEach(list::add);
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
