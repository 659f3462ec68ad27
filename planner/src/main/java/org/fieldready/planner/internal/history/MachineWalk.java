package org.fieldready.planner.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fieldready.models.internal.forecast.Ending;
import org.fieldready.models.internal.forecast.Pool;
import org.fieldready.models.internal.forecast.Spells;
import org.fieldready.planner.internal.fleet.Absent;
import org.fieldready.planner.internal.fleet.Repairs;

/** Turns one part's replacements into spells, machine after machine. */
final class MachineWalk {
    final Spells lives;
    final Spells known;
    final Spells unknown = new Spells(0);
    final List<Pool> pools = new ArrayList<>();

    /** Pieces beyond what there was to replace, and the occasions with any. */
    long surplus;

    int crowdedOccasions;

    private final Timeline timeline;
    private final Repairs repairs;
    private final boolean[] outsideCause;

    MachineWalk(Timeline timeline, boolean[] outsideCause, int capacity) {
        this.timeline = timeline;
        this.repairs = timeline.fleet().repairs();
        this.outsideCause = outsideCause;
        lives = new Spells(capacity);
        known = new Spells(capacity);
    }

    /** Walks a machine that holds {@code pieces}, through its {@code rows} in the order of the clock. */
    void walk(int machine, int pieces, int[] rows) {
        int[] positions = pieces > 1 ? positions(rows) : new int[0];
        if (positions.length == 0) {
            boolean named = rows.length > 0 && pieces == 1;
            walkPlace(machine, named ? repairs.position().code(rows[0]) : Spells.NO_POSITION, pieces, rows);
            return;
        }
        int left = pieces;
        for (int i = 0; i < positions.length; i++) {
            int position = positions[i];
            int[] own = Arrays.stream(rows)
                    .filter(row -> repairs.position().code(row) == position)
                    .toArray();
            // A position such as "front" may hold several pieces.
            int most =
                    Arrays.stream(own).map(row -> repairs.quantity()[row]).max().orElse(1);
            int held = Math.max(1, Math.min(most, left - (positions.length - 1 - i)));
            walkPlace(machine, position, held, own);
            left -= held;
        }
        if (left > 0) {
            walkPlace(machine, Spells.NO_POSITION, left, new int[0]);
        }
    }

    /** The positions named, or none unless every row names one. */
    int[] positions(int[] rows) {
        for (int row : rows) {
            if (repairs.position().code(row) == Absent.INDEX) {
                return new int[0];
            }
        }
        return rows.length == 0
                ? rows
                : Arrays.stream(rows).map(repairs.position()::code).distinct().toArray();
    }

    Ending ending(int row) {
        int cause = repairs.cause().code(row);
        if (cause != Absent.INDEX && outsideCause[cause]) {
            return Ending.OUTSIDE_CAUSE;
        }
        return repairs.preventive()[row] ? Ending.PREVENTIVE : Ending.FAILURE;
    }

    /** Ages stay known for as long as all of a place's pieces go together. After that, the rest is a pool. */
    private void walkPlace(int machine, int position, int pieces, int[] rows) {
        double since = timeline.start(machine);
        double age = timeline.ageAtStart(machine);
        boolean ageKnown = timeline.agesKnown(machine);
        boolean repaired = false;
        List<Pool.Change> changes = changes(rows, pieces, ageKnown && age == 0 ? since : Double.NaN);
        for (int first = 0, next; first < changes.size(); first = next) {
            double clock = changes.get(first).clock();
            double time = clock - since + (ageKnown ? age : 0);
            int taken = 0;
            boolean sameKind = true;
            for (next = first; next < changes.size() && changes.get(next).clock() == clock; next++) {
                taken += changes.get(next).pieces();
                sameKind &=
                        changes.get(next).fitsRepaired() == changes.get(first).fitsRepaired();
            }
            boolean whole = taken == pieces && sameKind;
            for (Pool.Change change : changes.subList(first, next)) {
                if (ageKnown) {
                    lives.add(machine, position, clock, age, time, change.pieces(), repaired, change.reason());
                }
                if (whole) {
                    (ageKnown ? known : unknown)
                            .add(machine, position, clock, age, time, change.pieces(), repaired, change.reason());
                }
            }
            if (!whole) {
                if (ageKnown && taken < pieces) {
                    lives.add(machine, position, clock, age, time, pieces - taken, repaired, Ending.RUNNING);
                }
                pools.add(new Pool(
                        machine,
                        pieces,
                        since,
                        timeline.end(machine),
                        ageKnown,
                        age,
                        changes.subList(first, changes.size())));
                return;
            }
            since = clock;
            age = 0;
            ageKnown = true;
            repaired = changes.get(first).fitsRepaired();
        }
        double end = timeline.end(machine);
        double time = end - since + (ageKnown ? age : 0);
        (ageKnown ? known : unknown).add(machine, position, end, age, time, pieces, repaired, Ending.RUNNING);
        if (ageKnown && time > age) {
            lives.add(machine, position, end, age, time, pieces, repaired, Ending.RUNNING);
        }
    }

    /** Leaves out what would be a life of zero: more than {@code pieces} at one time, or any at the time {@code newAt}. */
    private List<Pool.Change> changes(int[] rows, int pieces, double newAt) {
        if (rows.length == 0) {
            return List.of();
        }
        List<Pool.Change> changes = new ArrayList<>(rows.length);
        double clock = Double.NaN;
        int room = 0;
        boolean crowded = false;
        for (int row : rows) {
            if (timeline.position(row) != clock) {
                clock = timeline.position(row);
                room = clock == newAt ? 0 : pieces;
                crowded = clock == newAt;
            }
            int taken = Math.min(room, repairs.quantity()[row]);
            if (taken > 0) {
                changes.add(new Pool.Change(clock, taken, ending(row), repairs.repaired()[row]));
            }
            if (taken < repairs.quantity()[row]) {
                surplus += repairs.quantity()[row] - taken;
                crowdedOccasions += crowded ? 0 : 1;
                crowded = true;
            }
            room -= taken;
        }
        return changes;
    }
}
