package org.fieldready.models.policy;

import java.util.Optional;
import org.fieldready.models.life.LifeDistribution;

/**
 * The methods side by side for a known life, each at its best interval.
 *
 * @param runToFailureRate the long-run cost per unit of use with no preventive work
 * @param fixedInterval empty where it saves nothing
 * @param inspection empty where it saves nothing, or the part cannot be inspected
 */
public record Comparison(double runToFailureRate, Optional<Optimum> fixedInterval, Optional<Optimum> inspection) {

    /** For a part that cannot be inspected. */
    public static Comparison of(LifeDistribution life, Costs costs) {
        return new Comparison(costs.runToFailureRate(life), new AgeReplacement(life, costs).best(), Optional.empty());
    }

    /** For a part that can be inspected. */
    public static Comparison of(LifeDistribution life, Costs costs, Inspection inspection) {
        return new Comparison(
                costs.runToFailureRate(life),
                new AgeReplacement(life, costs).best(),
                new PeriodicInspection(life, costs, inspection).best());
    }

    /** The cheapest method, but running to failure unless another {@linkplain Optimum#pays pays}. */
    public Method method() {
        double fixed = fixedInterval.map(Optimum::saving).orElse(0.0);
        double inspected = inspection.map(Optimum::saving).orElse(0.0);
        if (Math.max(fixed, inspected) < Optimum.WORTHWHILE) {
            return Method.RUN_TO_FAILURE;
        }
        return inspected > fixed ? Method.INSPECTION : Method.FIXED_INTERVAL;
    }

    /** The optimum of {@link #method}; empty for running to failure. */
    public Optional<Optimum> chosen() {
        return switch (method()) {
            case RUN_TO_FAILURE -> Optional.empty();
            case FIXED_INTERVAL -> fixedInterval;
            case INSPECTION -> inspection;
        };
    }
}
