package org.fieldready.planner.internal.usage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Machine;
import org.fieldready.planner.internal.fleet.Repairs;
import org.fieldready.planner.internal.fleet.Rows;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.planner.internal.fleet.shelf.Ledger;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.text.Words;

/** Takes a fleet back to its {@code as_of} date, where its records go on beyond that, and warns where they end long before. */
public final class Cutoff {
    private static final int LONG_SILENCE_DAYS = 180;

    private Cutoff() {}

    public static Fleet atAsOf(Fleet fleet, Notes notes) {
        LocalDate asOf = fleet.settings().find(GeneralSettings.AS_OF).orElse(null);
        int last = RecordedDays.of(fleet).last();
        if (asOf == null || last == Absent.DAY) {
            return fleet;
        }
        if (last <= asOf.toEpochDay()) {
            warnOfSilence(fleet, last, asOf, notes);
            return fleet;
        }
        int day = (int) asOf.toEpochDay();
        Repairs repairs = fleet.repairs();
        boolean[] goesOn = new boolean[fleet.machines().size()];
        IntStream.range(0, repairs.size()).forEach(row -> goesOn[repairs.machine()[row]] |= repairs.day()[row] > day);
        IntStream.range(0, fleet.readings().size())
                .forEach(row -> goesOn[fleet.readings().machine()[row]] |=
                        fleet.readings().day()[row] > day);
        // One stray date must not turn back the meters of all machines; records that go on widely must.
        boolean widely = 2
                        * IntStream.range(0, goesOn.length)
                                .filter(machine -> goesOn[machine])
                                .count()
                >= goesOn.length;
        Usage whole = Usage.of(
                fleet.withSettings(fleet.settings()
                        .with(GeneralSettings.AS_OF, LocalDate.ofEpochDay(last))
                        .with(GeneralSettings.PLANNED_USAGE, 0.0)),
                new Notes());
        List<Machine> machines = new ArrayList<>();
        for (int index = 0; index < goesOn.length; index++) {
            Machine machine = fleet.machines().get(index);
            double meter = whole.positionOn(index, day);
            boolean back = (widely || goesOn[index]) && !whole.clock().calendar() && !Double.isNaN(meter);
            machines.add(back ? machine.withMeter(meter, null) : machine);
        }
        IntPredicate known = row -> repairs.day()[row] == Absent.DAY
                ? !(whole.position(row) > whole.positionOn(repairs.machine()[row], day))
                : repairs.day()[row] <= day;
        Ledger ledger = fleet.ledger().upTo(day);
        Fleet cut = new Fleet(
                fleet.settings(),
                machines,
                fleet.parts(),
                fleet.sites(),
                Rows.of(repairs, known),
                Rows.of(fleet.readings(), row -> fleet.readings().day()[row] <= day),
                Rows.of(fleet.consumption(), row -> fleet.consumption().day()[row] <= day),
                fleet.stock(),
                fleet.rates(),
                fleet.hasMachinesTable(),
                ledger);
        notes.warn(Words.count(size(fleet) - size(cut), "record is", "records are") + " dated after as_of (" + asOf
                + ") and left out, with the work done since. The last is of " + LocalDate.ofEpochDay(last) + ".");
        return cut;
    }

    /** A combine's records pause each winter, so the silence is held against the fleet's own pauses. */
    private static void warnOfSilence(Fleet fleet, int last, LocalDate asOf, Notes notes) {
        long silence = asOf.toEpochDay() - last;
        if (silence > LONG_SILENCE_DAYS && silence > 1.5 * RecordedDays.longestPause(fleet)) {
            notes.alert(
                    "The records end on " + LocalDate.ofEpochDay(last) + ", " + Words.count(silence, "day")
                            + " before as_of. If newer ones are missing, the forecast may be far too low. Add them, or plan with no as_of.",
                    List.of());
        }
    }

    private static int size(Fleet fleet) {
        return fleet.repairs().size()
                + fleet.readings().size()
                + fleet.consumption().size()
                + (int) fleet.ledger().movements().stream()
                        .filter(movement -> !movement.isDemand())
                        .count();
    }
}
