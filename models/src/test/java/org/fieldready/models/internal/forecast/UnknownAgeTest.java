package org.fieldready.models.internal.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.fieldready.models.life.Weibull;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnknownAgeTest {
    /** Closed form: in equilibrium the wait for the next failure has the density R(x)/μ. */
    @ParameterizedTest
    @CsvSource({"0.5, 0.3", "1, 2", "3, 0.7", "12, 0.9"})
    void anOldMachineIsInEquilibrium(double shape, double seen) {
        int index = Shapes.nearest(Math.log(shape));
        Weibull life = new Weibull(Shapes.value(index), 1);
        double beyond = 0;
        for (double x = seen + 5e-4; x < 400; x += 1e-3) {
            beyond += 1e-3 * life.survival(x) / life.mean();
        }
        UnknownAge piece = UnknownAge.of(index);
        assertThat(piece.likelihood(Double.POSITIVE_INFINITY, seen, true))
                .isCloseTo(life.survival(seen) / life.mean(), withinPercentage(1e-6));
        assertThat(piece.likelihood(Double.POSITIVE_INFINITY, seen, false)).isCloseTo(beyond, withinPercentage(0.01));
    }

    /** Brute force: the renewal process itself. The approximation errs most while the first wave of failures passes. */
    @ParameterizedTest
    @CsvSource({"3, 0.4, 0.3", "3, 1, 0.4", "3, 4, 0.4", "1.5, 1, 0.5", "0.8, 0.5, 0.5"})
    void aYoungerMachineIsWithinAFewPointsOfTheTruth(double shape, double machineAge, double seen) {
        int index = Shapes.nearest(Math.log(shape));
        Weibull life = new Weibull(Shapes.value(index), 1);
        SplittableRandom random = new SplittableRandom(1);
        int quiet = 0;
        for (int run = 0; run < 40_000; run++) {
            double clock = 0;
            while (clock < machineAge) {
                clock += Fleets.draw(life, 0, random);
            }
            quiet += clock > machineAge + seen ? 1 : 0;
        }
        assertThat(UnknownAge.of(index).likelihood(machineAge, seen, false)).isCloseTo(quiet / 40_000.0, within(0.03));
    }
}
