package org.fieldready.models.policy;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** Finds a cost curve's lowest point. A scan comes first, since the curve of inspection can have several dips. */
final class IntervalSearch {
    /** A smaller saving is within the error of the integrals. */
    private static final double MEASURABLE = 1e-4;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int ROUNDS = 32;

    private IntervalSearch() {}

    /** The candidates rise. Empty where no interval saves anything measurable. */
    static Optional<Optimum> best(DoubleUnaryOperator costRate, double[] candidates, double runToFailure) {
        double[] costs = new double[candidates.length];
        int best = 0;
        for (int i = 0; i < costs.length; i++) {
            costs[i] = costRate.applyAsDouble(candidates[i]);
            best = costs[i] < costs[best] ? i : best;
        }
        int last = costs.length - 1;
        double interval = lowest(costRate, candidates[Math.max(0, best - 1)], candidates[Math.min(last, best + 1)]);
        double cost = costRate.applyAsDouble(interval);
        double saving = 1 - cost / runToFailure;
        if (!(saving >= MEASURABLE)) {
            return Optional.empty();
        }
        double limit = cost * (1 + Optimum.NEAR);
        int below = best;
        while (below >= 0 && (candidates[below] > interval || costs[below] <= limit)) {
            below--;
        }
        int above = best;
        while (above <= last && (candidates[above] < interval || costs[above] <= limit)) {
            above++;
        }
        return Optional.of(new Optimum(
                interval,
                cost,
                saving,
                below < 0 ? candidates[0] : crossing(costRate, limit, interval, candidates[below]),
                above > last
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(crossing(costRate, limit, interval, candidates[above]))));
    }

    /** Golden-section search. */
    private static double lowest(DoubleUnaryOperator costRate, double from, double to) {
        double low = from;
        double high = to;
        for (int round = 0; round < ROUNDS; round++) {
            double left = high - GOLDEN * (high - low);
            double right = low + GOLDEN * (high - low);
            if (costRate.applyAsDouble(left) <= costRate.applyAsDouble(right)) {
                high = right;
            } else {
                low = left;
            }
        }
        return (low + high) / 2;
    }

    private static double crossing(DoubleUnaryOperator costRate, double limit, double cheap, double dear) {
        double inside = cheap;
        double outside = dear;
        for (int round = 0; round < ROUNDS; round++) {
            double middle = (inside + outside) / 2;
            if (costRate.applyAsDouble(middle) <= limit) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }
}
