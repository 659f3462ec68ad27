package org.fieldready.planner.internal.input.meaning;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.TypedTable;

/**
 * Rewrites the typed tables so that each row is one record. The canonical rows come from the result, so what is derived
 * here is stored with an import. Each step looks first at a column's distinct values, so an ordinary table costs little.
 */
public final class RowMeaning {
    private RowMeaning() {}

    /**
     * Changes the tables in place, and may replace {@code repairs} and add to {@code parts}.
     *
     * @param stored the rows of the fleet that these tables will be added to, as far as they bear on their meaning
     */
    public static void interpret(Map<String, TypedTable> tables, StoredLists stored, Context context) {
        NumberedIds.restore(tables.values(), stored, context);
        PartsList parts = new PartsList(tables, stored, context);
        for (String name : List.of("repairs", "consumption")) {
            TypedTable log = tables.get(name);
            if (log != null && !log.isWide()) {
                Dittos.resolveIds(log, context);
                JobStatus.keepDone(log, context);
                StockMovements.keepDemand(log, context);
            }
        }
        TypedTable repairs = tables.get("repairs");
        if (repairs != null && !repairs.isStored()) {

            JobTotals.countOnce(repairs, context);
            boolean inText = PartsInText.applies(repairs, parts, context);
            TypedTable byPart = inText
                    ? PartsInText.read(repairs, parts, context)
                    : new ListedCells(repairs, "part", parts.names(), context).split();
            parts.numberNamedParts(byPart);
            TypedTable byMachine = new ListedCells(byPart, "machine", () -> machines(tables, stored), context).split();
            Actions.keepReplacements(byMachine, context);
            Inspections.keepAsPlannedWork(byMachine, context);
            tables.put("repairs", byMachine);
        }
        UnreadMeters.clear(tables, context);
        OldNumbers.list(tables, parts, context);
        LogPrices.list(tables, parts, context);
        parts.save();
    }

    private static List<String> machines(Map<String, TypedTable> tables, StoredLists stored) {
        TypedTable table = tables.get("machines");
        return Stream.concat(
                        stored.machines().stream(),
                        table == null ? Stream.empty() : table.labels("machine").names().stream())
                .toList();
    }
}
