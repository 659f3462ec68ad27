package org.fieldready.models.internal.policy;

import org.fieldready.models.policy.Costs;

/**
 * What one piece brings on average, from its fitting to its replacement.
 *
 * @param planned the chance that it is replaced by plan and not by a sudden failure
 * @param length its use
 */
public record Cycle(double planned, double inspections, double length) {
    /** By the renewal-reward theorem. */
    public double costRate(Costs costs, double inspectionCost) {
        return (planned * costs.planned() + (1 - planned) * costs.failure() + inspections * inspectionCost) / length;
    }
}
