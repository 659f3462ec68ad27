package org.fieldready.models.life;

import java.util.Arrays;
import org.fieldready.models.internal.check.Require;

/** Observed lives, in rows of equal ones. Immutable. */
public final class Lives {
    private final double[] time;
    private final double[] entry;
    private final int[] count;
    private final boolean[] failed;

    private Lives(Builder builder) {
        time = Arrays.copyOf(builder.time, builder.size);
        entry = Arrays.copyOf(builder.entry, builder.size);
        count = Arrays.copyOf(builder.count, builder.size);
        failed = Arrays.copyOf(builder.failed, builder.size);
    }

    /** Starts an empty set. */
    public static Builder builder() {
        return new Builder();
    }

    /** The number of rows. */
    public int size() {
        return time.length;
    }

    /** The age at which the row's pieces failed, or were last seen working. */
    public double time(int row) {
        return time[row];
    }

    /** The age at which observation of the row's pieces began. */
    public double entry(int row) {
        return entry[row];
    }

    /** How many pieces the row stands for. */
    public int count(int row) {
        return count[row];
    }

    /** Whether the row's pieces failed. */
    public boolean failed(int row) {
        return failed[row];
    }

    /** The number of pieces that failed. */
    public long failures() {
        return pieces(true);
    }

    /** The number of pieces that had not failed when last seen. */
    public long suspensions() {
        return pieces(false);
    }

    private long pieces(boolean thatFailed) {
        long pieces = 0;
        for (int row = 0; row < time.length; row++) {
            pieces += failed[row] == thatFailed ? count[row] : 0;
        }
        return pieces;
    }

    /** Collects lives. */
    public static final class Builder {
        private double[] time = new double[16];
        private double[] entry = new double[16];
        private int[] count = new int[16];
        private boolean[] failed = new boolean[16];
        private int size;

        private Builder() {}

        /** Adds one piece, seen from new, that failed at {@code time}. */
        public Builder failure(double time) {
            return add(time, true, 1, 0);
        }

        /** Adds one piece, seen from new, that still worked at {@code time}. */
        public Builder suspension(double time) {
            return add(time, false, 1, 0);
        }

        /** Adds {@code count} pieces, seen from the age {@code entry} to the age {@code time}. */
        public Builder add(double time, boolean failed, int count, double entry) {
            Require.that(
                    failed ? time > 0 : time >= 0, "time", time, failed ? "be above 0 for a failure" : "be 0 or more");
            Require.that(entry >= 0 && entry <= time, "entry", entry, "be from 0 to the time");
            Require.positive("count", count);
            if (size == this.time.length) {
                this.time = Arrays.copyOf(this.time, 2 * size);
                this.entry = Arrays.copyOf(this.entry, 2 * size);
                this.count = Arrays.copyOf(this.count, 2 * size);
                this.failed = Arrays.copyOf(this.failed, 2 * size);
            }
            this.time[size] = time;
            this.entry[size] = entry;
            this.count[size] = count;
            this.failed[size++] = failed;
            return this;
        }

        /** The lives added so far. */
        public Lives build() {
            return new Lives(this);
        }
    }
}
