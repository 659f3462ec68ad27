package org.fieldready.planner.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.fieldready.models.internal.forecast.Clumps;
import org.fieldready.models.internal.forecast.Service;
import org.fieldready.planner.internal.fleet.Cause;
import org.fieldready.planner.internal.fleet.Grouping;
import org.fieldready.planner.internal.fleet.Repairs;
import org.fieldready.planner.internal.history.PartHistory.Oddity;

/**
 * Builds a part's history when asked. None is kept: one takes about 0.1 ms for 500 machines, and all together would be
 * the machines × parts table that does not fit. Safe to call from several threads.
 */
public final class Histories {
    /** A label covers many pieces where more than this share of its occasions took more than a machine holds. */
    private static final double CROWDED = 0.05;

    /** −ln of the chance below which a part's keeping to some types is no accident. */
    private static final double SURPRISING = 5;

    private final Timeline timeline;
    private final Repairs repairs;
    private final Grouping byPart;
    private final boolean[] outsideCause;
    private final double[] useOfType;
    private final Map<List<Integer>, int[]> machinesOfTypes = new ConcurrentHashMap<>();
    private final int[] inOrder;

    /** Whether most parts with several pieces go as whole sets. One that was never replaced is taken to do likewise. */
    private final boolean setsAreUsual;

    public Histories(Timeline timeline) {
        this.timeline = timeline;
        repairs = timeline.fleet().repairs();
        int machines = timeline.fleet().machines().size();
        inOrder = IntStream.range(0, machines)
                .flatMap(machine -> Arrays.stream(timeline.repairsOf(machine)))
                .toArray();
        byPart = Grouping.of(inOrder.length, timeline.fleet().parts().size(), at -> repairs.part()[inOrder[at]]);
        List<String> causes = repairs.cause().names();
        outsideCause = new boolean[causes.size()];
        for (int code = 0; code < outsideCause.length; code++) {
            outsideCause[code] = Cause.isOutside(causes.get(code));
        }
        useOfType = new double[timeline.types().size()];
        for (int machine = 0; machine < machines; machine++) {
            useOfType[timeline.type(machine)] += timeline.end(machine) - timeline.start(machine);
        }
        setsAreUsual = IntStream.range(0, timeline.fleet().parts().size())
                        .map(this::voteOnSets)
                        .sum()
                > 0;
    }

    /** 1 for a part that goes as a whole set, −1 for one that does not, and 0 for one that cannot tell. */
    private int voteOnSets(int part) {
        int held = Arrays.stream(new Fitting(timeline.fleet().parts().get(part), timeline.types()).pieces)
                .max()
                .orElse(1);
        if (held < 2 || byPart.size(part) == 0) {
            return 0;
        }
        return new Occasions(timeline, sortedRows(part)).clumps(held, false).set() == held ? 1 : -1;
    }

    public Timeline timeline() {
        return timeline;
    }

    /** How many rows of the repairs name this part. */
    public int rowCount(int part) {
        return byPart.size(part);
    }

    public PartHistory of(int part) {
        int[] rows = sortedRows(part);
        Fitting fitting = new Fitting(timeline.fleet().parts().get(part), timeline.types());
        Occasions occasions = new Occasions(timeline, rows);
        List<Oddity> oddities = new ArrayList<>();
        reconcile(fitting, rows, occasions, oddities);

        int[] machines = machinesOf(fitting.pieces);
        MachineWalk walk = new MachineWalk(timeline, outsideCause, machines.length + rows.length);
        int[] none = {};
        int next = 0;
        for (int machine : machines) {
            int first = next;
            while (next < rows.length && repairs.machine()[rows[next]] == machine) {
                next++;
            }
            walk.walk(
                    machine,
                    fitting.pieces[timeline.type(machine)],
                    next == first ? none : Arrays.copyOfRange(rows, first, next));
        }
        boolean manyPieces = walk.crowdedOccasions > CROWDED * occasions.count()
                && (walk.crowdedOccasions > 1 || occasions.count() < 8 || walk.surplus > 2);
        int held = Arrays.stream(fitting.pieces).max().orElse(1);
        Clumps clumps = rows.length == 0 && setsAreUsual && held > 1
                ? Clumps.inSetsOf(held)
                : occasions.clumps(held, manyPieces);
        int set = Arrays.stream(fitting.pieces).allMatch(pieces -> pieces % clumps.set() == 0) || manyPieces
                ? clumps.set()
                : 1;
        return new PartHistory(
                part,
                rows,
                machines,
                fitting.pieces,
                walk.lives,
                new Service(walk.known, walk.unknown, walk.pools, clumps.second()),
                new Clumps(set, clumps.second(), clumps.third()),
                occasions.pieces(),
                walk.surplus,
                manyPieces,
                oddities);
    }

