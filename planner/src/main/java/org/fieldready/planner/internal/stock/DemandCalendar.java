package org.fieldready.planner.internal.stock;

/** How one part's demand is spread over the days of the horizon. */
final class DemandCalendar {
    private final double[] soFar;

    /** {@code soFar} is the demand up to the end of each day from day 0, in any unit. */
    DemandCalendar(double[] soFar) {
        this.soFar = soFar;
    }

    /** The share that falls in the first so many days. */
    double shareUntil(double days) {
        int last = soFar.length - 1;
        if (days >= last) {
            return 1;
        }
        int whole = (int) days;
        return (soFar[whole] + (days - whole) * (soFar[whole + 1] - soFar[whole])) / soFar[last];
    }

    /** The largest share that falls in any spell of so many days. */
    double busiestShare(double days) {
        double most = 0;
        for (int start = 0; start < soFar.length - 1; start++) {
            most = Math.max(most, shareUntil(start + days) - shareUntil(start));
        }
        return most;
    }
}
