package org.fieldready.models.renewal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.fieldready.models.life.Weibull;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenewalTest {
    private static final Renewal RANDOM = Renewal.of(new Weibull(1, 1000));

    @Test
    void thePapersExample() {
        CountDistribution demand = RANDOM.demand(2000, 0, 1);
        assertThat(demand.atMost(3)).isCloseTo(0.8571, within(5e-5));
        assertThat(demand.atMost(4)).isCloseTo(0.9473, within(5e-5));
        assertThat(demand.quantile(0.9)).isEqualTo(4);
        assertThat(RANDOM.asymptoticBound(2000, 1, 0.9)).isCloseTo(3.81, within(5e-3));
    }

    /** Closed form: exponential lives give Poisson counts at any age. The last row is beyond the grid. */
    @ParameterizedTest
    @CsvSource({"700, 5000, 100000", "300000, 0, 1", "1, 0, 100000", "20000000, 300, 1"})
    void exponentialLivesGivePoissonCounts(double usage, double age, int pieces) {
        PoissonDistribution exact = PoissonDistribution.of(pieces * usage / 1000);
        CountDistribution demand = RANDOM.demand(usage, age, pieces);
        int bound = exact.inverseCumulativeProbability(0.95);
        assertThat(demand.mean()).isCloseTo(exact.getMean(), withinPercentage(1e-4));
        assertThat(demand.atMost(bound)).isCloseTo(exact.cumulativeProbability(bound), within(1e-4));
    }

    /** From Smith and Leadbetter's power series for the Weibull renewal function, summed in mpmath at 120 digits. */
    @ParameterizedTest
    @CsvSource({
        "0.3, 100, 0.613285182",
        "0.3, 5000, 3.1060065",
        "0.5, 5000, 3.90011224",
        "2.5, 1000, 0.702507126",
        "4, 2200, 1.98162668",
        "20, 1100, 0.998802477"
    })
    void agreesWithThePowerSeries(double shape, double usage, double expected) {
        assertThat(Renewal.of(new Weibull(shape, 1000)).expected(usage)).isCloseTo(expected, withinPercentage(1e-3));
    }

    /** Closed form, to six digits: H(t) → t/μ + (σ² − μ²)/(2μ²). */
    @ParameterizedTest
    @CsvSource({"20, 400", "20, 5000", "2.5, 50", "0.5, 2000", "0.3, 300000"})
    void manyRenewalsApproachTheLine(double shape, double usage) {
        Weibull life = new Weibull(shape, 1);
        double variation = life.standardDeviation() / life.mean();
        assertThat(Renewal.of(life).expected(usage))
                .isCloseTo(usage / life.mean() + (variation * variation - 1) / 2, withinPercentage(1e-4));
    }

    /** Closed form: where no new piece fails in so short a use, the count is binomial. */
    @Test
    void oldPiecesOfASteepLifeFailOnceAtMost() {
        Weibull life = new Weibull(20, 1000);
        BinomialDistribution exact = BinomialDistribution.of(100_000, 1 - life.survival(1000) / life.survival(950));
        assertThat(Renewal.of(life).demand(50, 950, 100_000).quantile(0.95))
                .isEqualTo(exact.inverseCumulativeProbability(0.95));
    }

    @Test
    void aPieceFarBeyondItsLifeFailsAtOnce() {
        assertThat(Renewal.of(new Weibull(20, 1000)).demand(100, 2000, 7).probability(7))
                .isCloseTo(1, within(1e-9));
    }

    @Property(tries = 20, seed = "6")
    void liesBetweenItsBoundsInAnyUnit(
            @ForAll @DoubleRange(min = 0.3, max = 20) double shape,
            @ForAll @DoubleRange(min = 0.01, max = 8) double usage) {
        Weibull life = new Weibull(shape, 1);
        double mean = Renewal.of(life).expected(usage);
        double lorden = usage / life.mean() + Math.pow(life.standardDeviation() / life.mean(), 2);
        assertThat(mean)
                .isBetween(Math.max(life.failureProbability(usage), usage / life.mean() - 1) - 1e-9, lorden + 1e-6);
        assertThat(Renewal.of(new Weibull(shape, 3600)).expected(3600 * usage)).isCloseTo(mean, within(1e-7));
    }

    @Test
    void refusesByName() {
        assertThatThrownBy(() -> RANDOM.demand(-1, 0, 1)).hasMessageContaining("usage");
        assertThatThrownBy(() -> RANDOM.demand(1, Double.NaN, 1)).hasMessageContaining("age");
        assertThatThrownBy(() -> RANDOM.demand(1e8, 0, 2_000_000_000)).hasMessageContaining("pieces");
    }
}
