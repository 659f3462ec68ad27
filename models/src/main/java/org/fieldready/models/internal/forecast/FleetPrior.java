package org.fieldready.models.internal.forecast;

import java.util.List;

/**
 * What a fleet's parts have in common, and each borrows.
 *
 * @param misfit see {@link Misfit#ofFleet}
 * @param outsideRate pieces lost to outside causes, for each unit of a piece's use
 */
public record FleetPrior(LifePrior life, double misfit, double outsideRate) {

    /** From a sample of the fleet's parts. */
    public static FleetPrior learn(List<Service> parts, MachineUse machines, double typicalUse) {
        List<Evidence> evidence = parts.parallelStream()
                .map(part -> Evidence.of(part, HazardFactors.ALIKE))
                .toList();
        LifePrior life = LifePrior.vague(typicalUse).learntFrom(evidence);
        FleetPrior first = new FleetPrior(life, 0, 0);
        List<Misfit> misfits = parts.parallelStream()
                .map(part -> PartLife.estimate(part, first, machines).misfit())
                .toList();
        double outside = 0;
        double exposure = 0;
        for (Service part : parts) {
            outside += part.pieces(Ending.OUTSIDE_CAUSE);
            exposure += part.exposure();
        }
        return new FleetPrior(life, Misfit.ofFleet(misfits), exposure > 0 ? outside / exposure : 0);
    }
}
