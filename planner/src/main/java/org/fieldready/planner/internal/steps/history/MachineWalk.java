package org.fieldready.planner.internal.steps.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fieldready.models.internal.forecast.Ending;
import org.fieldready.models.internal.forecast.Lifetimes;
import org.fieldready.models.internal.forecast.Pool;
import org.fieldready.planner.internal.usage.Usage;
import org.fieldready.sheets.internal.cells.Absent;

/** Turns one part's replacements into lifetimes, machine after machine. */
final class MachineWalk {
    final Lifetimes known;
    final Lifetimes unknown = new Lifetimes(0);
    final List<Pool> pools = new ArrayList<>();

    /** Of each pool, the lives up to its first replacement. */
    final Lifetimes beforePooling = new Lifetimes(0);

    /** Pieces beyond what there was to replace. */
    long surplus;

    /** The occasions with any such piece. */
    int crowdedOccasions;

    private final Usage usage;
    private final Replacements events;

    MachineWalk(Usage usage, Replacements events, int capacity) {
        this.usage = usage;
        this.events = events;
        known = new Lifetimes(capacity);
    }

    /** Walks a machine that holds {@code pieces}, through the events from one up to another. */
    void walk(int machine, int pieces, int from, int to) {
        if (from == to) {
            addRunning(machine, Lifetimes.NO_POSITION, pieces);
        } else if (pieces == 1 && goOneByOne(machine, from, to)) {
            walkOnePiece(machine, from, to);
        } else if (pieces == 1) {
            walkPlace(machine, events.position[from], 1, changes(machine, 1, from, to, Lifetimes.NO_POSITION));
        } else if (Arrays.stream(events.position, from, to).anyMatch(position -> position == Absent.INDEX)) {
            walkPlace(
                    machine, Lifetimes.NO_POSITION, pieces, changes(machine, pieces, from, to, Lifetimes.NO_POSITION));
        } else {
            walkPositions(machine, pieces, from, to);
        }
    }

    private boolean goOneByOne(int machine, int from, int to) {
        double before = usage.start(machine);
        for (int event = from; event < to; before = events.clock[event++]) {
            if (events.quantity[event] != 1 || !(events.clock[event] > before)) {
                return false;
            }
        }
        return true;
    }

    /** The commonest case of {@link #walkPlace}, without its lists. */
    private void walkOnePiece(int machine, int from, int to) {
        int position = events.position[from];
        double age = usage.ageAtStart(machine);
        boolean ageKnown = usage.agesKnown(machine);
        double first = events.clock[from] - usage.start(machine) + (ageKnown ? age : 0);
        (ageKnown ? known : unknown)
                .add(machine, position, events.clock[from], age, first, 1, false, events.ending[from]);
        for (int next = from + 1; next <= to; next++) {
            double clock = next < to ? events.clock[next] : usage.end(machine);
            Ending ending = next < to ? events.ending[next] : Ending.RUNNING;
            known.add(
                    machine, position, clock, 0, clock - events.clock[next - 1], 1, events.repaired[next - 1], ending);
        }
    }

    private void walkPositions(int machine, int pieces, int from, int to) {
        int[] positions = Arrays.stream(events.position, from, to).distinct().toArray();
        int left = pieces;
        for (int i = 0; i < positions.length; i++) {
            int position = positions[i];
            // A position such as "front" may hold several pieces.
            int most = IntStream.range(from, to)
                    .filter(event -> events.position[event] == position)
                    .map(event -> events.quantity[event])
                    .max()
                    .orElse(1);
            int held = Math.max(1, Math.min(most, left - (positions.length - 1 - i)));
            walkPlace(machine, position, held, changes(machine, held, from, to, position));
            left -= held;
        }
        if (left > 0) {
            addRunning(machine, Lifetimes.NO_POSITION, left);
        }
    }

    /** Ages stay known for as long as all of a place's pieces go together. After that, the rest is a pool. */
    private void walkPlace(int machine, int position, int pieces, List<Pool.Change> changes) {
        double since = usage.start(machine);
        double age = usage.ageAtStart(machine);
        boolean ageKnown = usage.agesKnown(machine);
        boolean repaired = false;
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
            Lifetimes ended = whole ? ageKnown ? known : unknown : beforePooling;
            for (int i = first; i < next && (whole || ageKnown); i++) {
                ended.add(
                        machine,
                        position,
                        clock,
                        age,
                        time,
                        changes.get(i).pieces(),
                        repaired,
                        changes.get(i).reason());
            }
            if (!whole) {
                if (ageKnown && taken < pieces) {
                    ended.add(machine, position, clock, age, time, pieces - taken, repaired, Ending.RUNNING);
                }
                pools.add(new Pool(
                        machine,
                        pieces,
                        since,
                        usage.end(machine),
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
        if (changes.isEmpty()) {
            addRunning(machine, position, pieces);
        } else {
            known.add(
                    machine,
                    position,
                    usage.end(machine),
                    0,
                    usage.end(machine) - since,
                    pieces,
                    repaired,
                    Ending.RUNNING);
        }
    }

    /** Pieces that have stayed in place since the machine's records began, as most have. */
    private void addRunning(int machine, int position, int pieces) {
        boolean ageKnown = usage.agesKnown(machine);
        double age = usage.ageAtStart(machine);
        double time = usage.recorded(machine) + (ageKnown ? age : 0);
        (ageKnown ? known : unknown)
                .add(machine, position, usage.end(machine), age, time, pieces, false, Ending.RUNNING);
    }

    /**
     * The events at one position, or at any. Leaves out what would be a life of zero: more than {@code pieces} at one time,
     * or any on a machine that is new.
     */
    private List<Pool.Change> changes(int machine, int pieces, int from, int to, int position) {
        double newAt = usage.ageAtStart(machine) == 0 ? usage.start(machine) : Double.NaN;
        List<Pool.Change> changes = new ArrayList<>(to - from);
        double clock = Double.NaN;
        int room = 0;
        boolean crowded = false;
        for (int event = from; event < to; event++) {
            if (position != Lifetimes.NO_POSITION && events.position[event] != position) {
                continue;
            }
            if (events.clock[event] != clock) {
                clock = events.clock[event];
                room = clock == newAt ? 0 : pieces;
                crowded = clock == newAt;
            }
            int taken = Math.min(room, events.quantity[event]);
            if (taken > 0) {
                changes.add(new Pool.Change(clock, taken, events.ending[event], events.repaired[event]));
            }
            if (taken < events.quantity[event]) {
                surplus += events.quantity[event] - taken;
                crowdedOccasions += crowded ? 0 : 1;
                crowded = true;
            }
            room -= taken;
        }
        return changes;
    }
}
