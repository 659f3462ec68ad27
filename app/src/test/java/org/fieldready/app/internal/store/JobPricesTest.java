package org.fieldready.app.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.input.FleetReader;
import org.fieldready.planner.internal.input.ReadOptions;
import org.fieldready.sheets.internal.problem.Notes;
import org.junit.jupiter.api.Test;

class JobPricesTest extends OnDatabase {
    private List<String> pricedByJobs() {
        return database
                .read(handle -> FleetReader.read(new StoredRows(handle), ReadOptions.DEFAULT, new Notes()))
                .fleet()
                .parts()
                .stream()
                .filter(Part::pricedByJobs)
                .map(Part::id)
                .toList();
    }

    @Test
    void aPriceFromWholeJobsIsKnownAsOneUntilThePartGetsItsOwn() {
        StoredFleets.load(
                database, "repairs.csv", "machine,part,date,cost\nA,belt,2024-01-13,500.5\nA,hose,2024-02-13,90\n");
        assertThat(pricedByJobs()).containsExactly("belt", "hose");
        StoredFleets.load(database, "parts.csv", "part,price\nbelt,20\n");
        assertThat(pricedByJobs()).containsExactly("hose");
        StoredFleets.undo(database);
        assertThat(pricedByJobs()).containsExactly("belt", "hose");
    }
}
