package org.fieldready.planner.internal.input.cells;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** What people and other systems call our tables, columns, values and units: the entries of {@code vocabulary.txt}. */
public final class Vocabulary {
    private static final Map<String, List<String>> ENTRIES = load();
    private static final Map<List<String>, List<String>> KEYS = new ConcurrentHashMap<>();

    private Vocabulary() {}

    /** The words of an entry, likeliest first; none where there is no such entry. */
    public static List<String> words(String entry) {
        return ENTRIES.getOrDefault(entry, List.of());
    }

    /** The entries whose name has this prefix, by the rest of their name, in the file's order. */
    public static Map<String, List<String>> under(String prefix) {
        Map<String, List<String>> found = new LinkedHashMap<>();
        ENTRIES.forEach((entry, words) -> {
            if (entry.startsWith(prefix)) {
                found.put(entry.substring(prefix.length()), words);
            }
        });
        return found;
    }

    private static Map<String, List<String>> load() {
        try (InputStream in = Objects.requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.txt"))) {
            Map<String, List<String>> entries = new LinkedHashMap<>();
            List<String> words = new ArrayList<>();
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                if (line.isBlank() || line.startsWith("#")) {
                    continue;
                }
                int equals = line.indexOf('=');
                if (equals >= 0) {
                    words = new ArrayList<>();
                    entries.put(line.substring(0, equals).strip(), words);
                }
                for (String word : line.substring(equals + 1).split(",", -1)) {
                    if (word.strip().startsWith("@")) {
                        words.addAll(
                                Objects.requireNonNull(entries.get(word.strip().substring(1)), word));
                    } else if (!word.isBlank()) {
                        words.add(word.strip());
                    }
                }
            }
            return entries;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The {@link Text#wordKey} of each. They are kept for good, so the words must be ours and not a user's. */
    public static List<String> keys(List<String> words) {
        return KEYS.computeIfAbsent(
                words, ours -> ours.stream().map(Text::wordKey).toList());
    }
}
