package org.fieldready.planner.internal.report.crew;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.steps.crew.PlannedWork;
import org.fieldready.planner.internal.steps.maintenance.Maintenance;
import org.fieldready.planner.internal.steps.maintenance.WinterLoad;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.internal.usage.Periods;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Columns;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.text.Words;

/** The mechanics' planned work: whether the off-season list fits their hours, and each month's share. */
record PlannedWorkView(Plan plan) {
    private static final int MOST_SITES = 30;

    /** Empty where there is no list, or nothing tells its hours or its days. */
    Optional<String> sentence() {
        Maintenance maintenance = plan.maintenance();
        List<WinterLoad> winter = maintenance.winter();
        double hours = winter.stream().mapToDouble(WinterLoad::hours).sum();
        if (!maintenance.followsAdvice() || winter.stream().allMatch(site -> site.mechanics() == 0)) {
            return Optional.empty();
        }
        boolean cut = winter.stream().anyMatch(site -> !site.dropped().isEmpty());
        return Optional.of("The off-season list takes " + Words.count(Math.max(1, Math.round(hours)), "hour")
                + (cut ? ", and was cut to fit the crew's time." : ", and the crew has time for it."));
    }

    List<Block> blocks() {
        PlannedWork work = plan.crews().plannedWork();
        Periods periods = plan.usage().periods();
        List<Integer> sites = IntStream.range(0, plan.fleet().sites().size())
                .filter(site -> work.hours(site) >= 0.5)
                .boxed()
                .sorted(Comparator.comparingDouble(site -> -work.hours(site)))
                .toList();
        if (sites.isEmpty() || periods.count() < 2) {
            return List.of();
        }
        Columns<Integer> table = Table.of("", sites)
                .text("Site", site -> plan.fleet().sites().get(site).id());
        IntStream.range(0, Math.min(periods.count(), Month.values().length + 1))
                .forEach(period -> table.count(
                        periods.month(period).orElseThrow().getDisplayName(TextStyle.SHORT, Locale.ENGLISH),
                        site -> Math.round(work.hours(site, period))));
        return List.of(
                new Block.Heading("Hours of planned work"),
                new Block.Text((sentence().orElse("")
                                + " Each off-season job is spread over the weeks from when its pieces can be"
                                + " there until its machine's season starts."
                                + (sites.size() > MOST_SITES ? " The " + MOST_SITES + " busiest sites are shown." : ""))
                        .strip()),
                table.build().firstRows(MOST_SITES));
    }
}
