package org.fieldready.models.internal.forecast;

import java.util.Arrays;
import org.fieldready.models.life.Weibull;
import org.jspecify.annotations.Nullable;

/**
 * For one node of the posterior after another: the first three moments of the replacements that one piece of each cohort
 * needs over the horizon.
 *
 * <p>The horizon is cut into slices. The chance that the present piece goes in each is exact; what its successors need in
 * the rest comes from {@link Renewals}. Failures, preventive work and outside causes are competing risks.
 */
final class PieceMoments {
    private static final int MOST_STEPS = 192;
    private static final int MOST_SLICES = 32;

    private final PartLife life;
    private final Practice practice;
    private final Cohorts cohorts;
    private final FailureModel model;
    private final LifePosterior posterior;

    /** On every machine's use. */
    private final double stretch;

    private final @Nullable Weibull preventive;
    private final double unit;
    private final double step;
    private final int steps;
    private final int planned;
    private final int slices;

    /** By cohort and slice: the use at the slice's end, ln of the age there, and the survival of the other risks. */
    private final double[] sliceEnd;

    private final double[] logAge;
    private final double[] otherSurvival;

    /** The bend's factor on the hazard in each slice, and in each step of a fresh piece. */
    private final double[] bent;

    private final double[][] freshBent;
    private final double[] freshOtherSurvival;

    /** What depends on the shape alone is kept for a row of nodes. */
    private int shapeIndex = -1;

    private final double[] rise;
    private final double[][] freshPower;
    private final double[] freshSurvival;

    /** By kind of successor, as are the first indices of the fresh tables. */
    private final PieceWear[] fresh;

    private final Renewals[] renewals;

    PieceMoments(
            PartLife life,
            FailureModel model,
            LifePosterior posterior,
            Practice practice,
            Cohorts cohorts,
            double stretch) {
        this.life = life;
        this.model = model;
        this.posterior = posterior;
        this.practice = practice;
        this.cohorts = cohorts;
        this.stretch = stretch;
        fresh = cohorts.successors.wears();
        preventive = practice.asRecorded() ? life.preventive().orElse(null) : null;
        unit = model.centre().scale();
        double longest = stretch * cohorts.longestUsage();
        double lifeOfFresh = Arrays.stream(fresh)
                .mapToDouble(wear -> wear.characteristicLife(model.centre()) / unit)
                .min()
                .orElseThrow();
        double detail = detail(lifeOfFresh);
        double wanted = Math.min(longest / 8, detail / 3);
        boolean plannedWithin = practice.replaceAt() <= longest;
        planned = plannedWithin
                ? (int) Math.min(MOST_STEPS / 4.0, Math.ceil(practice.replaceAt() / wanted))
                : Integer.MAX_VALUE;
        double least = Math.min(longest, 24 * lifeOfFresh * model.centre().quantile(0.8)) / MOST_STEPS;
        step = plannedWithin ? practice.replaceAt() / planned : Math.max(wanted, least);
        steps = (int) Math.min(MOST_STEPS, Math.ceil(longest / step));
        slices = (int) Math.max(2, Math.min(MOST_SLICES, Math.ceil(longest / detail)));

        int points = cohorts.size * (slices + 1);
        sliceEnd = new double[points];
        logAge = new double[points];
        otherSurvival = new double[points];
        bent = new double[points];
        rise = new double[points];
        for (int cohort = 0; cohort < cohorts.size; cohort++) {
            slice(cohort);
        }
        freshOtherSurvival = new double[steps + 1];
        Arrays.setAll(freshOtherSurvival, k -> otherSurvival(0, k * step));
        freshBent = new double[fresh.length][steps + 1];
        for (int kind = 0; kind < fresh.length; kind++) {
            PieceWear wear = fresh[kind];
            Arrays.setAll(freshBent[kind], k -> k == 0 ? 1 : bend(wear, (k - 1) * step, k * step));
        }
        freshPower = new double[fresh.length][steps + 1];
        freshSurvival = new double[steps + 1];
        renewals = new Renewals[fresh.length];
        Arrays.setAll(renewals, kind -> new Renewals(step, steps));
    }

    /** The mean count of each store under the central life alone, with every machine's use stretched. */
    static double[] centralMeans(
            PartLife life, FailureModel model, Practice practice, Cohorts cohorts, double stretch, int stores) {
        double[] means = new double[stores];
        if (cohorts.size > 0) {
            LifePosterior centre = LifePosterior.certain(model.centre());
            double[][] moments = new PieceMoments(life, model, centre, practice, cohorts, stretch).all();
            for (int share = 0; share < cohorts.shares; share++) {
                means[cohorts.shareStore[share]] +=
                        cohorts.sharePieces[3 * share] * moments[cohorts.shareCohort[share]][0];
            }
        }
        return means;
    }

    /** By cohort: three moments for each node. */
    double[][] all() {
        double[][] moments = new double[cohorts.size][];
        Arrays.setAll(moments, cohort -> new double[3 * posterior.size()]);
        for (int node = 0; node < posterior.size(); node++) {
            write(node, moments);
        }
        return moments;
    }

