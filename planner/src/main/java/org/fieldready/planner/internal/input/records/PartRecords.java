package org.fieldready.planner.internal.input.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.fleet.Grouping;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.fleet.Repairs;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.cells.Labels;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Every part that any table names, with its rows in the parts table merged. */
final class PartRecords {
    /** Of these, the first row holds, whatever the others say. */
    private static final Set<String> MAY_DIFFER = Set.of("name", "assembly", "supplier", "replaced_by", "old_part");

    private final @Nullable TypedTable table;
    private final Context context;
    private final Ids ids;
    private final Supersessions successors;
    private final Map<Integer, String> namesElsewhere = new HashMap<>();

    /** For each listed part and column, the first row that fills it. */
    private final List<Map<String, Integer>> rowOfValue = new ArrayList<>();

    private final List<Map<String, Integer>> rowOfType = new ArrayList<>();

    PartRecords(@Nullable TypedTable table, Context context) {
        this.table = table;
        this.context = context;
        successors = new Supersessions(table, context);
        ids = new Ids(context, successors::current);
        if (table == null) {
            return;
        }
        for (int row : table.goodRows()) {
            for (String column :
                    List.of("per_machine", "pack_size", "replace_at", "required_life", "required_mean_life")) {
                if (RowPicker.numberOr(1, table, column, row) == 0) {
                    table.problem(
                            row, column, "\"0\" is not possible. Give a number above 0, or leave the cell empty.");
                }
            }
        }
        int[] part = ids.of(table, "part");
        while (rowOfValue.size() < ids.size()) {
            rowOfValue.add(new HashMap<>());
            rowOfType.add(new LinkedHashMap<>());
        }
        List<Integer> superseded = new ArrayList<>();
        for (int row : table.goodRows()) {
            String id = table.canonical("part", row);
            if (successors.current(id).equals(id)) {
                merge(table, row, rowOfValue.get(part[row]), rowOfType.get(part[row]));
            } else {
                superseded.add(row);
            }
        }
        superseded.forEach(row -> inherit(table, row, rowOfValue.get(part[row]), rowOfType.get(part[row])));
    }

    /** What a superseded number's row says holds only where its successor's rows say nothing. */
    private static void inherit(TypedTable table, int row, Map<String, Integer> values, Map<String, Integer> types) {
        table.schema().columnNames().stream()
                .filter(column -> !table.isEmpty(column, row))
                .forEach(column -> values.putIfAbsent(column, row));
        if (types.isEmpty()) {
            types.put(table.canonical("type", row), row);
        }
    }

    private static void merge(TypedTable table, int row, Map<String, Integer> values, Map<String, Integer> types) {
        String type = table.canonical("type", row);
        List<String> filled = new ArrayList<>();
        for (String column : table.schema().columnNames()) {
            if (column.equals("type") || table.isEmpty(column, row)) {
                continue;
            }
            filled.add(column);
            Integer earlier = column.equals("per_machine") ? types.get(type) : values.get(column);
            boolean wording = MAY_DIFFER.contains(column);
            if (earlier != null && !wording && !RowPicker.sameCell(table, column, row, earlier)) {
                table.problem(
                        row,
                        column,
                        Text.quoted(table.canonical(column, row)) + " differs from "
                                + Text.quoted(table.canonical(column, earlier)) + " in " + table.rowName(earlier)
                                + " for the same part. Make them agree, or give the parts different numbers.");
            }
        }
        if (table.isGood(row)) {
            filled.forEach(column -> values.putIfAbsent(column, row));
            types.putIfAbsent(type, row);
        }
    }

    /** Each good row's part. Call it after the table's other checks, so that a bad row adds no part. */
    int[] of(TypedTable other) {
        int[] part = ids.of(other, "part");
        Labels names = other.labels("part_name");
        for (int row = 0; row < part.length && !names.names().isEmpty(); row++) {
            if (part[row] != Absent.INDEX && names.code(row) != Absent.INDEX) {
                namesElsewhere.putIfAbsent(part[row], names.text(row));
            }
        }
        return part;
    }

    List<String> lookalikes() {
        return ids.lookalikes();
    }

