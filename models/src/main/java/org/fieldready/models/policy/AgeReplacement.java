package org.fieldready.models.policy;

import java.util.Optional;
import org.fieldready.models.internal.check.Require;
import org.fieldready.models.internal.cycle.ServedUse;
import org.fieldready.models.life.LifeDistribution;

/**
 * Replacement at a fixed age t, or at failure if that comes first. Its long-run cost per unit of use is (K_P·R(t) +
 * K_U·F(t)) / ∫₀ᵗ R. Immutable.
 */
public final class AgeReplacement {
    private final LifeDistribution life;
    private final Costs costs;
    private final ServedUse served;

    /** For pieces with this life and these costs. */
    public AgeReplacement(LifeDistribution life, Costs costs) {
        this.life = life;
        this.costs = costs;
        served = new ServedUse(life);
    }

    /** The long-run cost per unit of use when pieces are replaced at this age, which is above 0. */
    public double costRate(double age) {
        Require.positive("age", age);
        return (costs.planned() * life.survival(age) + costs.failure() * life.failureProbability(age))
                / served.upTo(age);
    }

    /** Empty where no age saves 0.01 %, as when the hazard does not rise or a failure costs no more than planned work. */
    public Optional<Optimum> best() {
        return IntervalSearch.best(this::costRate, served.ages(), costs.runToFailureRate(life));
    }
}
