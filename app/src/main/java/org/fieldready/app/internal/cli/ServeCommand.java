package org.fieldready.app.internal.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.fieldready.app.internal.command.Subcommand;
import org.fieldready.app.internal.web.ServerOptions;
import org.fieldready.app.internal.web.WebServer;
import org.fieldready.sheets.internal.json.Json;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Start the web application: report damage on a phone, and plan at the desk.",
        footer = "  fieldready serve --port 8080 --database fieldready.db")
final class ServeCommand extends Subcommand {
    private static final int LAST_PORT = 65_535;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port to listen on; 0 takes a free one. Default: 8080")
    private int port = 8080;

    @Option(
            names = "--database",
            paramLabel = "FILE",
            description = "The file that holds everything. It is made if need be. Default: fieldready.db")
    private Path database = Path.of("fieldready.db");

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on. Beyond loopback, everyone must sign in. Default: 127.0.0.1")
    private String host = ServerOptions.LOOPBACK;

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "A name by which browsers reach the server, as through a proxy. Everyone must then sign in.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--sign-in", description = "Require sign-in on loopback too.")
    private boolean signIn;

    @Option(names = "--max-upload", paramLabel = "MB", description = "The most that one upload may hold. Default: 200")
    private int uploadMegabytes = ServerOptions.UPLOAD_MEGABYTES;

    private record Started(
            String url,
            String database,
            boolean signIn,
            @Nullable String setupUrl) {}

    @Override
    public void run() {
        ServerOptions options = options();
        WebServer server = WebServer.start(options);
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        announce(server, options);
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private ServerOptions options() {
        if (port < 0 || port > LAST_PORT) {
            throw new ProblemException("--port must be from 0 to " + LAST_PORT + ", but is " + port + ".");
        }
        if (uploadMegabytes < 1) {
            throw new ProblemException("--max-upload must be 1 or more, but is " + uploadMegabytes + ".");
        }
        for (String name : names) {
            if (!name.matches("[\\w.-]+|\\[[\\p{XDigit}:.]+]")) {
                throw new ProblemException("--allow-host " + name + ": give the name alone, such as"
                        + " fleet.example.org, with no scheme, port or wildcard.");
            }
        }
        return new ServerOptions(database, host, port, List.copyOf(names), signIn, uploadMegabytes);
    }

    private void announce(WebServer server, ServerOptions options) {
        PrintStream out = terminal().out();
        Optional<String> setup = server.setupAddress();
        if (wantsJson()) {
            out.println(Json.mapper()
                    .writeValueAsString(new Started(
                            server.address(),
                            database.toAbsolutePath().toString(),
                            options.requiresSignIn(),
                            setup.orElse(null))));
        } else {
            out.println("Fieldready is running. Open " + server.address() + " in a browser.");
            setup.ifPresent(address -> out.println("Everyone must sign in. Create the first planner at " + address));
            out.println("The records are kept in " + database.toAbsolutePath() + ". Press Ctrl+C to stop.");
        }
        out.flush();
        if (!options.isLoopback()) {
            terminal()
                    .err()
                    .println("Warning: passwords cross the network unencrypted. On a network that you do not"
                            + " trust, listen on loopback behind a TLS proxy: see docs/server.md.");
        }
    }
}
