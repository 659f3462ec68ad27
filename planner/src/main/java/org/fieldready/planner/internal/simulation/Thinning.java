package org.fieldready.planner.internal.simulation;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.fieldready.models.renewal.CountDistribution;

/** The demand B that has come by some day: binomial, with the share u done as its chance and X − first trials. */
final class Thinning {
    /** A season's count X that can be larger is pooled into blocks, which bounds the work for each day. */
    private static final int LARGEST_EXACT = 10_000;

    private static final int BLOCKS = 1000;
    private static final double FAR_TAIL = 7;
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private final CountDistribution count;
    private final int first;
    private final double meanTrials;
    private final double[] chanceOfBlock;

    /** The sum of chance × trials. */
    private final double[] weightOfBlock;

    Thinning(CountDistribution count, int first) {
        this.count = count;
        this.first = first;
        meanTrials = count.expectedShortage(first);
        chanceOfBlock = new double[count.max() > LARGEST_EXACT ? BLOCKS : 0];
        weightOfBlock = new double[chanceOfBlock.length];
        double width = (count.max() - count.min() + 1.0) / BLOCKS;
        for (int pieces = count.min(); chanceOfBlock.length > 0 && pieces <= count.max(); pieces += count.step()) {
            int block = (int) ((pieces - count.min()) / width);
            chanceOfBlock[block] += count.probability(pieces);
            weightOfBlock[block] += count.probability(pieces) * Math.max(0, pieces - first);
        }
    }

    /** E[(B − stock)⁺]. */
    double excess(double share, int stock) {
        if (stock <= 0) {
            return share * meanTrials - stock;
        }
        if (share <= 0 || share >= 1) {
            return share <= 0 ? 0 : count.expectedShortage(first + stock);
        }
        return chanceOfBlock.length == 0 ? exactly(share, stock) : byBlocks(share, stock);
    }

    /** One more trial adds u·P(B ≥ stock), and raises that chance by u·P(B = stock − 1). */
    private double exactly(double share, int stock) {
        double logJustBelow = (stock - 1) * Math.log(share);
        double reached = 0;
        double excess = 0;
        double expected = 0;
        for (int trials = stock; trials <= count.max() - first; trials++) {
            excess += share * reached;
            reached += share * Math.exp(logJustBelow);
            logJustBelow += Math.log((1 - share) * trials / (trials - stock + 1));
            expected += count.probability(first + trials) * excess;
        }
        return expected;
    }

    /** Each block's binomial is taken as normal, whose excess is σ·(φ(z) − z·(1 − Φ(z))). */
    private double byBlocks(double share, int stock) {
        double expected = 0;
        for (int block = 0; block < BLOCKS; block++) {
            if (weightOfBlock[block] > 0) {
                double mean = share * weightOfBlock[block] / chanceOfBlock[block];
                double spread = Math.sqrt(mean * (1 - share));
                double z = (stock - mean) / spread;
                expected += chanceOfBlock[block]
                        * (Math.abs(z) > FAR_TAIL
                                ? Math.max(0, mean - stock)
                                : spread * (NORMAL.density(z) - z * NORMAL.survivalProbability(z)));
            }
        }
        return expected;
    }
}
