package org.fieldready.models.internal.forecast;

import java.util.List;

/**
 * What a fleet's parts have in common, and each borrows.
 *
 * @param bendShares how common each kind of departure from the Weibull is; see {@link BendFit}
 * @param seasonSwing see {@link SeasonSwing#ofFleet}
 * @param outsideRate pieces lost to outside causes, for each unit of a piece's use
 */
public record FleetPrior(LifePrior life, List<Double> bendShares, double seasonSwing, double outsideRate) {

    /** From a sample of the fleet's parts. */
    public static FleetPrior learn(List<Service> parts, MachineUse machines, double typicalUse) {
        List<Evidence> evidence = parts.parallelStream()
                .map(part -> Evidence.of(part, HazardFactors.ALIKE))
                .toList();
        LifePrior life = LifePrior.vague(typicalUse).learntFrom(evidence);
        FleetPrior first = new FleetPrior(life, BendFit.USUAL_SHARES, 0, 0);
        List<PartLife> lives = parts.parallelStream()
                .map(part -> PartLife.estimate(part, first, machines))
                .toList();
        double outside = 0;
        double exposure = 0;
        for (Service part : parts) {
            outside += part.pieces(Ending.OUTSIDE_CAUSE);
            exposure += part.exposure();
        }
        return new FleetPrior(
                life,
                BendFit.sharesOf(lives.stream().map(PartLife::bendFit).toList()),
                SeasonSwing.ofFleet(lives.stream().map(PartLife::swing).toList()),
                exposure > 0 ? outside / exposure : 0);
    }
}
