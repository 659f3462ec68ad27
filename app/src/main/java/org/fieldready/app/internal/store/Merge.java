package org.fieldready.app.internal.store;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fieldready.planner.internal.input.CanonicalRows;
import org.fieldready.planner.internal.input.FleetReader;
import org.fieldready.planner.internal.input.InputCheck;
import org.fieldready.planner.internal.input.ReadOptions;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.cells.Unit;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.problem.Problem;
import org.fieldready.sheets.internal.source.RowSink;
import org.fieldready.sheets.internal.table.TableReading;
import org.fieldready.sheets.internal.table.TableSchema;
import org.jdbi.v3.core.Handle;

/**
 * An import set against the stored records: what it would change, and whether the whole could still be planned. Within
 * its {@link ImportCoverage}, the records afterwards are the files' rows and what people have entered.
 */
public final class Merge {
    /** Leaving out a row may spoil another, but not for ever. */
    private static final int ROUNDS = 3;

    private final Handle handle;
    private final InputCheck file;
    private final Map<String, TableMerge> tables = new LinkedHashMap<>();
    private final Map<String, Set<Integer>> leftOut = new LinkedHashMap<>();
    private final List<Problem> skipped = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    private final MergeOptions options;

    /**
     * Compares, and changes nothing.
     *
     * @param file one that could be read
     */
    public Merge(Handle handle, InputCheck file, MergeOptions options) {
        this.handle = handle;
        this.file = file;
        this.options = options;
        Tables.ALL.forEach(this::compare);
        if (!changesNothing() && !new Imports(handle).nothingIsStored()) {
            check(options.skipBadRows());
            refuseOtherUnits();
        }
    }

    private void compare(TableSchema table) {
        Set<String> columns = readings(table.name())
                .flatMap(reading -> reading.columns().stream())
                .map(TableReading.ColumnReading::readAs)
                .collect(Collectors.toSet());
        Set<Integer> without = Set.copyOf(leftOut.getOrDefault(table.name(), Set.of()));
        CanonicalRows rows = without.isEmpty()
                ? file.rows()
                : (schema, sink) -> file.rows().forEachRow(schema, (number, cells) -> {
                    if (!without.contains(number)) {
                        sink.accept(number, cells);
                    }
                });
        tables.put(table.name(), new TableMerge(handle, table, rows, columns, coverage(table), options));
    }

    /** What a table covers beyond its good rows: pieces that were given back, and listed machines with no row. */
    private ImportCoverage coverage(TableSchema table) {
        ImportCoverage coverage = new ImportCoverage(table);
        Set<Integer> bad = file.problems().stream().map(Problem::row).collect(Collectors.toSet());
        file.rows().forEachLeftOutRow(table, (number, cells) -> {
            if (!bad.contains(number)) {
                coverage.add(cells);
            }
        });
        if (readings(table.name()).findAny().isPresent()
                && Identity.subjectColumn(table).equals(Optional.of("machine"))) {
            file.rows().forEachRow(Tables.MACHINES, (number, cells) -> coverage.addSubject(cells.get(0)));
        }
        return coverage;
    }

    /** The tables as they would be afterwards. */
    private final class MergedRows implements CanonicalRows {
        @Override
        public void forEachRow(TableSchema table, RowSink sink) {
            table(table.name()).forEachMergedRow(sink);
        }

        @Override
        public String rowName(int number) {
            return number < TableMerge.STORED ? "row " + number : "stored record " + (number - TableMerge.STORED);
        }
    }

    private void check(boolean skipBadRows) {
        for (int round = 1; ; round++) {
            List<Problem> found = FleetReader.inspectPart(
                            new MergedRows(), new ReadOptions(Map.of(), Map.of(), skipBadRows), new Notes())
                    .problems();
            boolean mendable = found.stream().allMatch(fault -> fault.skippable() && fault.row() < TableMerge.STORED);
            if (found.isEmpty() || !skipBadRows || !mendable || round == ROUNDS) {
                found.forEach(problem -> problems.add(placed(problem)));
                return;
            }
            found.forEach(problem -> skipped.add(placed(problem)));
            found.forEach(problem -> leftOut.computeIfAbsent(problem.file(), name -> new HashSet<>())
                    .add(problem.row()));
            // From the start, since a row with a mistyped date must not widen the period.
            leftOut.keySet().forEach(name -> compare(table(name).table()));
        }
    }

