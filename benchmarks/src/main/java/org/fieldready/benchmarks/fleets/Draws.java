package org.fieldready.benchmarks.fleets;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Seeded random values. They use {@link StrictMath}, where the library's samplers use {@link Math}, so that a seed
 * gives the same bytes on every processor.
 */
final class Draws {
    private final UniformRandomProvider source;

    Draws(long seed) {
        source = RandomSource.XO_SHI_RO_256_PP.create(seed);
    }

    double between(double low, double high) {
        return low + (high - low) * source.nextDouble();
    }

    /** A whole number from {@code low} to {@code high}, both included. */
    int whole(int low, int high) {
        return low + source.nextInt(high - low + 1);
    }

    boolean chance(double probability) {
        return source.nextDouble() < probability;
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(source.nextInt(choices.size()));
    }

    double exponential(double mean) {
        return -mean * StrictMath.log1p(-source.nextDouble());
    }

    /** A log-normal value, by Box and Muller; {@code spread} is the standard deviation of its logarithm. */
    double around(double median, double spread) {
        double normal = StrictMath.sqrt(exponential(2)) * StrictMath.cos(between(0, 2 * Math.PI));
        return median * StrictMath.exp(spread * normal);
    }

    /** A Weibull life known to exceed {@code age}: the cumulative hazard still to come is a unit exponential. */
    double weibullBeyond(double age, double shape, double scale) {
        return scale * StrictMath.pow(StrictMath.pow(age / scale, shape) + exponential(1), 1 / shape);
    }
}
