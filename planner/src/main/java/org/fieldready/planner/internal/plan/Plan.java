package org.fieldready.planner.internal.plan;

import java.util.List;
import java.util.Optional;
import org.fieldready.planner.internal.backtest.Backtest;
import org.fieldready.planner.internal.crew.Crews;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.forecast.Estimates;
import org.fieldready.planner.internal.forecast.Forecast;
import org.fieldready.planner.internal.history.Timeline;
import org.fieldready.planner.internal.input.SkippedRow;
import org.fieldready.planner.internal.maintenance.Maintenance;
import org.fieldready.planner.internal.network.Resupply;
import org.fieldready.planner.internal.notes.Notes;
import org.fieldready.planner.internal.reliability.Reliability;
import org.fieldready.planner.internal.stock.StockPlan;

/** Everything that one run found. Parts, machines and sites go by their index in the fleet. */
public record Plan(
        Forecast forecast,
        Reliability reliability,
        Maintenance maintenance,
        Optional<Resupply> resupply,
        StockPlan stock,
        Crews crews,
        Backtest backtest,
        List<SkippedRow> skippedRows,
        Notes notes) {

    public Estimates estimates() {
        return forecast.estimates();
    }

    public Timeline timeline() {
        return estimates().timeline();
    }

    public Fleet fleet() {
        return estimates().fleet();
    }
}
