package org.fieldready.models.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.fieldready.models.check.BadParameterException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LifeDistributionTest {
    /** From scipy.stats: weibull_min, lognorm, norm, gamma and expon, with a scale of 1,000. */
    @ParameterizedTest
    @CsvSource({
        "WEIBULL, 2.5, 3.16227761017e-08, 2.92712249652e-106, 0.000971722414561, 406.509926473, 887.263817503, 379.666549923",
        "LOGNORMAL, 0.6, 5.67797929684e-31, 0.000125106919097, 0.000796022151513, 463.508322055, 1197.21736312, 788.101386932",
        "NORMAL, 0.3, 0.000434229920382, 5.734782502e-157, 0.00080656908173, 615.534530337, 1000, 300",
        "GAMMA, 3.5, 2.71655166717e-12, 0.011970002354, 6.12579916473e-05, 1416.55345891, 3500, 1870.82869339",
        "EXPONENTIAL, 1, 0.000999500166625, 0.000123409804087, 0.000496585303791, 105.360515658, 1000, 1000"
    })
    void agreesWithScipyFarIntoBothTails(
            LifeModel model,
            double shape,
            double early,
            double late,
            double density,
            double b10,
            double mean,
            double deviation) {
        LifeDistribution life = model.life(shape, 1000);
        assertThat(life.failureProbability(1)).isCloseTo(early, withinPercentage(1e-8));
        assertThat(life.survival(9000)).isCloseTo(late, withinPercentage(1e-8));
        assertThat(life.density(700)).isCloseTo(density, withinPercentage(1e-8));
        assertThat(life.quantile(0.1)).isCloseTo(b10, withinPercentage(1e-8));
        assertThat(life.mean()).isCloseTo(mean, withinPercentage(1e-8));
        assertThat(life.standardDeviation()).isCloseTo(deviation, withinPercentage(1e-8));
    }

    @ParameterizedTest
    @EnumSource(LifeModel.class)
    void refusesWhatIsNoScaleOrAge(LifeModel model) {
        assertThatThrownBy(() -> model.life(1, Double.NaN)).isInstanceOf(BadParameterException.class);
        assertThatThrownBy(() -> model.life(1, 0)).isInstanceOf(BadParameterException.class);
        assertThatThrownBy(() -> model.life(1, 1).survival(-1)).hasMessageContaining("age");
    }

    @Property(seed = "4", tries = 200)
    void theQuantileUndoesTheDistribution(
            @ForAll LifeModel model,
            @ForAll @DoubleRange(min = 0.2, max = 8) double shape,
            @ForAll @DoubleRange(min = 0.5, max = 0.99) double share) {
        LifeDistribution life = model.life(shape, 50);
        assertThat(life.failureProbability(life.quantile(share))).isCloseTo(share, within(1e-9));
        assertThat(life.survival(life.quantile(share))).isCloseTo(1 - share, within(1e-9));
    }
}
