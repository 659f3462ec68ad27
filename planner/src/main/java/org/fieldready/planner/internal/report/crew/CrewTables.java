package org.fieldready.planner.internal.report.crew;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.crew.Certainty;
import org.fieldready.planner.internal.steps.crew.CrewGoal;
import org.fieldready.planner.internal.steps.crew.SiteCrew;
import org.fieldready.planner.internal.steps.crew.SiteQueue;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The tables and charts of the chapter on crews. */
record CrewTables(Plan plan) {
    private static final int SITES_IN_A_CHART = 6;

    Table overview() {
        return Table.of("Crews", plan.crews().sites())
                .text("Site", this::name)
                .count("Machines", crew -> crew.work().machines())
                .count("Mechanics needed", SiteCrew::mechanics)
                .count("Mechanics today", SiteCrew::today)
                .text("Busiest month", CrewTables::busiest)
                .percent("Availability", crew -> crew.planned().availability())
                .percent("Crew's time on repairs", crew -> crew.planned().utilisation())
                .text("Settled by the records", crew -> settled(crew.certainty()))
                .build();
    }

    private static @Nullable String busiest(SiteCrew crew) {
        Month month = crew.busiestMonth();
        String peak = crew.atPeak() > crew.mechanics() ? ": " + Words.count(crew.atPeak(), "mechanic") : "";
        return month == null ? null : month.getDisplayName(TextStyle.FULL, Locale.ENGLISH) + peak;
    }

    Table sizes() {
        Table.Builder table = Table.titled("Crew sizes")
                .column("Site", Table.Kind.TEXT)
                .column("Mechanics", Table.Kind.COUNT)
                .column("Availability", Table.Kind.PERCENT)
                .column("Crew's time on repairs", Table.Kind.PERCENT)
                .column("Wait for a mechanic (h)", Table.Kind.NUMBER)
                .column(Phrases.of(plan.usage()).inMoney("Wages and downtime"), Table.Kind.MONEY);
        for (SiteCrew crew : plan.crews().sites()) {
            for (SiteQueue.Season season : options(crew)) {
                table.row(
                        name(crew),
                        season.mechanics(),
                        season.availability(),
                        season.utilisation(),
                        Math.rint(1000 * season.meanWait()) / 1000,
                        cost(season));
            }
        }
        return table.build();
    }

    Table evidence() {
        Table.Builder table = Table.titled("The ranges in which each crew stays the best")
                .column("Site", Table.Kind.TEXT)
                .column("Stops on record", Table.Kind.COUNT)
                .column("Expected hours between stops", Table.Kind.NUMBER)
                .column("From", Table.Kind.NUMBER)
                .column("To", Table.Kind.NUMBER)
                .column("Hours for a repair", Table.Kind.NUMBER)
                .column("From", Table.Kind.NUMBER)
                .column("To", Table.Kind.NUMBER);
        for (SiteCrew crew : plan.crews().sites()) {
            SiteQueue.Season planned = crew.planned();
            double mtbf = planned.operating() / planned.stops();
            double repair = planned.repairing() / planned.stops();
            Certainty certainty = crew.certainty();
            table.row(
                    name(crew),
                    crew.work().stops(),
                    mtbf,
                    edge(mtbf * certainty.mtbf().low()),
                    edge(mtbf * certainty.mtbf().high()),
                    repair,
                    edge(repair * certainty.repairTime().low()),
                    edge(repair * certainty.repairTime().high()));
        }
        return table.build();
    }

    Chart sizesChart() {
        List<Chart.Series> series = largest().stream()
                .map(crew -> Chart.Series.of(
                        name(crew),
                        Chart.Style.LINE,
                        options(crew),
                        SiteQueue.Season::mechanics,
                        SiteQueue.Season::waiting))
                .toList();
        return new Chart(
                "Waiting for a mechanic, by the size of the crew" + ofLargest(),
                new Chart.Axis("Mechanics", Chart.Scale.COUNT),
                new Chart.Axis("Machine hours lost", Chart.Scale.LINEAR),
                series);
    }

    /** Empty where the seasons are not known. */
    Optional<Chart> monthsChart() {
        if (plan.crews().sites().get(0).busiestMonth() == null) {
            return Optional.empty();
        }
        Month first = plan.usage().asOf().orElseThrow().plusDays(1).getMonth();
        int months = Math.min(
                12,
                1
                        + largest().stream()
                                .flatMap(crew -> crew.queue().loads().stream())
                                .mapToInt(SiteQueue.Load::period)
                                .max()
                                .orElse(0));
        List<Integer> periods = IntStream.range(0, months).boxed().toList();
        List<Chart.Series> series = largest().stream()
                .map(crew -> {
                    double[] hours = new double[months];
                    crew.queue().loads().stream()
                            .filter(load -> load.period() < months)
                            .forEach(load -> hours[load.period()] = load.offered() * load.dutyHours());
                    return Chart.Series.byCategory(name(crew), Chart.Style.LINE, periods, period -> hours[period]);
                })
                .toList();
        return Optional.of(new Chart(
                "Repair work by month" + ofLargest(),
                Chart.Axis.of(
                        "Month", periods, period -> first.plus(period).getDisplayName(TextStyle.SHORT, Locale.ENGLISH)),
                new Chart.Axis("Hours of repair", Chart.Scale.LINEAR),
                series));
    }

    String name(SiteCrew crew) {
        return plan.fleet().sites().get(crew.site()).id();
    }

    @Nullable
    Double cost(SiteQueue.Season season) {
        return plan.crews().goal() instanceof CrewGoal.LeastCost costs ? costs.cost(season) : null;
    }

    private List<SiteCrew> largest() {
        return plan.crews().sites().stream()
                .sorted(Comparator.comparingInt(crew -> -crew.work().machines()))
                .limit(SITES_IN_A_CHART)
                .toList();
    }

    private String ofLargest() {
        return plan.crews().sites().size() > SITES_IN_A_CHART ? ", at the " + SITES_IN_A_CHART + " largest sites" : "";
    }

    private static List<SiteQueue.Season> options(SiteCrew crew) {
        NavigableSet<Integer> sizes = new TreeSet<>();
        IntStream.rangeClosed(crew.mechanics() - 1, crew.mechanics() + 2).forEach(sizes::add);
        Optional.ofNullable(crew.today()).ifPresent(sizes::add);
        return sizes.tailSet(1, true).stream().map(crew.queue()::staffedBy).toList();
    }

    private static String settled(Certainty certainty) {
        Long more = certainty.moreStops();
        return certainty.settled()
                ? "yes"
                : more == null
                        ? "no: " + certainty.rival() + " would do as well"
                        : "after " + Words.count(more, "more stop");
    }

    private static @Nullable Double edge(double hours) {
        return hours > 0 && Double.isFinite(hours) ? hours : null;
    }
}
