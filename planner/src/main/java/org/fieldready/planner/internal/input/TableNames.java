package org.fieldready.planner.internal.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fieldready.planner.internal.input.cells.Text;
import org.fieldready.planner.internal.input.cells.Vocabulary;
import org.fieldready.planner.internal.input.schema.TableSchema;
import org.fieldready.planner.internal.input.schema.Tables;

/** Which table the name of a file or sheet stands for. */
final class TableNames {
    private TableNames() {}

    static Optional<TableSchema> exactly(String name) {
        String key = Text.wordKey(name);
        return Tables.ALL.stream()
                .filter(table -> keys(table).anyMatch(key::equals))
                .findFirst();
    }

    /** Where some of its words are the table's name, as in "repairs 2024" or "export-work-orders". */
    static boolean mentions(String name, TableSchema table) {
        List<String> words = Stream.of(Text.tidy(name).split("\\P{L}+", -1))
                .map(Text::wordKey)
                .toList();
        List<String> keys = keys(table).toList();
        for (int from = 0; from < words.size(); from++) {
            for (int to = from + 1; to <= Math.min(words.size(), from + 3); to++) {
                if (keys.contains(String.join("", words.subList(from, to)))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Stream<String> keys(TableSchema table) {
        return Stream.concat(Stream.of(table.name()), Vocabulary.words("table." + table.name()).stream())
                .map(Text::wordKey);
    }
}
