package org.fieldready.benchmarks.life;

import java.util.Random;
import org.fieldready.models.life.LifeDistribution;
import org.fieldready.models.life.Lives;

/** Generated lives, drawn from a seeded source so that every run has the same. */
final class Samples {
    /** How observation ends. */
    enum Design {
        /** Every piece is run until it fails. */
        COMPLETE,
        /** Pieces of all ages are in service, and about 1 in 4 has failed. */
        IN_SERVICE,
        /** The same, but half of them were first seen at half their present age. */
        LATE_ENTRY
    }

    private Samples() {}

    /** Draws pieces until so many have failed. */
    static Lives withFailures(int failures, Design design, LifeDistribution life, Random random) {
        Lives.Builder lives = Lives.builder();
        for (int failed = 0; failed < failures; ) {
            double age = draw(life, random);
            double end = design == Design.COMPLETE ? age : life.quantile(0.63) * random.nextDouble();
            double entry = design == Design.LATE_ENTRY && random.nextBoolean() ? end / 2 : 0;
            if (age > entry) {
                lives.add(Math.min(age, end), age <= end, 1, entry);
                failed += age <= end ? 1 : 0;
            }
        }
        return lives.build();
    }

    /** So many pieces, each watched up to an age drawn evenly from 0 to {@code longest}. */
    static Lives inService(int pieces, double longest, LifeDistribution life, Random random) {
        Lives.Builder lives = Lives.builder(pieces);
        for (int piece = 0; piece < pieces; piece++) {
            double age = draw(life, random);
            double end = longest * random.nextDouble();
            lives.add(Math.min(age, end), age <= end, 1, 0);
        }
        return lives.build();
    }

    static double draw(LifeDistribution life, Random random) {
        return life.quantile(Math.max(1e-12, random.nextDouble()));
    }
}
