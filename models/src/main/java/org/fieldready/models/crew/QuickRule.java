package org.fieldready.models.crew;

import org.fieldready.models.internal.check.Require;

/**
 * Eichler and Mund's rule for the crew, s = t·m·η₀/(mtbf·η_b) rounded up, and the steps of its staircase.
 *
 * @param group m machines, their mtbf and their repair time t
 * @param availability η₀, the wanted share of machines that work; above 0 and below 1
 * @param utilisation η_b, the wanted share of a mechanic's time spent on repairs; above 0 and at most 1
 */
public record QuickRule(MachineGroup group, double availability, double utilisation) {
    /** Refuses a share outside its range, and a crew of more than a billion. */
    public QuickRule {
        Require.level("availability", availability);
        Require.that(utilisation > 0 && utilisation <= 1, "utilisation", utilisation, "be above 0 and at most 1");
        double crew = group.repairTime() * group.machines() / group.mtbf() / utilisation;
        Require.that(crew <= 1e9, "the crew that these times call for", crew, "be at most a billion");
    }

    /** s before rounding. */
    public double unrounded() {
        return group.repairTime() * group.machines() * availability / (group.mtbf() * utilisation);
    }

    /** s, at least 1. */
    public int mechanics() {
        // A quotient that is whole on paper must not be rounded up for its last bit.
        return Math.max(1, (int) Math.ceil(unrounded() * (1 - 1e-12)));
    }

    /** The times between failures that give the same crew. For one mechanic the step has no upper end. */
    public Step mtbfStep() {
        double forOne = group.mtbf() * unrounded();
        int crew = mechanics();
        return new Step(
                group.mtbf(),
                Math.min(group.mtbf(), forOne / crew),
                crew == 1 ? Double.POSITIVE_INFINITY : forOne / (crew - 1));
    }

    /** The repair times that give the same crew. For one mechanic the step starts at 0. */
    public Step repairTimeStep() {
        double forOne = group.repairTime() / unrounded();
        return new Step(
                group.repairTime(), forOne * (mechanics() - 1), Math.max(group.repairTime(), forOne * mechanics()));
    }
}
