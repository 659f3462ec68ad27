package org.fieldready.models.internal.forecast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Lifetimes in columns: pieces watched in a machine from one age to another. Rows are added, never changed.
 *
 * <p>Where the pieces' age is unknown, {@link #entry} holds the machine's own age when its records began (infinite if
 * that is unknown too), and {@link #time} the use seen since.
 */
public final class Lifetimes {
    /** In place of a position, for pieces that have none. */
    public static final int NO_POSITION = -1;

    private static final Ending[] ENDINGS = Ending.values();

    private int[] machine;
    private int[] position;
    private double[] clock;
    private double[] entry;
    private double[] time;
    private double[] pieces;
    private boolean[] repaired;
    private byte[] ending;
    private int size;
    private int running;
    private double failedPieces;

    /** Null where the ages are real. */
    private double @Nullable [] pace;

    public Lifetimes(int capacity) {
        int room = Math.max(4, capacity);
        machine = new int[room];
        position = new int[room];
        clock = new double[room];
        entry = new double[room];
        time = new double[room];
        pieces = new double[room];
        repaired = new boolean[room];
        ending = new byte[room];
    }

    /** With ages of its own, still to be filled in. The other columns are shared until it grows. */
    private Lifetimes(Lifetimes other) {
        machine = other.machine;
        position = other.position;
        clock = other.clock;
        entry = new double[other.size];
        time = new double[other.size];
        pieces = other.pieces;
        repaired = other.repaired;
        ending = other.ending;
        size = other.size;
        running = other.running;
        failedPieces = other.failedPieces;
    }

    @SuppressWarnings("EnumOrdinal")
    public void add(
            int machine,
            int position,
            double clock,
            double entry,
            double time,
            double pieces,
            boolean repaired,
            Ending ending) {
        if (size == this.time.length) {
            grow();
        }
        this.machine[size] = machine;
        this.position[size] = position;
        this.clock[size] = clock;
        this.entry[size] = entry;
        this.time[size] = time;
        this.pieces[size] = pieces;
        this.repaired[size] = repaired;
        this.ending[size++] = (byte) ending.ordinal();
        running += ending == Ending.RUNNING ? 1 : 0;
        failedPieces += ending == Ending.FAILURE ? pieces : 0;
    }

    public void add(Lifetimes other, int row) {
        add(
                other.machine[row],
                other.position[row],
                other.clock[row],
                other.entry[row],
                other.time[row],
                other.pieces[row],
                other.repaired[row],
                other.ending(row));
    }

    public void addAll(Lifetimes other) {
        for (int row = 0; row < other.size; row++) {
            add(other, row);
        }
    }

    public int size() {
        return size;
    }

    /** The rows whose pieces are still in place. */
    int running() {
        return running;
    }

    public int machine(int row) {
        return machine[row];
    }

    /** The caller's code for the place on the machine, or {@link #NO_POSITION}. */
    public int position(int row) {
        return position[row];
    }

    /** The machine's clock at the lifetime's end. */
    public double clock(int row) {
        return clock[row];
    }

    /** The age at the lifetime's start. */
    public double entry(int row) {
        return entry[row];
    }

    /** The age at the lifetime's end. */
    public double time(int row) {
        return time[row];
    }

    /** The machine's clock when the pieces were fitted, where their age is known and real. */
    public double fitted(int row) {
        return clock[row] - time[row];
    }

    /** How much older the pieces grow for each unit of their machine's use. */
    double pace(int row) {
        return pace == null ? 1 : pace[row];
    }

    /** A copy to read from, with each age turned into the virtual one. */
    Lifetimes inVirtualAges(VirtualAge ages) {
        Lifetimes copy = new Lifetimes(this);
        double[] paces = new double[size];
        for (int row = 0; row < size; row++) {
            double headStart = ages.headStart(machine[row], fitted(row));
            paces[row] = ages.pace(machine[row], fitted(row));
            copy.entry[row] = paces[row] * (entry[row] + headStart);
            copy.time[row] = paces[row] * (time[row] + headStart);
        }
        copy.pace = paces;
        return copy;
    }

    /** How many pieces the row stands for. A fraction is a piece that has this age only with that chance. */
    public double pieces(int row) {
        return pieces[row];
    }

    /** Whether the pieces were repaired ones when fitted. */
    public boolean repaired(int row) {
        return repaired[row];
    }

    public Ending ending(int row) {
        return ENDINGS[ending[row]];
    }

    /** The pieces whose lifetimes ended in this way. */
    public double pieces(Ending wanted) {
        if (wanted == Ending.FAILURE) {
            return failedPieces;
        }
        double sum = 0;
        for (int row = 0; row < size; row++) {
            sum += ending(row) == wanted ? pieces[row] : 0;
        }
        return sum;
    }

    /** The highest age at any lifetime's end; 0 where there is none. */
    double oldest() {
        double oldest = 0;
        for (int row = 0; row < size; row++) {
            oldest = time[row] > oldest ? time[row] : oldest;
        }
        return oldest;
    }

    private void grow() {
        int room = 2 * size;
        machine = Arrays.copyOf(machine, room);
        position = Arrays.copyOf(position, room);
        clock = Arrays.copyOf(clock, room);
        entry = Arrays.copyOf(entry, room);
        time = Arrays.copyOf(time, room);
        pieces = Arrays.copyOf(pieces, room);
        repaired = Arrays.copyOf(repaired, room);
        ending = Arrays.copyOf(ending, room);
    }
}
