package org.fieldready.models.internal.crew;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Several sources and one crew as a Markov chain over how many of each are in repair and waiting.
 *
 * <p>The chain does not remember the order of the queue, and takes the next machine at random from those of equal rank.
 * That changes no mean where their repair times are equal, or where one of two sources has priority.
 */
public final class MixedChain {
    /** Keeps a table of crew sizes to a few tenths of a second. */
    private static final int MOST_STATES = 4_000;

    private static final int MOST_SWEEPS = 3_000;
    private static final double SETTLED = 1e-11;

    private record Move(int from, int to, double rate) {}

    private final List<Source> sources;
    private final int kinds;
    private final int mechanics;
    private final int first;

    /** Each state holds the numbers in repair, and then the numbers waiting. */
    private final List<int[]> states = new ArrayList<>();

    private final Map<Long, Integer> indexOfCode = new HashMap<>();
    private final List<Move> moves = new ArrayList<>();

    private MixedChain(List<Source> sources, int mechanics, int first) {
        this.sources = sources;
        this.kinds = sources.size();
        this.mechanics = mechanics;
        this.first = first;
    }

    /** Each source's mean wait; empty where the chain is too large, or too stiff to settle. */
    public static Optional<double[]> waits(List<Source> sources, int mechanics, int first) {
        double fewestStates =
                sources.stream().mapToDouble(source -> source.machines() + 1.0).reduce(1, (a, b) -> a * b);
        MixedChain chain = new MixedChain(sources, mechanics, first);
        return fewestStates <= MOST_STATES && chain.explore()
                ? chain.steadyState().map(chain::waits)
                : Optional.empty();
    }

    private boolean explore() {
        indexOf(new int[2 * kinds]);
        for (int from = 0; from < states.size(); from++) {
            if (states.size() > MOST_STATES) {
                return false;
            }
            int[] state = states.get(from);
            boolean allBusy = sum(state, 0) == mechanics;
            for (int kind = 0; kind < kinds; kind++) {
                int working = working(state, kind);
                if (working > 0) {
                    move(
                            from,
                            changed(state, allBusy ? kinds + kind : kind, 1),
                            working / sources.get(kind).mtbf());
                }
                if (state[kind] > 0) {
                    takeNext(
                            from,
                            changed(state, kind, -1),
                            state[kind] / sources.get(kind).repairTime());
                }
            }
        }
        return true;
    }

    private void takeNext(int from, int[] freed, double rate) {
        int waiting = sum(freed, kinds);
        if (waiting == 0) {
            move(from, freed, rate);
            return;
        }
        boolean urgent = first != Source.NO_PRIORITY && freed[kinds + first] > 0;
        for (int kind = 0; kind < kinds; kind++) {
            double chance = urgent ? (kind == first ? 1 : 0) : (double) freed[kinds + kind] / waiting;
            if (chance > 0) {
                move(from, changed(changed(freed, kinds + kind, -1), kind, 1), rate * chance);
            }
        }
    }

    /** Gauss–Seidel on the balance equations. */
    private Optional<double[]> steadyState() {
        int size = states.size();
        double[] leaving = new double[size];
        int[] start = new int[size + 1];
        for (Move move : moves) {
            leaving[move.from] += move.rate;
            start[move.to + 1]++;
        }
        Arrays.parallelPrefix(start, Integer::sum);
        int[] next = start.clone();
        int[] from = new int[moves.size()];
        double[] weight = new double[moves.size()];
        for (Move move : moves) {
            from[next[move.to]] = move.from;
            weight[next[move.to]++] = move.rate / leaving[move.to];
        }
        double[] chance = new double[size];
        Arrays.fill(chance, 1.0 / size);
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            if (sweep(chance, start, from, weight) < SETTLED) {
                return Optional.of(chance);
            }
        }
        return Optional.empty();
    }

    /** Returns how far the chances moved in all. */
    private static double sweep(double[] chance, int[] start, int[] from, double[] weight) {
        double moved = 0;
        double total = 0;
        for (int state = 0; state < chance.length; state++) {
            double balanced = 0;
            for (int move = start[state]; move < start[state + 1]; move++) {
                balanced += chance[from[move]] * weight[move];
            }
            // A little of the old value is kept, as the plain iteration can cycle.
            double change = 0.95 * (balanced - chance[state]);
            chance[state] += change;
            moved += Math.abs(change);
            total += chance[state];
        }
        for (int state = 0; state < chance.length; state++) {
            chance[state] /= total;
        }
        return moved / total;
    }

    private double[] waits(double[] chance) {
        double[] waits = new double[kinds];
        for (int kind = 0; kind < kinds; kind++) {
            double waiting = 0;
            double working = 0;
            for (int state = 0; state < chance.length; state++) {
                waiting += chance[state] * states.get(state)[kinds + kind];
                working += chance[state] * working(states.get(state), kind);
            }
            waits[kind] = waiting * sources.get(kind).mtbf() / Math.max(working, 1e-100);
        }
        return waits;
    }

    private void move(int from, int[] to, double rate) {
        moves.add(new Move(from, indexOf(to), rate));
    }

    private int indexOf(int[] state) {
        long code = 0;
        for (int place = 0; place < state.length; place++) {
            code = code * (sources.get(place % kinds).machines() + 1) + state[place];
        }
        int index = indexOfCode.computeIfAbsent(code, unused -> states.size());
        if (index == states.size()) {
            states.add(state);
        }
        return index;
    }

    private int working(int[] state, int kind) {
        return sources.get(kind).machines() - state[kind] - state[kinds + kind];
    }

    private int sum(int[] state, int offset) {
        int sum = 0;
        for (int kind = 0; kind < kinds; kind++) {
            sum += state[offset + kind];
        }
        return sum;
    }

    private static int[] changed(int[] state, int place, int by) {
        int[] copy = state.clone();
        copy[place] += by;
        return copy;
    }
}
