package org.fieldready.models.internal.life;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fieldready.models.internal.likelihood.ChiSquared;

/** The likelihood-ratio test of whether groups have different lives within strata. A cell is one group in one stratum. */
public final class GroupTest {
    /** A cell that expects fewer failures counts as this many in Williams's correction, which would else swamp the test. */
    private static final double LEAST_EXPECTED = 0.5;

    private final GroupedWeibull.Fit cells;
    private final int[] stratumOfCell;
    private final int[] groupOfCell;
    private final double[] failuresOfStratum;
    private final double[] exposureOfStratum;
    private final double[] observed;
    private final double[] expected;
    private final int degrees;
    private final double statistic;

    /**
     * Empty where no stratum with failures has two cells. The statistic is divided by Williams's correction for small
     * counts, 1 + (Σ 1/E_cell − Σ 1/r_stratum)/(6·df), and by {@code clump}, the pieces that fail together.
     */
    public static Optional<GroupTest> of(
            GroupedWeibull.Fit strata, GroupedWeibull.Fit cells, int[] stratumOfCell, int[] groupOfCell, double clump) {
        return Optional.of(new GroupTest(strata, cells, stratumOfCell, groupOfCell, clump))
                .filter(test -> test.degrees > 0);
    }

    private GroupTest(
            GroupedWeibull.Fit strata, GroupedWeibull.Fit cells, int[] stratumOfCell, int[] groupOfCell, double clump) {
        this.cells = cells;
        this.stratumOfCell = stratumOfCell;
        this.groupOfCell = groupOfCell;
        failuresOfStratum = strata.failures();
        exposureOfStratum = new double[failuresOfStratum.length];
        int groups = 0;
        for (int cell = 0; cell < stratumOfCell.length; cell++) {
            exposureOfStratum[stratumOfCell[cell]] += cells.exposure()[cell];
            groups = Math.max(groups, groupOfCell[cell] + 1);
        }
        observed = new double[groups];
        expected = new double[groups];
        int free = 0;
        double inverses = 0;
        for (int cell = 0; cell < stratumOfCell.length; cell++) {
            int stratum = stratumOfCell[cell];
            if (cells.exposure()[cell] > 0 && failuresOfStratum[stratum] > 0) {
                double due = failuresOfStratum[stratum] * cells.exposure()[cell] / exposureOfStratum[stratum];
                observed[groupOfCell[cell]] += cells.failures()[cell];
                expected[groupOfCell[cell]] += due;
                free++;
                inverses += 1 / Math.max(LEAST_EXPECTED, due / clump);
            }
        }
        for (double failures : failuresOfStratum) {
            if (failures > 0) {
                free--;
                inverses -= 1 / Math.max(LEAST_EXPECTED, failures / clump);
            }
        }
        degrees = free;
        statistic = 2 * (cells.height() - strata.height()) / clump / (1 + inverses / (6 * free));
    }

    public double pValue() {
        return ChiSquared.tail(statistic, degrees);
    }

    public double observed(int group) {
        return observed[group];
    }

    /** The group's failures if all groups of a stratum lived alike. */
    public double expected(int group) {
        return expected[group];
    }

    /** The group whose failures stand the most standard deviations above those expected. */
    public int worstGroup() {
        return IntStream.range(0, observed.length)
                .filter(group -> expected[group] > 0)
                .boxed()
                .max(Comparator.comparingDouble(
                        group -> (observed[group] - expected[group]) / Math.sqrt(expected[group])))
                .orElseThrow();
    }

    /**
     * The group's life over that of the others: the Mantel–Haenszel ratio of their hazards, to the power −1/β. Empty where
     * one side had no failure.
     */
    public OptionalDouble lifeRatio(int group) {
        double own = 0;
        double others = 0;
        for (int cell = 0; cell < groupOfCell.length; cell++) {
            int stratum = stratumOfCell[cell];
            if (groupOfCell[cell] == group && exposureOfStratum[stratum] > 0) {
                double share = cells.exposure()[cell] / exposureOfStratum[stratum];
                own += cells.failures()[cell] * (1 - share);
                others += (failuresOfStratum[stratum] - cells.failures()[cell]) * share;
            }
        }
        return own > 0 && others > 0
                ? OptionalDouble.of(Math.pow(others / own, 1 / cells.shape()))
                : OptionalDouble.empty();
    }
}
