package org.fieldready.app.internal.store;

import java.util.List;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** The full-text index of the repairs. Kept up from here, since a trigger would flush it at every row of an import. */
final class RepairWords {
    private RepairWords() {}

    static void index(Handle handle, long firstId, long lastId) {
        handle.execute("""
                INSERT OR REPLACE INTO repair_words (rowid, machine, part, words)
                SELECT id, machine, part, concat_ws(' ', note, cause, damage, assembly, position, part_name, site)
                FROM repairs WHERE id BETWEEN ? AND ?""", firstId, lastId);
    }

    /** Matches the repairs that have a word starting with this one, or one of these parts. */
    static String word(String word, List<String> parts) {
        return "(" + quoted(word) + (word.length() > 2 ? "*" : "")
                + parts.stream().map(part -> " OR " + in("part", part)).collect(Collectors.joining()) + ")";
    }

    static String in(String column, String id) {
        return column + " : " + quoted(id);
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
