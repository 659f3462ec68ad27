package org.fieldready.app.internal.store.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.fieldready.app.internal.store.Entry;
import org.fieldready.app.internal.store.Imports;
import org.fieldready.app.internal.store.Inputs;
import org.fieldready.app.internal.store.OnDatabase;
import org.fieldready.app.internal.store.StoredFleets;
import org.fieldready.planner.internal.input.ReadOptions;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.table.TableSchema;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EditorTest extends OnDatabase {

    private final Set<String> answers = new HashSet<>();

    @BeforeEach
    void load() {

        StoredFleets.load(database, StoredFleets.small());
    }

    @AfterEach
    void whateverWasStoredCanBePlanned() {
        assertThat(Inputs.inspect(database.file(), ReadOptions.DEFAULT, new Notes())
                        .problems())
                .isEmpty();
    }

    @Test
    void storesCanonicalCellsUnderTheStoredSpellings() {
        Entry entry = add(
                Tables.REPAIRS,
                "machine",
                " t-1",
                "part",
                "fan belt",
                "date",
                "2024-08-01",
                "meter",
                "1 300,5",
                "reason",
                "Planned");

        assertThat(entry.cells())
                .isEqualTo(StoredFleets.cells(
                        Tables.STAMP,
                        entry.cell(Tables.STAMP),
                        "machine",
                        "T-1",
                        "part",
                        "B-7",
                        "date",
                        "2024-08-01",
                        "meter",
                        "1300.5",
                        "reason",
                        "preventive"));
    }

    @Test
    void namesEveryBadFieldAtOnce() {
        assertThat(faults(() -> add(
                        Tables.REPAIRS,
                        "machine",
                        "T-11",
                        "date",
                        "2999-01-01",
                        "meter",
                        "1,240",
                        "fitted",
                        "blue",
                        "repair_hours",
                        "-1")))
                .extracting(Refusal.Fault::field)
                .containsExactly("machine", "date", "meter", "fitted", "repair_hours");
    }

    @Test
    void theReadersOwnChecksApply() {
        assertThat(message(() -> add(Tables.REPAIRS, "machine", "T-1"))).contains("needs a date, a meter or both");
        assertThat(message(() -> add(Tables.REPAIRS, "machine", "T-1", "part", "B-7", "meter", "9", "quantity", "0")))
                .contains("no quantity");
        assertThat(message(() -> add(Tables.STOCK, "part", "B-7", "on_hand", "1", "site", "Nort")))
                .contains("Did you mean \"North\"");
        assertThat(message(() -> correct(Tables.SITES, 0, "parent", "South"))).contains("loop");
        assertThat(StoredFleets.all(database, Tables.REPAIRS)).hasSize(4);
    }

    @Test
    void aMeterOutOfStepIsDoubtedUntilItIsConfirmed() {
        assertThat(message(() -> reading("2024-08-01", "980")))
                .startsWith("980 is below this machine's 1,240 hours on 2024-07-02");
        assertThat(message(() -> reading("2024-01-01", "900"))).contains("above this machine's later 820");
        assertThat(message(() -> reading("2025-07-01", "13500"))).contains("far above");
        assertThat(message(() -> reading("2024-07-03", "1400")))
                .as("more than 24 hours a day")
                .contains("far above");

        assertThat(message(() -> reading(LocalDate.now(ZoneId.systemDefault()).toString(), "1250")))
                .contains("last reading, 1,300 hours");

        answers.add(Editor.METER + "T-1 1200");
        assertThat(reading("2024-08-01", "1200").cell("meter")).isEqualTo("1200");
        assertThat(message(() -> reading("2024-08-02", "1100"))).contains("below");
    }

    @Test
    void aMeterThatBeganAgainMustBeDeclaredReplaced() {
        List<String> offered = List.copyOf(
                faults(() -> reading("2024-08-01", "12")).get(0).answers().keySet());

        answers.add(offered.get(0));
        assertThat(message(() -> reading("2024-08-01", "12")))
                .contains("replaced meter")
                .doesNotContain("--set");
        answers.add(offered.get(1));
        reading("2024-08-01", "12");
        reading("2024-08-09", "40");

        assertThat(database.<Map<String, String>>read(handle -> new SettingsEditor(handle).values()))
                .containsEntry("meter_replaced", "T-1");
    }

    @Test
    void anUnknownPartIsAddedOnlyOnceConfirmed() {
        Runnable report = () -> add(Tables.REPAIRS, "machine", "T-1", "part", "B-77", "meter", "1250");

        answers.addAll(faults(report).get(0).answers().keySet());
        report.run();

        assertThat(StoredFleets.all(database, Tables.REPAIRS)).hasSize(5);
    }

    @Test
    void aPartsNewPriceHoldsForEachTypeThatItFits() {
        correct(Tables.PARTS, 0, "price", "25", "per_machine", "2");

        assertThat(StoredFleets.all(database, Tables.PARTS).get(1).cells())
                .containsEntry("price", "25")
                .doesNotContainKey("per_machine");
    }

    @Test
    void whatOtherRecordsNameStaysListedOnce() {
        Entry machine = StoredFleets.all(database, Tables.MACHINES).get(0);

        assertThat(message(() -> edit(Tables.MACHINES, editor -> editor.setWithdrawn(machine, true))))
                .contains("end date");
        assertThat(message(() -> correct(Tables.SITES, 1, "site", "East"))).contains("has records under machines");
        assertThat(message(() -> add(Tables.MACHINES, "machine", "t-1"))).contains("already has this machine");
    }

    @Test
    void theFirstListedMachineBringsThoseThatTheRepairsName() {
        database.change(handle -> new Imports(handle).startAfresh());
        StoredFleets.load(database, "repairs.csv", "machine,part,meter\nA,belt,10\nB,belt,20\n");

        add(Tables.MACHINES, "machine", "B", "type", "Bus");

        assertThat(StoredFleets.all(database, Tables.MACHINES))
                .extracting(entry -> entry.cell("machine"))
                .containsExactly("B", "A");
    }

    @Test
    void settingsAreCheckedByTheirRanges() {
        assertThat(SettingsEditor.canonical(Map.of("service", "97,5 %"))).containsEntry("service", "0.975");
        assertThat(message(() -> SettingsEditor.canonical(Map.of("service", "95"))))
                .contains("below 1");
        assertThat(message(() -> database.change(
                        handle -> new SettingsEditor(handle).change(Map.of("meter_replaced", "T-9"), ""))))
                .contains("no machine");
    }

    private Entry reading(String date, String meter) {
        return add(Tables.READINGS, "machine", "T-1", "date", date, "meter", meter);
    }

    private Entry add(TableSchema table, String... cells) {
        return edit(
                table, editor -> editor.add(List.of(StoredFleets.cells(cells))).get(0));
    }

    private Entry correct(TableSchema table, int index, String... cells) {
        Entry old = StoredFleets.all(database, table).get(index);
        return edit(table, editor -> editor.correct(old, StoredFleets.cells(cells)));
    }

    private Entry edit(TableSchema table, Function<Editor, Entry> change) {
        return database.write(handle -> change.apply(new Editor(handle, table, "", answers::contains)));
    }

    private static List<Refusal.Fault> faults(Runnable change) {
        return org.junit.jupiter.api.Assertions.assertThrows(Refusal.class, change::run)
                .faults();
    }

    private static String message(Runnable change) {
        return faults(change).get(0).message();
    }
}
