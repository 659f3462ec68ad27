package org.fieldready.models.internal.levels;

import java.util.List;
import org.fieldready.models.internal.count.Counts;

/**
 * The top site's position through the year, as a Markov chain. Each lot that is needed lowers it by one, and an order
 * raises it. It falls no lower than where the whole tree is empty. Arrays of positions start at {@link #lowest}.
 */
final class Positions {
    private static final double NEGLIGIBLE = 1e-6;
    private static final double RARE = 5e-4;
    private static final double SETTLED = 2e-3;

    final int lowest;
    final int size;

    private final PartTree tree;
    private final Echelon top;
    private final RateCase rate;
    private final double flow;
    private final int pack;

    /** By batch; 0 until it is asked for. */
    private final double[] purchasesPerCycle;

    /** By phase: the chance of n lots, the share of its time after n lots, and the chance of more than n. */
    private final double[][] drawn;

    private final double[][] dwell;
    private final double[][] beyond;

    /**
     * A year under some levels.
     *
     * @param entering by phase, the chance of each position at its start; one more for the year's end
     * @param dwelling by phase, the share of its time at each position
     */
    @SuppressWarnings("ArrayRecordComponent")
    record YearOfPositions(double[][] entering, double[][] dwelling, double purchases) {}

    Positions(TopSite site, RateCase rate, int highest) {
        tree = site.tree;
        top = site.echelon;
        lowest = site.lowest;
        this.rate = rate;
        flow = top.flow() * rate.factor();
        pack = tree.lots.pack();
        size = highest + pack - lowest + 1;
        purchasesPerCycle = new double[size + 2 * pack];
        List<Phase> phases = tree.phases;
        drawn = new double[phases.size()][];
        dwell = new double[phases.size()][];
        beyond = new double[phases.size()][];
        for (int phase = 0; phase < phases.size(); phase++) {
            prepare(phase, phases.get(phase));
        }
    }

    private void prepare(int index, Phase phase) {
        double mean = flow * phase.drawn();
        // The chain forgets what is left uncertain of the rate, so each phase also takes its covariance with the lead
        // time after it.
        double covariance = 2 * rate.rateVariance() * mean * flow * phase.pipeline();
        double[] chances = Counts.chances(mean, rate.variance(tree.lots, mean) + covariance, RARE);
        drawn[index] = chances;
        dwell[index] = new double[chances.length];
        beyond[index] = new double[chances.length];
        for (int lots = chances.length - 1; lots >= 0; lots--) {
            // Given n lots, they cut the phase into n + 1 stretches of the same mean length.
            boolean last = lots == chances.length - 1;
            dwell[index][lots] = (last ? 0 : dwell[index][lots + 1]) + chances[lots] / (lots + 1);
            beyond[index][lots] = last ? 0 : beyond[index][lots + 1] + chances[lots + 1];
        }
    }

    /** Where an order at the start of a phase takes a position; the same where none is placed. */
    int afterOrder(MinMax level, int index) {
        int position = index + lowest;
        return position <= level.min() ? index + inPacks(level.max() - position) : index;
    }

    /** The costs of a phase, given those of staying at each position in it, and of all that follows it. */
    PhaseCosts costs(int phase, double[] costAt, double[] later) {
        return new PhaseCosts(this, drawn[phase], dwell[phase], beyond[phase], costAt, later);
    }

    /** Positions spread evenly over a batch, as a level leaves them in the long run. */
    double[] evenlyUnder(MinMax level) {
        double[] chances = new double[size];
        int batch = level.min() < lowest && level.max() == 0 ? 1 : inPacks(level.batch());
        for (int above = 1; above <= batch; above++) {
            chances[level.min() + above - lowest] = 1.0 / batch;
        }
        return chances;
    }

    /** Repeats the year from these chances, until it ends as it starts. */
    YearOfPositions settle(List<MinMax> levels, double[] start) {
        double[] entering = start;
        for (int years = 1; ; years++) {
            YearOfPositions year = year(levels, entering);
            double[] leaving = year.entering[levels.size()];
            double change = 0;
            for (int at = 0; at < size; at++) {
                change += Math.abs(leaving[at] - entering[at]);
            }
            if (change < SETTLED * Math.min(1, flow) || years > 1 + 10 / (0.2 + flow)) {
                return year;
            }
            entering = leaving;
        }
    }

    private YearOfPositions year(List<MinMax> levels, double[] start) {
        double[][] entering = new double[levels.size() + 1][];
        double[][] dwelling = new double[levels.size()][size];
        entering[0] = start;
        double purchases = 0;
        for (int phase = 0; phase < levels.size(); phase++) {
            MinMax level = levels.get(phase);
            double[] ordered = new double[size];
            for (int at = 0; at < size; at++) {
                int after = afterOrder(level, at);
                ordered[after] += entering[phase][at];
                purchases += after == at ? 0 : entering[phase][at];
            }
            entering[phase + 1] = new double[size];
            purchases += pass(phase, level, ordered, dwelling[phase], entering[phase + 1]);
        }
        return new YearOfPositions(entering, dwelling, purchases);
    }

    /** Fills in the time at each position and the chances at the end, and returns the purchases. */
    private double pass(int phase, MinMax level, double[] ordered, double[] dwelling, double[] leaving) {
        int batch = level.stops() ? 0 : inPacks(level.batch());
        int reorderAt = level.stops() ? -1 : level.min() - lowest;
        double[] chances = drawn[phase];
        double[] time = dwell[phase];
        double cycles = 0;
        for (int start = 0; start < size; start++) {
            double chance = ordered[start];
            for (int lots = 0, at = start; chance > NEGLIGIBLE && lots < chances.length; lots++) {
                dwelling[at] += chance * time[lots];
                leaving[at] += chance * chances[lots];
                if (at > 0 && --at == reorderAt) {
                    at += batch;
                    cycles += chance * beyond[phase][lots];
                }
            }
        }
        return cycles * purchasesPerCycle(batch);
    }

    /** Below 1 where requests come in lumps, so that one purchase covers more than the chain's batch. */
    double purchasesPerCycle(int batch) {
        if (batch > 0 && purchasesPerCycle[batch] == 0) {
            purchasesPerCycle[batch] = tree.purchases(top, batch) * batch / top.flow();
        }
        return purchasesPerCycle[batch];
    }

    int inPacks(int lots) {
        return pack == 1 ? lots : (lots + pack - 1) / pack * pack;
    }
}
