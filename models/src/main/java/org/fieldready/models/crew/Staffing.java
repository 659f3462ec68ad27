package org.fieldready.models.crew;

import java.util.List;
import org.fieldready.models.internal.check.Require;

/**
 * What one size of crew achieves in the long run. All else follows from the waits by Little's law.
 *
 * @param mechanics the size of the crew
 * @param groups the machines that it serves
 * @param waits for each group, the mean time from a failure to the start of its repair
 */
public record Staffing(int mechanics, List<MachineGroup> groups, List<Double> waits) {
    /** Copies the lists, which must be of one length. */
    public Staffing {
        Require.positive("mechanics", mechanics);
        Require.that(waits.size() == groups.size(), "the number of waits", waits.size(), "be that of the groups");
        groups = List.copyOf(groups);
        waits = List.copyOf(waits);
    }

    /** The mean share of all machines that work. */
    public double availability() {
        return working() / groups.stream().mapToDouble(MachineGroup::machines).sum();
    }

    /** The mean share of one group's machines that work. */
    public double availability(int group) {
        return groups.get(group).availability(waits.get(group));
    }

    /** The share of the time that a mechanic spends on repairs. */
    public double utilisation() {
        double busy = 0;
        for (int group = 0; group < groups.size(); group++) {
            busy += failureRate(group) * groups.get(group).repairTime();
        }
        return Math.min(1, busy / mechanics);
    }

    /** The mean wait for a mechanic, over all failures. */
    public double meanWait() {
        double waiting = 0;
        double failures = 0;
        for (int group = 0; group < groups.size(); group++) {
            waiting += failureRate(group) * waits.get(group);
            failures += failureRate(group);
        }
        return waiting / failures;
    }

    /**
     * Wages and downtime losses for each unit of time, divided by the mean number of machines that work.
     *
     * @param mechanicCost of one mechanic for a unit of time
     * @param downtimeCosts of one machine standing for a unit of time: one figure for all, or one for each group
     */
    public double costPerWorkingMachine(double mechanicCost, double... downtimeCosts) {
        int given = downtimeCosts.length;
        Require.that(
                given == 1 || given == groups.size(),
                "the number of downtime costs",
                given,
                "be 1 or that of the groups");
        double cost = mechanics * Require.notNegative("mechanic cost", mechanicCost);
        for (int group = 0; group < groups.size(); group++) {
            double standing = failureRate(group) * (groups.get(group).repairTime() + waits.get(group));
            cost += standing * Require.notNegative("downtime cost", downtimeCosts[given == 1 ? 0 : group]);
        }
        return cost / working();
    }

    private double working() {
        double working = 0;
        for (int group = 0; group < groups.size(); group++) {
            working += groups.get(group).machines() * availability(group);
        }
        return working;
    }

    private double failureRate(int group) {
        return groups.get(group).machines()
                * availability(group)
                / groups.get(group).mtbf();
    }
}
