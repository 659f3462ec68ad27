package org.fieldready.planner.internal.fleet;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One part, merged from its rows in {@code parts}. Lives and intervals are in the clock's unit.
 *
 * @param name the id where no name is given
 * @param assembly from {@code parts}, else the one that its repairs name most often, else empty
 * @param fitments one for each of its rows, and never empty
 * @param failureCost extra to price and fitting, when it fails suddenly
 * @param plannedCost extra to price and fitting, when it is replaced by plan
 * @param warning the mean use between a defect showing and the failure
 * @param replaceAt the preventive interval in force
 * @param requiredLife that 9 in 10 new pieces should reach
 * @param repairDays given where the part is repairable
 * @param repairCost of repairing one exchange unit
 * @param seasonStopCost extra, for a planned job in the working season
 * @param supplier empty where none is given
 * @param formerIds the superseded numbers whose history and stock this part has taken over
 * @param proposed whether it is only a frequent phrase of the log, for want of a parts list
 * @param pricedByJobs whether its price is what its repairs cost in all, for want of a price of its own
 */
public record Part(
        String id,
        String name,
        String assembly,
        List<Fitment> fitments,
        @Nullable Double price,
        int packSize,
        @Nullable Double leadTimeDays,
        @Nullable Double fittingCost,
        @Nullable Double failureCost,
        @Nullable Double plannedCost,
        @Nullable Double inspectionCost,
        boolean inspectable,
        @Nullable Double warning,
        boolean redundant,
        @Nullable Double replaceAt,
        @Nullable Double requiredLife,
        @Nullable Double requiredMeanLife,
        @Nullable Double repairDays,
        @Nullable Double localRepairShare,
        @Nullable Double localRepairDays,
        @Nullable Double repairCost,
        @Nullable Double seasonStopCost,
        String supplier,
        List<String> formerIds,
        boolean proposed,
        boolean pricedByJobs) {

    /**
     * Where the part is fitted.
     *
     * @param type a machine type, spelled as in {@link Machine#type}; empty for every machine
     * @param perMachine null where the user did not say
     */
    public record Fitment(String type, @Nullable Integer perMachine) {}

    /** A part of which only the id is known. */
    public static Part unlisted(String id, String assembly) {
        return new Part(
                id,
                id,
                assembly,
                List.of(new Fitment("", null)),
                null,
                1,
                null,
                null,
                null,
                null,
                null,
                false,
                null,
                false,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                "",
                List.of(),
                false,
                false);
    }

    /** The name, with the id where that differs. */
    public String label() {
        return name.equals(id) ? id : name + " (" + id + ")";
    }
}
