package org.fieldready.benchmarks.speed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs whole processes against the clock. */
final class Timed {
    private static final Path ROOT = Path.of(System.getProperty("fieldready.root"));

    private Timed() {}

    /** The median seconds of a run through the launcher, as a user starts it. */
    static double fieldready(int runs, String javaOptions, Object... args) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(ROOT.resolve("fieldready").toString()));
        Arrays.stream(args).forEach(arg -> command.add(arg.toString()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(ROOT.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("FIELDREADY_OPTS", javaOptions);
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            succeed(builder.start(), command);
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        return median(seconds);
    }

    /** The median of the seconds that a script in benchmarks/r prints, which leave out R's own start. */
    static double r(int runs, String script, Path lives) throws IOException, InterruptedException {
        List<String> command =
                List.of("Rscript", ROOT.resolve("benchmarks/r").resolve(script).toString(), lives.toString());
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            succeed(process, command);
            seconds[run] = Double.parseDouble(printed.strip());
        }
        return median(seconds);
    }

    private static void succeed(Process process, List<String> command) throws InterruptedException {
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command + " ended with status " + process.exitValue());
        }
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
