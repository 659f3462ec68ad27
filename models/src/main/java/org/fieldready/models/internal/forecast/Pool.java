package org.fieldready.models.internal.forecast;

import java.util.List;

/**
 * Several pieces in one machine, where the records do not say which of them was replaced.
 *
 * @param start the machine's clock where its records begin
 * @param agesKnown whether the pieces at the start were as old as the machine
 * @param machineAge the machine's age at the start; infinite where unknown
 * @param changes in the order of the clock, with at most {@code pieces} at one time
 */
public record Pool(
        int machine, int pieces, double start, double end, boolean agesKnown, double machineAge, List<Change> changes) {

    /** Pieces taken out for one reason, and whether those fitted were repaired ones. */
    public record Change(double clock, int pieces, Ending reason, boolean fitsRepaired) {}
}
