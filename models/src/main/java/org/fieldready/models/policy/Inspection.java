package org.fieldready.models.policy;

import org.fieldready.models.internal.check.Require;

/**
 * What inspecting one piece costs, and what it can find.
 *
 * @param cost of one inspection; 0 or more
 * @param warning the mean use between a defect showing and the failure; above 0
 * @param missChance that one inspection overlooks a defect that shows; from 0 to 1
 */
public record Inspection(double cost, double warning, double missChance) {
    /** The share of wrong diagnoses that Eichler, Schiroslawski and Karpowsky assume. */
    public static final double USUAL_MISS_CHANCE = 0.3;

    /** Refuses a value outside its range. */
    public Inspection {
        Require.notNegative("inspection cost", cost);
        Require.positive("warning", warning);
        Require.probability("miss chance", missChance);
    }
}
