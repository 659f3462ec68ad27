package org.fieldready.planner.internal.steps.forecast;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fieldready.models.internal.levels.DemandYear;
import org.fieldready.models.internal.stock.MonthlyPattern;
import org.fieldready.planner.internal.usage.Usage;
import org.fieldready.planner.internal.usage.WorkYear;

/**
 * When in the year each part is needed. A part follows the seasons of its machine types, or of all the stores' issues,
 * unless its own dates say otherwise.
 */
public final class DemandCalendars {
    private final Estimates estimates;
    private final WorkYear year;
    private final IssueSeasons issues;
    private final List<MonthlyPattern> patterns;
    private final int[] monthOfDayAhead;

    DemandCalendars(Estimates estimates, IssueSeasons issues) {
        this.estimates = estimates;
        this.issues = issues;
        Usage usage = estimates.usage();
        year = usage.year();
        patterns = IntStream.range(0, estimates.all().size())
                .mapToObj(part -> estimates.of(part).basis() == Basis.CONSUMPTION
                        ? issues.of(part)
                        : year.patternOf(estimates.histories().rows(part)))
                .toList();
        LocalDate today = usage.asOf().orElse(LocalDate.EPOCH);
        monthOfDayAhead = new int[usage.horizonDays()];
        Arrays.setAll(monthOfDayAhead, day -> today.plusDays(day + 1L).getMonthValue() - 1);
    }

    public boolean isSeasonal() {
        return !issues.ofAll().isEven()
                || IntStream.range(0, estimates.usage().types().size())
                        .anyMatch(type -> !year.pattern(type).isEven());
    }

    /** Over the horizon. */
    public DemandCalendar of(int part) {
        MonthlyPattern pattern = pattern(part);
        double[] soFar = new double[monthOfDayAhead.length + 1];
        for (int day = 0; day < monthOfDayAhead.length; day++) {
            soFar[day + 1] = soFar[day] + pattern.rate(monthOfDayAhead[day]);
        }
        return new DemandCalendar(soFar);
    }

    /** The 365 days from the plan's first, by month, with the work that a day's wait loses in each. */
    public DemandYear year(int part, ToDoubleFunction<Month> hoursPerDay) {
        MonthlyPattern pattern = pattern(part);
        LocalDate firstDay =
                estimates.usage().asOf().map(day -> day.plusDays(1)).orElse(LocalDate.EPOCH);
        List<DemandYear.EvenDays> months = new ArrayList<>();
        for (int day = 0; day < DemandYear.DAYS; ) {
            LocalDate date = firstDay.plusDays(day);
            int days = Math.min(DemandYear.DAYS - day, date.lengthOfMonth() - date.getDayOfMonth() + 1);
            months.add(new DemandYear.EvenDays(
                    days, days * pattern.rate(date.getMonthValue() - 1), hoursPerDay.applyAsDouble(date.getMonth())));
            day += days;
        }
        return DemandYear.of(months);
    }

    /** Over a repeating year. */
    public MonthlyPattern pattern(int part) {
        return patterns.get(part);
    }
}
