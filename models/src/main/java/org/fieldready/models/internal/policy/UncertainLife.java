package org.fieldready.models.internal.policy;

import java.util.ArrayList;
import java.util.List;
import org.fieldready.models.internal.forecast.LifePosterior;
import org.fieldready.models.life.Weibull;
import org.jspecify.annotations.Nullable;

/**
 * What the choice of a method needs to know of a part's life.
 *
 * @param groups of machines, whose shares sum to 1
 * @param repairedShare of the pieces fitted
 * @param outsideRate pieces lost to outside causes, per unit of use
 * @param preventive the age at which today's preventive work takes pieces out; null where there is none
 */
public record UncertainLife(
        LifePosterior posterior,
        List<Group> groups,
        double repairedShare,
        double outsideRate,
        @Nullable Weibull preventive) {

    /**
     * Machines on which the part lasts alike.
     *
     * @param share of all its pieces' use
     * @param ofNew the hazard factor of a new piece
     */
    public record Group(double share, double ofNew, double ofRepaired) {}

    /** The same life for every piece, with no other ending than failure. */
    public static UncertainLife of(LifePosterior posterior) {
        return new UncertainLife(posterior, List.of(new Group(1, 1, 1)), 0, 0, null);
    }

    /** The hazard factors that occur. */
    List<Double> factors() {
        List<Double> factors = new ArrayList<>();
        for (Group group : groups) {
            factors.add(group.ofNew());
            if (repairedShare > 0) {
                factors.add(group.ofRepaired());
            }
        }
        return factors;
    }
}
