package org.fieldready.planner.internal.input.meaning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.fieldready.planner.internal.input.meaning.StoredLists.ListedPart;
import org.fieldready.sheets.internal.cells.Labels;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/**
 * Restores the ids that a spreadsheet or a script saved as numbers: 501.0, and 4.711 where another cell has 4711, or a stray full stop. The ids
 * of one kind are judged over all tables, so that 1.0 stays as it is wherever any of them has a 1.1.
 */
final class NumberedIds {
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([., ']\\d{3})+");
    private static final Pattern FRACTION = Pattern.compile("\\d+[.,]\\d\\d?");

    /** Catalogues group their numbers too, but with points, or in more groups. */
    private static final Pattern NUMBER = Pattern.compile("\\d+|\\d{1,3}[, ]\\d{3}");

    private NumberedIds() {}

    static void restore(Collection<TypedTable> tables, StoredLists stored, Context context) {
        List<TypedTable> files =
                tables.stream().filter(table -> !table.isStored()).toList();
        List<String> parts = stored.parts().stream().map(ListedPart::id).toList();
        restore(files, List.of("machine"), stored.machines(), context);
        restore(files, List.of("part", "replaced_by", "old_part"), parts, context);
        restore(files, List.of("site", "parent", "to_site"), List.of(), context);
        restore(files, List.of("type", "machine_type"), List.of(), context);
        restore(files, List.of("order"), List.of(), context);
        restore(files, List.of("position"), List.of(), context);
    }

    private static void restore(List<TypedTable> tables, List<String> columns, List<String> stored, Context context) {
        List<String> written = new ArrayList<>(stored);
        tables.forEach(table ->
                columns.forEach(column -> written.addAll(table.labels(column).names())));
        Map<String, String> plain = plainForms(written);
        stored.forEach(plain::remove);
        if (plain.isEmpty()) {
            return;
        }
        for (TypedTable table : tables) {
            for (String column : columns) {
                Labels ids = table.labels(column);
                List<String> changed = ids.names().stream()
                        .filter(plain::containsKey)
                        .map(id -> Text.quoted(id) + " as " + plain.get(id))
                        .toList();
                if (!changed.isEmpty()) {
                    table.setTexts(column, row -> plain.getOrDefault(ids.text(row), ids.text(row)));
                    context.notes()
                            .assume("In " + table.place() + ", some ids under " + Text.quoted(table.header(column))
                                    + " were read without what a spreadsheet or a slip added: " + Words.list(changed)
                                    + ".");
                }
            }
        }
    }

    private static Map<String, String> plainForms(List<String> ids) {
        List<String> marked = ids.stream()
                .filter(id -> id.endsWith(".") || (!id.isEmpty() && Character.isDigit(id.charAt(0))))
                .filter(id -> !id.chars().allMatch(Character::isDigit))
                .toList();
        Map<String, String> plain = new LinkedHashMap<>();
        if (marked.isEmpty() || marked.stream().map(Text::withoutZeroDecimals).anyMatch(FRACTION.asMatchPredicate())) {
            return plain;
        }
        Set<String> known = new HashSet<>(ids);
        boolean allNumbers = ids.stream().map(Text::withoutZeroDecimals).allMatch(NUMBER.asMatchPredicate());
        for (String id : marked) {
            String whole = Text.withoutZeroDecimals(id);
            String bare =
                    GROUPED.matcher(whole).matches() ? whole.replaceAll("\\D", "") : whole.replaceFirst("\\.$", "");
            plain.put(id, allNumbers || known.contains(bare) ? bare : whole);
            plain.remove(id, id);
        }
        return plain;
    }
}
