package org.fieldready.planner.internal.input.meaning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/** Puts the old and new part numbers that any table pairs into the parts table's {@code replaced_by}. */
public final class OldNumbers {
    private static final Pattern REMARK = Pattern.compile(
            "(?iu)(?<!\\p{L})(?:"
                    + String.join("|", WordList.MEANINGS.words("remark.successor"))
                    + ")[ :]+(?:(?:part|no|nr|p/n|№|арт)[.: ]*)*((?=\\S*\\d)[\\p{L}\\d](?:\\S*[\\p{L}\\d])?)(?=[.,;)]*$|[.,;)] | (?:since|from|in|seit|ab|с) )");

    /** Longer logs are not searched for remarks, as that would slow the reading. */
    private static final int MOST_REMARKS = 5000;

    private OldNumbers() {}

    /** The number in "superseded by N7", or empty. */
    public static String successorIn(String remark) {
        Matcher words = REMARK.matcher(remark);
        return words.find() ? words.group(1) : "";
    }

    static void list(Map<String, TypedTable> tables, PartsList parts, Context context) {
        Map<String, Map<String, String>> successors = new LinkedHashMap<>();
        for (TypedTable table : tables.values()) {
            if (table.has("old_part")) {
                pair(table, "old_part", row -> table.canonical("part", row), successors);
            }
            if (table.has("replaced_by") && !table.schema().equals(Tables.PARTS)) {
                pair(table, "part", row -> table.canonical("replaced_by", row), successors);
            }
            if (table.has(SideColumns.SUCCESSION)) {
                pair(table, "part", row -> successorIn(table.canonical(SideColumns.SUCCESSION, row)), successors);
            }
            warnOfRemarks(table, context);
        }
        if (successors.isEmpty()) {
            return;
        }
        // An old number that no row uses has no history to hand on, unless it links a chain.
        Map<String, String> inUse = new HashMap<>();
        tables.values()
                .forEach(table -> table.labels("part").names().forEach(id -> inUse.putIfAbsent(Text.idKey(id), id)));
        parts.listed().forEach(part -> inUse.putIfAbsent(Text.idKey(part.id()), part.id()));
        List<String> split = new ArrayList<>();
        successors.forEach((key, newIds) -> {
            String old = inUse.get(key);
            if (old != null && newIds.size() > 1) {
                split.add(Text.quoted(old) + " (" + Words.list(List.copyOf(newIds.values())) + ")");
            } else if (old != null) {
                parts.supersede(old, newIds.values().iterator().next());
            }
        });
        if (!split.isEmpty()) {
            context.notes()
                    .warn("These old numbers have several new ones, so they were kept apart: " + Words.list(split)
                            + ". Name the one successor in the parts table's replaced_by.");
        }
    }

    /** In a repair's note, it may have been a stopgap for once. A name that says so is kept as it is. */
    private static void warnOfRemarks(TypedTable table, Context context) {
        if (table.isStored() || !table.has("part") || table.has("replaced_by")) {
            return;
        }
        Stream.of("note", "name", "part_name")
                .filter(table::has)
                .map(column -> table.labels(column).names())
                .filter(texts -> texts.size() <= MOST_REMARKS)
                .flatMap(List::stream)
                .filter(text -> !successorIn(text).isEmpty())
                .findFirst()
                .ifPresent(text -> context.notes()
                        .alert(
                                "In " + table.place() + ", " + Text.quoted(text) + " may name a new part number. The"
                                        + " numbers were kept apart. To join them, fill in replaced_by in the parts table.",
                                List.of()));
    }

    private static void pair(
            TypedTable table,
            String oldColumn,
            IntFunction<String> newId,
            Map<String, Map<String, String>> successors) {
        // A receipt is no demand, but what it says of the numbers holds.
        for (int row = 0; row < table.size(); row++) {
            String old = Text.idKey(table.canonical(oldColumn, row));
            String id = newId.apply(row);
            if (!old.isEmpty() && !id.isEmpty() && !old.equals(Text.idKey(id))) {
                successors.computeIfAbsent(old, key -> new LinkedHashMap<>()).putIfAbsent(Text.idKey(id), id);
            }
        }
    }
}
