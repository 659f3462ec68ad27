package org.fieldready.planner.internal.steps.status;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.planner.internal.usage.RecordedDays;
import org.fieldready.planner.result.DueJob;
import org.fieldready.planner.result.PartUse;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** A fleet on one day, with the plan that is in force. Each result is worked out when it is asked for. */
public record Status(Fleet fleet, @Nullable PlanInForce plan, Stores stores) {
    public Status(Fleet fleet, @Nullable PlanInForce plan) {
        this(fleet, plan, new Stores(fleet, plan, dayOf(fleet)));
    }

    /** Its {@code as_of}, or else the last day of its records; where nothing has a date, today. */
    public static LocalDate dayOf(Fleet fleet) {
        return fleet.settings().find(GeneralSettings.AS_OF).orElseGet(() -> {
            RecordedDays recorded = RecordedDays.of(fleet);
            return recorded.any() ? LocalDate.ofEpochDay(recorded.last()) : LocalDate.now(ZoneId.systemDefault());
        });
    }

    public LocalDate day() {
        return stores.day();
    }

    /** None where the machine's meters cannot be worked out. */
    public List<DueJobs.AtRisk> atRisk(int machine) {
        try {
            return plan == null ? List.of() : jobs().atRisk(machine);
        } catch (ProblemException noMeters) {
            return List.of();
        }
    }

    private DueJobs jobs() {
        return new DueJobs(fleet.withSettings(fleet.settings().with(GeneralSettings.AS_OF, day())), plan);
    }

    public List<DueJob> due(Notes notes) {
        return due(notes, DueJobs::all);
    }

    public List<DueJob> dueWithin(int days) {
        return due(new Notes(), jobs -> jobs.within(days));
    }

    /** Meters that cannot be worked out leave the list empty, with a warning: the shelves do not need them. */
    private List<DueJob> due(Notes notes, Function<DueJobs, List<DueJob>> which) {
        if (!DueJobs.any(fleet, plan)) {
            return List.of();
        }
        try {
            DueJobs jobs = jobs();
            if (!jobs.unmetered().isEmpty()) {
                notes.warn("No table gives a meter for " + Words.list(jobs.unmetered())
                        + ", so their jobs are not listed. Add a reading.");
            }
            return which.apply(jobs);
        } catch (ProblemException refusal) {
            notes.warn("What is due could not be worked out. " + refusal.getMessage());
            return List.of();
        }
    }

    public void warnOfUnfitPlan(Notes notes) {
        if (plan == null) {
            return;
        }
        if (fleet.parts().stream().allMatch(part -> plan.of(part).isEmpty())) {
            notes.warn("The plan knows none of these parts. Is it another fleet's?");
        }
        if (day().isAfter(plan.end())) {
            notes.warn("The plan ended on " + plan.end()
                    + ". Its intervals were kept, but its levels and orders are no longer in force. Plan again.");
        } else if (day().isBefore(plan.asOf())) {
            notes.warn("The plan was made from the records up to " + plan.asOf() + ", but these stand on " + day()
                    + ". Are they the newest, and is the setting as_of up to date?");
        }
    }

    /** None without a plan. */
    public List<PartUse> use() {
        return plan == null ? List.of() : new UseSoFar(fleet, plan, day()).all();
    }
}
