package org.fieldready.planner.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.fieldready.models.internal.count.Counts;
import org.fieldready.models.renewal.CountDistribution;
import org.junit.jupiter.api.Test;

class FormulasTest {
    /** Brute force over every way in which each of up to 8 pieces is early or late. */
    @Property(seed = "9", tries = 60)
    void thinningAgreesWithCountingEveryCase(
            @ForAll @DoubleRange(min = 0, max = 1) double share, @ForAll @IntRange(min = -1, max = 9) int stock) {
        CountDistribution count = CountDistribution.of(2, 0.1, 0.2, 0.3, 0.1, 0.1, 0.1, 0.1);
        double expected = 0;
        for (int pieces = 2; pieces <= 8; pieces++) {
            for (int early = 0; early < 1 << (pieces - 1); early++) {
                int come = Integer.bitCount(early);
                expected += count.probability(pieces)
                        * Math.pow(share, come)
                        * Math.pow(1 - share, pieces - 1 - come)
                        * Math.max(0, come - stock);
            }
        }
        assertThat(new Thinning(count, 1).excess(share, stock)).isCloseTo(expected, within(1e-10));
    }

    /** A thinned Poisson count is Poisson. */
    @Test
    void aLargeCountIsThinnedByBlocks() {
        Thinning thinning = new Thinning(Counts.poisson(1_000_000), 0);
        for (int stock : new int[] {1, 299_500, 300_000, 300_800}) {
            assertThat(thinning.excess(0.3, stock))
                    .isCloseTo(Counts.poisson(300_000).expectedShortage(stock), within(0.2));
        }
    }

    /** R: t.test(c(2, 4, 4, 5, 10)) gives 5 ± 3.72499. */
    @Test
    void aMeanHasStudentsInterval() {
        RatioEstimator tally = new RatioEstimator();
        for (double value : new double[] {2, 4, 4, 5, 10}) {
            tally.add(value, 1);
        }
        assertThat(tally.value()).isCloseTo(5, within(1e-12));
        assertThat(tally.margin()).isCloseTo(3.72499, within(1e-5));
    }

    /** By hand: R = 6/12, the residuals are −1, 0 and 1, and t is 4.302653. */
    @Test
    void aRatioHasTheDeltaMethodsInterval() {
        RatioEstimator tally = new RatioEstimator();
        tally.add(0, 2);
        tally.add(2, 4);
        tally.add(4, 6);
        assertThat(tally.margin()).isCloseTo(4.302653 / Math.sqrt(3) / 4, within(1e-6));
    }
}
