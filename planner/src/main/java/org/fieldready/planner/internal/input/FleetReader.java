package org.fieldready.planner.internal.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fieldready.planner.internal.input.Candidates.Candidate;
import org.fieldready.planner.internal.input.meaning.StoredLists;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.source.Sheet;
import org.fieldready.sheets.internal.source.SourceFile;
import org.fieldready.sheets.internal.source.StoredSheet;
import org.fieldready.sheets.internal.table.TableSchema;

/** Reads a fleet from a folder, a workbook, one file of records, or stored rows, always through the same checks. */
public final class FleetReader {
    private FleetReader() {}

    /** Throws {@link ProblemException} with the first 20 problems and a count. */
    public static Reading read(Path input, ReadOptions options, Notes notes) {
        return inspect(input, options, notes).readingOrRefuse();
    }

    /** Throws {@link ProblemException} with the first 20 problems and a count. */
    public static Reading read(CanonicalRows rows, ReadOptions options, Notes notes) {
        return inspect(rows, options, notes).readingOrRefuse();
    }

    /** Never refuses: whatever is wrong is among the result's problems. */
    public static InputCheck inspect(Path input, ReadOptions options, Notes notes) {
        return inspect(input, StoredLists.NONE, options, notes, true);
    }

    /** Likewise, for tables that will be added to a fleet, and so need hold no records: stock alone will do. */
    public static InputCheck inspectPart(Path input, ReadOptions options, Notes notes) {
        return inspect(input, StoredLists.NONE, options, notes, false);
    }

    /** Likewise, understanding the files by the machines and parts that the fleet has already. */
    public static InputCheck inspectPart(Path input, CanonicalRows stored, ReadOptions options, Notes notes) {
        return inspect(input, StoredLists.of(stored::forEachRow), options, notes, false);
    }

    private static InputCheck inspect(
            Path input, StoredLists stored, ReadOptions options, Notes notes, boolean needsRecords) {
        return new Rereading(
                        options,
                        (said, heard) -> inspect(input, new ReadingRun(said, heard, needsRecords).addingTo(stored)))
                .inspect(notes);
    }

    private static InputCheck inspect(Path input, ReadingRun run) {
        try (Candidates candidates = new Candidates(run::conventions)) {
            candidates.addAll(input);
            return run.inspect(input.toString(), candidates.all(), !Files.isDirectory(input))
                    .among(candidates.all().stream()
                            .map(candidate -> new InputCheck.Source(candidate.place(), candidate.name()))
                            .toList());
        } catch (ProblemException refusal) {
            return run.refused(refusal);
        } catch (OutOfMemoryError e) {
            return run.refused(SourceFile.tooLargeForMemory(input.toString()));
        }
    }

    /** Never refuses. Asks for each table's rows once. Problems name the table, and the row's number as it was given. */
    public static InputCheck inspect(CanonicalRows rows, ReadOptions options, Notes notes) {
        return inspect(rows, new ReadingRun(options, notes, true));
    }

    /** Likewise, for some of a fleet's rows, which need hold no records. */
    public static InputCheck inspectPart(CanonicalRows rows, ReadOptions options, Notes notes) {
        return inspect(rows, new ReadingRun(options, notes, false));
    }

    private static InputCheck inspect(CanonicalRows rows, ReadingRun run) {
        run.takeRemarksOn(rows);
        List<Candidate> candidates = new ArrayList<>();
        for (TableSchema table : Tables.ALL) {
            Sheet sheet =
                    new StoredSheet(table.name(), table.columnNames(), true, sink -> rows.forEachRow(table, sink));
            candidates.add(new Candidate(table.name(), table.name(), table.name(), 0, () -> sheet));
        }
        return run.inspect("The fleet", candidates, false);
    }
}
