package org.fieldready.planner.internal.steps.stock.leastcost;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fieldready.models.internal.forecast.Demand;
import org.fieldready.models.internal.levels.DemandYear;
import org.fieldready.models.internal.levels.StockedPart;
import org.fieldready.models.internal.levels.SupplyRoutes;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.fleet.settings.SupplySettings;
import org.fieldready.planner.internal.steps.forecast.DemandCalendars;
import org.fieldready.planner.internal.steps.forecast.Forecast;
import org.fieldready.planner.internal.steps.forecast.PartDemand;
import org.fieldready.planner.internal.usage.Usage;
import org.jspecify.annotations.Nullable;

/** Describes any part for the choice of its levels, from the forecast. Safe to call from several threads. */
final class StockedParts {
    private static final double LEAD_TIME_DAYS = 30;
    private static final double LONGEST_LEAD_DAYS = 3650;

    /** A horizon with less of the year's work than this says little about the rest. */
    private static final double LEAST_SHARE_OF_YEAR = 0.01;

    private static final double LEAST_RATE_VARIANCE = -0.5;

    final double usualPrice;
    final double usualLeadDays;
    final LostHours lostHours;

    private final Forecast forecast;
    private final Fleet fleet;
    private final SupplyRoutes routes;
    private final DemandCalendars calendars;
    private final Map<Integer, List<PlannedPieces>> planned;

    StockedParts(Forecast forecast, SupplyRoutes routes, List<PlannedPieces> planned) {
        this.forecast = forecast;
        this.routes = routes;
        this.planned = planned.stream().collect(Collectors.groupingBy(PlannedPieces::part));
        Usage usage = forecast.estimates().usage();
        fleet = usage.fleet();
        calendars = forecast.calendars();
        lostHours = new LostHours(usage);
        usualPrice = usualPrice(fleet);
        usualLeadDays = median(fleet.parts().stream().map(Part::leadTimeDays), LEAD_TIME_DAYS);
    }

    static double usualPrice(Fleet fleet) {
        return median(fleet.parts().stream().filter(StockedParts::isPriced).map(Part::price), 1);
    }

    static boolean isPriced(Part part) {
        return part.price() != null && part.price() > 0;
    }

    private static double median(Stream<@Nullable Double> values, double otherwise) {
        double[] known = values.filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        return known.length == 0 ? otherwise : known[known.length / 2];
    }

    StockedPart of(int index) {
        Part part = fleet.parts().get(index);
        LostHours.OfPart hours = lostHours.of(index);
        DemandYear year = calendars.year(index, hours::perDay);
        List<StockedPart.SiteDemand> sites = sites(index, year, hours);
        double leadDays = Math.min(LONGEST_LEAD_DAYS, Objects.requireNonNullElse(part.leadTimeDays(), usualLeadDays));
        Demand total = forecast.of(index).total();
        return new StockedPart(
                isPriced(part) ? Objects.requireNonNull(part.price()) : usualPrice,
                part.packSize(),
                part.repairDays() == null ? leadDays : Math.min(LONGEST_LEAD_DAYS, turnaroundDays(part, sites)),
                fleet.settings().find(SupplySettings.EXPRESS_DAYS).orElse(leadDays),
                part.repairDays() != null,
                sites,
                year,
                rateVariance(total),
                total.clump(),
                total.count().step());
    }

    /** The horizon's demand that is not known in advance, scaled to a year. */
    private List<StockedPart.SiteDemand> sites(int part, DemandYear year, LostHours.OfPart hours) {
        int horizon = forecast.estimates().usage().horizonDays();
        double years = Math.max(LEAST_SHARE_OF_YEAR * horizon / DemandYear.DAYS, year.shareBefore(horizon, horizon));
        // A piece that is due by plan runs on until its spare comes.
        double stopping = fleet.parts().get(part).redundant()
                ? 0
                : forecast.failureShare().applyAsDouble(part);
        List<StockedPart.SiteDemand> sites = new ArrayList<>();
        for (PartDemand.AtStore store : forecast.of(part).stores()) {
            int site = store.store();
            double mean = store.demand().count().mean()
                    - planned.getOrDefault(part, List.of()).stream()
                            .filter(pieces -> pieces.site() == site)
                            .mapToInt(PlannedPieces::pieces)
                            .sum();
            if (mean > 1e-6) {
                sites.add(new StockedPart.SiteDemand(
                        site, mean / years, rateVariance(store.demand()), stopping * hours.factorAt(site)));
            }
        }
        return sites;
    }

    /** What the whole predictive variance has beyond chance: doubt about the rate raises it, and wear lowers it. */
    private static double rateVariance(Demand demand) {
        double mean = demand.count().mean();
        double beyond = mean > 0 ? (demand.count().variance() - demand.clump() * mean) / (mean * mean) : 0;
        // For a tiny mean, the difference is mostly rounding.
        return Math.max(LEAST_RATE_VARIANCE, Math.min(beyond, 1 + 2 * demand.rateVariance()));
    }

    /** Repairs that are not local go to the top of the tree. */
    private double turnaroundDays(Part part, List<StockedPart.SiteDemand> sites) {
        double removals = 0;
        double travel = 0;
        for (StockedPart.SiteDemand site : sites) {
            removals += site.perYear();
            travel += site.perYear() * routes.daysFromTop(site.site());
        }
        double repairDays = Objects.requireNonNull(part.repairDays());
        double local = Objects.requireNonNullElse(part.localRepairShare(), 0.0);
        return local * Objects.requireNonNullElse(part.localRepairDays(), repairDays)
                + (1 - local) * (repairDays + (removals > 0 ? travel / removals : 0));
    }
}
