package org.fieldready.planner.internal.steps.maintenance;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fieldready.models.internal.cycle.AgeGrid;
import org.fieldready.models.internal.forecast.PartLife;
import org.fieldready.models.internal.forecast.Practice;
import org.fieldready.models.internal.policy.Adviser;
import org.fieldready.models.internal.policy.JudgedRoutine;
import org.fieldready.models.internal.policy.Opportunities;
import org.fieldready.models.internal.policy.PredictedHazard;
import org.fieldready.models.internal.policy.Routine;
import org.fieldready.models.policy.Costs;
import org.fieldready.models.policy.Method;
import org.fieldready.planner.internal.steps.forecast.Estimates;
import org.fieldready.planner.internal.steps.forecast.Forecast;
import org.fieldready.planner.internal.steps.history.PartHistory;
import org.fieldready.planner.internal.steps.maintenance.PartPolicy.Programme;
import org.fieldready.planner.internal.usage.OffSeasons;
import org.fieldready.sheets.internal.problem.Choice;
import org.jspecify.annotations.Nullable;

/** Turns one part's routine into work on the pieces that are now fitted. */
final class PartSchedule {
    /** A larger fleet's jobs during the season are not listed one by one. */
    private static final int MOST_MACHINES = 1000;

    private final Estimates estimates;
    private final int part;
    private final List<Integer> types;

    private final Opportunities opportunities;
    private final PartPieces pieces;
    private final Model model;

    /**
     * What is slow to work out and small to keep.
     *
     * @param today today's practice by the same model as the advice
     * @param factor brings that to the forecast
     */
    record Model(PredictedHazard hazard, ExpectedWork today, double factor) {}

    /** {@code known} is an earlier schedule's {@link #model}, if there was one. */
    PartSchedule(
            Forecast asToday,
            PartHistory history,
            PredictedHazard hazard,
            @Nullable Model known,
            Opportunities opportunities,
            OffSeasons offSeasons) {
        estimates = asToday.estimates();
        part = history.part();
        int[] piecesOfType = history.piecesOfType();
        types = IntStream.range(0, piecesOfType.length)
                .filter(type -> piecesOfType[type] > 0)
                .boxed()
                .toList();
        PartLife life = Objects.requireNonNull(estimates.of(part).life());
        this.opportunities = opportunities;
        pieces = new PartPieces(part, life, hazard, estimates.present(history), estimates.usage(), offSeasons);
        model = known != null ? known : calibrated(hazard, asToday, life);
    }

    private Model calibrated(PredictedHazard hazard, Forecast asToday, PartLife life) {
        Practice inForce = asToday.practices().get(part);
        ExpectedWork today = pieces.work(inForce.replaceAt(), 1, new BitSet(), stopsMachine(inForce.replaceAt()));
        boolean unmodelled = inForce.asRecorded() && life.preventive().isPresent();
        return new Model(
                hazard,
                today,
                unmodelled
                        ? 1
                        : today.factorFor(asToday.of(part).total().count().mean()));
    }

    Model model() {
        return model;
    }

    ExpectedWork asToday() {
        return model.today.times(model.factor);
    }

    Programme advised(Adviser adviser, Costs costs, JudgedRoutine advised, double hoursEach, JobDates jobDates) {
        Routine routine = advised.routine();
        double interval = routine.replaceAt();
        List<Job> paying = List.of();
        Double age = null;
        if (routine.offSeason()) {
            PartPieces.Choice choice = pieces.new Choice(costs, interval, opportunities.stopCostAt(interval));
            paying = choice.jobs(adviser.bestAgeWithoutStops(costs), hoursEach);
            List<Opportunities.Season> seasons = opportunities.seasons();
            double exact = choice.age(seasons.get(seasons.size() / 2).use());
            age = Double.isFinite(exact) ? AgeGrid.rounded(exact, 0.05 * exact) : null;
        }
        List<Job> possible = jobDates.inTime(part, paying);
        return withJobs(possible, advised, age, paying.size() - possible.size());
    }

    Programme withJobs(List<Job> jobs, JudgedRoutine advised, @Nullable Double offSeasonAge, int lapsed) {
        Routine routine = advised.routine();
        double interval = routine.replaceAt();
        BitSet listed = Programme.rows(jobs);
        ExpectedWork work = pieces.work(interval, advised.lifeShare(), listed, stopsMachine(interval))
                .times(model.factor);
        return new Programme(
                offSeasonAge,
                jobs,
                lapsed,
                reaching(interval, listed),
                routine.method() == Method.INSPECTION ? types : List.of(),
                routine.method() == Method.INSPECTION ? inspected(work.pieces(), advised) : work);
    }

    List<IntervalJob> reaching(double interval, BitSet listed) {
        return pieces.reaching(interval, listed, estimates.fleet().machines().size() <= MOST_MACHINES);
    }

    private ExpectedWork inspected(double replaced, JudgedRoutine advised) {
        double failures = replaced * advised.failingShare();
        double inspections =
                pieces.use() / Objects.requireNonNull(advised.routine().interval());
        return new ExpectedWork(failures, 0, replaced - failures, true, 0, inspections);
    }

    private boolean stopsMachine(double interval) {
        return !opportunities.isAtService(interval);
    }
}
