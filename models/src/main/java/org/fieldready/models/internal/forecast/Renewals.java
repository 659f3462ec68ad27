package org.fieldready.models.internal.forecast;

/**
 * The first three moments of 1 + N(t), where N(t) counts the replacements in the use t after a piece is fitted.
 *
 * <p>Solves g(t) = 1 + ∫ (E[(2 + N(t − x))^j] − 1) dF(x) on a grid, with g linear between its points. Beyond the grid the
 * cumulants go on as straight lines, as they do after a few renewals.
 */
final class Renewals {
    private final double perUse;
    private final int steps;
    private final double[] chance;
    private final double[] moment;
    private final double[] integral;
    private final double[] rates = new double[3];

    Renewals(double step, int steps) {
        perUse = 1 / step;
        this.steps = steps;
        chance = new double[steps + 2];
        moment = new double[3 * (steps + 1)];
        integral = new double[3 * (steps + 1)];
    }

    /**
     * Solves for one life.
     *
     * @param survival at each point of the grid, leaving the planned replacement aside
     * @param planned the point at which the survivors are replaced; beyond the grid for none
     * @param firstCentre where failures in the first step lie on average, as a share of it
     */
    void solve(double[] survival, int planned, double firstCentre) {
        int last = Math.min(steps, planned);
        moment[0] = moment[1] = moment[2] = 1;
        for (int k = 1; k <= steps; k++) {
            double first = 0;
            double second = 0;
            double third = 0;
            int reach = Math.min(k, last);
            if (k <= last) {
                double early = (survival[k - 1] - survival[k]) * (k == 1 ? 1 - firstCentre : 0.5);
                chance[k - 1] = (k == 1 ? 0 : chance[k - 1]) + early;
                chance[k] = survival[k - 1] - survival[k] - early + (k == planned ? survival[k] : 0);
            }
            for (int i = 1; i <= reach; i++) {
                int at = 3 * (k - i);
                first += chance[i] * moment[at];
                second += chance[i] * moment[at + 1];
                third += chance[i] * moment[at + 2];
            }
            // The share at 0 refers to the value being found, which gives a linear equation for each moment.
            double own = chance[0];
            double rest = Math.max(1 - own, 1e-9);
            double one = (1 + first) / rest;
            double two = (1 + second + 2 * (first + own * one)) / rest;
            double three = (1 + third + 3 * (second + own * two) + 3 * (first + own * one)) / rest;
            moment[3 * k] = one;
            moment[3 * k + 1] = two;
            moment[3 * k + 2] = three;
            for (int j = 3 * k; j < 3 * k + 3; j++) {
                integral[j] = integral[j - 3] + (moment[j] + moment[j - 3]) / 2;
            }
        }
        for (int j = 0; j < 3; j++) {
            rates[j] = (cumulant(steps, j) - cumulant(steps / 2, j)) / (steps - steps / 2);
        }
    }

    /** Adds {@code weight} times the moments, averaged over the use from {@code low} to {@code high}, to three of the sums. */
    void addMoments(double weight, double low, double high, double[] sums, int first) {
        double from = low * perUse;
        double to = high * perUse;
        if (to > steps + 1e-6) {
            addBeyond(weight, (from + to) / 2, sums, first);
        } else if (to - from < 1e-3) {
            addAt(weight, from, sums, first);
        } else {
            double share = weight / (to - from);
            // Each end's integral is that up to its grid point, and a trapezoid beyond.
            int upper = to < steps ? (int) to : steps - 1;
            int lower = from < steps ? (int) from : steps - 1;
            double pastUpper = to - upper;
            double pastLower = from - lower;
            double nextUpper = pastUpper * pastUpper / 2;
            double nextLower = pastLower * pastLower / 2;
            double[] area = integral;
            double[] value = moment;
            for (int j = 0, u = 3 * upper, l = 3 * lower; j < 3; j++, u++, l++) {
                sums[first + j] += share
                        * (area[u]
                                + (pastUpper - nextUpper) * value[u]
                                + nextUpper * value[u + 3]
                                - (area[l] + (pastLower - nextLower) * value[l] + nextLower * value[l + 3]));
            }
        }
    }

    private void addAt(double weight, double at, double[] sums, int first) {
        int i = Math.min(steps - 1, (int) at);
        for (int j = 0; j < 3; j++) {
            sums[first + j] += weight * (moment[3 * i + j] + (at - i) * (moment[3 * i + 3 + j] - moment[3 * i + j]));
        }
    }

    private void addBeyond(double weight, double at, double[] sums, int first) {
        if (at <= steps) {
            addAt(weight, at, sums, first);
            return;
        }
        double mean = cumulant(steps, 0) + (at - steps) * rates[0];
        double variance = cumulant(steps, 1) + (at - steps) * Math.max(0, rates[1]);
        double third = cumulant(steps, 2) + (at - steps) * rates[2];
        sums[first] += weight * mean;
        sums[first + 1] += weight * (variance + mean * mean);
        sums[first + 2] += weight * (third + 3 * mean * variance + mean * mean * mean);
    }

    private double cumulant(int point, int order) {
        double mean = moment[3 * point];
        return switch (order) {
            case 0 -> mean;
            case 1 -> moment[3 * point + 1] - mean * mean;
            default -> moment[3 * point + 2] - 3 * mean * moment[3 * point + 1] + 2 * mean * mean * mean;
        };
    }
}
