package org.fieldready.planner.internal.simulation;

import java.util.Locale;

/** What is reported for the whole fleet. The first six are reported for each site too. */
public enum Measure {
    AVAILABILITY,
    NO_PART_HOURS,
    NO_MECHANIC_HOURS,
    REPAIR_HOURS,
    FILL_RATE,
    UTILISATION,
    STOPS,
    PIECES,
    BACKORDERS,
    STOCKS_ENOUGH,
    INSPECTIONS,
    COST,
    COST_OF_PIECES,
    COST_OF_PLANNED_WORK,
    COST_OF_FAILURES,
    COST_OF_WAITING,
    COST_OF_MECHANICS;

    public boolean isShare() {
        return this == AVAILABILITY || this == FILL_RATE || this == UTILISATION || this == STOCKS_ENOUGH;
    }

    public boolean isCost() {
        return compareTo(COST) >= 0;
    }

    /** As in the JSON. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
