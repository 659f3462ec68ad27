package org.fieldready.planner.internal.simulation.engine;

/** What happened in one run. */
public final class Outcome {
    /** What is summed for each site. Hours are those of its machines, and pieces those asked for there. */
    public enum AtSite {
        OPERATING_HOURS,
        /** The work that machines missed while they waited for a spare. */
        NO_PART_HOURS,
        NO_MECHANIC_HOURS,
        REPAIR_HOURS,
        STOPS,
        PIECES_ASKED,
        PIECES_AT_ONCE,
        /** Pieces times the days that they were waited for. */
        BACKORDER_DAYS
    }

    /** What is summed for each part. */
    public enum OfPart {
        PIECES_ASKED,
        PIECES_AT_ONCE,
        /** Of those asked for, the pieces wanted for planned work. */
        PIECES_PLANNED,
        INSPECTIONS,
        NO_PART_HOURS,
        /** Its stores that could not serve some request at once. */
        STORES_SHORT
    }

    private final double[][] sites;
    private final double[][] parts;
    long events;

    Outcome(int siteCount, int partCount) {
        sites = new double[AtSite.values().length][siteCount];
        parts = new double[OfPart.values().length][partCount];
    }

    public double at(int site, AtSite what) {
        return sites[what.ordinal()][site];
    }

    public double of(int part, OfPart what) {
        return parts[what.ordinal()][part];
    }

    public double total(AtSite what) {
        double sum = 0;
        for (double value : sites[what.ordinal()]) {
            sum += value;
        }
        return sum;
    }

    /** Failures, planned jobs, ends of repairs, issues and arrivals. */
    public long events() {
        return events;
    }

    void add(int site, AtSite what, double amount) {
        sites[what.ordinal()][site] += amount;
    }

    void add(int part, OfPart what, double amount) {
        parts[what.ordinal()][part] += amount;
    }
}
