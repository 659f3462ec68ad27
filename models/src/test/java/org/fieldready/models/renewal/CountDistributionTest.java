package org.fieldready.models.renewal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class CountDistributionTest {
    private static final CountDistribution SMALL = CountDistribution.of(2, 1, 2, 0, 1);

    @Test
    void figuresAgreeWithSumsDoneByHand() {
        assertThat(SMALL.mean()).isEqualTo(3.25);
        assertThat(SMALL.variance()).isEqualTo(1.1875);
        assertThat(SMALL.atMost(1)).isZero();
        assertThat(SMALL.atMost(4)).isEqualTo(0.75);
        assertThat(SMALL.expectedShortage(3)).isEqualTo(0.5);
        assertThat(SMALL.quantile(0.75)).isEqualTo(3);
        assertThat(SMALL.quantile(0.76)).isEqualTo(5);
    }

    @Test
    void setsLeaveGaps() {
        CountDistribution sets = CountDistribution.inSteps(0, 4, 0.9, 0.1);
        assertThat(sets.probability(3)).isZero();
        assertThat(sets.quantile(0.95)).isEqualTo(4);
        assertThat(sets.expectedShortage(1)).isCloseTo(0.3, within(1e-15));
    }

    @Test
    void refusesWhatIsNoDistribution() {
        assertThatThrownBy(() -> CountDistribution.of(0, 0.5, Double.NaN)).hasMessageContaining("weight");
        assertThatThrownBy(() -> CountDistribution.of(0, 0, 0)).hasMessageContaining("above 0");
        assertThatThrownBy(() -> SMALL.quantile(95)).hasMessageContaining("chance");
    }
}
