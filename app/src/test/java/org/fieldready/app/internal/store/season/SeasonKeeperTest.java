package org.fieldready.app.internal.store.season;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.fieldready.app.internal.store.OnDatabase;
import org.fieldready.app.internal.store.Records;
import org.fieldready.app.internal.store.StoredFleets;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.planner.result.DueJob;
import org.fieldready.planner.result.ShelfStatus;
import org.fieldready.sheets.internal.table.TableSchema;
import org.fieldready.sheets.internal.text.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a slice of the rows could get wrong. Each is set against a count by hand, and against reading all records. */
class SeasonKeeperTest extends OnDatabase {
    private final String today = LocalDate.now(ZoneId.systemDefault()).toString();
    private SeasonKeeper season;

    @BeforeEach
    void open() {

        season = new SeasonKeeper(database);
    }

    @AfterEach
    void close() {
        season.close();
    }

    @Test
    void stockWithNoSiteIsAtTheOnlySiteThatAnyMachineHas() {
        StoredFleets.load(database, "machines.csv", "machine,site\nA,North\n", "stock.csv", "part,on_hand\nbelt,3\n");

        assertThat(after(Tables.LEDGER, "kind", "scrap", "part", "belt", "quantity", "1"))
                .containsExactly("belt North 2");
    }

    @Test
    void aMachinesSiteMayStandOnlyInItsOldRepairs() {
        StoredFleets.load(
                database,
                "repairs.csv",
                "machine,part,date,site\nA,chain,2020-01-01,South\nB,belt,2020-01-01,North\n",
                "stock.csv",
                "part,site,on_hand\nbelt,North,3\nbelt,South,3\n");

        assertThat(after(Tables.REPAIRS, "machine", "A", "part", "belt"))
                .containsExactly("belt North 3", "belt South 2");
    }

    @Test
    void anOldNumberTakesFromItsSuccessorsShelf() {
        StoredFleets.load(
                database,
                "machines.csv",
                "machine,site\nA,North\n",
                "parts.csv",
                "part,price,replaced_by\nv1,5,v2\nv2,5,v3\nv3,5,\n",
                "stock.csv",
                "part,on_hand\nv2,1\nv3,3\n");

        assertThat(after(Tables.REPAIRS, "machine", "A", "part", "v1")).containsExactly("v3 North 3");
    }

    @Test
    void aReplacedMeterAndAnEarlierAsOfDoNotStopTheShelfOrTheJobs() {
        StoredFleets.load(
                database,
                "repairs.csv",
                "machine,part,date,meter\nA,belt,2020-01-01,1200\nA,belt,2021-01-01,50\nB,belt,2021-01-01,100\n",
                "parts.csv",
                "part,price,replace_at\nbelt,5,200\n",
                "stock.csv",
                "part,on_hand\nbelt,3\n",
                "settings.csv",
                "setting,value\nmeter_replaced,A\nas_of,2021-06-01\n");

        after(Tables.READINGS, "machine", "A", "meter", "400");
        assertThat(season.standing().due())
                .filteredOn(DueJob::overdue)
                .map(DueJob::machine)
                .containsExactly("A");
        assertThat(after(Tables.REPAIRS, "machine", "A", "part", "belt", "meter", "400"))
                .containsExactly("belt " + season.standing().shelves().get(0).site() + " 2");
        assertThat(season.standing().due()).noneMatch(DueJob::overdue);
    }

    @Test
    void aMachineAloneHasTheJobsThatItHasInTheWholeFleet() {
        StoredFleets.load(
                database,
                "machines.csv",
                "machine,type,meter\nA,Combine,900\nB,Baler,900\n",
                "parts.csv",
                """
                part,type,replace_at,replaced_by
                belt,COMBINE,200,
                oil,,200,
                tine,Baler,200,
                knife,Baler,200,
                v1,Combine,200,v2
                v2,Baler,200,
                v2,Combine,200,
                """,
                "repairs.csv",
                "machine,part,date,meter\nA,tine,2020-01-01,100\n");

        Books books = season.books();
        List<DueJob> alone =
                database.read(handle -> books.ofMachines(handle, List.of("A")).due());

        assertThat(alone).map(DueJob::part).containsExactlyInAnyOrder("belt", "oil", "tine", "v2");
        assertThat(season.standing().due())
                .filteredOn(job -> job.machine().equals("A"))
                .map(DueJob::part)
                .containsExactlyInAnyOrder("belt", "oil", "tine", "v2");
    }

    @Test
    void aMachinesPageGivesAJobTheDaysOfTheLists() {
        StoredFleets.load(
                database,
                "parts.csv",
                "part,replace_at\nbelt,200\n",
                "readings.csv",
                "machine,date,meter\nA,2020-01-01,0\nA,2021-01-01,500\n");
        DueJob listed = season.standing().due().get(0);
        DueJob alone = new DueJob("A", "belt", "", "replace", 1, 200, 500, null, null, true);
        DueJob later = new DueJob("A", "oil", "", "replace", 1, 900, 500, null, null, false);

        assertThat(listed.days()).isNegative();
        assertThat(season.standing().asListed(List.of(later, alone))).containsExactly(listed, later);
    }

    @Test
    void aLargeFleetGivesPresentFiguresOrNoneAndASmallOneAlwaysGivesThem() {
        StoredFleets.load(database, "machines.csv", "machine\nA\n", "stock.csv", "part,on_hand\nbelt,3\n");
        try (SeasonKeeper large = new SeasonKeeper(database, 1)) {
            assertThat(large.standingAtOnce()).as("after a start").isEmpty();
            large.standing();

            add(Tables.REPAIRS, "machine", "A", "part", "belt", "date", today);
            assertThat(large.standingAtOnce().orElseThrow().shelves())
                    .map(ShelfStatus::onHand)
                    .containsExactly(2.0);

            add(Tables.MACHINES, "machine", "B");
            assertThat(large.standingAtOnce()).as("after a change to a list").isEmpty();
            assertThat(season.standingAtOnce()).isPresent();
        }
    }

    private void add(TableSchema table, String... cells) {
        database.change(handle -> new Records(handle, table).add(StoredFleets.cells(cells), ""));
    }

    /** The shelves after one more record of today, which the keeper must follow from what it knew before. */
    private List<String> after(TableSchema table, String... cells) {
        Books books = season.standing().books();
        Map<String, String> typed = StoredFleets.cells(cells);
        typed.put("date", today);
        database.change(handle -> new Records(handle, table).add(typed, ""));
        Standing now = season.standing();
        assertThat(now.books()).as("it did not start again").isSameAs(books);
        assertThat(now.shelves())
                .containsExactlyInAnyOrderElementsOf(
                        database.read(handle -> books.ofAll(handle).shelves()));
        return now.shelves().stream()
                .map(shelf -> shelf.part() + " " + shelf.site() + " " + Text.plain(shelf.onHand()))
                .sorted()
                .toList();
    }
}
