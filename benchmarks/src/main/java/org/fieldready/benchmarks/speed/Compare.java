package org.fieldready.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.fieldready.app.internal.calculators.Calculators;
import org.fieldready.benchmarks.fleets.Large;
import org.fieldready.benchmarks.life.FitSpeed;
import org.fieldready.models.life.Lives;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times Fieldready and R's survreg.fit on the same generated lives, and prints the ratios and our peak memory. Needs Rscript with the survival
 * package. It takes about four minutes and 2 GB of disk.
 *
 * <p>Arguments: a folder for the fleets (benchmarks/target/large), and {@code --quick} to leave out the tenfold fleet.
 */
public final class Compare {
    private static final int RUNS = 3;

    private Compare() {}

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        Path folder = Arrays.stream(args)
                .filter(arg -> !arg.startsWith("--"))
                .map(Path::of)
                .findFirst()
                .orElse(Path.of(System.getProperty("fieldready.root"), "benchmarks/target/large"))
                .toAbsolutePath();
        Path large = generated(folder.resolve("1"), 1);
        System.out.println("| work | Fieldready | against | ratio | target |\n|---|---|---|---|---|");

        double oneFit = oneFit();
        double oneInR = Timed.r(RUNS, "one-fit.R", write(FitSpeed.lives(), folder.resolve("200.csv")));
        row(
                "One Weibull fit of 200 lives | %.1f µs | R: %.0f µs | %.1f times as fast | 10 or more",
                1e6 * oneFit, 1e6 * oneInR, oneInR / oneFit);

        double allInR = Timed.r(RUNS, "all-fits.R", large.resolve("lives.csv"));
        Timed.Result life = Timed.fieldready(RUNS, "", "life", large.resolve("lives.csv"), "--by", "part");
        row(
                "`life --by part`, with bounds | %s | R: %.2f s | %.1f times as fast | 5 or more",
                life.text(), allInR, allInR / life.seconds());

        row(
                "Reading the fleet, with `check` | %s | | |",
                Timed.fieldready(2 * RUNS + 1, "", "check", large.resolve("fleet"))
                        .text());

        Timed.Result plan =
                Timed.fieldready(RUNS, "-Xmx2g", "plan", large.resolve("fleet"), "--out", large.resolve("plan"));
        row(
                "`plan`, all outputs, 2 GB heap | %s | R's fits: %.2f s | %.2f times as long | 1.5 or less",
                plan.text(), allInR, plan.seconds() / allInR);

        Timed.Result leastCost = Timed.fieldready(
                RUNS,
                "-Xmx4g",
                "plan",
                large.resolve("fleet"),
                "--out",
                large.resolve("plan"),
                "--set",
                "shipment_cost=25",
                "--set",
                "express_days=3");
        row(
                "The least-cost `plan`, 4 GB heap | %s | R's fits: %.2f s | %.2f times as long | 3 or less",
                leastCost.text(), allInR, leastCost.seconds() / allInR);

        if (!List.of(args).contains("--quick")) {
            Path tenfold = generated(folder.resolve("10"), 10);
            Timed.Result larger =
                    Timed.fieldready(1, "-Xmx8g", "plan", tenfold.resolve("fleet"), "--out", tenfold.resolve("plan"));
            row(
                    "`plan`, ten times the machines, 8 GB heap | %s | `plan`: %.1f s | %.1f times as long | 12 or less",
                    larger.text(), plan.seconds(), larger.seconds() / plan.seconds());
        }
        Timed.Result example = Timed.fieldready(5, "", "plan", "examples/harvest", "--out", folder.resolve("example"));
        row("`plan` of the example | %s | | | 1.5 s or less", example.text());
        for (String name : Calculators.NAMES) {
            row(
                    "`%s`, its example | %.2f s | | | under 0.6 s",
                    name,
                    Timed.fieldready(5, "", Calculators.example(name).toArray()).seconds());
        }
    }

    private static Path generated(Path folder, int size) throws IOException {
        Large.write(folder, size);
        return folder;
    }

    private static double oneFit() throws RunnerException {
        var options = new OptionsBuilder()
                .include(FitSpeed.class.getName() + ".fit$")
                .verbosity(VerboseMode.SILENT)
                .build();
        return new Runner(options).runSingle().getPrimaryResult().getScore() / 1e6;
    }

    private static Path write(Lives lives, Path file) throws IOException {
        List<String> lines = new ArrayList<>(List.of("time,event"));
        for (int row = 0; row < lives.size(); row++) {
            lines.add(lives.time(row) + (lives.failed(row) ? ",1" : ",0"));
        }
        return Files.write(file, lines);
    }

    @com.google.errorprone.annotations.FormatMethod
    private static void row(String format, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
    }
}
