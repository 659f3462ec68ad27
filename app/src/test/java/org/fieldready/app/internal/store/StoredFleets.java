package org.fieldready.app.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fieldready.planner.internal.input.FleetReader;
import org.fieldready.planner.internal.input.InputCheck;
import org.fieldready.planner.internal.input.ReadOptions;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.table.TableSchema;

/** Fills databases for tests. */
public final class StoredFleets {
    public static final Path HARVEST = Path.of(System.getProperty("fieldready.root"), "examples", "harvest");

    private StoredFleets() {}

    /** Two tractors with a few repairs of a belt, as file names and contents in turn. */
    public static String[] small() {
        return new String[] {
            "machines.csv", "machine,type,site,meter\nT-1,Tractor,North,1300\nT-2,Loader,South,900\n",
            "sites.csv", "site,parent\nNorth,\nSouth,North\n",
            "parts.csv", "part,name,type,price\nB-7,Fan belt,Tractor,20\nB-7,Fan belt,Loader,20\nP-2,Насос,,300\n",
            "settings.csv", "setting,value\nunit,hours\ncurrency,EUR\n",
            "repairs.csv", """
                machine,part,date,meter,note
                T-1,B-7,2023-05-01,400,frayed at the edge
                T-1,B-7,2024-03-01,820,
                T-1,P-2,2024-07-02,1240,Течь масла
                T-2,B-7,2024-06-01,450,
                """
        };
    }

    /** Writes names and contents, given in turn, into a new folder. */
    public static Path folder(Path parent, String... files) {
        try {
            Path folder = Files.createTempDirectory(parent, "files");
            for (int at = 0; at < files.length; at += 2) {
                Files.writeString(folder.resolve(files[at]), files[at + 1]);
            }
            return folder;
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Stores it unless it has problems. */
    public static Merge load(Database database, Path input, boolean skipBadRows, boolean additional) {
        return load(database, input, new MergeOptions(skipBadRows, additional, any -> LookAlike.Verdict.OPEN));
    }

    public static Merge load(Database database, Path input, MergeOptions options) {
        InputCheck inspection =
                FleetReader.inspectPart(input, new ReadOptions(Map.of(), Map.of(), options.skipBadRows()), new Notes());
        assertThat(inspection.reading()).as(inspection.problems().toString()).isPresent();
        return database.write(handle -> {
            Merge merge = new Merge(handle, inspection, options);
            if (merge.isStorable()) {
                merge.store("test files", "");
            }
            return merge;
        });
    }

    public static Merge load(Database database, String... files) {
        return load(database, folder(database.file().getParent(), files), false, false);
    }

    /** The latest import. */
    public static void undo(Database database) {
        database.change(handle -> new Undo(handle, "")
                .of(new Imports(handle).lastStanding().orElseThrow().id()));
    }

    public static List<Entry> all(Database database, TableSchema table) {
        return database.read(handle -> new Records(handle, table).all());
    }

    /** Cells from names and values given in turn. */
    public static Map<String, String> cells(String... pairs) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (int at = 0; at < pairs.length; at += 2) {
            cells.put(pairs[at], pairs[at + 1]);
        }
        return cells;
    }
}
