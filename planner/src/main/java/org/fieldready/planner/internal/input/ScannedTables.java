package org.fieldready.planner.internal.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fieldready.planner.internal.input.TableSources.Source;
import org.fieldready.planner.internal.input.meaning.LogPrices;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.source.Sheet;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.FormatEvidence;
import org.fieldready.sheets.internal.table.Header;
import org.fieldready.sheets.internal.table.RawTable;
import org.fieldready.sheets.internal.table.TableReading;
import org.fieldready.sheets.internal.table.TableScanner;
import org.fieldready.sheets.internal.table.TableSchema;
import org.fieldready.sheets.internal.table.TableTyper;
import org.fieldready.sheets.internal.table.TypedTable;

/** The sheets of an input, scanned. Each is typed by itself, in its own formats, and then those of one table are joined. */
final class ScannedTables {
    private record Scanned(Source source, RawTable raw) {}

    private record Host(TypedTable table, boolean isLog) {}

    private final Context context;
    private final Deque<Scanned> scanned = new ArrayDeque<>();
    private final FormatEvidence evidence;
    private final List<TableReading> readings = new ArrayList<>();
    private final Map<Sheet, Host> hosts = new HashMap<>();
    private final Map<TableSchema, LatestRows> latest = new HashMap<>();

    ScannedTables(List<Source> sources, Context context) {
        this.context = context;
        for (Source source : sources) {
            try {
                scanned.add(new Scanned(source, TableScanner.scan(source.sheet(), source.header(), context)));
            } catch (ProblemException refusal) {
                context.problems().addAll(refusal);
                context.excuseMappings();
            }
        }
        evidence = new FormatEvidence(scanned.stream().map(Scanned::raw).toList());
    }

    FormatEvidence evidence() {
        return evidence;
    }

    /** One for each sheet and table that has been typed. */
    List<TableReading> readings() {
        return readings;
    }

    /** The tables that are usable and have rows, by our names. Each sheet's raw cells are freed in turn. */
    Map<String, TypedTable> typed() {
        Map<String, List<TypedTable>> sheets = new LinkedHashMap<>();
        while (!scanned.isEmpty()) {
            Source source = scanned.getFirst().source;
            TypedTable table = TableTyper.type(scanned.removeFirst().raw, evidence, context);
            source.constants().forEach(table::fill);
            readings.add(table.reading());
            if (isUsable(table) && table.size() > 0) {
                LogPrices.divideByLot(table, context);
                keepLatest(source, table);
                sheets.computeIfAbsent(table.schema().name(), name -> new ArrayList<>())
                        .add(table);
            }
        }
        Map<String, TypedTable> tables = new LinkedHashMap<>();
        sheets.forEach((name, parts) -> {
            if (latest.containsKey(parts.get(0).schema())) {
                parts.forEach(part -> LatestRows.raiseToZero(part, context.notes()));
            } else {
                Overlaps.leaveOut(parts, context.notes());
            }
            tables.put(name, TypedTable.joined(parts, context));
        });
        return tables;
    }

    private static boolean isUsable(TypedTable table) {
        if (table.schema().equals(Tables.REPAIRS) && table.isUsable() && !table.has("date") && !table.has("meter")) {
            List<String> headers = table.reading().columns().stream()
                    .map(TableReading.ColumnReading::header)
                    .toList();
            table.ask(
                    -1,
                    "",
                    "the repairs table needs the column date, the column meter or both. " + Header.listing(headers),
                    List.of(Choice.column("repairs.date"), Choice.column("repairs.meter")));
            return false;
        }
        return table.isUsable();
    }

    private void keepLatest(Source source, TypedTable table) {
        Host host = hosts.get(source.sheet());
        if (!source.isShared()) {
            hosts.put(source.sheet(), new Host(table, source.header().isLog()));
        } else if (host != null) {
            latest.computeIfAbsent(table.schema(), schema -> new LatestRows())
                    .keep(table, host.table, table.has("on_hand") && !host.isLog && !host.table.has("type"));
        }
    }
}
