package org.fieldready.planner.internal.usage;

import java.time.LocalDate;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Grouping;
import org.fieldready.sheets.internal.cells.Absent;

/**
 * On what share of the days a site's machines work. If they keep to the same share w of a month's days, two of them stop
 * on one day 1/w times as often as chance would have it.
 */
final class WorkingDays {
    private static final double FEWEST = 1.0 / 3;

    /** Stops that crowd more than this are dated only by the month. */
    private static final double ROUNDED_DATES = 12;

    private WorkingDays() {}

    /** From the stops between two epoch days; 1 unless they crowd beyond doubt. */
    static double share(Fleet fleet, Stops stops, int from, int to) {
        int[] restOfMonth = new int[to - from + 1];
        for (int day = 0; day < restOfMonth.length; day++) {
            LocalDate date = LocalDate.ofEpochDay(from + day);
            restOfMonth[day] = date.lengthOfMonth() - date.getDayOfMonth() + 1;
        }
        Grouping bySite = Grouping.of(
                fleet.machines().size(),
                fleet.sites().size(),
                machine -> fleet.machines().get(machine).site());
        double pairs = 0;
        double byChance = 0;
        for (int site = 0; site < fleet.sites().size(); site++) {
            int[] stopped = machinesStopped(bySite.rows(site), stops, from, restOfMonth.length);
            for (int start = 0; start < stopped.length; start += restOfMonth[start]) {
                int end = Math.min(stopped.length, start + restOfMonth[start]);
                double inMonth = 0;
                for (int day = start; day < end; day++) {
                    inMonth += stopped[day];
                    pairs += stopped[day] * (stopped[day] - 1.0);
                }
                // A machine counts once a day, so only pairs of two machines can meet.
                byChance += inMonth * (inMonth - 1) * (1 - 1.0 / Math.max(1, bySite.size(site))) / (end - start);
            }
        }
        // Each pair is counted twice, so the variance by chance is twice the mean.
        boolean crowded = pairs > byChance + 3 * Math.sqrt(2 * byChance) + 6;
        return crowded && pairs < ROUNDED_DATES * byChance ? Math.max(FEWEST, byChance / pairs) : 1;
    }

    private static int[] machinesStopped(int[] machines, Stops stops, int from, int days) {
        int[] stopped = new int[days];
        for (int machine : machines) {
            int before = Absent.DAY;
            for (int day : stops.days(machine)) {
                if (day != before && day >= from && day < from + days) {
                    stopped[day - from]++;
                }
                before = day;
            }
        }
        return stopped;
    }
}
