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
    private final MachineUse machines;
    private final @Nullable Weibull preventive;
    private final double unit;
    private final double step;
    private final int steps;
    private final int planned;
    private final int slices;

    /** By cohort and slice: the use at the slice's end, ln of the age there, and the survival of the other risks. */
    private final double[] sliceEnd;

    private final double[] factorOfCohort;
    private final double[] logAge;
    private final double[] otherSurvival;

    /** The bend's factor on the hazard in each slice, and in each step of a fresh piece. */
    private final double[] bent;

    private final double[] freshBent;
    private final double[] freshOtherSurvival;

    /** What depends on the shape alone is kept for a row of nodes. */
    private int shapeIndex = -1;

    private final double[] rise;
    private final double[] freshPower;
    private final double[] freshSurvival;
    private final @Nullable Renewals[] renewalsOfType;
    private final int[] solvedAtNode;

    PieceMoments(PartLife life, Practice practice, Cohorts cohorts, MachineUse machines) {
        this.life = life;
        this.practice = practice;
        this.cohorts = cohorts;
        this.machines = machines;
        preventive = practice.asRecorded() ? life.preventive().orElse(null) : null;
        unit = life.posterior().centre().scale();
        double longest = cohorts.longestUsage();
        double detail = detail();
        double wanted = Math.min(longest / 8, detail / 3);
        boolean plannedWithin = practice.replaceAt() <= longest;
        planned = plannedWithin
                ? (int) Math.min(MOST_STEPS / 4.0, Math.ceil(practice.replaceAt() / wanted))
                : Integer.MAX_VALUE;
        double least = Math.min(longest, 24 * life.posterior().centre().quantile(0.8)) / MOST_STEPS;
        step = plannedWithin ? practice.replaceAt() / planned : Math.max(wanted, least);
        steps = (int) Math.min(MOST_STEPS, Math.ceil(longest / step));
        slices = (int) Math.max(2, Math.min(MOST_SLICES, Math.ceil(longest / detail)));

        int points = cohorts.size * (slices + 1);
        factorOfCohort = new double[cohorts.size];
        Arrays.setAll(factorOfCohort, cohort -> life.factors().of(cohorts.machine[cohort], cohorts.repaired[cohort]));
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
        freshBent = new double[steps + 1];
        Arrays.setAll(freshBent, k -> k == 0 ? 1 : bend((k - 1) * step, k * step));
        freshPower = new double[steps + 1];
        freshSurvival = new double[steps + 1];
        renewalsOfType = new Renewals[life.typesDiffer() ? machines.types() : 1];
        solvedAtNode = new int[renewalsOfType.length];
        Arrays.fill(solvedAtNode, -1);
    }

    /** By cohort: three moments for each node. */
    double[][] all() {
        double[][] moments = new double[cohorts.size][3 * life.posterior().size()];
        for (int node = 0; node < life.posterior().size(); node++) {
            write(node, moments);
        }
        return moments;
    }

    private void write(int node, double[][] moments) {
        LifePosterior posterior = life.posterior();
        double shape = Shapes.value(posterior.shapeIndex(node));
        if (posterior.shapeIndex(node) != shapeIndex) {
            shapeIndex = posterior.shapeIndex(node);
            raise(shape);
        }
        double rate = Math.exp(shape * (Math.log(unit / practice.lifeShare()) - posterior.logScale(node)));
        Renewals renewals = renewals(node, cohorts.machine[0], shape, rate);

        for (int cohort = 0; cohort < cohorts.size; cohort++) {
            renewals = renewalsOfType.length == 1 ? renewals : renewals(node, cohorts.machine[cohort], shape, rate);
            double hazard = rate * factorOfCohort[cohort];
            double usage = cohorts.usage[cohort];
            int first = cohort * (slices + 1);
            double[] sums = moments[cohort];
            double survives = 1;
            for (int at = first + 1; at <= first + slices && survives > 1e-9; at++) {
                double next = Math.exp(-hazard * rise[at]) * otherSurvival[at];
                renewals.addMoments(survives - next, usage - sliceEnd[at], usage - sliceEnd[at - 1], sums, 3 * node);
                survives = next;
            }
            double left = usage - sliceEnd[first + slices];
            if (left > 0 || cohorts.age[cohort] + usage >= practice.replaceAt()) {
                renewals.addMoments(survives, left, left, sums, 3 * node);
            }
        }
    }

    /** The span of use over which the chance of replacement changes markedly, for the shorter lives in the posterior. */
    private double detail() {
        LifePosterior posterior = life.posterior();
        double perUse = 0;
        for (int node = 0; node < posterior.size(); node++) {
            double inverse =
                    Math.max(1.5, Shapes.value(posterior.shapeIndex(node))) * Math.exp(-posterior.logScale(node));
            perUse += posterior.weight(node) * inverse * inverse;
        }
        double detail = 0.6 * practice.lifeShare() / (Math.sqrt(perUse) + life.outsideRate());
        if (preventive != null) {
            detail = Math.min(detail, preventive.scale() / Math.max(1.5, Math.min(8, preventive.shape())));
        }
        return Math.min(detail, practice.replaceAt() / 2);
    }

    private void slice(int cohort) {
        double age = cohorts.age[cohort];
        double span = cohorts.renewedFirst[cohort] ? 0 : Math.min(cohorts.usage[cohort], practice.replaceAt() - age);
        // Where the horizon holds many lives, the present piece goes early in it, so the slices widen from the start.
        double widening = slices == MOST_SLICES ? 3 : 1;
        for (int slice = 0; slice <= slices; slice++) {
            int at = cohort * (slices + 1) + slice;
            double share = (double) slice / slices;
            sliceEnd[at] = span * (widening == 1 ? share : Math.pow(share, widening));
            logAge[at] = Math.log((age + sliceEnd[at]) / unit);
            otherSurvival[at] = otherSurvival(age, sliceEnd[at]);
            bent[at] = slice == 0 ? 1 : bend(age + sliceEnd[at - 1], age + sliceEnd[at]);
        }
    }

    private double bend(double from, double to) {
        return life.bend().ratio(from / practice.lifeShare(), to / practice.lifeShare());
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
        double before = 0;
        for (int k = 1; k <= steps; k++) {
            double power = Math.exp(shape * Math.log(k * step / unit));
            freshPower[k] = freshPower[k - 1] + freshBent[k] * (power - before);
            before = power;
        }
    }

    private Renewals renewals(int node, int machine, double shape, double rate) {
        int type = renewalsOfType.length == 1 ? 0 : machines.type()[machine];
        Renewals renewals = renewalsOfType[type];
        if (renewals == null) {
            renewals = new Renewals(step, steps);
            renewalsOfType[type] = renewals;
        }
        if (solvedAtNode[type] != node) {
            solvedAtNode[type] = node;
            double ofNew = rate * life.factors().of(machine, false);
            double ofRepaired = rate * life.factors().of(machine, true);
            double share = life.repairedShare();
            for (int k = 0; k <= steps; k++) {
                double repaired = share > 0 ? share * Math.exp(-ofRepaired * freshPower[k]) : 0;
                freshSurvival[k] = ((1 - share) * Math.exp(-ofNew * freshPower[k]) + repaired) * freshOtherSurvival[k];
            }
            // Failures crowd toward the start of the first step where the hazard falls, or is high.
            double centre = shape / (shape + 1) / (1 + ofNew * freshPower[1] / (2 * shape * (2 * shape + 1)));
            renewals.solve(freshSurvival, planned, Math.max(0.05, centre));
        }
        return renewals;
    }
}