    /** The stored meters and prices would be taken for another unit. */
    private void refuseOtherUnits() {
        for (TableMerge.Line update : table(Tables.SETTINGS.name()).firstUpdated(Integer.MAX_VALUE)) {
            String name = update.before().getOrDefault("setting", "");
            String stored = update.before().getOrDefault("value", "");
            String given = update.after().getOrDefault("value", "");
            Unit unit = Unit.named(stored);
            Unit other = Unit.named(given);
            if (List.of("unit", "currency").contains(name)
                    && unit != null
                    && other != null
                    && !unit.agreesWith(other)) {
                problems.add(Problem.of("The files are in " + given + ", but the stored records are in " + stored
                        + ". Convert the files, or first correct the " + name + " under Settings."));
            }
        }
    }

    /** With the file's name and row, or the stored record's number. */
    private Problem placed(Problem problem) {
        if (problem.row() >= TableMerge.STORED) {
            String place = "Stored " + problem.file() + ", record " + (problem.row() - TableMerge.STORED);
            return new Problem(place, 0, problem.column(), problem.message(), false);
        }
        String source =
                readings(problem.file()).map(TableReading::source).findFirst().orElse(problem.file());
        // A choice for the reader would be about the files alone, and would not settle this.
        return new Problem(source, problem.row(), problem.column(), problem.message(), problem.skippable());
    }

    private Stream<TableReading> readings(String table) {
        return file.tables().stream().filter(reading -> reading.table().equals(table));
    }

    private TableMerge table(String name) {
        return Objects.requireNonNull(tables.get(name), name);
    }

    /** Those that the files have rows for, or withdraw from. */
    public List<TableMerge> tables() {
        return tables.values().stream()
                .filter(table -> table.rows() + table.withdrawn() > 0)
                .toList();
    }

    public int added() {
        return tables.values().stream().mapToInt(TableMerge::added).sum();
    }

    public int updated() {
        return tables.values().stream().mapToInt(TableMerge::updated).sum();
    }

    public int withdrawn() {
        return tables.values().stream().mapToInt(TableMerge::withdrawn).sum();
    }

    public boolean changesNothing() {
        return tables.values().stream().allMatch(TableMerge::changesNothing) && isAnswered();
    }

    /** Whether answered or not. */
    public List<LookAlike> lookAlikes() {
        return tables.values().stream()
                .flatMap(table -> table.lookAlikes().stream())
                .toList();
    }

    /** Whether it has no problem and no open question. */
    public boolean isStorable() {
        return problems.isEmpty() && isAnswered();
    }

    private boolean isAnswered() {
        return lookAlikes().stream().map(options.verdicts()).noneMatch(LookAlike.Verdict.OPEN::equals);
    }

    /** Where the files disagree with the stored records. Any one stops the import. */
    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    /** Rows that disagree with the stored records, and are left out. */
    public List<Problem> skipped() {
        return List.copyOf(skipped);
    }

    /** In the transaction in which it was made. */
    public void store(String files, String author) {
        if (!isStorable()) {
            throw new IllegalStateException("An import with problems or open questions cannot be stored");
        }
        if (!changesNothing()) {
            long id = new Imports(handle).begin(files, author, added(), updated(), withdrawn());
            tables().forEach(table -> table.store(id, author));
            file.rows()
                    .jobPrices()
                    .forEach(price -> handle.execute(
                            "INSERT OR IGNORE INTO job_prices VALUES (?, ?)", price.part(), price.price()));
            new History(handle).raiseRevision();
        }
    }
}
