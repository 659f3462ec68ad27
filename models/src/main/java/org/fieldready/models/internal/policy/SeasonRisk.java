package org.fieldready.models.internal.policy;

import java.util.Arrays;
import org.fieldready.models.policy.Costs;

/**
 * Whether to replace a piece before the season, or leave it in until the next pause.
 *
 * <p>It has to be replaced some time, so leaving it risks only the extra cost of a failure, K_U − K_P, with its chance p of
 * failing in the season. In return it gives the use m that it is expected to serve, which is worth g a unit: what use costs
 * in the long run when pieces are replaced only between seasons or at failure. Replacing now saves (K_U − K_P)·p − g·m.
 */
public final class SeasonRisk {
    private final double[] ages;
    private final double[] survival;

    /** The mean from each age to the next; it stays at that beyond the last. */
    private final double[] hazard;

    /** Its slope there, which matters for a season that is short against the gap. */
    private final double[] slope;

    /** ∫R from each age on. */
    private final double[] remaining;

    /**
     * One piece's outlook.
     *
     * @param chance of failing in the season, if it is left in
     * @param saving expected from replacing it first; negative where leaving it is cheaper
     */
    public record Outlook(double chance, double saving) {}

    SeasonRisk(double[] grid, double[] predicted) {
        int size = 2;
        while (size < grid.length && predicted[size] > 1e-7) {
            size++;
        }
        ages = Arrays.copyOf(grid, size);
        survival = Arrays.copyOf(predicted, size);
        survival[1] = Math.max(survival[1], 1e-7);
        hazard = new double[size];
        remaining = new double[size];
        for (int k = 0; k + 1 < size; k++) {
            hazard[k] = Math.max(1e-12, Math.log(survival[k] / survival[k + 1])) / (ages[k + 1] - ages[k]);
        }
        hazard[size - 1] = hazard[size - 2];
        slope = new double[size];
        for (int k = 1; k + 2 < size; k++) {
            double steepest = 2 * hazard[k] / (ages[k + 1] - ages[k]);
            double apart = (ages[k + 2] + ages[k + 1] - ages[k] - ages[k - 1]) / 2;
            slope[k] = Math.max(-steepest, Math.min(steepest, (hazard[k + 1] - hazard[k - 1]) / apart));
        }
        remaining[size - 1] = survival[size - 1] / hazard[size - 1];
        for (int k = size - 2; k >= 0; k--) {
            double width = ages[k + 1] - ages[k];
            remaining[k] = remaining[k + 1] - survival[k] * Math.expm1(-hazard[k] * width) / hazard[k];
        }
    }

    /** g, for a machine with this use in a season. The best whole number of seasons lies beside the best age. */
    public double worthOfUse(double season, double bestAge, Costs costs) {
        double fewer = Math.max(1, Math.floor(bestAge / season));
        return Math.min(
                costs.failure() / remaining[0],
                Math.min(rateAt(fewer * season, costs), rateAt((fewer + 1) * season, costs)));
    }

    /** {@code worth} is g. */
    public Outlook of(double age, double season, double worth, Costs costs) {
        // Beyond the grid the hazard is constant, so one age there is as good as another.
        double held = Math.min(age, ages[ages.length - 1]);
        Point now = at(held);
        Point end = at(held + season);
        double chance = 1 - end.survival / now.survival;
        double use = (now.remaining - end.remaining) / now.survival;
        return new Outlook(chance, (costs.failure() - costs.planned()) * chance - worth * use);
    }

    private double rateAt(double age, Costs costs) {
        Point end = at(age);
        return (costs.failure() - (costs.failure() - costs.planned()) * end.survival) / (remaining[0] - end.remaining);
    }

    private record Point(double survival, double remaining) {}

    private Point at(double age) {
        int found = Arrays.binarySearch(ages, age);
        int k = found >= 0 ? found : -found - 2;
        double into = age - ages[k];
        double lost = -survival[k] * Math.expm1(-hazard[k] * into);
        double bend = slope[k] == 0 ? 1 : Math.exp(slope[k] * into * (ages[k + 1] - age) / 2);
        return new Point((survival[k] - lost) * bend, remaining[k] - lost / hazard[k]);
    }
}
