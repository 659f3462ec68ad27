package org.fieldready.app.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fieldready.planner.internal.input.schema.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PickListsTest extends OnDatabase {
    private final PickLists lists = new PickLists();

    @BeforeEach
    void load() {

        StoredFleets.load(database, StoredFleets.small());
    }

    @Test
    void aListOutlastsAReportOfAKnownPart() {
        List<Catalog.Item> before = parts();
        report("B-7");

        assertThat(parts()).isSameAs(before);
    }

    @Test
    void aListFollowsReportsWithdrawalsImportsAndAFreshStart() {
        parts();
        Entry report = report("N-1");
        assertThat(parts()).extracting(Catalog.Item::id).containsExactly("B-7", "P-2", "N-1");

        database.write(handle -> new Records(handle, Tables.REPAIRS).setWithdrawn(report, true, ""));
        assertThat(parts()).extracting(Catalog.Item::id).containsExactly("B-7", "P-2");

        StoredFleets.load(database, "parts.csv", "part,name\nA-1,Axle\n");
        report("B-7");
        assertThat(parts()).extracting(Catalog.Item::id).containsExactly("A-1", "B-7", "P-2");

        database.change(handle -> new Imports(handle).startAfresh());
        report("B-7");
        assertThat(parts()).extracting(Catalog.Item::id).containsExactly("B-7");
    }

    private List<Catalog.Item> parts() {
        return database.read(handle -> lists.items(handle, "part"));
    }

    private Entry report(String part) {
        return database.write(handle -> new Records(handle, Tables.REPAIRS)
                .add(StoredFleets.cells("machine", "T-1", "part", part, "date", "2024-08-01"), ""));
    }
}
