package org.fieldready.planner.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.source.RowSink;
import org.fieldready.sheets.internal.table.Conventions;
import org.fieldready.sheets.internal.table.TableSchema;
import org.fieldready.sheets.internal.table.TypedTable;

/** The canonical rows of an input that was read. */
final class TypedRows implements CanonicalRows {
    private final Map<String, TypedTable> tables;
    private final List<List<String>> settings;

    /** Adds the settings that the files themselves implied. */
    TypedRows(Map<String, TypedTable> tables, List<List<String>> given, Fleet fleet, Conventions conventions) {
        this.tables = tables;
        settings = new ArrayList<>(given);
        for (var setting : List.of(GeneralSettings.UNIT, GeneralSettings.CURRENCY)) {
            fleet.settings()
                    .find(setting)
                    .map(value -> List.of(setting.name(), value))
                    .filter(row -> !given.contains(row))
                    .ifPresent(settings::add);
        }
        if (!conventions.value(Conventions.METER_REPLACED).isEmpty()) {
            settings.add(List.of(Conventions.METER_REPLACED.name(), conventions.value(Conventions.METER_REPLACED)));
        }
        if (fleet.consumption().monthly()) {
            settings.add(List.of(Conventions.CONSUMPTION_GAPS.name(), "unknown"));
        }
    }

    @Override
    public void forEachRow(TableSchema schema, RowSink sink) {
        if (schema.equals(Tables.SETTINGS)) {
            for (int at = 0; at < settings.size(); at++) {
                sink.accept(at + 1, settings.get(at));
            }
        }
        TypedTable table = tables.get(schema.name());
        if (table != null) {
            handOver(schema, table, table.goodRows(), sink);
        }
    }

    @Override
    public void forEachLeftOutRow(TableSchema schema, RowSink sink) {
        TypedTable table = tables.get(schema.name());
        if (table != null) {
            handOver(
                    schema,
                    table,
                    IntStream.range(0, table.size())
                            .filter(row -> !table.isGood(row))
                            .toArray(),
                    sink);
        }
    }

    @Override
    public Set<JobPrice> jobPrices() {
        TypedTable parts = tables.get("parts");
        return parts == null
                ? Set.of()
                : IntStream.of(parts.goodRows())
                        .filter(row -> parts.canonical("priced_by_jobs", row).equals("yes"))
                        .mapToObj(row -> JobPrice.of(parts, row))
                        .collect(Collectors.toSet());
    }

    private static void handOver(TableSchema schema, TypedTable table, int[] rows, RowSink sink) {
        List<String> columns = schema.columnNames();
        for (int row : rows) {
            List<String> cells = new ArrayList<>(columns.size());
            columns.forEach(column -> cells.add(table.canonical(column, row)));
            sink.accept(table.sourceRow(row), cells);
        }
    }
}