    /** The rows come grouped by machine, and a machine has few, so an insertion sort by the clock finishes the job. */
    private int[] sortedRows(int part) {
        int[] rows = byPart.rows(part);
        for (int i = 0; i < rows.length; i++) {
            int row = inOrder[rows[i]];
            int at = i;
            while (at > 0
                    && repairs.machine()[rows[at - 1]] == repairs.machine()[row]
                    && timeline.position(rows[at - 1]) > timeline.position(row)) {
                rows[at] = rows[at - 1];
                at--;
            }
            rows[at] = row;
        }
        return rows;
    }

    /** Where the records show more than the parts table says, the records win. */
    private void reconcile(Fitting fitting, int[] rows, Occasions occasions, List<Oddity> oddities) {
        int[] rowsOfType = new int[fitting.pieces.length];
        for (int row : rows) {
            rowsOfType[timeline.type(repairs.machine()[row])]++;
        }
        for (int type = 0; type < rowsOfType.length; type++) {
            if (rowsOfType[type] > 0 && fitting.pieces[type] == 0) {
                fitting.pieces[type] =
                        Math.max(1, Arrays.stream(fitting.pieces).max().orElse(1));
                addOnce(oddities, Oddity.ON_UNLISTED_TYPE);
            }
            int named = rowsOfType[type] == 0 ? 0 : positionsOn(type, rows, fitting.stated[type]);
            if (named > fitting.pieces[type]) {
                fitting.pieces[type] = named;
                addOnce(oddities, Oddity.MORE_POSITIONS);
            } else if (!fitting.stated[type] && fitting.pieces[type] == 1 && occasions.alwaysTheSameSet() > 1) {
                fitting.pieces[type] = occasions.alwaysTheSameSet();
                addOnce(oddities, Oddity.ALWAYS_IN_SETS);
            }
        }
        if (!fitting.unknownTypes.isEmpty()) {
            oddities.add(Oddity.FOR_UNKNOWN_TYPE);
        }
        double allUse = Arrays.stream(useOfType).sum();
        double unusedUse = IntStream.range(0, rowsOfType.length)
                .filter(type -> rowsOfType[type] == 0)
                .mapToDouble(type -> useOfType[type])
                .sum();
        // The chance that every occasion misses the types that have none, with an allowance for choosing them
        // afterwards.
        double surprise = -occasions.count() * Math.log1p(-unusedUse / allUse) - Math.log(2) * (rowsOfType.length - 2);
        if (fitting.onEveryType && rows.length > 0 && surprise > SURPRISING) {
            oddities.add(Oddity.KEEPS_TO_TYPES);
        }
    }

    /** With no stated number, all positions named on the type; else the most on any one machine, since spellings vary. */
    private int positionsOn(int type, int[] rows, boolean stated) {
        if (repairs.position().names().isEmpty()) {
            return 0;
        }
        BitSet named = new BitSet();
        int most = 0;
        int machine = -1;
        for (int row : rows) {
            int position = repairs.position().code(row);
            if (position >= 0 && timeline.type(repairs.machine()[row]) == type) {
                if (stated && repairs.machine()[row] != machine) {
                    named.clear();
                }
                machine = repairs.machine()[row];
                named.set(position);
                most = Math.max(most, named.cardinality());
            }
        }
        return most;
    }

    private int[] machinesOf(int[] piecesOfType) {
        List<Integer> types = IntStream.range(0, piecesOfType.length)
                .filter(type -> piecesOfType[type] > 0)
                .boxed()
                .toList();
        return machinesOfTypes.computeIfAbsent(
                types,
                key -> IntStream.range(0, timeline.fleet().machines().size())
                        .filter(machine -> piecesOfType[timeline.type(machine)] > 0)
                        .toArray());
    }

    private static void addOnce(List<Oddity> oddities, Oddity oddity) {
        if (!oddities.contains(oddity)) {
            oddities.add(oddity);
        }
    }
}
