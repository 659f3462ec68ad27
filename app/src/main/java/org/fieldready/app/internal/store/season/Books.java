package org.fieldready.app.internal.store.season;

import java.time.LocalDate;
import java.util.Collection;
import org.fieldready.app.internal.store.Slices;
import org.fieldready.app.internal.store.StoredIds;
import org.fieldready.app.internal.store.StoredRows;
import org.fieldready.planner.internal.report.answers.AdoptedPlan;
import org.fieldready.planner.internal.report.answers.StatusAnswer;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * What every question about the season needs beside the records.
 *
 * @param planId of the plan in force, or 0
 * @param unit of the meters, or empty
 */
public record Books(
        StoredIds ids, long planId, @Nullable AdoptedPlan plan, LocalDate day, String unit, String currency) {
    /** The shelves, movements, orders and use of these parts. */
    public StatusAnswer ofParts(Handle handle, Collection<String> parts) {
        return StatusAnswer.of(new Slices(handle, ids).ofParts(parts, plan == null ? day : plan.start()), plan, day);
    }

    /** Their jobs. */
    public StatusAnswer ofMachines(Handle handle, Collection<String> machines) {
        return StatusAnswer.of(new Slices(handle, ids).ofMachines(machines), plan, day);
    }

    /** Reads every record. */
    StatusAnswer ofAll(Handle handle) {
        return StatusAnswer.of(new StoredRows(handle), plan, day);
    }

    public boolean planHasEnded() {
        return plan != null && day.isAfter(plan.end());
    }

    /** Whether a page must say which site it means. */
    public boolean hasSites() {
        return ids.sites().size() > 1;
    }

    /** Such as "B-7 Fan belt". */
    public String part(String id) {
        return (id + " " + ids.partName(id)).strip();
    }
}