    private void write(int node, double[][] moments) {
        double shape = Shapes.value(posterior.shapeIndex(node));
        if (posterior.shapeIndex(node) != shapeIndex) {
            shapeIndex = posterior.shapeIndex(node);
            raise(shape);
        }
        double rate = Math.exp(shape * (Math.log(unit) - posterior.logScale(node)));
        for (int kind = 0; kind < fresh.length; kind++) {
            solve(kind, shape, rate);
        }
        for (int cohort = 0; cohort < cohorts.size; cohort++) {
            Renewals next = renewals[cohorts.successor[cohort]];
            double hazard = rate * cohorts.wear[cohort].factor();
            double usage = stretch * cohorts.usage[cohort];
            int first = cohort * (slices + 1);
            double[] sums = moments[cohort];
            double survives = 1;
            for (int at = first + 1; at <= first + slices && survives > 1e-9; at++) {
                double later = Math.exp(-hazard * rise[at]) * otherSurvival[at];
                next.addMoments(survives - later, usage - sliceEnd[at], usage - sliceEnd[at - 1], sums, 3 * node);
                survives = later;
            }
            double left = usage - sliceEnd[first + slices];
            if (left > 0 || cohorts.age[cohort] + usage >= practice.replaceAt()) {
                next.addMoments(survives, left, left, sums, 3 * node);
            }
        }
    }

    /** The span of use over which the chance of replacement changes markedly, for the shorter lives in the posterior. */
    private double detail(double lifeOfFresh) {
        LifePosterior whole = model.posterior();
        double perUse = 0;
        for (int node = 0; node < whole.size(); node++) {
            double inverse =
                    Math.max(1.5, Shapes.value(whole.shapeIndex(node))) * Math.exp(-whole.logScale(node)) / lifeOfFresh;
            perUse += whole.weight(node) * inverse * inverse;
        }
        double detail = 0.6 * practice.lifeShare() / (Math.sqrt(perUse) + life.outsideRate());
        if (preventive != null) {
            detail = Math.min(detail, preventive.scale() / Math.max(1.5, Math.min(8, preventive.shape())));
        }
        return Math.min(detail, practice.replaceAt() / 2);
    }

    private void slice(int cohort) {
        double age = cohorts.age[cohort];
        double span = cohorts.renewedFirst[cohort]
                ? 0
                : Math.min(stretch * cohorts.usage[cohort], practice.replaceAt() - age);
        // Where the horizon holds many lives, the present piece goes early in it, so the slices widen from the start.
        double widening = slices == MOST_SLICES ? 3 : 1;
        for (int slice = 0; slice <= slices; slice++) {
            int at = cohort * (slices + 1) + slice;
            double share = (double) slice / slices;
            sliceEnd[at] = span * (widening == 1 ? share : Math.pow(share, widening));
            logAge[at] = Math.log(virtualAge(cohorts.wear[cohort], age + sliceEnd[at]) / unit);
            otherSurvival[at] = otherSurvival(age, sliceEnd[at]);
            bent[at] = slice == 0 ? 1 : bend(cohorts.wear[cohort], age + sliceEnd[at - 1], age + sliceEnd[at]);
        }
    }

    /** A piece that inspection takes out at a share of its life is, at each age, as far on as an older one. */
    private double virtualAge(PieceWear wear, double age) {
        return wear.virtualAge(age / practice.lifeShare());
    }

    private double bend(PieceWear wear, double from, double to) {
        return model.bendRatio(virtualAge(wear, from), virtualAge(wear, to));
    }

    private double otherSurvival(double age, double use) {
        double hazard = life.outsideRate() * use;
        if (preventive != null) {
            hazard += Math.min(1e100, preventive.cumulativeHazard(age + use))
                    - Math.min(1e99, preventive.cumulativeHazard(age));
        }
        return hazard > 0 ? Math.exp(-hazard) : 1;
    }

    private void raise(double shape) {
        for (int first = 0; first < rise.length; first += slices + 1) {
            double before = Math.exp(shape * logAge[first]);
            for (int at = first + 1; at <= first + slices; at++) {
                double power = Math.exp(shape * logAge[at]);
                rise[at] = rise[at - 1] + bent[at] * (power - before);
                before = power;
            }
        }
        for (int kind = 0; kind < fresh.length; kind++) {
            double before = Math.pow(virtualAge(fresh[kind], 0) / unit, shape);
            for (int k = 1; k <= steps; k++) {
                double power = Math.exp(shape * Math.log(virtualAge(fresh[kind], k * step) / unit));
                freshPower[kind][k] = freshPower[kind][k - 1] + freshBent[kind][k] * (power - before);
                before = power;
            }
        }
    }

    private void solve(int kind, double shape, double rate) {
        double[] power = freshPower[kind];
        double ofNew = rate * fresh[kind].factor();
        double ofRepaired = ofNew * model.factors().ofRepaired();
        double share = life.repairedShare();
        for (int k = 0; k <= steps; k++) {
            double repaired = share > 0 ? share * Math.exp(-ofRepaired * power[k]) : 0;
            freshSurvival[k] = ((1 - share) * Math.exp(-ofNew * power[k]) + repaired) * freshOtherSurvival[k];
        }
        // Failures crowd toward the start of the first step where the hazard falls, or is high. After a head start it
        // is
        // nearly level there.
        double early = 1 + (shape - 1) * step / (step + 2 * fresh[kind].headStart());
        double centre = early / (early + 1) / (1 + ofNew * power[1] / (2 * early * (2 * early + 1)));
        renewals[kind].solve(freshSurvival, planned, Math.max(0.05, centre));
    }
}
