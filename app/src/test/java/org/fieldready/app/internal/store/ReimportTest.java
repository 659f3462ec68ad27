package org.fieldready.app.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fieldready.app.internal.store.LookAlike.Verdict;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.table.TableSchema;
import org.junit.jupiter.api.Test;

/** The same report exported again, longer and corrected. */
class ReimportTest extends OnDatabase {
    private static final String LOG = "machine,part,date,meter,quantity,cause\n";
    private static final String JANUARY = "A,belt,2025-01-10,100,1,wear\n";
    private static final String FEBRUARY = "A,belt,2025-02-10,200,4,\n";
    private static final String MARCH = "A,belt,2025-03-10,300,1,accident\n";
    private static final String ISSUES = """
            assetnum,itemnum,actualdate,quantity
            A,belt,2025-01-10,-1
            A,belt,2025-01-20,-4
            A,chain,2025-01-21,-1
            """;

    @Test
    void piecesGivenBackInTheSecondMonthAreTakenOff() {
        repairs(ISSUES);
        repairs(ISSUES + "A,belt,2025-02-03,3\nA,chain,2025-02-03,1\nA,belt,2025-02-10,-1\n");

        assertThat(total(Tables.REPAIRS, "quantity")).isEqualTo(3);
        assertThat(column(Tables.REPAIRS, "part")).containsOnly("belt");
    }

    @Test
    void anIssueThatIsGivenBackStillCoversItsDayAndMachine() {
        String issues = ISSUES + "B,chain,2025-01-30,-1\n";
        repairs(issues);
        repairs(issues + "B,chain,2025-02-03,1\n");

        assertThat(column(Tables.REPAIRS, "machine")).containsExactly("A", "A", "A");
    }

    @Test
    void aStockListStandsForItsSites() {
        StoredFleets.load(database, "stock.csv", "part,site,on_hand\nbelt,X,3\nbelt,X,4\nchain,X,1\nbelt,Y,20\n");
        StoredFleets.load(database, "stock.csv", "part,site,on_hand\nbelt,X,5\n");

        assertThat(column(Tables.STOCK, "on_hand")).containsExactly("5", "20");
    }

    @Test
    void stockWithNoSiteAndStockAtANamedSiteNeverBothCount() {
        StoredFleets.load(database, "stock.csv", "part,site,on_hand\nbelt,X,3\nchain,X,1\n");
        type(Tables.STOCK, "part", "pump", "site", "X", "on_hand", "2");
        StoredFleets.load(database, "stock.csv", "part,on_hand\nbelt,5\npump,10\n");
        assertThat(total(Tables.STOCK, "on_hand")).isEqualTo(15);

        StoredFleets.load(database, "stock.csv", "part,site,on_hand\nbelt,X,4\npump,X,20\n");
        assertThat(total(Tables.STOCK, "on_hand")).isEqualTo(24);
    }

    @Test
    void aDateCorrectedInwardsAtTheEdgeOfThePeriodIsAskedAbout() {
        repairs(LOG + JANUARY + FEBRUARY + "A,belt,2025-03-10,,1,\n");
        String corrected = LOG + JANUARY.replace("01-10", "01-28") + FEBRUARY + "A,belt,2025-03-07,,1,\n";
        assertThat(repairs(corrected).lookAlikes()).map(LookAlike::reportId).containsExactly(1L, 3L);

        answering(Verdict.SAME_JOB, corrected);
        assertThat(column(Tables.REPAIRS, "date")).containsExactly("2025-01-28", "2025-02-10", "2025-03-07");

        undo();
        answering(Verdict.OTHER_JOB, corrected);
        assertThat(column(Tables.REPAIRS, "date")).hasSize(5);
        assertThat(repairs(corrected).changesNothing()).isTrue();
        assertThat(repairs(LOG + "A,belt,2025-03-12,340,1,\n").lookAlikes())
                .as("another meter is another job")
                .isEmpty();
    }

    @Test
    void aTypedStockLineIsNotCountedBesideTheFiles() {
        type(Tables.STOCK, "part", "belt", "site", "X", "on_hand", "2");
        StoredFleets.load(database, "stock.csv", "part,site,on_hand\nbelt,X,3\nbelt,X,4\n");
        StoredFleets.load(database, "stock.csv", "part,site,on_hand\nbelt,X,4\n");

        assertThat(total(Tables.STOCK, "on_hand")).isEqualTo(4);
    }

    @Test
    void correctedRowsChangeTheirRecordsAndRowsOutsideThePeriodStay() {
        repairs(LOG + JANUARY + FEBRUARY + MARCH + "A,belt,2025-04-10,400,1,\nA,belt,2025-05-10,500,1,\n");
        Merge merge = repairs(LOG + "A,belt,2025-01-10,100,1,clogging\nA,belt,2025-02-10,200,2,\n"
                + "A,belt,2025-03-10,300,1,\nA,belt,2025-04-10,410,1,\n");

        assertThat(List.of(merge.added(), merge.updated(), merge.withdrawn())).containsExactly(0, 4, 0);
        assertThat(total(Tables.REPAIRS, "quantity")).isEqualTo(6);
        assertThat(column(Tables.REPAIRS, "cause")).containsExactly("clogging", "", "", "", "");
        List<Change> history = database.read(handle -> new History(handle).of(Tables.REPAIRS, 2));
        assertThat(history.get(1).before()).containsEntry("quantity", "4");
    }

