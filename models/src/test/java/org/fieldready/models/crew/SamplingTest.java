package org.fieldready.models.crew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SamplingTest {
    private static final Sampling USUAL = new Sampling(0.95, 1);

    /** Eichler and Mund's combines; the other sizes by hand, as (1.95996·14/1.75)² and (1.95996·9)². */
    @Test
    void thePapersExample() {
        QuickRule rule = rule(10, 14, 1.4);
        assertThat(rule.mechanics()).isEqualTo(2);
        assertThat(rule.mtbfStep().low()).isCloseTo(7.875, within(1e-12));
        assertThat(rule.mtbfStep().high()).isCloseTo(15.75, within(1e-12));
        assertThat(USUAL.forMiddleOf(rule.mtbfStep())).hasValue(35);
        assertThat(USUAL.forMiddleOf(rule.repairTimeStep())).hasValue(35);
        assertThat(USUAL.forNearerEdgeOf(rule.mtbfStep())).hasValue(246);
        assertThat(USUAL.forNearerEdgeOf(rule.repairTimeStep())).hasValue(312);
        assertThat(USUAL.forError(0.15)).isEqualTo(171);
        assertThat(USUAL.forError(0.10)).isEqualTo(385);
    }

    @Test
    void oneMechanicHasOneEdge() {
        QuickRule rule = rule(2, 14, 1.4);
        assertThat(rule.mtbfStep().high()).isInfinite();
        assertThat(USUAL.forMiddleOf(rule.mtbfStep())).isEmpty();
        assertThat(rule.repairTimeStep().margin()).isCloseTo(1 / 0.225 - 1, within(1e-12));
    }

    @Test
    void noSampleSettlesAnEstimateOnTheEdge() {
        QuickRule rule = rule(10, 15.75, 1.4);
        assertThat(rule.mechanics()).isEqualTo(1);
        assertThat(USUAL.forNearerEdgeOf(rule.mtbfStep())).isEmpty();
    }

    @Property(seed = "9", tries = 200)
    void theCrewChangesJustBeyondEachEdge(
            @ForAll @IntRange(min = 1, max = 500) int machines,
            @ForAll @DoubleRange(min = 1, max = 300) double mtbf,
            @ForAll @DoubleRange(min = 0.1, max = 10) double repairTime) {
        QuickRule rule = rule(machines, mtbf, repairTime);
        double low = rule.mtbfStep().low();
        double high = rule.repairTimeStep().high();
        assertThat(rule(machines, low * (1 + 1e-8), repairTime).mechanics()).isEqualTo(rule.mechanics());
        assertThat(rule(machines, low * (1 - 1e-8), repairTime).mechanics()).isEqualTo(rule.mechanics() + 1);
        assertThat(rule(machines, mtbf, high * (1 - 1e-8)).mechanics()).isEqualTo(rule.mechanics());
        assertThat(rule(machines, mtbf, high * (1 + 1e-8)).mechanics()).isEqualTo(rule.mechanics() + 1);
    }

    private static QuickRule rule(int machines, double mtbf, double repairTime) {
        return new QuickRule(new MachineGroup(machines, mtbf, repairTime), 0.9, 0.8);
    }
}
