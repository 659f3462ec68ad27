package org.fieldready.models.internal.forecast;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * A piece whose age is unknown where its machine's records begin, at the machine's age m.
 *
 * <p>With the chance R(m) it is the original. Otherwise it was fitted at some time in the last c of the machine's use, at
 * an even rate, so that its age has the density R(a)/∫₀ᶜR. The window c leaves out the early use in which a wearing part
 * hardly fails. This is exact for a constant hazard and for a very old machine (the renewal process in equilibrium), and
 * has the right mean age for a young one. All ages here are in units of the Weibull scale.
 */
final class UnknownAge {
    private static final int AGES = 8;
    private static final double LEAST_LOG = -14;
    private static final double MOST_LOG = 6;
    private static final int STEPS = 160;
    private static final AtomicReferenceArray<UnknownAge> BY_SHAPE = new AtomicReferenceArray<>(Shapes.COUNT);

    private final double shape;
    private final double mean;

    /** ln ∫ₜ^∞ R + H and its slope against ln H, where H = t^shape. */
    private final double[] tail = new double[STEPS + 1];

    private final double[] slope = new double[STEPS + 1];

    private UnknownAge(double shape) {
        this.shape = shape;
        this.mean = Math.exp(LogGamma.value(1 + 1 / shape));
        for (int i = 0; i <= STEPS; i++) {
            double logHazard = LEAST_LOG + (MOST_LOG - LEAST_LOG) * i / STEPS;
            double hazard = Math.exp(logHazard);
            tail[i] = Math.log(mean * RegularizedGamma.Q.value(1 / shape, hazard)) + hazard;
            slope[i] = hazard - Math.exp(logHazard / shape - tail[i]) / shape;
        }
    }

    /** For the shape with this index in {@link Shapes}. */
    static UnknownAge of(int shapeIndex) {
        UnknownAge known = BY_SHAPE.get(shapeIndex);
        if (known == null) {
            known = new UnknownAge(Shapes.value(shapeIndex));
            BY_SHAPE.set(shapeIndex, known);
        }
        return known;
    }

    /** The chance that it outlasts the use {@code seen}, or the density of its failing just then. */
    double likelihood(double machineAge, double seen, boolean failed) {
        double original = 0;
        double replaced = 1;
        if (machineAge < Double.POSITIVE_INFINITY) {
            double age = machineAge + seen;
            double hazard = Math.pow(age, shape);
            original = Math.exp(-hazard) * (failed ? shape * hazard / age : 1);
            replaced = -Math.expm1(-Math.pow(machineAge, shape));
        }
        double window = window(machineAge);
        if (window < 1e-3) {
            double age = seen + window / 2;
            double hazard = Math.pow(age, shape);
            return original + replaced * Math.exp(-hazard) * (failed ? shape * hazard / age : 1);
        }
        double later = failed
                ? Math.exp(-Math.pow(seen, shape)) - Math.exp(-Math.pow(window + seen, shape))
                : beyond(seen) - beyond(window + seen);
        return original + replaced * Math.max(0, later) / (mean - beyond(window));
    }

    /**
     * A few ages at the start of the records, and their chances given what was seen since.
     *
     * @return {ages, chances}
     */
    double[][] ages(double machineAge, double seen, boolean failed) {
        double[] ages = new double[AGES + 1];
        double[] chances = new double[AGES + 1];
        double width = Math.min(window(machineAge), Math.pow(6, 1 / shape));
        double[] prior = new double[AGES];
        double priorSum = 0;
        for (int i = 0; i < AGES; i++) {
            // Early failures leave ages over many scales, so the cells widen with age.
            double power = Math.max(1, 1.5 / shape);
            double from = width * Math.pow((double) i / AGES, power);
            double to = width * Math.pow((i + 1.0) / AGES, power);
            ages[i] = (from + to) / 2;
            prior[i] = (to - from) * Math.exp(-Math.pow(ages[i], shape));
            priorSum += prior[i];
        }
        boolean dated = machineAge < Double.POSITIVE_INFINITY;
        ages[AGES] = dated ? machineAge : 1;
        double machineHazard = Math.pow(machineAge, shape);
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= AGES; i++) {
            double before = i == AGES ? -machineHazard : Math.log(-Math.expm1(-machineHazard) * prior[i] / priorSum);
            double end = ages[i] + seen;
            chances[i] = before
                    + Math.pow(ages[i], shape)
                    - Math.pow(end, shape)
                    + (failed ? (shape - 1) * Math.log(end) : 0);
            largest = Math.max(largest, chances[i]);
        }
        double sum = 0;
        for (int i = 0; i <= AGES; i++) {
            double relative = Math.exp(chances[i] - largest);
            chances[i] = relative > 1e-3 ? relative : 0;
            sum += chances[i];
        }
        for (int i = 0; i <= AGES; i++) {
            chances[i] /= sum;
        }
        return new double[][] {ages, chances};
    }

    private double window(double machineAge) {
        return machineAge - Math.min(machineAge, 1) * Math.max(0, (shape - 1) / (shape + 1));
    }

    /** ∫ₜ^∞ R, by cubic Hermite interpolation. */
    private double beyond(double age) {
        double logHazard = shape * Math.log(age);
        if (logHazard <= LEAST_LOG) {
            return mean - age;
        }
        if (logHazard >= MOST_LOG) {
            return 0;
        }
        double width = (MOST_LOG - LEAST_LOG) / STEPS;
        double at = (logHazard - LEAST_LOG) / width;
        int i = Math.min(STEPS - 1, (int) at);
        double t = at - i;
        double rise = tail[i + 1] - tail[i];
        double bend = (1 - t) * (width * slope[i] - rise) - t * (width * slope[i + 1] - rise);
        return Math.exp(tail[i] + t * rise + t * (1 - t) * bend - Math.exp(logHazard));
    }
}
