package org.fieldready.app.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fieldready.app.internal.store.edit.Editor;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.problem.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MergeTest extends OnDatabase {
    private static final String HEADER = "machine,part,date,meter,note\n";
    private static final String JOB = "T-2,B-7,2024-08-01,600,\n";

    @BeforeEach
    void load() {

        StoredFleets.load(database, StoredFleets.small());
    }

    @Test
    void theSameFilesAgainAddNothing() {
        long revision = database.read(handle -> new History(handle).revision());

        Merge again = StoredFleets.load(database, StoredFleets.small());

        assertThat(again.added() + again.updated()).isZero();
        assertThat(database.<Long>read(handle -> new History(handle).revision()))
                .isEqualTo(revision);
    }

    @Test
    void identicalRowsAreSeparateJobsAndALongerExportAddsOnlyItsOwn() {
        assertThat(repairs(JOB + JOB).added()).isEqualTo(2);
        assertThat(repairs(JOB + JOB).added()).isZero();
        assertThat(repairs(JOB + "T-2,P-2,2024-09-01,700,\n" + JOB + JOB).added())
                .isEqualTo(2);
        assertThat(StoredFleets.all(database, Tables.REPAIRS)).hasSize(8);
    }

    @Test
    void anotherSpellingOfTheSameRowIsTheSameRow() {
        Merge merge = StoredFleets.load(
                database,
                "repairs.csv",
                "Datum;Maschine;part;meter;quantity\n01.06.2024;t-2;b-7;450,0;1\n13.06.2024;T-2;B-7;460,5;1\n");

        assertThat(merge.added()).isOne();
        assertThat(merge.updated()).isZero();
    }

    @Test
    void correctionsAndWithdrawalsOutlastTheNextImport() {
        List<Entry> stored = StoredFleets.all(database, Tables.REPAIRS);
        database.change(handle -> {
            new Editor(handle, Tables.REPAIRS, "", answer -> false).correct(stored.get(0), Map.of("meter", "410"));
            new Editor(handle, Tables.REPAIRS, "", answer -> false).setWithdrawn(stored.get(1), true);
        });

        Merge again = StoredFleets.load(database, StoredFleets.small());

        assertThat(again.added() + again.updated()).isZero();
        assertThat(StoredFleets.all(database, Tables.REPAIRS))
                .extracting(entry -> entry.cell("meter"))
                .containsExactly("410", "1240", "450");
    }

    @Test
    void aNewerListUpdatesOnlyWhatChangedInIt() {
        Entry machine = StoredFleets.all(database, Tables.MACHINES).get(0);
        database.change(handle -> new Records(handle, Tables.MACHINES)
                .correct(
                        machine,
                        StoredFleets.cells("machine", "T-1", "type", "Tractor", "site", "South", "meter", "1300"),
                        ""));
        String newer = "machine,site,meter\nT-1,North,1500\nT-3,North,10\n";

        Merge merge = StoredFleets.load(database, "machines.csv", newer);
        Merge again = StoredFleets.load(database, "machines.csv", newer);

        assertThat(List.of(merge.added(), merge.updated(), again.added(), again.updated()))
                .containsExactly(1, 1, 0, 0);
        assertThat(StoredFleets.all(database, Tables.MACHINES).get(0).cells())
                .isEqualTo(StoredFleets.cells("machine", "T-1", "type", "Tractor", "site", "South", "meter", "1500"));
    }

    @Test
    void aJobWithANewNoteIsTheSameJobUnlessTheUserSaysOtherwise() {
        Merge same = repairs("T-2,B-7,2024-06-01,450,closed later\n");
        Merge separate = StoredFleets.load(
                database,
                StoredFleets.folder(folder, "repairs.csv", HEADER + "T-2,B-7,2024-06-01,450,the other belt\n"),
                false,
                true);

        assertThat(List.of(same.added(), same.updated(), separate.added(), separate.updated()))
                .containsExactly(0, 1, 1, 0);
    }

    @Test
    void rowsThatDisagreeWithTheStoredOnesStopAllOrAreLeftOut() {
        Path files = StoredFleets.folder(
                folder, "repairs.csv", HEADER + JOB + "T-9,B-7,2024-08-01,5,\nT-1,B-7,2024-04-01,8,\n");

        Merge refused = StoredFleets.load(database, files, false, false);

        assertThat(refused.problems())
                .extracting(Problem::sentence)
                .satisfiesExactly(
                        first -> assertThat(first).contains("repairs.csv, row 3", "T-9"),
                        second -> assertThat(second).contains("repairs.csv, row 4", "stored record 2"));
        assertThat(StoredFleets.all(database, Tables.REPAIRS)).hasSize(4);
        assertThat(StoredFleets.load(database, files, true, false).skipped()).hasSize(2);
        assertThat(StoredFleets.all(database, Tables.REPAIRS)).hasSize(5);
    }

    @Test
    void filesInAnotherUnitAreRefused() {
        Merge merge =
                StoredFleets.load(database, "repairs.csv", "machine,part,date,meter (km)\nT-2,B-7,2024-08-01,600\n");

        assertThat(merge.problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("km", "hours");
    }

    private Merge repairs(String rows) {
        return StoredFleets.load(database, "repairs.csv", HEADER + rows);
    }
}
