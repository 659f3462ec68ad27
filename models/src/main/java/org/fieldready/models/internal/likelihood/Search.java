package org.fieldready.models.internal.likelihood;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Maxima and crossings of a function of one variable that has one hump. Its values may be −∞. */
final class Search {
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;
    private static final BrentSolver SOLVER = new BrentSolver(1e-14, 1e-11, 1e-10);

    record Point(double x, double y) {}

    private Search() {}

    /** Walks uphill in growing steps, then closes in. Ends exactly on a limit where the function does not fall before it. */
    static Point climb(DoubleUnaryOperator function, double start, double step, double least, double most) {
        Point behind = at(function, start);
        Point best = at(function, start + step < most ? start + step : start - step);
        if (best.y < behind.y) {
            Point lower = best;
            best = behind;
            behind = lower;
        }
        while (best.x > least && best.x < most) {
            Point ahead = at(function, Math.max(least, Math.min(most, best.x + 2 * (best.x - behind.x))));
            if (ahead.y < best.y) {
                return closeIn(function, best, behind, ahead, 3e-7 * step);
            }
            behind = best;
            best = ahead;
        }
        return best;
    }

    static Point at(DoubleUnaryOperator function, double x) {
        double y = function.applyAsDouble(x);
        return new Point(x, Double.isNaN(y) ? Double.NEGATIVE_INFINITY : y);
    }

    /** Brent's method: a parabola through the three best points, or a golden section where that gains too little. */
    static Point closeIn(DoubleUnaryOperator function, Point inner, Point end, Point otherEnd, double tolerance) {
        double low = Math.min(end.x, otherEnd.x);
        double high = Math.max(end.x, otherEnd.x);
        Point best = inner;
        Point second = end.y > otherEnd.y ? end : otherEnd;
        Point third = end.y > otherEnd.y ? otherEnd : end;
        double step = high - low;
        double stepBefore = step;
        for (int round = 0; round < 200 && Math.max(best.x - low, high - best.x) > 2.5 * tolerance; round++) {
            double wider = best.x - low > high - best.x ? low - best.x : high - best.x;
            double next = vertex(best, second, third) - best.x;
            boolean useful = Math.abs(next) < Math.abs(stepBefore) / 2 && best.x + next > low && best.x + next < high;
            stepBefore = useful ? step : wider;
            step = useful ? next : GOLDEN * wider;
            Point tried = at(function, best.x + (Math.abs(step) < tolerance ? Math.copySign(tolerance, wider) : step));
            Point worse = tried.y > best.y ? best : tried;
            best = tried.y > best.y ? tried : best;
            low = worse.x < best.x ? worse.x : low;
            high = worse.x > best.x ? worse.x : high;
            if (worse.y >= second.y) {
                third = second;
                second = worse;
            } else if (worse.y >= third.y) {
                third = worse;
            }
        }
        return best;
    }

    /** Where a function that is above 0 at the start falls to 0, in the step's direction. Empty if not by the limit. */
    static OptionalDouble crossing(DoubleUnaryOperator function, double start, double step, double limit) {
        // The solver interpolates, so it needs finite values.
        DoubleUnaryOperator bounded = x -> Math.max(-1e3, at(function, x).y);
        double inside = start;
        for (double reach = step; (limit - inside) * step > 0; reach *= 2) {
            double next = step > 0 ? Math.min(limit, inside + reach) : Math.max(limit, inside + reach);
            if (bounded.applyAsDouble(next) <= 0) {
                return OptionalDouble.of(
                        bounded.applyAsDouble(inside) <= 0
                                ? inside
                                : SOLVER.findRoot(bounded, Math.min(inside, next), Math.max(inside, next)));
            }
            inside = next;
        }
        return OptionalDouble.empty();
    }

    private static double vertex(Point a, Point b, Point c) {
        double one = (a.x - b.x) * (a.y - c.y);
        double other = (a.x - c.x) * (a.y - b.y);
        return a.x - ((a.x - b.x) * one - (a.x - c.x) * other) / (2 * (one - other));
    }
}
