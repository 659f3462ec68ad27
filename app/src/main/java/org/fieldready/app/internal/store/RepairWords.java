package org.fieldready.app.internal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** The full-text index of the repairs. Kept up from here, since a trigger would flush it at every row of an import. */
final class RepairWords {
    private static final int FEW_WORDS = 8;

    private RepairWords() {}

    static void index(Handle handle, long firstId, long lastId) {
        handle.execute("""
                INSERT OR REPLACE INTO repair_words (rowid, machine, part, words)
                SELECT id, machine, part, concat_ws(' ', note, cause, damage, assembly, position, part_name, site)
                FROM repairs WHERE id BETWEEN ? AND ?""", firstId, lastId);
    }

    /** Matches the repairs that have a word starting with this one. */
    static String word(Handle handle, String word) {
        if (word.length() <= 2) {
            return quoted(word);
        }
        // SQLite gathers every match of a prefix before it gives the first, but gives those of whole words as needed.
        if (word.matches("[A-Za-z0-9]+")) {
            List<String> whole = startingWith(handle, word.toLowerCase(Locale.ROOT));
            if (whole.size() <= FEW_WORDS) {
                return anyOf(whole.isEmpty() ? List.of(word) : whole);
            }
        }
        return quoted(word) + "*";
    }

    /** Stops at one more than a few. */
    private static List<String> startingWith(Handle handle, String start) {
        handle.execute("CREATE VIRTUAL TABLE IF NOT EXISTS temp.terms USING fts5vocab (main, repair_words, instance)");
        List<String> words = new ArrayList<>();
        while (words.size() <= FEW_WORDS) {
            // No word has a space, so this passes the last word and nothing else.
            String from = words.isEmpty() ? start : words.get(words.size() - 1) + " ";
            Optional<String> next = handle.select("SELECT term FROM terms WHERE term >= ? LIMIT 1", from)
                    .mapTo(String.class)
                    .findOne()
                    .filter(term -> term.startsWith(start));
            if (next.isEmpty()) {
                break;
            }
            words.add(next.get());
        }
        return words;
    }

    static String in(String column, List<String> ids) {
        return column + " : " + anyOf(ids);
    }

    private static String anyOf(List<String> texts) {
        return texts.stream().map(RepairWords::quoted).collect(Collectors.joining(" OR ", "(", ")"));
    }

    /** Whether the index would find anything in it. */
    static boolean hasWord(String text) {
        return text.codePoints().anyMatch(Character::isLetterOrDigit);
    }

    /** So that nothing typed is taken for an operator. */
    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
