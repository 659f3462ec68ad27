package org.fieldready.planner.internal.steps.maintenance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fieldready.models.internal.forecast.NextPieces;
import org.fieldready.models.internal.forecast.PartLife;
import org.fieldready.models.internal.policy.Advice;
import org.fieldready.models.internal.policy.Adviser;
import org.fieldready.models.internal.policy.Opportunities;
import org.fieldready.models.internal.policy.Routine;
import org.fieldready.models.internal.policy.UncertainLife;
import org.fieldready.models.policy.Costs;
import org.fieldready.models.policy.Inspection;
import org.fieldready.models.policy.Method;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.fleet.settings.MaintenanceSettings;
import org.fieldready.planner.internal.fleet.settings.Settings;
import org.fieldready.planner.internal.steps.costs.JobCosts;
import org.fieldready.planner.internal.steps.costs.PartCosts;
import org.fieldready.planner.internal.steps.forecast.Basis;
import org.fieldready.planner.internal.steps.forecast.Estimates;
import org.fieldready.planner.internal.steps.forecast.Forecast;
import org.fieldready.planner.internal.steps.history.PartHistory;
import org.fieldready.planner.internal.steps.maintenance.PartPolicy.Programme;
import org.fieldready.planner.internal.usage.OffSeasons;
import org.fieldready.planner.internal.usage.Usage;
import org.jspecify.annotations.Nullable;

/** Puts one part's life, costs and use before the {@link Adviser}. Safe to call from several threads. */
final class PartAdviser {

    private static final int CURVE_POINTS = 20;

    /** The machines that have an off-season are judged in so many groups, by their use. */
    private static final int KINDS_OF_SEASON = 3;

    private final Forecast asToday;
    private final Estimates estimates;
    private final Usage usage;
    private final Settings settings;
    private final JobCosts jobCosts;
    private final OffSeasons offSeasons;
    private final JobDates jobDates;

    /** By machine type: its machines' use in a year. */
    private final double[] yearlyUse;

    /** Of the parts that were scheduled, for those whose jobs the mechanics cannot all do. */
    private final Map<Integer, PartSchedule.Model> models = new ConcurrentHashMap<>();

    /** By the pieces that each machine type holds, which many parts have alike. */
    private final Map<List<Integer>, List<Opportunities.Season>> seasons = new ConcurrentHashMap<>();

    PartAdviser(Forecast asToday, JobCosts jobCosts, OffSeasons offSeasons) {
        this.asToday = asToday;
        this.jobCosts = jobCosts;
        this.offSeasons = offSeasons;
        estimates = asToday.estimates();
        usage = estimates.usage();
        settings = estimates.fleet().settings();
        jobDates = new JobDates(estimates.fleet());
        yearlyUse = new double[usage.types().size()];

        for (int machine = 0; machine < estimates.fleet().machines().size(); machine++) {
            yearlyUse[usage.type(machine)] += usage.perYear(machine);
        }
    }