    /** The types are those of the machines. */
    List<Part> parts(Repairs repairs, Ids types) {
        int machineTypes = types.size();
        String[] assemblies = commonestAssemblies(repairs);
        List<Part> parts = IntStream.range(0, ids.size())
                .mapToObj(part -> part(part, assemblies[part], types))
                .toList();
        if (table != null && !table.isDerived() && ids.size() > rowOfValue.size()) {
            List<String> unlisted = IntStream.range(rowOfValue.size(), ids.size())
                    .mapToObj(part -> Text.quoted(ids.name(part)))
                    .toList();
            context.notes()
                    .warn(Words.count(unlisted.size(), "part is", "parts are") + " not in " + table.place()
                            + ", and so without a price: " + Words.list(unlisted) + ".");
        }
        if (table != null && types.size() > machineTypes && repairs.size() > 0) {
            List<String> unknown = IntStream.range(machineTypes, types.size())
                    .mapToObj(type -> Text.quoted(types.name(type)))
                    .toList();
            context.notes()
                    .warn(table.place() + " names types that no machine has: " + Words.list(unknown)
                            + ". Spell them as in the machines table.");
        }
        return parts;
    }

    private String[] commonestAssemblies(Repairs repairs) {
        Labels assembly = repairs.assembly();
        String[] commonest = new String[ids.size()];
        Grouping rowsOfPart = Grouping.of(assembly.names().isEmpty() ? new int[0] : repairs.part(), ids.size());
        int[] counts = new int[assembly.names().size()];
        for (int part = 0; part < commonest.length; part++) {
            int[] rows = rowsOfPart.rows(part);
            int best = Absent.INDEX;
            for (int row : rows) {
                int code = assembly.code(row);
                if (code != Absent.INDEX && ++counts[code] > (best == Absent.INDEX ? 0 : counts[best])) {
                    best = code;
                }
            }
            for (int row : rows) {
                counts[Math.max(0, assembly.code(row))] = 0;
            }
            commonest[part] = best == Absent.INDEX ? "" : assembly.names().get(best);
        }
        return commonest;
    }

    private Part part(int part, String usualAssembly, Ids types) {
        List<Part.Fitment> fitments = new ArrayList<>();
        if (table != null && part < rowOfType.size()) {
            for (var entry : rowOfType.get(part).entrySet()) {
                String type = entry.getKey().isEmpty() ? "" : types.name(types.add(entry.getKey()));
                fitments.add(new Part.Fitment(type, RowPicker.whole(table, "per_machine", entry.getValue())));
            }
        }
        String id = ids.name(part);
        return new Part(
                id,
                text(part, "name", namesElsewhere.getOrDefault(part, id)),
                text(part, "assembly", usualAssembly),
                fitments.isEmpty() ? List.of(new Part.Fitment("", null)) : List.copyOf(fitments),
                number(part, "price"),
                Objects.requireNonNullElse(number(part, "pack_size"), 1.0).intValue(),
                number(part, "lead_time_days"),
                number(part, "fitting_cost"),
                number(part, "failure_cost"),
                number(part, "planned_cost"),
                number(part, "inspection_cost"),
                text(part, "inspectable", "no").equals("yes"),
                number(part, "warning"),
                text(part, "redundant", "no").equals("yes"),
                number(part, "replace_at"),
                number(part, "required_life"),
                number(part, "required_mean_life"),
                number(part, "repair_days"),
                number(part, "local_repair_share"),
                number(part, "local_repair_days"),
                number(part, "repair_cost"),
                number(part, "season_stop_cost"),
                text(part, "supplier", ""),
                successors.former(id),
                isMarked(part, "proposed"),
                isMarked(part, "priced_by_jobs"));
    }

    private boolean isMarked(int part, String mark) {
        Integer row = rowOf(part, "part");
        return table != null && row != null && table.canonical(mark, row).equals("yes");
    }

    private @Nullable Integer rowOf(int part, String column) {
        return part < rowOfValue.size() ? rowOfValue.get(part).get(column) : null;
    }

    private String text(int part, String column, String fallback) {
        Integer row = rowOf(part, column);
        return table == null || row == null ? fallback : table.canonical(column, row);
    }

    private @Nullable Double number(int part, String column) {
        Integer row = rowOf(part, column);
        return table == null || row == null ? null : table.number(column, row);
    }
}
