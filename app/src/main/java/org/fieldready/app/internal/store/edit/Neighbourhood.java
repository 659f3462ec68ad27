package org.fieldready.app.internal.store.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fieldready.app.internal.language.Language;
import org.fieldready.app.internal.language.Message;
import org.fieldready.app.internal.store.Catalog;
import org.fieldready.app.internal.store.Entry;
import org.fieldready.app.internal.store.Identity;
import org.fieldready.app.internal.store.MeterReplacements;
import org.fieldready.app.internal.store.Records;
import org.fieldready.planner.internal.input.CanonicalRows;
import org.fieldready.planner.internal.input.FleetReader;
import org.fieldready.planner.internal.input.ReadOptions;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.problem.Problem;
import org.fieldready.sheets.internal.source.RowSink;
import org.fieldready.sheets.internal.table.Conventions;
import org.fieldready.sheets.internal.table.TableSchema;
import org.fieldready.sheets.internal.text.Words;
import org.jdbi.v3.core.Handle;

/**
 * Runs the reader's own checks on changed records and the few rows that they can disagree with, so that no change is
 * stored that the plan would refuse. Call it after the change, in the same transaction.
 */
final class Neighbourhood {
    private final Handle handle;
    private final TableSchema table;
    private final Map<String, Map<Long, Entry>> rows = new HashMap<>();
    private final List<String> replacedMeters = new ArrayList<>();

    private Neighbourhood(Handle handle, TableSchema table, List<Entry> changed) {
        this.handle = handle;
        this.table = table;
        // A report that names no site cannot disagree with the sites, which may outnumber its machine's records.
        if (!Identity.holdsEvents(table)
                || changed.stream().anyMatch(entry -> !(entry.cell("site") + entry.cell("to_site")).isEmpty())) {
            take(Tables.SITES, new Records(handle, Tables.SITES).all());
        }
        if (table.column("machine").isPresent()) {
            changed.stream().map(entry -> entry.cell("machine")).distinct().forEach(this::takeMachine);
        } else if (table.column("part").isPresent() && !Identity.holdsEvents(table)) {
            changed.forEach(entry -> take(table, new Records(handle, table).with("part", entry.cell("part"))));
        } else {
            take(table, changed.stream().filter(entry -> !entry.withdrawn()).toList());
        }
    }

    /** The problems that the change brought. The earlier entries are those of the changed ones that existed. */
    static List<Refusal.Fault> faults(Handle handle, TableSchema table, List<Entry> earlier, List<Entry> changed) {
        Neighbourhood around = new Neighbourhood(handle, table, changed);
        List<Problem> problems = new ArrayList<>(around.problems());
        if (!problems.isEmpty()) {
            changed.forEach(entry -> around.rowsOf(table).remove(entry.id()));
            around.take(
                    table, earlier.stream().filter(entry -> !entry.withdrawn()).toList());
            problems.removeAll(new HashSet<>(around.problems()));
        }
        List<Long> ids = changed.stream().map(Entry::id).toList();
        return problems.stream().map(problem -> around.fault(problem, ids)).toList();
    }

    private Refusal.Fault fault(Problem problem, List<Long> ids) {
        int index = problem.file().equals(table.name()) ? ids.indexOf((long) problem.row()) : -1;
        String message = problem.message();
        if (index < 0) {
            String place = problem.row() > 0 ? problem.file() + ", record " + problem.row() + ": " : "";
            return new Refusal.Fault(
                    "", Message.of("reader.other", "This does not fit the other records. " + place + message));
        }
        String sentence = Words.capital(message);
        // The reader words its problems in English only. The other languages have one sentence for each column.
        String key = "reader." + problem.column();
        Message words = Message.of(Language.ENGLISH.has(key) ? key : "reader.other", sentence);
        return new Refusal.Fault(index, problem.column(), words, Map.of());
    }

    private void takeMachine(String machine) {
        for (TableSchema other : List.of(Tables.MACHINES, Tables.REPAIRS, Tables.READINGS)) {
            take(other, new Records(handle, other).with("machine", machine));
        }
        if (MeterReplacements.includes(new Catalog(handle).setting(Conventions.METER_REPLACED.name()), machine)) {
            replacedMeters.add(machine);
        }
    }

    private void take(TableSchema of, List<Entry> entries) {
        entries.forEach(entry -> rowsOf(of).put(entry.id(), entry));
    }

    private Map<Long, Entry> rowsOf(TableSchema of) {
        return rows.computeIfAbsent(of.name(), name -> new TreeMap<>());
    }

    private List<Problem> problems() {
        ReadOptions options =
                ReadOptions.DEFAULT.withSetting(Conventions.METER_REPLACED.name(), String.join(",", replacedMeters));
        CanonicalRows slice = new CanonicalRows() {
            @Override
            public void forEachRow(TableSchema of, RowSink sink) {
                List<String> columns = of.columnNames();
                rowsOf(of)
                        .values()
                        .forEach(entry -> sink.accept(
                                (int) entry.id(),
                                columns.stream().map(entry::cell).toList()));
            }

            @Override
            public String rowName(int number) {
                return "record " + number;
            }
        };
        return FleetReader.inspectPart(slice, options, new Notes()).problems();
    }
}
