package org.fieldready.planner.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.settings.Settings;
import org.fieldready.planner.internal.input.Candidates.Candidate;
import org.fieldready.planner.internal.input.CanonicalRows.JobPrice;
import org.fieldready.planner.internal.input.meaning.RowMeaning;
import org.fieldready.planner.internal.input.meaning.SideColumns;
import org.fieldready.planner.internal.input.meaning.StoredLists;
import org.fieldready.planner.internal.input.records.FleetAssembler;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.problem.Problem;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.problem.Problems;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.Conventions;
import org.fieldready.sheets.internal.table.FormatEvidence;
import org.fieldready.sheets.internal.table.RawTable;
import org.fieldready.sheets.internal.table.TableReading;
import org.fieldready.sheets.internal.table.TableScanner;
import org.fieldready.sheets.internal.table.TableSchema;
import org.fieldready.sheets.internal.table.TableTyper;
import org.fieldready.sheets.internal.table.TypedTable;
import org.jspecify.annotations.Nullable;

/** One reading of one input: settings, scan, formats, records. A table that cannot be read does not stop the others. */
final class ReadingRun {
    private static final int SHEETS_EXPLAINED = 3;

    private final ReadOptions options;
    private final boolean needsRecords;
    private final Context context;
    private final GivenSettings given;
    private StoredLists stored = StoredLists.NONE;
    private Set<JobPrice> jobPrices = Set.of();
    private final List<TableReading> readings = new ArrayList<>();
    private final List<String> headers = new ArrayList<>();

    ReadingRun(ReadOptions options, Notes notes, boolean needsRecords) {
        this.needsRecords = needsRecords;
        this.options = options;
        context = new Context(new Conventions(), new Problems(options.skipBadRows()), notes);
        given = new GivenSettings(context);
        given.take(options);
    }

    /** Takes what is known of the rows beside their cells. */
    void takeRemarksOn(CanonicalRows rows) {
        jobPrices = rows.jobPrices();
        context.problems().nameRows(rows::rowName);
    }

    ReadingRun addingTo(StoredLists lists) {
        stored = lists;
        return this;
    }

    Conventions conventions() {
        return context.conventions();
    }

    /** Alone means that the user named one file, not a folder. */
    InputCheck inspect(String input, List<Candidate> candidates, boolean alone) {
        List<Candidate> rest = new ArrayList<>(candidates);
        Optional<Candidate> settingsSheet = TableFinder.settings(candidates, context);
        settingsSheet.ifPresent(rest::remove);
        Optional<TypedTable> settingsTable = settingsSheet
                .flatMap(sheet -> scan(sheet, Tables.SETTINGS))
                .map(raw -> TableTyper.type(raw, new FormatEvidence(List.of()), context));
        settingsTable.filter(TypedTable::isUsable).ifPresent(given::take);
        given.take(options);

        Map<String, List<Candidate>> found = TableFinder.others(
                WorkOrderJoin.joined(
                        rest.stream()
                                .map(sheet -> FarmOsLog.adapted(sheet, context))
                                .map(sheet -> FilledRows.adapted(sheet, context))
                                .map(sheet -> RowForEachPart.adapted(sheet, context))
                                .toList(),
                        context),
                alone,
                context);
        List<TableSources.Source> sources = TableSources.of(found, context);
        sources.forEach(source -> headers.addAll(source.header().texts()));
        ScannedTables scanned = new ScannedTables(sources, context);
        Map<String, TypedTable> tables = scanned.typed();
        RowMeaning.interpret(tables, stored, context);
        markJobPrices(tables.get("parts"));
        readings.addAll(scanned.readings());
        settingsTable.ifPresent(table -> readings.add(table.reading()));
        Settings settings = UnitCheck.apply(tables.values(), given.typed(scanned.evidence()), context);

        Fleet fleet = FleetAssembler.join(tables, settings, context);
        context.finish(
                Stream.concat(Tables.ALL.stream().map(SideColumns::addedTo), Stream.of(Tables.WORK_ORDER_PARTS))
                        .toList(),
                headers);
        if (needsRecords
                && !context.problems().stopReading()
                && fleet.repairs().size()
                                + fleet.consumption().size()
                                + fleet.rates().size()
                        == 0) {
            context.problems().add(Problem.of(whyNoRecords(input, rest, found)));
        }
        Reading reading = context.problems().stopReading()
                ? null
                : new Reading(fleet, SkippedRow.listAndWarn(context), List.copyOf(readings));
        return new InputCheck(
                List.copyOf(readings),
                context.problems(),
                reading,
                new TypedRows(tables, given.canonicalRows(), fleet, conventions()));
    }

    private void markJobPrices(@Nullable TypedTable parts) {
        if (parts != null && !jobPrices.isEmpty()) {
            parts.setTexts("priced_by_jobs", row -> jobPrices.contains(JobPrice.of(parts, row)) ? "yes" : "");
        }
    }

    InputCheck refused(ProblemException refusal) {
        context.problems().addAll(refusal);
        return new InputCheck(List.copyOf(readings), context.problems(), null, (table, sink) -> {});
    }

    private Optional<RawTable> scan(Candidate candidate, TableSchema table) {
        try {
            RawTable raw = TableScanner.scan(candidate.sheet().get(), table, context);
            headers.addAll(raw.header().texts());
            return Optional.of(raw);
        } catch (ProblemException refusal) {
            context.problems().addAll(refusal);
            context.excuseMappings();
            return Optional.empty();
        }
    }

    private String whyNoRecords(String input, List<Candidate> candidates, Map<String, List<Candidate>> found) {
        if (context.problems().count() > 0) {
            return "No good row of records is left. The first problem: "
                    + context.problems().sorted().get(0).sentence();
        }
        for (TableSchema table : TableFinder.RECORDS) {
            List<Candidate> empty = found.get(table.name());
            if (empty != null) {
                return empty.get(0).place()
                        + " has no rows of records below its header. Fill in repairs or consumption.";
            }
        }
        TableFit fit = new TableFit(conventions());
        String lacks = candidates.stream()
                .flatMap(candidate -> fit.whatItLacks(candidate).stream())
                .limit(SHEETS_EXPLAINED)
                .collect(Collectors.joining(" ", " ", " "));
        return input + " has no repairs or consumption table." + (lacks.isBlank() ? " " : lacks)
                + "Name a file repairs.csv, or a sheet repairs. For a workbook to fill in, run: fieldready template fleet.xlsx";
    }
}
