package org.fieldready.planner.internal.usage;

/** The count, sum and sum of squares of some recorded durations. */
public record Durations(long count, double sum, double squares) {
    public static final Durations NONE = new Durations(0, 0, 0);

    /** Fewer than this say little of their scatter. */
    private static final int ENOUGH_FOR_SCATTER = 10;

    /** Gathers durations one by one. */
    public static final class Tally {
        private long count;
        private double sum;
        private double squares;

        /** A blank, which is NaN, adds nothing. */
        public void add(double hours) {
            if (!Double.isNaN(hours)) {
                count++;
                sum += hours;
                squares += hours * hours;
            }
        }

        public Durations total() {
            return new Durations(count, sum, squares);
        }
    }

    public Durations plus(Durations other) {
        return new Durations(count + other.count, sum + other.sum, squares + other.squares);
    }

    public double meanOr(double fallback) {
        return count == 0 ? fallback : sum / (double) count;
    }

    /** The standard deviation over the mean; 1, as for exponential times, where there are too few. */
    public double variation() {
        if (count < ENOUGH_FOR_SCATTER || sum == 0) {
            return 1;
        }
        double mean = meanOr(0);
        return Math.sqrt(Math.max(0, squares - sum * mean) / (double) (count - 1)) / mean;
    }
}
