package org.fieldready.models.life;

import java.util.OptionalDouble;

/** What a set of lives says about a model's parameters. */
public sealed interface LifeEstimate {
    /**
     * The maximum-likelihood fit, with likelihood-ratio bounds.
     *
     * @param b10 the age by which a tenth has failed
     * @param correctedShape the Weibull shape with its small-sample bias removed. Empty for other models, a given shape,
     *     failures within intervals, or fewer than three failures.
     * @param logLikelihood with densities per unit of age, as R's survreg gives it
     * @param parameters how many were estimated
     */
    record Fitted(
            LifeModel model,
            Estimate shape,
            Estimate scale,
            Estimate b10,
            OptionalDouble correctedShape,
            double logLikelihood,
            int parameters)
            implements LifeEstimate {
        /** The fitted life. */
        public LifeDistribution life() {
            return model.life(shape.value(), scale.value());
        }
    }

    /**
     * Nothing has failed, but the shape is known, so the life has a one-sided lower confidence bound: η^β = Σ (t^β −
     * entry^β) / −ln(1 − confidence).
     *
     * @param shortest the life at that bound
     */
    record LowerBound(Weibull shortest) implements LifeEstimate {}

    /** The likelihood has no maximum at finite parameters. */
    record NoFiniteEstimate(Reason reason) implements LifeEstimate {}

    /** Why there is no finite estimate. */
    enum Reason {
        /** Nothing has failed. */
        NO_FAILURES,
        /** One age fits every failure, and no piece is known to have outlived it. */
        FAILURES_AT_ONE_AGE,
        /** The likelihood rises on, or stays level, towards a parameter of 0 or infinity. */
        NO_MAXIMUM
    }
}
