package org.fieldready.models.crew;

import org.fieldready.models.internal.check.Require;

/**
 * Machines that fail and are repaired alike. Both times are exponential, and in one unit.
 *
 * @param machines how many work side by side; at least 1
 * @param mtbf the mean working time of one machine between two failures; above 0
 * @param repairTime the mean time that one mechanic needs for a repair; above 0
 */
public record MachineGroup(int machines, double mtbf, double repairTime) {
    /** Refuses a count or a time that is not above 0. */
    public MachineGroup {
        Require.positive("machines", machines);
        Require.positive("mtbf", mtbf);
        Require.positive("repair time", repairTime);
    }

    /** The share of the time that a machine works, if each repair begins after a mean {@code wait}. */
    public double availability(double wait) {
        return mtbf / (mtbf + repairTime + Require.notNegative("wait", wait));
    }
}
