package org.fieldready.models.internal.crew;

/**
 * The queue M/M/s//m as a failing machine finds it.
 *
 * @param chanceOfWaiting that every mechanic is busy
 * @param meanWait from the failure to the start of the repair
 */
public record Palm(double chanceOfWaiting, double meanWait) {
    private static final double NEGLIGIBLE = 1e-30;

    /**
     * A failing machine sees the other m − 1 in their steady state (the arrival theorem), in which n stand with
     * p(n + 1)/p(n) = (m − 1 − n)·ρ/min(n + 1, s), ρ = repair time/mtbf. The sums run outward from the likeliest n, so no
     * term exceeds 1 and the work grows with √m. The number of machines need not be whole.
     */
    public static Palm solve(double machines, double mtbf, double repairTime, int mechanics) {
        double others = machines - 1;
        double load = repairTime / mtbf;
        int most = (int) Math.ceil(Math.max(0, others));
        int mode = CrewSearch.smallest(most + 1, next -> ratio(others, load, mechanics, next - 1) < 1) - 1;
        double all = 0;
        double busy = 0;
        double ahead = 0;
        for (int direction = 1; direction >= -1; direction -= 2) {
            double weight = 1;
            for (int standing = mode; standing >= 0 && standing <= most && weight > NEGLIGIBLE; standing += direction) {
                if (direction > 0 || standing < mode) {
                    all += weight;
                    busy += standing >= mechanics ? weight : 0;
                    ahead += weight * Math.max(0, standing - mechanics + 1);
                }
                weight *= direction > 0
                        ? ratio(others, load, mechanics, standing)
                        : 1 / ratio(others, load, mechanics, standing - 1);
            }
        }
        return new Palm(busy / all, ahead / all * repairTime / mechanics);
    }

    private static double ratio(double machines, double load, int mechanics, int standing) {
        return Math.max(0, machines - standing) * load / Math.min(standing + 1, mechanics);
    }
}
