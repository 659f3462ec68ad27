package org.fieldready.models.internal.policy;

import java.util.Arrays;
import org.fieldready.models.internal.forecast.PieceWear;

/** One season of one place in a machine, cut into equal steps of use. The piece's age goes in the same steps. */
public final class SeasonGrid {
    private static final int MOST_STEPS = 400;
    private static final int MOST_AGES = 400;

    /** Of the cumulative hazard: 1 piece in 150 grows older. */
    private static final double OLD = 5;

    final double step;

    /** By age: the chance of failing in the next step. */
    private final double[] fails;

    private final int steps;
    private final double interval;

    /** {@code interval} is the age at which a piece is replaced during the season; infinite for none. */
    public SeasonGrid(PredictedHazard hazard, PieceWear wear, double season, double interval) {
        this.interval = interval;
        double life = wear.characteristicLife(hazard.centre);
        double detail = Math.min(life / (3 * Math.max(2, hazard.centre.shape())), interval / 5);
        steps = (int) Math.min(MOST_STEPS, Math.ceil(season / detail));
        step = season / steps;
        double[] chances = new double[MOST_AGES / 16];
        double first = hazard.upTo(wear, 0);
        double before = first;
        int size = 0;
        while (size < MOST_AGES && (size < 2 || before - first < OLD)) {
            double after = hazard.upTo(wear, (size + 1) * step);
            chances = size < chances.length ? chances : Arrays.copyOf(chances, 2 * size);
            chances[size++] = 1 - Math.exp(before - after);
            before = after;
        }
        fails = Arrays.copyOf(chances, size);
    }

    int ages() {
        return fails.length;
    }

    /** For each age at the season's start; read them with {@link #at}. */
    public double[] failures() {
        return back(new double[ages()], 1, 0, true);
    }

    /** The same for the replacements at the interval. */
    public double[] replacementsAtInterval() {
        return Double.isFinite(interval) ? back(new double[ages()], 0, 1, true) : new double[ages()];
    }

    /** Between the ages of the grid. */
    public double at(double[] byAge, double age) {
        double place = Math.min(age / step, byAge.length - 1.0);
        int below = Math.min((int) place, byAge.length - 2);
        return byAge[below] + (place - below) * (byAge[below + 1] - byAge[below]);
    }

    /**
     * Turns the values for each age at the season's end into those for each age at its start, by adding the season's
     * expected cost. Returns the same array.
     */
    double[] back(double[] value, double perFailure, double perPlanned, boolean keepsInterval) {
        int last = fails.length - 1;
        int due = (int) Math.min(fails.length, keepsInterval ? interval / step : fails.length);
        double untilDue = interval / step - due;
        double[] fails = this.fails;
        for (int done = 0; done < steps; done++) {
            // The next piece starts in the middle of the step, and may fail in the rest of it.
            double failed = perFailure / (1 - fails[0] / 2) + (value[0] + value[1]) / 2;
            double overdue = perPlanned + fails[0] * failed + (1 - fails[0]) * value[1];
            double renewed = untilDue * (perPlanned + value[0]) + (1 - untilDue) * overdue;
            for (int age = 0, end = Math.min(due, last); age < end; age++) {
                value[age] = fails[age] * failed + (1 - fails[age]) * value[age + 1];
            }
            if (due > last) {
                value[last] = fails[last] * failed + (1 - fails[last]) * value[last];
            } else {
                value[due] = renewed + untilDue * fails[due] * (failed - renewed);
                Arrays.fill(value, due + 1, value.length, overdue);
            }
        }
        return value;
    }
}
