package org.fieldready.models.internal.crew;

/** Machines that fail and are repaired alike, with their parameters already checked. */
public record Source(int machines, double mtbf, double repairTime) {
    /** In place of the index of the source that is served first. */
    public static final int NO_PRIORITY = -1;

    /** Failures of all its machines in a unit of time, where each waits this long for a mechanic. */
    double flow(double wait) {
        return machines / (mtbf + repairTime + wait);
    }

    /** The mean number of mechanics at work on it. */
    double load(double wait) {
        return flow(wait) * repairTime;
    }
}
