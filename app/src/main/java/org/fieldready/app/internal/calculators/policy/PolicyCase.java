package org.fieldready.app.internal.calculators.policy;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fieldready.app.internal.calculators.policy.PolicyLifeOptions.Life;
import org.fieldready.models.policy.AgeReplacement;
import org.fieldready.models.policy.Comparison;
import org.fieldready.models.policy.Costs;
import org.fieldready.models.policy.Inspection;
import org.fieldready.models.policy.Method;
import org.fieldready.models.policy.PeriodicInspection;
import org.fieldready.models.policy.PublishedRules;

/**
 * One part as the options describe it.
 *
 * @param costsDouble the answer to the third question; empty where it is not known, and then not needed
 */
public record PolicyCase(
        Optional<Life> life,
        Optional<Costs> costs,
        boolean inspectable,
        boolean redundant,
        Optional<Boolean> costsDouble,
        OptionalDouble inspectionCost,
        Optional<Inspection> inspection) {

    /** Empty without a life. */
    public Optional<Comparison> exact() {
        return life.map(Life::distribution)
                .map(known -> inspection.isPresent()
                        ? Comparison.of(known, costs.orElseThrow(), inspection.get())
                        : Comparison.of(known, costs.orElseThrow()));
    }

    Method publishedMethod() {
        return PublishedRules.method(inspectable, redundant, costsDouble.orElse(false));
    }

    Optional<PublishedRules.FixedInterval> publishedFixedInterval() {
        return life.flatMap(known -> costs.filter(both -> both.ratio() > 1)
                .map(both -> PublishedRules.fixedInterval(known.variation(), both.ratio())));
    }

    /** K_d. */
    Optional<Double> inspectionRatio() {
        return costs.filter(both -> inspectionCost.isPresent())
                .map(both -> inspectionCost.orElseThrow() / both.planned());
    }

    /** Over the mean life. */
    Optional<Double> publishedInspectionShare() {
        return inspectionRatio()
                .map(ratio -> PublishedRules.inspectionInterval(
                        ratio, costs.orElseThrow().ratio()))
                .filter(OptionalDouble::isPresent)
                .map(OptionalDouble::getAsDouble);
    }

    /** The interval of the method that the questions lead to, over the mean life. */
    Optional<Double> publishedShare() {
        return switch (publishedMethod()) {
            case RUN_TO_FAILURE -> Optional.empty();
            case FIXED_INTERVAL -> publishedFixedInterval().map(PublishedRules.FixedInterval::shareOfMean);
            case INSPECTION -> publishedInspectionShare();
        };
    }

    Optional<Double> publishedInterval() {
        return publishedShare().flatMap(this::inUse);
    }

    Optional<Double> inUse(double shareOfMean) {
        return life.map(known -> shareOfMean * known.mean());
    }

    /** The exact cost per unit of use of the published answer; empty where it cannot be worked out. */
    Optional<Double> publishedCostRate() {
        return life.map(Life::distribution).flatMap(known -> switch (publishedMethod()) {
            case RUN_TO_FAILURE -> costs.map(both -> both.runToFailureRate(known));
            case FIXED_INTERVAL -> publishedInterval().map(new AgeReplacement(known, costs.orElseThrow())::costRate);
            case INSPECTION ->
                inspected()
                        .flatMap(model -> publishedInterval()
                                .filter(interval -> interval >= model.shortestInterval() / 100)
                                .map(model::costRate));
        });
    }

    Optional<PeriodicInspection> inspected() {
        return life.flatMap(
                known -> inspection.map(how -> new PeriodicInspection(known.distribution(), costs.orElseThrow(), how)));
    }
}
