package org.fieldready.app.internal.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.fieldready.app.internal.command.Terminal;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        PrintStream out = new PrintStream(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
                false,
                StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        System.exit(Cli.run(new Terminal(System.in, out, err, onTerminal()), args));
    }

    @SuppressWarnings("SystemConsoleNull") // On Java 17 there is a console only where there is a terminal.
    private static boolean onTerminal() {
        return System.console() != null;
    }
}
