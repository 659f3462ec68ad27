package org.fieldready.benchmarks.life;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.fieldready.models.life.Lives;
import org.fieldready.models.life.Weibull;

/** Writes examples/lives/belts.csv: generated lives of two makes of drive belt. */
public final class Belts {
    private Belts() {}

    public static void main(String[] args) throws IOException {
        Path file = Path.of(args.length > 0 ? args[0] : "examples/lives/belts.csv");
        Random random = new Random(4);
        StringBuilder text = new StringBuilder("make,hours,event\n");
        add(text, "Standard", Samples.inService(40, 1500, new Weibull(2.5, 700), random));
        add(text, "Reinforced", Samples.inService(40, 1500, new Weibull(3.2, 1050), random));
        Files.writeString(file, text);
    }

    private static void add(StringBuilder text, String make, Lives lives) {
        for (int row = 0; row < lives.size(); row++) {
            text.append(make + "," + (long) Math.ceil(lives.time(row)) + ","
                    + (lives.failed(row) ? "Failed" : "Censored") + "\n");
        }
    }
}
