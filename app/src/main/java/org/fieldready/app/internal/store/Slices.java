package org.fieldready.app.internal.store;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fieldready.planner.internal.input.CanonicalRows;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.table.Conventions;
import org.fieldready.sheets.internal.table.TableSchema;
import org.fieldready.sheets.internal.text.Text;
import org.jdbi.v3.core.Handle;

/** The few rows that bear on some parts or on some machines, found by the indexes, for the reader to take as a fleet. */
public record Slices(Handle handle, StoredIds ids) {

    /** With their use since the first count or movement, or since the given day if that is earlier. */
    public CanonicalRows ofParts(Collection<String> parts, LocalDate since) {
        Set<String> spellings = ids.ofParts(parts);
        Map<TableSchema, List<Entry>> rows = common(List.of());
        Stream.of(Tables.PARTS, Tables.STOCK, Tables.LEDGER, Tables.PURCHASES)
                .forEach(table -> rows.put(table, among(table, "part", spellings)));
        String first = Stream.of(Tables.STOCK, Tables.LEDGER)
                .flatMap(table -> rows.getOrDefault(table, List.of()).stream())
                .flatMap(row -> Stream.of(
                        row.cell("date"),
                        row.cell("counted_on"),
                        row.cell(Tables.STAMP).split("[T ]", 2)[0]))
                .filter(day -> !day.isEmpty())
                .reduce(since.toString(), BinaryOperator.minBy(Comparator.naturalOrder()));
        Function<TableSchema, List<Entry>> used = table -> new Records(handle, table)
                .select("part IN " + Sql.LISTED + " AND date >= ?", Sql.json(spellings), first);
        List<Entry> repairs = used.apply(Tables.REPAIRS);
        rows.put(Tables.CONSUMPTION, used.apply(Tables.CONSUMPTION));
        // Some of a machine's meters could look like a fall that all of them explain, and no shelf needs any.
        rows.put(
                Tables.REPAIRS,
                repairs.stream()
                        .map(row -> with(with(row, "meter", ""), "operating_hours", ""))
                        .toList());
        rows.put(
                Tables.MACHINES,
                machines(repairs.stream().map(row -> row.cell("machine")).toList()));
        return canonical(rows);
    }

    public CanonicalRows ofMachines(Collection<String> machines) {
        Map<TableSchema, List<Entry>> rows = common(machines);
        List<Entry> listed = machines(machines);
        List<Entry> repairs = among(Tables.REPAIRS, "machine", ids.ofMachines(machines));
        rows.put(Tables.MACHINES, listed);
        rows.put(Tables.REPAIRS, repairs);
        rows.put(Tables.READINGS, among(Tables.READINGS, "machine", ids.ofMachines(machines)));
        rows.put(Tables.PARTS, partsOn(listed, repairs));
        return canonical(rows);
    }

    /** Those that fit the machines or were ever put on them. Where one has no type, any part may fit it. */
    private List<Entry> partsOn(List<Entry> machines, List<Entry> repairs) {
        Set<String> types = machines.stream().map(row -> row.cell("type")).collect(Collectors.toSet());
        if (types.contains("")) {
            return new Records(handle, Tables.PARTS).all();
        }
        Set<String> parts = Stream.concat(
                        types.stream().flatMap(ids::fitting), repairs.stream().map(row -> row.cell("part")))
                .collect(Collectors.toSet());
        return among(Tables.PARTS, "part", ids.ofParts(parts));
    }

    /** All sites are listed, since what names no site belongs to the only one of the whole fleet. */
    private Map<TableSchema, List<Entry>> common(Collection<String> machines) {
        List<Entry> listed = new Records(handle, Tables.SITES).all();
        Map<TableSchema, List<Entry>> rows = new HashMap<>();
        rows.put(
                Tables.SITES,
                listed.isEmpty()
                        ? ids.sites().stream()
                                .map(site -> madeUp(Map.of("site", site)))
                                .toList()
                        : listed);
        rows.put(
                Tables.SETTINGS,
                new Records(handle, Tables.SETTINGS)
                        .all().stream()
                                .map(setting -> narrowed(setting, machines))
                                .toList());
        return rows;
    }

    /** The reader refuses a replaced meter of a machine that it does not have. */
    private static Entry narrowed(Entry setting, Collection<String> machines) {
        if (!setting.cell("setting").equals(Conventions.METER_REPLACED.name())) {
            return setting;
        }
        return with(
                setting,
                "value",
                machines.stream()
                        .filter(machine -> MeterReplacements.includes(setting.cell("value"), machine))
                        .collect(Collectors.joining(",")));
    }

    /** A machine's site may stand only in a repair that is not in the slice. */
    private List<Entry> machines(Collection<String> named) {
        Map<String, Entry> byKey = new LinkedHashMap<>();
        among(Tables.MACHINES, "machine", ids.ofMachines(named))
                .forEach(row -> byKey.putIfAbsent(Text.idKey(row.cell("machine")), row));
        named.forEach(machine -> byKey.computeIfAbsent(Text.idKey(machine), key -> madeUp(Map.of("machine", machine))));
        return byKey.values().stream()
                .map(row -> row.cell("site").isEmpty() && ids.sites().size() > 1
                        ? with(row, "site", loggedSite(row.cell("machine")))
                        : row)
                .toList();
    }

    private String loggedSite(String machine) {
        return handle.select(
                        "SELECT site FROM repairs WHERE withdrawn = 0 AND machine IN " + Sql.LISTED
                                + " AND site != '' ORDER BY +id LIMIT 1",
                        Sql.json(ids.ofMachines(List.of(machine))))
                .mapTo(String.class)
                .findOne()
                .orElse("");
    }

    private List<Entry> among(TableSchema table, String column, Set<String> values) {
        return new Records(handle, table).select(column + " IN " + Sql.LISTED, Sql.json(values));
    }

    private static Entry madeUp(Map<String, String> cells) {
        return new Entry(0, 0, false, cells);
    }

    private static Entry with(Entry row, String column, String cell) {
        Map<String, String> cells = new HashMap<>(row.cells());
        cells.put(column, cell);
        return new Entry(row.id(), row.version(), false, cells);
    }

    private static CanonicalRows canonical(Map<TableSchema, List<Entry>> rows) {
        return (table, sink) -> rows.getOrDefault(table, List.of())
                .forEach(row -> sink.accept((int) row.id(), Sql.inOrder(table, row.cells())));
    }
}
