package org.fieldready.benchmarks.fleets;

/** The hours that one repair takes, and those that the machine stands for it. */
record Stop(double repairHours, double downtimeHours) {

    /** Planned work starts at once. */
    static Stop planned(Draws draws, double usualRepairHours) {
        double repair = Math.max(0.1, Csv.tenths(draws.around(usualRepairHours, 0.35)));
        return new Stop(repair, repair);
    }

    /** After a failure the machine also waits for the mechanic and the part. */
    static Stop sudden(Draws draws, double usualRepairHours, double usualWaitHours) {
        double repair = planned(draws, usualRepairHours).repairHours();
        return new Stop(repair, Csv.tenths(repair + draws.around(usualWaitHours, 0.9)));
    }
}
