package org.fieldready.models.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.fieldready.models.stock.ExchangeFund.Fund;
import org.fieldready.models.stock.ExchangeFund.Level;
import org.fieldready.models.stock.ExchangeFund.WholeUnits;
import org.junit.jupiter.api.Test;

class ExchangeFundTest {
    private static final ExchangeFund ENGINES = new ExchangeFund(11_400, 1000, 0.18, 0.01);
    private static final Level FARM = new Level(587, 0.6, 75);
    private static final Level DISTRICT = new Level(22, 1, 125);
    private static final Level CENTRAL = new Level(1, 4, 250);

    @Test
    void miklushsEngines() {
        // scipy: brentq for u, and a bounded minimisation over the wait
        assertThat(ENGINES.best(FARM).cost()).isCloseTo(5.33366676, within(1e-7));
        assertThat(ENGINES.best(DISTRICT).cost()).isCloseTo(3.2172314, within(1e-7));
        assertThat(ENGINES.best(CENTRAL).cost()).isCloseTo(6.68976291, within(1e-7));
        assertThat(ENGINES.best(DISTRICT).stock()).isCloseTo(431.5587, within(0.01));
        assertThat(ENGINES.at(FARM, 0.4).stock()).isCloseTo(890.053982553695, within(1e-6));
    }

    @Test
    void thePrintedLastStep() {
        assertThat(ExchangeFund.forRequests(394, 0.8, 1) + ExchangeFund.forRequests(529.8, 0.1, 0.02))
                .isCloseTo(598, within(0.5));
    }

    @Test
    void wholeUnitsMatchTheQueuesOfOneAndTwoServers() {
        // Closed forms: a request waits with the chance ρ in M/M/1, and ρ²/(2 + ρ) in M/M/2.
        double load = 0.0135 / 1.0135 * 11_400 / 587;
        WholeUnits one = ENGINES.inWholeUnits(FARM, 1).orElseThrow();
        assertThat(one.meanWait()).isCloseTo(75 * load / (1 - load), within(1e-9));
        assertThat(ENGINES.inWholeUnits(FARM, 2).orElseThrow().servedAtOnce())
                .isCloseTo(1 - load * load / (2 + load), within(1e-12));
        assertThat(ENGINES.inWholeUnits(DISTRICT, 11)).isEmpty();
    }

    @Test
    void classes() {
        assertThat(AbcClass.costRatio(0.2, 5000, 1000, 100)).isCloseTo(0.01, within(1e-15));
        assertThat(AbcClass.of(0.05)).isEqualTo(AbcClass.A);
        assertThat(AbcClass.of(0.01)).isEqualTo(AbcClass.B);
        assertThat(AbcClass.of(0.0004)).isEqualTo(AbcClass.C);
    }

    @Property(tries = 100, seed = "7")
    void costRisesOnBothSidesOfTheOptimum(
            @ForAll @IntRange(min = 1, max = 1_000_000) int machines,
            @ForAll @IntRange(min = 1, max = 600) int points,
            @ForAll @DoubleRange(min = -5, max = 0) double logRatio) {
        ExchangeFund fund = new ExchangeFund(machines, 1000, 0.18, Math.pow(10, logRatio));
        Level level = new Level(points, 1, 125);
        Fund best = fund.best(level);
        assertThat(fund.at(level, 0.9 * best.meanWait()).cost()).isGreaterThan(best.cost());
        assertThat(fund.at(level, 1.1 * best.meanWait()).cost()).isGreaterThan(best.cost());
        WholeUnits whole = fund.bestInWholeUnits(level);
        for (int step : new int[] {-1, 1}) {
            fund.inWholeUnits(level, whole.perPoint() + step)
                    .ifPresent(other -> assertThat(other.cost()).isGreaterThanOrEqualTo(whole.cost()));
        }
    }
}
