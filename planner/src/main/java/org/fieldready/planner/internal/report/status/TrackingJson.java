package org.fieldready.planner.internal.report.status;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fieldready.models.internal.stock.MonthlyPattern;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.planner.internal.steps.forecast.DemandCalendars;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The key {@code tracking} of plan.json: what {@code status} needs to follow the plan through its season.
 *
 * @param lastEntry the stamp of the database's latest stock movement; null for files
 */
public record TrackingJson(
        @Nullable String lastEntry, @Nullable LocalDate plannedUsageFrom, double usageSpread, List<PartRow> parts) {
    /** As in {@link org.fieldready.planner.internal.steps.status.DemandOutlook}. */
    public record PartRow(String part, @Nullable Double price, double clump, List<Double> months) {}

    public static TrackingJson of(Plan plan) {
        DemandCalendars calendars = plan.forecast().calendars();
        return new TrackingJson(
                plan.fleet().ledger().movements().stream()
                        .map(movement -> movement.moment().stamp())
                        .filter(stamp -> !stamp.isEmpty())
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                plan.fleet().settings().find(GeneralSettings.PLANNED_FROM).orElse(null),
                plan.estimates().usageSpread(),
                IntStream.range(0, plan.fleet().parts().size())
                        .parallel()
                        .mapToObj(part -> new PartRow(
                                plan.fleet().parts().get(part).id(),
                                plan.fleet().parts().get(part).price(),
                                plan.forecast().of(part).total().clump(),
                                months(calendars.pattern(part))))
                        .toList());
    }

    private static List<Double> months(MonthlyPattern pattern) {
        return IntStream.range(0, MonthlyPattern.MONTHS)
                .mapToObj(month -> Math.rint(pattern.rate(month) * 1000) / 1000)
                .toList();
    }
}
