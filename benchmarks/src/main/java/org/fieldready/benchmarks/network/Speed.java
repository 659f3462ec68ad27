package org.fieldready.benchmarks.network;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fieldready.app.internal.cli.Cli;
import org.fieldready.app.internal.command.Terminal;

/**
 * Times the whole network command, from the files to the JSON, on 5,000 parts and 100 sites in three levels. Arguments:
 * a folder for the generated tables and the answer, then any flags for the command.
 */
public final class Speed {
    private Speed() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args.length > 0 ? args[0] : "plan/network-benchmark");
        Path tables = folder.resolve("tables");
        GeneratedNetwork.of(5000, 9, 90, 1).write(tables);
        List<String> command = new ArrayList<>(List.of("network", tables.toString(), "--json"));
        command.addAll(List.of(args).subList(Math.min(1, args.length), args.length));
        Path answer = folder.resolve("network.json");
        double processorBefore = processorSeconds();
        long start = System.nanoTime();
        int status;
        try (PrintStream out = new PrintStream(Files.newOutputStream(answer), false, StandardCharsets.UTF_8)) {
            status = Cli.run(
                    new Terminal(InputStream.nullInputStream(), out, System.err, false),
                    command.toArray(String[]::new));
        }
        System.out.printf(
                Locale.ROOT,
                "Status %d after %.1f s (%.1f s of processor time) in a heap of at most %d MB. The answer is in %s.%n",
                status,
                (System.nanoTime() - start) / 1e9,
                processorSeconds() - processorBefore,
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getMax() >> 20,
                answer);
    }

    private static double processorSeconds() {
        return ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElse(Duration.ZERO)
                        .toMillis()
                / 1e3;
    }
}
