package org.fieldready.planner.internal.steps.plan;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinTask;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.input.Reading;
import org.fieldready.planner.internal.steps.budget.Budget;
import org.fieldready.planner.internal.steps.costs.JobCosts;
import org.fieldready.planner.internal.steps.crew.Crews;
import org.fieldready.planner.internal.steps.forecast.Estimates;
import org.fieldready.planner.internal.steps.forecast.Forecast;
import org.fieldready.planner.internal.steps.forecast.Forecaster;
import org.fieldready.planner.internal.steps.forecast.backtest.Backtest;
import org.fieldready.planner.internal.steps.history.Histories;
import org.fieldready.planner.internal.steps.maintenance.Maintenance;
import org.fieldready.planner.internal.steps.reliability.Reliability;
import org.fieldready.planner.internal.steps.run.Progress;
import org.fieldready.planner.internal.steps.stock.StockPlan;
import org.fieldready.planner.internal.steps.stock.leastcost.LeastCostPlan;
import org.fieldready.planner.internal.steps.stock.leastcost.PlannedPieces;
import org.fieldready.planner.internal.steps.stock.network.Resupply;
import org.fieldready.planner.internal.steps.stock.service.ServiceLevels;
import org.fieldready.planner.internal.usage.Cutoff;
import org.fieldready.planner.internal.usage.Usage;
import org.fieldready.sheets.internal.problem.Notes;

/** From the records to the plan, a line a step. */
public final class Planner {
    private Planner() {}

    public static Plan plan(Reading input, Notes notes, Progress progress) {
        Usage usage = usage(input.fleet(), notes);
        ForkJoinTask<JobCosts> costs = aside(() -> JobCosts.of(usage));
        ForkJoinTask<Backtest> backtest = aside(() -> Backtest.forPlan(usage));
        Forecast asToday = forecast(usage, notes, progress);
        Notes onReliability = new Notes();
        ForkJoinTask<Reliability> reliability =
                aside(() -> Reliability.of(asToday, costs.join(), onReliability, Progress.NONE));
        Maintenance maintenance = Maintenance.of(asToday, costs.join(), notes, progress);
        Forecast forecast = maintenance.forecast();
        Optional<Resupply> resupply = Resupply.of(forecast, notes, progress);
        Optional<LeastCostPlan> leastCost = LeastCostPlan.of(forecast, PlannedPieces.of(maintenance), notes, progress);
        Optional<ServiceLevels> serviceLevels = ServiceLevels.of(forecast, notes, progress);
        StockPlan stock = leastCost
                .map(levels -> StockPlan.of(forecast, maintenance.asToday(), levels, notes, progress))
                .or(() -> serviceLevels.map(levels -> StockPlan.of(forecast, levels, notes, progress)))
                .orElseGet(() -> StockPlan.of(forecast, resupply, notes, progress));
        Crews crews = Crews.of(maintenance, notes, progress);
        Budget budget = Budget.of(maintenance, stock, crews);
        Reliability findings = reliability.join();
        notes.addAll(onReliability);
        return new Plan(
                forecast,
                findings,
                maintenance,
                resupply,
                leastCost,
                serviceLevels,
                stock,
                crews,
                budget,
                backtest.join(),
                input.skippedRows(),
                notes);
    }

    /** The first steps alone: demand under today's practice. */
    public static Forecast forecast(Fleet fleet, Notes notes, Progress progress) {
        return forecast(usage(fleet, notes), notes, progress);
    }

    /** A step that the next ones do not need takes the cores that they leave idle. */
    private static <T> ForkJoinTask<T> aside(Callable<T> step) {
        return ForkJoinTask.adapt(step).fork();
    }

    private static Usage usage(Fleet fleet, Notes notes) {
        return Usage.of(LatePurchases.leftOut(Cutoff.atAsOf(fleet, notes), notes), notes);
    }

    private static Forecast forecast(Usage usage, Notes notes, Progress progress) {
        Histories histories = new Histories(usage);
        Estimates estimates = Estimates.of(histories, notes, progress);
        Forecaster forecaster = new Forecaster(estimates);
        forecaster.issues().warnOfDormantParts(estimates, notes);
        return forecaster.all(progress);
    }
}