    PartPolicy advise(int index) {
        double replaceAt = asToday.practices().get(index).replaceAt();
        Routine today = Routine.replacingAt(replaceAt);
        PartCosts given = jobCosts.of(index);
        Costs costs = given.comparable() ? new Costs(given.ofPlannedJob(), given.ofFailure()) : null;
        Inspection inspection = inspection(estimates.fleet().parts().get(index));
        PartLife life = estimates.of(index).life();
        if (life == null) {
            ExpectedWork work = asRecorded(index);
            return new PartPolicy(
                    Verdict.NO_LIFE,
                    today,
                    costs,
                    Opportunities.ANY_TIME,
                    inspection,
                    null,
                    null,
                    Map.of(),
                    null,
                    0,
                    work,
                    Programme.asToday(work));
        }
        PartHistory history = estimates.histories().of(index);
        Opportunities opportunities = opportunities(history);
        Adviser adviser = adviser(life, groups(life, history, type -> true), replaceAt, costs);
        Advice advice = costs == null ? null : adviser.advise(costs, inspection, opportunities);
        boolean changes = advice != null && !advice.keepsToday();
        ExpectedWork work = asRecorded(index);
        Programme programme = Programme.asToday(work);
        if (changes || Double.isFinite(replaceAt)) {
            PartSchedule schedule =
                    new PartSchedule(asToday, history, adviser.hazard(), null, opportunities, offSeasons);
            models.put(index, schedule.model());
            work = Double.isFinite(replaceAt) ? schedule.asToday() : work;
            programme = changes
                    ? schedule.advised(
                            adviser,
                            Objects.requireNonNull(costs),
                            Objects.requireNonNull(advice).advised(),
                            given.plannedHours(),
                            jobDates)
                    : new Programme(null, List.of(), 0, schedule.reaching(replaceAt, new BitSet()), List.of(), work);
        }
        double use = IntStream.range(0, yearlyUse.length)
                .mapToDouble(type -> history.piecesOfType()[type] * yearlyUse[type])
                .sum();
        if (costs == null || advice == null) {
            OptionalDouble ratio = adviser.breakEvenRatio();
            return new PartPolicy(
                    Verdict.NO_COSTS,
                    today,
                    null,
                    opportunities,
                    inspection,
                    null,
                    null,
                    Map.of(),
                    ratio.isPresent() ? ratio.getAsDouble() : null,
                    use,
                    work,
                    programme);
        }
        boolean byAge = advice.advised().routine().method() == Method.FIXED_INTERVAL;
        Costs inSeason = new Costs(costs.planned() + opportunities.stopCost(), costs.failure());
        return new PartPolicy(
                verdict(advice),
                today,
                costs,
                opportunities,
                inspection,
                advice,
                Maintenance.hasFailuresEnough(life) && (byAge || changes) ? curve(adviser, advice, inSeason) : null,
                byAge && changes && !advice.advised().routine().offSeason()
                        ? ageByType(life, history, inSeason)
                        : Map.of(),
                null,
                use,
                work,
                programme);
    }

    /** The same advice, less the jobs for which the mechanics have no time. Those go by their places' first rows. */
    PartPolicy without(BitSet dropped, int index, PartPolicy policy) {
        PartSchedule.Model model = Objects.requireNonNull(models.get(index));
        PartHistory history = estimates.histories().of(index);
        Programme wanted = policy.programme();
        List<Job> kept = wanted.jobs().stream()
                .filter(job -> !dropped.get(job.place().firstRow()))
                .toList();
        return policy.with(new PartSchedule(asToday, history, model.hazard(), model, policy.opportunities(), offSeasons)
                .withJobs(
                        kept,
                        Objects.requireNonNull(policy.advice()).advised(),
                        wanted.offSeasonAge(),
                        wanted.lapsed()));
    }

    /** The forecast's pieces, of which as many go by plan as the records show. */
    private ExpectedWork asRecorded(int part) {
        double pieces = asToday.of(part).total().count().mean();
        Basis basis = estimates.of(part).basis();
        if (!basis.usesAges() && !basis.usesRate()) {
            return new ExpectedWork(0, 0, 0, false, pieces, 0);
        }
        double planned = pieces * jobCosts.of(part).plannedShare();
        return ExpectedWork.onMachines(pieces - planned, 0, planned, false);
    }

    private Opportunities opportunities(PartHistory history) {
        boolean onUsualClock = usage.clockOfPart(history.part()).equals(Optional.of(usage.clock()));
        return new Opportunities(
                jobCosts.of(history.part()).seasonStop(),
                settings.find(MaintenanceSettings.SERVICE_INTERVAL)
                        .filter(every -> onUsualClock)
                        .orElse(Double.POSITIVE_INFINITY),
                seasons.computeIfAbsent(
                        Arrays.stream(history.piecesOfType()).boxed().toList(), pieces -> seasons(history)));
    }

