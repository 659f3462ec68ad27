package org.fieldready.app.internal.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.fieldready.app.internal.calculators.Calculators;
import org.fieldready.app.internal.command.Terminal;

/**
 * Runs a plan, a check and each calculator's example, unseen. The launcher has Java archive the classes that this loads, which
 * halves the start of every later run.
 */
public final class ClassArchiveWarmUp {
    private ClassArchiveWarmUp() {}

    /** Runs in the folder that holds {@code examples}. The one argument is a folder for the plan. */
    public static void main(String[] args) {
        PrintStream unseen = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        Terminal terminal = new Terminal(InputStream.nullInputStream(), unseen, unseen, false);
        Cli.run(terminal, "plan", "examples/harvest", "--out", args[0]);
        Cli.run(terminal, "check", "examples/harvest");
        for (String name : Calculators.NAMES) {
            Cli.run(terminal, Calculators.example(name).toArray(String[]::new));
            Cli.run(
                    terminal,
                    Stream.concat(Calculators.example(name).stream(), Stream.of("--json"))
                            .toArray(String[]::new));
        }
    }
}
