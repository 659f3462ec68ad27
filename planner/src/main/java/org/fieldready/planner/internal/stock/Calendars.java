package org.fieldready.planner.internal.stock;

import java.time.LocalDate;
import java.util.Arrays;
import org.fieldready.models.internal.stock.MonthlyPattern;
import org.fieldready.planner.internal.fleet.Absent;
import org.fieldready.planner.internal.fleet.Consumption;
import org.fieldready.planner.internal.fleet.Grouping;
import org.fieldready.planner.internal.fleet.Repairs;
import org.fieldready.planner.internal.forecast.Basis;
import org.fieldready.planner.internal.forecast.Estimates;
import org.fieldready.planner.internal.history.Timeline;

/**
 * When in the year each part is needed, from the dates of past repairs or issues. A part follows its machine types, and a
 * type the fleet, unless its own dates say otherwise. Under a year of records shows no pattern.
 */
final class Calendars {
    private final Estimates estimates;
    private final Timeline timeline;
    private final Dated repairs;
    private final Dated issues;
    private final MonthlyPattern[] ofType;
    private final int[] monthOfDayAhead;

    /** A table's dates. */
    private static final class Dated {
        final int[] days;
        final Grouping byPart;
        final double[] daysOnRecord = new double[MonthlyPattern.MONTHS];
        final int first;
        final byte[] monthOfDay;
        final MonthlyPattern pattern;

        Dated(int[] days, int[] parts, int partCount) {
            this.days = days;
            byPart = Grouping.of(parts, partCount);
            var span = Arrays.stream(days).filter(day -> day != Absent.DAY).summaryStatistics();
            boolean wholeYear = span.getCount() > 0 && span.getMax() - span.getMin() >= 365;
            // Whole months, since some tables date everything on a month's first day.
            LocalDate start =
                    LocalDate.ofEpochDay(wholeYear ? span.getMin() : 0).withDayOfMonth(1);
            LocalDate end = wholeYear
                    ? LocalDate.ofEpochDay(span.getMax()).withDayOfMonth(1).plusMonths(1)
                    : start;
            first = (int) start.toEpochDay();
            monthOfDay = new byte[(int) end.toEpochDay() - first];
            for (int day = 0; day < monthOfDay.length; day++) {
                monthOfDay[day] = (byte) (start.plusDays(day).getMonthValue() - 1);
                daysOnRecord[monthOfDay[day]]++;
            }
            double[] events = new double[MonthlyPattern.MONTHS];
            for (int row = 0; row < days.length; row++) {
                count(row, events);
            }
            pattern = MonthlyPattern.EVEN.refinedBy(events, daysOnRecord);
        }

        void count(int row, double[] events) {
            if (days[row] != Absent.DAY && monthOfDay.length > 0) {
                events[monthOfDay[days[row] - first]]++;
            }
        }

        MonthlyPattern refine(MonthlyPattern wider, int[] rows) {
            double[] events = new double[MonthlyPattern.MONTHS];
            for (int row : rows) {
                count(row, events);
            }
            return wider.refinedBy(events, daysOnRecord);
        }
    }

    Calendars(Estimates estimates) {
        this.estimates = estimates;
        timeline = estimates.timeline();
        Repairs repaired = estimates.fleet().repairs();
        Consumption issued = estimates.fleet().consumption();
        int parts = estimates.fleet().parts().size();
        repairs = new Dated(repaired.day(), repaired.part(), parts);
        issues = new Dated(issued.day(), issued.part(), parts);
        double[][] events = new double[timeline.types().size()][MonthlyPattern.MONTHS];
        for (int row = 0; row < repaired.size(); row++) {
            repairs.count(row, events[timeline.type(repaired.machine()[row])]);
        }
        ofType = Arrays.stream(events)
                .map(counts -> repairs.pattern.refinedBy(counts, repairs.daysOnRecord))
                .toArray(MonthlyPattern[]::new);
        LocalDate today = timeline.asOf().orElse(LocalDate.EPOCH);
        monthOfDayAhead = new int[timeline.horizonDays()];
        Arrays.setAll(monthOfDayAhead, day -> today.plusDays(day + 1L).getMonthValue() - 1);
    }

    boolean isSeasonal() {
        return !issues.pattern.isEven() || Arrays.stream(ofType).anyMatch(pattern -> !pattern.isEven());
    }

    DemandCalendar of(int part) {
        MonthlyPattern pattern = pattern(part);
        double[] soFar = new double[monthOfDayAhead.length + 1];
        for (int day = 0; day < monthOfDayAhead.length; day++) {
            soFar[day + 1] = soFar[day] + pattern.rate(monthOfDayAhead[day]);
        }
        return new DemandCalendar(soFar);
    }

    private MonthlyPattern pattern(int part) {
        if (estimates.of(part).basis() == Basis.CONSUMPTION) {
            return issues.refine(issues.pattern, issues.byPart.rows(part));
        }
        int[] rows = repairs.byPart.rows(part);
        int[] machines = estimates.fleet().repairs().machine();
        double[] byType = new double[ofType.length];
        for (int row : rows) {
            byType[timeline.type(machines[row])]++;
        }
        return repairs.refine(MonthlyPattern.mixed(ofType, byType, repairs.pattern), rows);
    }
}
