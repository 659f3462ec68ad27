package org.fieldready.models.life;

import java.util.Random;
import java.util.stream.DoubleStream;

/** Lives that several tests share. */
public final class SampleLives {
    private SampleLives() {}

    /** The farm-machine paper's example. */
    public static Lives ofThePaper() {
        Lives.Builder lives = Lives.builder();
        DoubleStream.of(9, 10, 21, 23, 40, 100, 120, 130, 140).forEach(lives::failure);
        DoubleStream.of(120, 125, 130, 137, 140).forEach(lives::suspension);
        return lives.build();
    }

    /** Every kind of row: exact, left, interval and right censored, with counts and late entry. */
    static Lives ofEveryKind(double unit) {
        return Lives.builder()
                .failure(120 * unit)
                .add(340 * unit, true, 2, 0)
                .add(410 * unit, true, 1, 100 * unit)
                .failure(560 * unit)
                .add(690 * unit, true, 1, 300 * unit)
                .failure(880 * unit)
                .failedBetween(0, 200 * unit, 1, 0)
                .failedBetween(250 * unit, 500 * unit, 2, 0)
                .failedBetween(700 * unit, 1000 * unit, 1, 400 * unit)
                .add(300 * unit, false, 3, 0)
                .add(750 * unit, false, 2, 200 * unit)
                .add(1100 * unit, false, 2, 0)
                .build();
    }

    /** Pieces of all ages in service, a third of which were first seen at half their age. */
    static Lives drawn(LifeDistribution life, int pieces, Random random) {
        Lives.Builder lives = Lives.builder();
        for (int added = 0; added < pieces; ) {
            double age = life.quantile(random.nextDouble());
            double end = 2 * life.quantile(0.8) * random.nextDouble();
            double entry = random.nextInt(3) == 0 ? end / 2 : 0;
            if (age > entry) {
                lives.add(Math.min(age, end), age <= end, 1, entry);
                added++;
            }
        }
        return lives.build();
    }
}