    private List<Opportunities.Season> seasons(PartHistory history) {
        double all = 0;
        double resting = 0;
        double[] uses = new double[history.machines().length];
        int count = 0;
        for (int machine : history.machines()) {
            double use = history.piecesOfType()[usage.type(machine)] * usage.perYear(machine);
            all += use;
            if (use > 0 && offSeasons.rests(usage.type(machine))) {
                resting += use;
                uses[count++] = offSeasons.seasonUse(machine);
            }
        }
        return count == 0 ? List.of() : seasons(Arrays.copyOf(uses, count), resting / all);
    }

    /** Groups that each do an equal share of the work, by rising use. */
    private static List<Opportunities.Season> seasons(double[] uses, double share) {
        Arrays.sort(uses);
        double total = Arrays.stream(uses).sum();
        List<Opportunities.Season> seasons = new ArrayList<>();
        double soFar = 0;
        for (double use : uses) {
            soFar += use;
            while (seasons.size() < KINDS_OF_SEASON && soFar >= total * (seasons.size() + 0.5) / KINDS_OF_SEASON) {
                seasons.add(new Opportunities.Season(share / KINDS_OF_SEASON, use));
            }
        }
        return seasons;
    }

    private static PartPolicy.Curve curve(Adviser adviser, Advice advice, Costs costs) {
        double highest =
                Math.max(advice.runToFailure().costRate(), advice.today().costRate());
        double[][] points = adviser.curve(costs, 1.5 * highest, CURVE_POINTS);
        return new PartPolicy.Curve(points[0], points[1]);
    }

    private @Nullable Inspection inspection(Part part) {
        Double cost = part.inspectionCost();
        Double warning = part.warning();
        return part.inspectable() && cost != null && warning != null && warning > 0
                ? new Inspection(cost, warning, settings.get(MaintenanceSettings.MISS_CHANCE))
                : null;
    }

    private Adviser adviser(PartLife life, List<NextPieces> groups, double replaceAt, @Nullable Costs costs) {
        return new Adviser(
                new UncertainLife(
                        life.posterior(),
                        groups,
                        life.repairedShare(),
                        life.outsideRate(),
                        life.preventive().orElse(null)),
                replaceAt,
                settings.get(MaintenanceSettings.CONFIDENCE),
                Maintenance.hasFailuresEnough(life),
                costs == null ? Adviser.HIGHEST_RATIO : costs.ratio());
    }

    private Map<String, Double> ageByType(PartLife life, PartHistory history, Costs costs) {
        Map<String, Double> ages = new LinkedHashMap<>();
        for (int type = 0; type < yearlyUse.length && life.typesDiffer(); type++) {
            if (history.piecesOfType()[type] * yearlyUse[type] > 0) {
                int only = type;
                Advice alone = adviser(
                                life, groups(life, history, other -> other == only), Double.POSITIVE_INFINITY, costs)
                        .advise(costs, null);
                ages.put(
                        usage.types().get(type),
                        Objects.requireNonNull(alone.fixedInterval().routine().interval()));
            }
        }
        return ages.size() > 1 ? ages : Map.of();
    }

    /** The pieces that the machines of some types will get, by their share of the work. */
    private List<NextPieces> groups(PartLife life, PartHistory history, IntPredicate types) {
        List<NextPieces> groups = life.nextPieces(
                history.machines(),
                machine -> types.test(usage.type(machine))
                        ? history.piecesOfType()[usage.type(machine)] * usage.perYear(machine)
                        : 0);
        return groups.isEmpty() ? List.of(NextPieces.ALL_ALIKE) : groups;
    }

    private static Verdict verdict(Advice advice) {
        return switch (advice.finding()) {
            case PAYS -> Verdict.PAYS;
            case DOES_NOT_PAY -> Verdict.DOES_NOT_PAY;
            case UNSETTLED -> Verdict.UNSETTLED;
        };
    }
}
