package org.fieldready.planner.internal.steps.history;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.fieldready.models.internal.forecast.BatchSizeMoments;
import org.fieldready.models.internal.forecast.PartExposure;
import org.fieldready.planner.internal.steps.history.PartHistory.Oddity;
import org.fieldready.planner.internal.usage.Usage;

/**
 * Builds a part's history when asked. None is kept: one is quick to build, and all together would be the machines × parts
 * table that does not fit. Safe to call from several threads.
 */
public final class Histories {
    /** A label covers many pieces where more than this share of its occasions took more than a machine holds. */
    private static final double CROWDED = 0.05;

    private final Usage usage;
    private final Replacements events;
    private final Reconciliation reconciliation;
    private final Map<List<Integer>, int[]> machinesOfTypes = new ConcurrentHashMap<>();

    /** Whether most parts with several pieces go as whole sets. One that was never replaced is taken to do likewise. */
    private final boolean setsAreUsual;

    public Histories(Usage usage) {
        this.usage = usage;
        events = new Replacements(usage);
        reconciliation = new Reconciliation(usage, events);
        int votes = IntStream.range(0, usage.fleet().parts().size())
                .parallel()
                .map(this::voteOnSets)
                .sum();
        setsAreUsual = votes > 0;
    }

    public Usage usage() {
        return usage;
    }

    /** How many rows of the repairs name this part. */
    public int rowCount(int part) {
        return events.to(part) - events.from(part);
    }

    /** Those rows, by machine and then by the clock. */
    public int[] rows(int part) {
        return Arrays.copyOfRange(events.row, events.from(part), events.to(part));
    }

    public PartHistory of(int part) {
        Fitting fitting = fitting(part);
        Occasions occasions = new Occasions(events, part);
        List<Oddity> oddities = reconciliation.apply(part, fitting, occasions);

        int[] machines = machinesOf(fitting.pieces);
        MachineWalk walk = new MachineWalk(usage, events, machines.length + rowCount(part));
        int next = events.from(part);
        for (int machine : machines) {
            int first = next;
            while (next < events.to(part) && events.machine[next] == machine) {
                next++;
            }
            walk.walk(machine, fitting.pieces[usage.type(machine)], first, next);
        }
        // One crowded occasion among many is more likely a repeated row.
        boolean manyPieces = walk.crowdedOccasions > CROWDED * occasions.count()
                && (walk.crowdedOccasions > 1 || occasions.count() < 8 || walk.surplus > 2);
        BatchSizeMoments clumps = clumps(fitting, occasions, manyPieces);
        return new PartHistory(
                part,
                rows(part),
                machines,
                fitting.pieces,
                walk.beforePooling,
                new PartExposure(walk.known, walk.unknown, walk.pools, clumps.second()),
                clumps,
                occasions.pieces(),
                walk.surplus,
                manyPieces,
                !manyPieces && usage.clockOfPart(part).isPresent(),
                oddities);
    }

    private Fitting fitting(int part) {
        return new Fitting(usage, part);
    }

    private BatchSizeMoments clumps(Fitting fitting, Occasions occasions, boolean manyPieces) {
        int held = Math.max(1, fitting.most());
        BatchSizeMoments clumps = occasions.count() == 0 && setsAreUsual
                ? BatchSizeMoments.inSetsOf(held)
                : occasions.clumps(held, manyPieces);
        boolean wholeSets = manyPieces || Arrays.stream(fitting.pieces).allMatch(pieces -> pieces % clumps.set() == 0);
        return wholeSets ? clumps : new BatchSizeMoments(1, clumps.second(), clumps.third());
    }

    /** 1 for a part that goes as a whole set, −1 for one that does not, and 0 for one that cannot tell. */
    private int voteOnSets(int part) {
        int held = fitting(part).most();
        if (held < 2 || rowCount(part) == 0) {
            return 0;
        }
        return new Occasions(events, part).clumps(held, false).set() == held ? 1 : -1;
    }

    private int[] machinesOf(int[] piecesOfType) {
        List<Integer> types = IntStream.range(0, piecesOfType.length)
                .filter(type -> piecesOfType[type] > 0)
                .boxed()
                .toList();
        return machinesOfTypes.computeIfAbsent(
                types,
                key -> IntStream.range(0, usage.fleet().machines().size())
                        .filter(machine -> piecesOfType[usage.type(machine)] > 0)
                        .toArray());
    }
}
