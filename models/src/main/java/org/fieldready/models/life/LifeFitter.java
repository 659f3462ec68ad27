package org.fieldready.models.life;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fieldready.models.internal.check.Require;
import org.fieldready.models.internal.likelihood.ChiSquared;
import org.fieldready.models.internal.likelihood.Family;
import org.fieldready.models.internal.likelihood.GeneralLikelihood;
import org.fieldready.models.internal.likelihood.Likelihood;
import org.fieldready.models.internal.likelihood.Peak;
import org.fieldready.models.internal.likelihood.Region;
import org.fieldready.models.internal.likelihood.WeibullLikelihood;

/**
 * Fits lives by maximum likelihood, under right, left and interval censoring and late entry. A piece seen from the age e
 * adds f(t)/R(e) to the likelihood if it failed at t, R(t)/R(e) if it still worked, and (R(a) − R(t))/R(e) if it failed
 * between a and t. The bounds hold the values whose profile log-likelihood is within χ²₁(confidence)/2 of the maximum.
 *
 * <pre>{@code
 * if (new LifeFitter(0.95).fit(LifeModel.WEIBULL, lives) instanceof LifeEstimate.Fitted fit) {
 *     double b10 = fit.b10().value();
 * }
 * }</pre>
 *
 * @param confidence of the bounds, between 0 and 1
 * @param clump how many pieces fail together, 1 or more: E[q²]/E[q] for q pieces an occasion. They tell only as much as one
 *     piece does, so the allowed fall in log-likelihood is multiplied by it.
 */
public record LifeFitter(double confidence, double clump) {
    /** For pieces that fail independently. */
    public LifeFitter(double confidence) {
        this(confidence, 1);
    }

    /** Refuses a confidence that is not between 0 and 1, and a clump below 1. */
    public LifeFitter {
        Require.level("confidence", confidence);
        Require.that(clump >= 1, "clump", clump, "be 1 or more");
    }

    /** Estimates all of the model's parameters. */
    public LifeEstimate fit(LifeModel model, Lives lives) {
        return estimate(model, lives, model == LifeModel.EXPONENTIAL ? OptionalDouble.of(1) : OptionalDouble.empty());
    }

    /** Estimates the scale of a Weibull whose shape is known, from 0.01 to 1,000. */
    public LifeEstimate fitWeibull(double shape, Lives lives) {
        Require.that(shape >= 0.01 && shape <= 1000, "shape", shape, "be from 0.01 to 1000");
        return estimate(LifeModel.WEIBULL, lives, OptionalDouble.of(shape));
    }

    /** The maximum-likelihood Weibull alone, which is quicker than with its bounds. Empty where none is finite. */
    public static Optional<Weibull> weibull(Lives lives) {
        return likelihood(LifeModel.WEIBULL, lives)
                .maximum()
                .filter(Peak::isFinite)
                .map(peak -> new Weibull(peak.shape(), Math.exp(peak.logScale())));
    }

    /**
     * A model's place among the others.
     *
     * @param aicc −2·ln L + 2k + 2k(k + 1)/(n − k − 1) for k parameters and n pieces; the lowest is best
     */
    public record Ranked(LifeModel model, double logLikelihood, double aicc) {}

    /** The models, best first. Those with no finite estimate, or with too few pieces for an AICc, are left out. */
    public static List<Ranked> rank(Lives lives) {
        double pieces = 0;
        for (int row = 0; row < lives.size(); row++) {
            pieces += lives.failed(row) || lives.time(row) > lives.entry(row) ? lives.count(row) : 0;
        }
        List<Ranked> ranked = new ArrayList<>();
        for (LifeModel model : LifeModel.values()) {
            int parameters = model == LifeModel.EXPONENTIAL ? 1 : 2;
            if (lives.failures() > 0 && pieces > parameters + 1) {
                Likelihood likelihood = likelihood(model, lives);
                double penalty = 2 * parameters * pieces / (pieces - parameters - 1);
                (parameters == 1 ? Optional.of(likelihood.bestAt(1)) : likelihood.maximum())
                        .filter(Peak::isFinite)
                        .map(peak -> new Ranked(model, peak.height(), penalty - 2 * peak.height()))
                        .ifPresent(ranked::add);
            }
        }
        ranked.sort(Comparator.comparingDouble(Ranked::aicc));
        return List.copyOf(ranked);
    }

    private LifeEstimate estimate(LifeModel model, Lives lives, OptionalDouble givenShape) {
        if (lives.failures() == 0) {
            return withoutFailures(lives, givenShape);
        }
        Likelihood likelihood = likelihood(model, lives);
        Optional<Peak> found = (givenShape.isPresent()
                        ? Optional.of(likelihood.bestAt(givenShape.getAsDouble()))
                        : likelihood.maximum())
                .filter(Peak::isFinite);
        if (found.isEmpty()) {
            return new LifeEstimate.NoFiniteEstimate(
                    givenShape.isEmpty() && failAtOneAge(lives)
                            ? LifeEstimate.Reason.FAILURES_AT_ONE_AGE
                            : LifeEstimate.Reason.NO_MAXIMUM);
        }
        Peak peak = found.get();
        Region region = new Region(
                likelihood, peak, clump * ChiSquared.quantileOfOneDegree(confidence) / 2, givenShape.isPresent());
        return new LifeEstimate.Fitted(
                model,
                estimate(region.shape()),
                estimate(region.age(shape -> 0)),
                estimate(region.age(family(model)::logB10)),
                givenShape.isEmpty() && likelihood instanceof WeibullLikelihood weibull
                        ? weibull.correctedShape(peak.shape(), clump)
                        : OptionalDouble.empty(),
                peak.height(),
                givenShape.isPresent() ? 1 : 2);
    }

    private LifeEstimate withoutFailures(Lives lives, OptionalDouble givenShape) {
        if (givenShape.isPresent()) {
            double shape = givenShape.getAsDouble();
            double scale = Math.exp(
                    new WeibullLikelihood(lives.rows()).logScaleExpecting(-clump * Math.log1p(-confidence), shape));
            if (scale > 0 && Double.isFinite(scale)) {
                return new LifeEstimate.LowerBound(new Weibull(shape, scale));
            }
        }
        return new LifeEstimate.NoFiniteEstimate(LifeEstimate.Reason.NO_FAILURES);
    }

    private static Estimate estimate(Region.Range range) {
        return new Estimate(range.value(), range.low(), range.high());
    }

    private static Likelihood likelihood(LifeModel model, Lives lives) {
        Family family = family(model);
        return family == Family.WEIBULL && !lives.hasIntervals()
                ? new WeibullLikelihood(lives.rows())
                : new GeneralLikelihood(family, lives.rows());
    }

    private static Family family(LifeModel model) {
        return switch (model) {
            case WEIBULL, EXPONENTIAL -> Family.WEIBULL;
            case LOGNORMAL -> Family.LOGNORMAL;
            case NORMAL -> Family.NORMAL;
            case GAMMA -> Family.GAMMA;
        };
    }

    private static boolean failAtOneAge(Lives lives) {
        double firstFailure = Double.POSITIVE_INFINITY;
        double lastWorking = 0;
        for (int row = 0; row < lives.size(); row++) {
            firstFailure = lives.failed(row) ? Math.min(firstFailure, lives.time(row)) : firstFailure;
            lastWorking = Math.max(lastWorking, lives.lastOk(row));
        }
        return lastWorking <= firstFailure;
    }
}
