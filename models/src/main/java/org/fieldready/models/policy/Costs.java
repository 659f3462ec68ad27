package org.fieldready.models.policy;

import org.fieldready.models.internal.check.Require;
import org.fieldready.models.internal.cycle.ServedUse;
import org.fieldready.models.life.LifeDistribution;

/**
 * The whole cost of replacing one piece, with its price and fitting.
 *
 * @param planned K_P, when it is replaced by plan; above 0
 * @param failure K_U, when it fails suddenly; above 0
 */
public record Costs(double planned, double failure) {
    /** Refuses a cost that is not a finite number above 0. */
    public Costs {
        Require.positive("planned cost", planned);
        Require.positive("failure cost", failure);
    }

    /** D = K_U/K_P. */
    public double ratio() {
        return failure / planned;
    }

    /** The long-run cost per unit of use with no preventive work: K_U / ∫₀^∞ R. Lives below 0 count as 0. */
    public double runToFailureRate(LifeDistribution life) {
        return failure / ServedUse.untilFailure(life);
    }
}