    @Test
    void withNoDatesTheMetersGiveThePeriod() {
        repairs("machine,part,meter\nA,belt,100\nA,belt,200\nA,belt,300\nA,belt,400\nB,belt,200\n");
        repairs("machine,part,meter\nA,belt,100\nA,belt,300\n");

        assertThat(column(Tables.REPAIRS, "meter")).containsExactly("100", "300", "400", "200");
    }

    @Test
    void aSelectionAndABadRowWithdrawNothing() {
        repairs(LOG + JANUARY + FEBRUARY + MARCH);
        Path selection = StoredFleets.folder(folder, "repairs.csv", LOG + JANUARY + MARCH);
        Path mistyped = StoredFleets.folder(folder, "repairs.csv", LOG + MARCH + "A,belt,2024-03-11,,lots,\n");

        assertThat(StoredFleets.load(database, selection, false, true).changesNothing())
                .isTrue();
        assertThat(StoredFleets.load(database, mistyped, true, false).changesNothing())
                .isTrue();
    }

    @Test
    void aLookAlikeStopsTheImportUntilItIsAnsweredAndIsAskedOnce() {
        type(Tables.REPAIRS, "machine", "A", "part", "belt", "date", "2025-02-08", "quantity", "3");
        Merge asking = repairs(LOG + JANUARY + FEBRUARY);
        assertThat(asking.lookAlikes()).map(LookAlike::row).containsExactly(3);
        assertThat(total(Tables.REPAIRS, "quantity")).isEqualTo(3);

        answering(Verdict.SAME_JOB, LOG + JANUARY + FEBRUARY);
        Merge later = repairs(LOG + JANUARY + FEBRUARY.replace(",4,", ",5,") + MARCH);

        assertThat(later.lookAlikes()).isEmpty();
        assertThat(column(Tables.REPAIRS, "quantity")).containsExactly("3", "1", "1");

        undo();
        undo();
        answering(Verdict.OTHER_JOB, LOG + JANUARY + FEBRUARY);
        assertThat(repairs(LOG + JANUARY + FEBRUARY).changesNothing()).isTrue();
        assertThat(column(Tables.REPAIRS, "quantity")).containsExactly("3", "1", "4");
    }

    @Test
    void correctionsByHandOutlastChangesOmissionsAndUndoing() {
        repairs(LOG + JANUARY + FEBRUARY + MARCH);
        database.change(handle -> {
            Records records = new Records(handle, Tables.REPAIRS);
            Entry february = records.find(2).orElseThrow();
            records.correct(
                    february,
                    StoredFleets.cells(
                            "machine", "A", "part", "belt", "date", "2025-02-10", "meter", "200", "quantity", "2"),
                    "");
        });

        repairs(LOG + JANUARY + "A,belt,2025-02-10,210,3,\n" + MARCH);
        assertThat(column(Tables.REPAIRS, "quantity")).containsExactly("1", "3", "1");
        undo();
        repairs(LOG + JANUARY + "A,belt,2025-02-10,210,4,\n" + MARCH);
        Merge without = repairs(LOG + JANUARY + MARCH);

        assertThat(without.tables().get(0).spared()).hasSize(1);
        assertThat(column(Tables.REPAIRS, "quantity")).containsExactly("1", "2", "1");
        assertThat(column(Tables.REPAIRS, "meter")).containsExactly("100", "210", "300");
    }

    @Test
    void anImportThatALaterReportNeedsOrThatIsNotTheLatestStands() {
        StoredFleets.load(database, "machines.csv", "machine,type\nA,Tractor\n");
        StoredFleets.load(database, "machines.csv", "machine,type\nB,Loader\n");
        type(Tables.REPAIRS, "machine", "B", "date", "2025-02-08");

        assertThatThrownBy(this::undo).hasMessageContaining("Stored repairs, record 1");
        assertThatThrownBy(() -> database.write(handle -> new Undo(handle, "").of(1)))
                .hasMessageContaining("latest");
        assertThat(column(Tables.MACHINES, "machine")).containsExactly("A", "B");
    }

    private Merge repairs(String file) {
        return StoredFleets.load(database, "repairs.csv", file);
    }

    private void answering(Verdict verdict, String file) {
        StoredFleets.load(
                database,
                StoredFleets.folder(folder, "repairs.csv", file),
                new MergeOptions(false, false, any -> verdict));
    }

    private void type(TableSchema table, String... cells) {
        Map<String, String> typed = StoredFleets.cells(cells);
        database.change(handle -> new Records(handle, table).add(typed, ""));
    }

    private void undo() {
        StoredFleets.undo(database);
    }

    private List<String> column(TableSchema table, String column) {
        return StoredFleets.all(database, table).stream()
                .map(entry -> entry.cell(column))
                .toList();
    }

    private int total(TableSchema table, String column) {
        return column(table, column).stream().mapToInt(Integer::parseInt).sum();
    }
}
