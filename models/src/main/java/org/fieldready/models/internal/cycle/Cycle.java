package org.fieldready.models.internal.cycle;

/**
 * What one piece brings on average, from its fitting to its replacement.
 *
 * @param planned the chance that it is replaced by plan and not by a sudden failure
 * @param length its use
 */
public record Cycle(double planned, double inspections, double length) {
    /** By the renewal-reward theorem. */
    public double costRate(double plannedCost, double failureCost, double inspectionCost) {
        return (planned * plannedCost + (1 - planned) * failureCost + inspections * inspectionCost) / length;
    }
}
