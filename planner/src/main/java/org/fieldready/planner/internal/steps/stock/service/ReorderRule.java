package org.fieldready.planner.internal.steps.stock.service;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fieldready.models.internal.forecast.Demand;
import org.fieldready.models.internal.levels.DatedLevel;
import org.fieldready.models.internal.levels.DemandYear;
import org.fieldready.models.internal.levels.MinMax;
import org.fieldready.models.internal.stock.MonthlyPattern;
import org.fieldready.models.internal.stock.ReorderPoint;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.planner.internal.steps.forecast.DemandCalendars;
import org.fieldready.planner.internal.steps.forecast.Forecast;
import org.fieldready.planner.internal.steps.forecast.PartDemand;

/** Sets any part's min and max from one forecast. Safe to call from several threads. */
final class ReorderRule {
    /** With no costs to weigh, an order is for a month's sales. */
    static final double MONTH_DAYS = DemandYear.DAYS / 12.0;

    /** Levels follow the months only where the busiest has this many times the mean pace. Each change is a line to follow. */
    private static final double SEASONAL = 1.5;

    /** A site keeps nothing of a part of which it expects to sell fewer in a year. */
    private static final double FEWEST_KEPT_FOR = 0.25;

    private final Forecast forecast;
    private final Fleet fleet;
    private final LeadTimes leadTimes;
    private final DemandCalendars calendars;
    private final double service;

    ReorderRule(Forecast forecast, LeadTimes leadTimes) {
        this.forecast = forecast;
        this.leadTimes = leadTimes;
        fleet = forecast.estimates().fleet();
        calendars = forecast.calendars();
        service = fleet.settings().get(GeneralSettings.SERVICE);
    }

    /** By site, then by day. */
    List<DatedLevel> levels(int part) {
        MonthlyPattern pattern = calendars.pattern(part);
        DemandYear year = calendars.year(part, month -> 0);
        boolean seasonal = IntStream.range(0, MonthlyPattern.MONTHS).anyMatch(month -> pattern.rate(month) > SEASONAL);
        List<DatedLevel> levels = new ArrayList<>();
        for (PartDemand.AtStore store : forecast.of(part).stores()) {
            if (perYear(store, year) < FEWEST_KEPT_FOR) {
                continue;
            }
            int day = 0;
            for (DemandYear.EvenDays period : (seasonal ? year : DemandYear.even(0)).periods()) {
                MinMax level = level(part, store, year, day, period.days());
                if (day == 0 || !level.equals(levels.get(levels.size() - 1).minMax())) {
                    levels.add(new DatedLevel(store.store(), day, level));
                }
                day += period.days();
            }
        }
        return List.copyOf(levels);
    }

    static ReorderPoint reorderPoint(Demand demand) {
        return new ReorderPoint(
                Math.max(0, demand.rateVariance()),
                demand.clump(),
                demand.count().step());
    }

    /** For the orders that are placed in so many days from a day on. */
    private MinMax level(int part, PartDemand.AtStore store, DemandYear year, int from, int days) {
        double perYear = perYear(store, year);
        double lead = leadTimes.days(fleet.parts().get(part), store.store());
        double busiest = IntStream.rangeClosed(from, from + days)
                .mapToDouble(day -> year.shareBefore(day + lead, lead))
                .max()
                .orElseThrow();
        ReorderPoint point = reorderPoint(store.demand());
        int min = Math.min(point.at(service, perYear * busiest), ceiling(store, lead));
        double month = perYear * year.shareBefore(from + lead + days, days) * MONTH_DAYS / days;
        int lot = Math.max(point.set(), fleet.parts().get(part).packSize());
        return new MinMax(min, min + lot * (int) Math.max(1, Math.round(month / lot)));
    }

    /**
     * One huge sale in the past would else keep many years' sales on the shelf, in case it came twice within a lead time. So
     * the min stays within what lasts the whole horizon, where that is a year or more, and well over the lead time.
     */
    private int ceiling(PartDemand.AtStore store, double leadDays) {
        int horizon = forecast.estimates().usage().horizonDays();
        return horizon >= Math.max(DemandYear.DAYS, 2 * leadDays)
                ? store.demand().count().quantile(service)
                : Integer.MAX_VALUE;
    }

    private double perYear(PartDemand.AtStore store, DemandYear year) {
        int horizon = forecast.estimates().usage().horizonDays();
        return store.demand().count().mean()
                / Math.max(0.01 * horizon / DemandYear.DAYS, year.shareBefore(horizon, horizon));
    }
}
