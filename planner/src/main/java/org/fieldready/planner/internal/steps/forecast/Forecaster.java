package org.fieldready.planner.internal.steps.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fieldready.models.internal.forecast.Demand;
import org.fieldready.models.internal.forecast.Effect;
import org.fieldready.models.internal.forecast.Practice;
import org.fieldready.models.internal.forecast.RateModel;
import org.fieldready.models.internal.forecast.WearForecast;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Grouping;
import org.fieldready.planner.internal.fleet.Rate;
import org.fieldready.planner.internal.steps.history.PartHistory;
import org.fieldready.planner.internal.steps.run.Parallel;
import org.fieldready.planner.internal.steps.run.Progress;
import org.jspecify.annotations.Nullable;

/** Forecasts any part, by the method that its basis calls for. Safe to call from several threads. */
public final class Forecaster {
    private final Estimates estimates;
    private final Fleet fleet;
    private final IssueRates issues;
    private final RepairRates repairs;
    private final Grouping ratesByPart;
    private final Scope eachSite;
    private final int[] siteOfMachine;
    private @Nullable DemandCalendars calendars;

    public Forecaster(Estimates estimates) {
        this.estimates = estimates;
        fleet = estimates.fleet();
        issues = new IssueRates(estimates);
        repairs = new RepairRates(estimates);
        ratesByPart = Grouping.of(
                fleet.rates().size(),
                fleet.parts().size(),
                row -> fleet.rates().get(row).part());
        eachSite = Scope.eachSite(fleet.sites().size());
        siteOfMachine =
                fleet.machines().stream().mapToInt(machine -> machine.site()).toArray();
    }

    public Estimates estimates() {
        return estimates;
    }

    public IssueRates issues() {
        return issues;
    }

    /** Made when first asked for, since a backtest needs none. */
    public synchronized DemandCalendars calendars() {
        if (calendars == null) {
            calendars = new DemandCalendars(estimates, issues.patterns());
        }
        return calendars;
    }

    public RepairRates repairRates() {
        return repairs;
    }

    /** Today's practice: replacement at {@code replace_at} where that is given, else preventive work as the records show it. */
    public Practice inForce(int part) {
        Double replaceAt = fleet.parts().get(part).replaceAt();
        return replaceAt == null || replaceAt <= 0 ? Practice.AS_RECORDED : Practice.replacingAt(replaceAt);
    }

    /** All parts under the practice in force. */
    public Forecast all(Progress progress) {
        List<Practice> practices =
                IntStream.range(0, fleet.parts().size()).mapToObj(this::inForce).toList();
        return new Forecast(
                this,
                practices,
                Parallel.map(
                        "Forecasting demand", practices.size(), progress, part -> demand(part, practices.get(part))));
    }

    /** Over the whole horizon, at each site. */
    public PartDemand demand(int part, Practice practice) {
        return demand(part, practice, eachSite);
    }

    /** The practice matters only where the part's basis uses ages. */
    public PartDemand demand(int part, Practice practice, Scope scope) {
        PartDemand own = byBasis(part, practice, scope);
        // The ledger's issues went to no recorded repair, so they come on top.
        boolean issuedToo = fleet.ledger().issuedParts().contains(part)
                && estimates.of(part).basis() != Basis.CONSUMPTION;
        return issuedToo ? DemandSum.of(own, issues.demand(part, scope), scope) : own;
    }

    private PartDemand byBasis(int part, Practice practice, Scope scope) {
        return switch (estimates.of(part).basis()) {
            case LIFE, BORROWED_LIFE -> fromAges(part, practice, scope);
            case RATE_OF_MANY_PIECES, RATE_OF_UNKNOWN_AGES, DORMANT -> repairs.demand(part, scope);
            case CONSUMPTION -> issues.demand(part, scope);
            case GIVEN_RATE -> fromGivenRates(part, scope);
            case NONE -> PartDemand.NONE;
        };
    }

    /** Under the practice in force. A demand that is not tied to machines owes nothing to any effect. */
    public Effect.Pieces piecesDueTo(Effect effect, int part, WearForecast.Coverage coverage) {
        return switch (estimates.of(part).basis()) {
            case LIFE, BORROWED_LIFE ->
                effect.on(
                        Objects.requireNonNull(estimates.of(part).life()),
                        estimates.present(estimates.histories().of(part)),
                        inForce(part),
                        coverage);
            case RATE_OF_MANY_PIECES, RATE_OF_UNKNOWN_AGES, DORMANT -> repairs.piecesDueTo(effect, part, coverage);
            case CONSUMPTION, GIVEN_RATE, NONE ->
                new Effect.Pieces(new double[coverage.stores()], new double[coverage.stores()]);
        };
    }

    private PartDemand fromAges(int part, Practice practice, Scope scope) {
        PartHistory history = estimates.histories().of(part);
        WearForecast forecast = new WearForecast(
                Objects.requireNonNull(estimates.of(part).life()),
                estimates.present(history),
                practice,
                history.clumps(),
                new WearForecast.Coverage(
                        scope.shareOfHorizon(),
                        estimates.usageSpread(),
                        machine -> scope.storeOfSite()[siteOfMachine[machine]],
                        scope.stores()));
        return gather(forecast.total(), scope, forecast::at);
    }

    private PartDemand fromGivenRates(int part, Scope scope) {
        double years = scope.shareOfHorizon() * estimates.usage().horizonDays() / 365.0;
        double[] means = new double[scope.stores()];
        for (int row : ratesByPart.rows(part)) {
            Rate rate = fleet.rates().get(row);
            if (scope.storeOfSite()[rate.site()] >= 0) {
                means[scope.storeOfSite()[rate.site()]] += rate.perYear() * years;
            }
        }
        return gather(given(Arrays.stream(means).sum()), scope, store -> given(means[store]));
    }

    /** Poisson, but for the uncertain amount of work. */
    private Demand given(double mean) {
        return new RateModel.Rate(mean, 1, Math.pow(estimates.usageSpread(), 2)).over(1, 1);
    }

    static PartDemand gather(Demand total, Scope scope, IntFunction<Demand> atStore) {
        List<PartDemand.AtStore> stores = new ArrayList<>();
        for (int store = 0; store < scope.stores(); store++) {
            Demand demand = scope.stores() == 1 ? total : atStore.apply(store);
            if (demand.count().max() > 0) {
                stores.add(new PartDemand.AtStore(store, demand));
            }
        }
        return new PartDemand(total, stores);
    }
}
