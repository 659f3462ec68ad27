package org.fieldready.planner.internal.steps.stock.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fieldready.models.internal.forecast.Demand;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Grouping;
import org.fieldready.planner.internal.fleet.Rate;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.planner.internal.fleet.settings.NetworkSettings;
import org.fieldready.planner.internal.steps.forecast.DemandCalendars;
import org.fieldready.planner.internal.steps.forecast.Forecast;
import org.fieldready.planner.internal.steps.forecast.PartDemand;
import org.jspecify.annotations.Nullable;

/** Each part's daily demand at each site: from its rows in {@code rates} if it has any, or else from the forecast. */
final class Demands {
    private static final double DAYS_A_YEAR = 365;

    /** The spread is the sites' mean, weighted by their demand. */
    @SuppressWarnings("ArrayRecordComponent")
    record Daily(double[] perDay, double rateVariance, double clump) {
        boolean any() {
            return Arrays.stream(perDay).anyMatch(rate -> rate > 0);
        }
    }

    private final Fleet fleet;
    private final @Nullable Forecast forecast;
    private final Grouping rates;
    private final int horizonDays;
    private final int busyDays;

    /** Null where the setting busy_days overrides the seasons, or there are no records. */
    private final @Nullable DemandCalendars calendars;

    Demands(Fleet fleet, @Nullable Forecast forecast) {
        this.fleet = fleet;
        this.forecast = forecast;
        rates = Grouping.of(
                fleet.rates().size(),
                fleet.parts().size(),
                row -> fleet.rates().get(row).part());
        horizonDays = fleet.settings().get(GeneralSettings.HORIZON_DAYS);
        busyDays = fleet.settings()
                .find(NetworkSettings.BUSY_DAYS)
                .map(days -> (int) Math.round(Math.min(days, horizonDays)))
                .orElse(horizonDays);
        calendars =
                forecast == null || fleet.settings().isGiven(NetworkSettings.BUSY_DAYS) ? null : forecast.calendars();
    }

    boolean followsSeasons() {
        return calendars != null && calendars.isSeasonal();
    }

    /** Whether some part's demand has to come from the records. */
    static boolean needForecast(Fleet fleet) {
        Demands given = new Demands(fleet, null);
        return fleet.repairs().size() + fleet.consumption().size() > 0
                && IntStream.range(0, fleet.parts().size()).anyMatch(part -> given.rates.size(part) == 0);
    }

    /** A seasonal part is stocked for the pace that its requests meet within {@code resupplyDays}. */
    Daily of(int part, double resupplyDays) {
        double[] perDay = new double[fleet.sites().size()];
        for (int row : rates.rows(part)) {
            Rate rate = fleet.rates().get(row);
            perDay[rate.site()] = rate.perYear() / DAYS_A_YEAR * ((double) horizonDays / busyDays);
        }
        if (forecast == null || rates.size(part) > 0) {
            return new Daily(perDay, 0, 1);
        }
        double crowding = calendars == null ? 1 : calendars.of(part).crowding(resupplyDays);
        double total = 0;
        double rateVariance = 0;
        double extraClump = 0;
        for (PartDemand.AtStore store : forecast.of(part).stores()) {
            Demand demand = store.demand();
            double mean = demand.count().mean();
            perDay[store.store()] = crowding * mean / busyDays;
            total += mean;
            rateVariance += mean * demand.rateVariance();
            extraClump += mean * Math.max(0, demand.clump() - 1);
        }
        return total > 0 ? new Daily(perDay, rateVariance / total, 1 + extraClump / total) : new Daily(perDay, 0, 1);
    }
}
