package org.fieldready.planner.internal.network;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.fieldready.planner.internal.fleet.Absent;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.notes.Notes;
import org.fieldready.planner.internal.notes.Words;
import org.fieldready.planner.internal.settings.GeneralSettings;
import org.fieldready.planner.internal.settings.NetworkSettings;

/** The model takes demand as steady. This tells the user where the records show that it is not. */
final class BusySeason {
    private static final int MONTHS = 12;
    private static final int BUSY_MONTHS = 3;
    private static final int YEAR_DAYS = 365;
    private static final int ENOUGH_RECORDS = 50;

    /** Steady demand over a year and a bit puts at most 0.4 in any three months. */
    private static final double CONCENTRATED = 0.5;

    private BusySeason() {}

    static void warn(Fleet fleet, Notes notes) {
        int[] days = Arrays.stream(fleet.repairs().day())
                .filter(day -> day != Absent.DAY)
                .toArray();
        IntSummaryStatistics span = Arrays.stream(days).summaryStatistics();
        if (fleet.settings().isGiven(NetworkSettings.BUSY_DAYS)
                || fleet.settings().get(GeneralSettings.HORIZON_DAYS) < YEAR_DAYS
                || days.length < ENOUGH_RECORDS
                || span.getMax() - span.getMin() < YEAR_DAYS) {
            return;
        }
        int[] byMonth = new int[MONTHS];
        for (int day : days) {
            byMonth[LocalDate.ofEpochDay(day).getMonthValue() - 1]++;
        }
        int busiest = 0;
        for (int first = 0; first < MONTHS; first++) {
            int repairs = 0;
            for (int month = first; month < first + BUSY_MONTHS; month++) {
                repairs += byMonth[month % MONTHS];
            }
            busiest = Math.max(busiest, repairs);
        }
        double share = (double) busiest / days.length;
        if (share >= CONCENTRATED) {
            double busyDays = fleet.settings().get(GeneralSettings.HORIZON_DAYS) * BUSY_MONTHS / (MONTHS * share);
            notes.warn("The resupply levels take demand as even over the year, but " + Words.percent(share)
                    + " of the repairs fall in three months, when machines will wait more than shown. Set busy_days="
                    + Math.round(busyDays) + " to stock for the pace of those months.");
        }
    }
}
