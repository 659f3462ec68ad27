package org.fieldready.models.internal.life;

import java.util.Arrays;
import java.util.List;
import org.fieldready.models.internal.likelihood.ChiSquared;

/** Whether groups of values come from one distribution, by their ranks. */
public final class KruskalWallis {
    private KruskalWallis() {}

    /**
     * H = (n − 1)·Σ n_g·(mean rank of g − mean rank)² / Σ (rank − mean rank)², referred to χ². Ties share their ranks.
     *
     * @param groups two or more, none empty
     * @param clump how many values come together, and count as one
     */
    public static double pValue(List<double[]> groups, double clump) {
        double[] all =
                new double[groups.stream().mapToInt(group -> group.length).sum()];
        int filled = 0;
        for (double[] group : groups) {
            System.arraycopy(group, 0, all, filled, group.length);
            filled += group.length;
        }
        Arrays.sort(all);
        double[] centredRanks = new double[all.length];
        double total = 0;
        for (int below = 0, upTo = 0; below < all.length; below = upTo) {
            while (upTo < all.length && all[upTo] == all[below]) {
                upTo++;
            }
            double centred = (below + upTo - all.length) / 2.0;
            Arrays.fill(centredRanks, below, upTo, centred);
            total += (upTo - below) * centred * centred;
        }
        double between = 0;
        for (double[] group : groups) {
            double sum = 0;
            for (double value : group) {
                sum += centredRanks[Arrays.binarySearch(all, value)];
            }
            between += sum * sum / group.length;
        }
        return total == 0 ? 1 : ChiSquared.tail((all.length - 1) * between / total / clump, groups.size() - 1);
    }
}
