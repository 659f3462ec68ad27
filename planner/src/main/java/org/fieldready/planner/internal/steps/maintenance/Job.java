package org.fieldready.planner.internal.steps.maintenance;

import java.util.Comparator;
import org.fieldready.planner.internal.usage.OffSeasons;

/**
 * A row of the off-season list.
 *
 * @param chance for each piece, of failing in the season if it is left in
 * @param saving expected against that, for all the pieces together, after the life that is thrown away
 * @param hours of a mechanic
 * @param days from when the machine rests and the pieces can be there, until its season starts
 */
public record Job(Slot place, double chance, double saving, double hours, OffSeasons.Days days) {
    /** The order is total, so it does not depend on the threads. */
    static final Comparator<Job> BEST_FIRST = (one, other) -> one.saving != other.saving
            ? Double.compare(other.saving, one.saving)
            : one.part() != other.part()
                    ? Integer.compare(one.part(), other.part())
                    : Integer.compare(one.place.firstRow(), other.place.firstRow());

    public int part() {
        return place.part();
    }

    public int machine() {
        return place.machine();
    }

    public int pieces() {
        return place.pieces();
    }
}
