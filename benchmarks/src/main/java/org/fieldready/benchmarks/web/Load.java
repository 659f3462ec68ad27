package org.fieldready.benchmarks.web;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.fieldready.app.internal.store.Database;
import org.fieldready.app.internal.store.Records;
import org.fieldready.app.internal.store.StoredRows;
import org.fieldready.app.internal.web.page.Scratch;
import org.fieldready.benchmarks.fleets.Large;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.json.Json;
import tools.jackson.databind.JsonNode;

/**
 * {@code benchmarks/run web.Load FOLDER}: imports the large fleet's million repairs, times the record pages, then has
 * 20 writers send damage reports while a plan runs, and looks for each acknowledged one in the file. Exits with 1 if one is lost or doubled.
 *
 * <p>Last it adopts the plan, and then adds a machine. After each, it opens Today every 0.2 seconds until the figures are back. It
 * then times Today straight after each of 20 reports, following 10 to warm up, and fails if one has no figures. The server's CPU
 * time, given beside the wall time, includes its compiler and garbage collector.
 *
 * <p>The fleet and the database stay in FOLDER, and a second run there skips the import. With {@code today} after the folder, it
 * times only the season's pages.
 */
public final class Load {
    private static final int WRITERS = 20;
    private static final int ROUNDS = 20;

    /** Between one writer's reports. No mechanic is anywhere near as fast. */
    private static final Duration PAUSE = Duration.ofMillis(200);

    private final Server server;
    private final Map<Long, String> acknowledged = new ConcurrentHashMap<>();

    private Load(Server server) {
        this.server = server;
    }

    /** Takes the folder to work in. After an earlier run there, "today" skips all but the last part. */
    public static void main(String[] args) throws IOException {
        if (args.length == 0 || args.length > 2 || (args.length == 2 && !args[1].equals("today"))) {
            System.err.println("Usage: benchmarks/run web.Load FOLDER [today]");
            System.exit(2);
        }
        Path folder = Path.of(args[0]);
        Path file = folder.resolve("load.db");
        if (!Files.exists(folder.resolve("fleet"))) {
            Large.write(folder, 1);
        }
        String run = "run" + System.currentTimeMillis();
        Load load;
        try (Server server = new Server(file)) {
            load = new Load(server);
            if (args.length == 1 && server.get("/").body().contains("load-example")) {
                load.importFleet(folder.resolve("fleet"));
            }
            if (args.length == 1) {
                load.browseAlone();
                load.writeDuringAPlan(run);
            }
            load.runTheSeason();
        }
        System.exit(load.isAllStored(file, run) ? 0 : 1);
    }

    private void importFleet(Path fleet) throws IOException {
        String preview = server.upload(Scratch.files(fleet));
        stage("Preview of the import", () -> server.get(preview));
        stage("Import", () -> server.post(preview, "store=yes"));
    }

    private void stage(String name, Runnable work) {
        long start = System.nanoTime();
        Duration cpu = server.cpuTime();
        work.run();
        System.out.printf(
                Locale.ROOT,
                "%s: %.1f s, with %.1f s of the server's CPU%n",
                name,
                (System.nanoTime() - start) / 1e9,
                server.cpuTime().minus(cpu).toMillis() / 1e3);
    }

    private void browseAlone() {
        browse(0, new Timings());
        Timings timings = new Timings();
        stage("Browsing", () -> IntStream.rangeClosed(1, ROUNDS).forEach(round -> browse(round, timings)));
        timings.print("With nothing else running");
    }

    /** Each round asks about other records, so that no cache has them. */
    private void browse(int round, Timings timings) {
        String machine = machine(round * 397);
        String part = part(round);
        Map<String, String> pages = new LinkedHashMap<>();
        pages.put("newest repairs", "/records/repairs?page=" + (1 + round % 50));
        pages.put("repairs of a machine", "/records/repairs?machine=" + machine);
        pages.put("repairs of a part", "/records/repairs?part=" + part);
        pages.put(
                "repairs of a year",
                "/records/repairs?from=" + (2019 + round % 7) + "-01-01&to=" + (2019 + round % 7) + "-12-31");
        pages.put(
                "repairs by a word",
                "/records/repairs?words="
                        + List.of("pump", "wear", "bearing", "nowhere").get(round % 4));
        pages.put("one repair", "/records/repairs/" + (1 + round * 45_007L % 900_000));
        pages.put("machines", "/records/machines?words=" + machine);
        pages.put("damage report", "/report");
        pages.put("machine picker", "/pick/machine?typed=" + machine.substring(0, 5));
        pages.put("part picker", "/pick/part?typed=pump&machine=" + machine);
        pages.put("last meter", "/last-meter?machine=" + machine);
        pages.forEach((kind, path) -> timings.time(kind, () -> server.get(path)));
    }

    private void writeDuringAPlan(String run) {
        Timings timings = new Timings();
        AtomicBoolean planning = new AtomicBoolean(true);
        ExecutorService threads = Executors.newFixedThreadPool(WRITERS);
        String status = Server.location(server.post("/api/plans", ""));
        CompletableFuture<?>[] writers = IntStream.range(0, WRITERS)
                .mapToObj(writer -> CompletableFuture.runAsync(() -> write(run, writer, planning, timings), threads))
                .toArray(CompletableFuture<?>[]::new);
        try {
            stage("\nThe plan, with the writers", () -> {
                for (int round = ROUNDS; !isDone(status); round++) {
                    browse(round, timings);
                    LockSupport.parkNanos(PAUSE.toNanos());
                }
            });
        } finally {
            planning.set(false);
            threads.shutdown();
        }
        CompletableFuture.allOf(writers).join();
        timings.print("During the plan");
    }

    /** Today is opened straight after each report, so it must work that part and that machine out again. */
    private void runTheSeason() {
        long plan = Json.mapper()
                .readTree(server.get("/api/plans").body())
                .at("/plans/0/id")
                .asLong();
        Timings timings = new Timings();
        stage("\nAdopting the plan, until Today has its figures", () -> {
            server.post("/api/plans/" + plan + "/adopt", "");
            awaitToday(timings);
        });
        stage("Adding a machine, until Today has its figures", () -> {
            server.post("/api/records/machines", "{\"machine\": \"N%d\"}".formatted(System.currentTimeMillis()));
            awaitToday(timings);
        });
        IntStream.rangeClosed(1, ROUNDS / 2).forEach(round -> useTheSeason(round, new Timings()));
        IntStream.rangeClosed(ROUNDS + 1, 2 * ROUNDS).forEach(round -> useTheSeason(round, timings));
        timings.print("With the plan in force");
    }

    private void awaitToday(Timings timings) {
        while (isUpdating(timings.time("Today meanwhile", () -> server.get("/today")))) {
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    private static boolean isUpdating(HttpResponse<String> page) {
        return page.headers().firstValue("Refresh").isPresent();
    }

    private void useTheSeason(int round, Timings timings) {
        String machine = machine(round * 397);
        String part = part(round);
        server.post(
                "/api/records/repairs",
                "{\"machine\": \"%s\", \"part\": \"%s\", \"date\": \"%s\"}"
                        .formatted(machine, part, LocalDate.now(ZoneId.systemDefault())));
        Duration cpu = server.cpuTime();
        if (isUpdating(timings.time("Today after a report", () -> server.get("/today")))) {
            throw new IllegalStateException("Today had no figures after a report of " + part + " on " + machine);
        }
        timings.add("  the server's CPU for it", (double)
                server.cpuTime().minus(cpu).toMillis());
        timings.time("Today again", () -> server.get("/today"));
        timings.time("a part's shelves", () -> server.get("/shelf?site=Depot&part=" + part));
        timings.time("a machine", () -> server.get("/machine?machine=" + machine));
        timings.time("all shelves", () -> server.get("/shelf"));
        timings.time("orders", () -> server.get("/orders"));
    }

    private static String part(int round) {
        return String.format(Locale.ROOT, "P%04d", 1 + round * 211 % 5000);
    }

    private boolean isDone(String status) {
        JsonNode run = Json.mapper().readTree(server.get(status).body());
        if (!run.get("errors").isEmpty()) {
            throw new IllegalStateException("The plan failed: " + run.get("errors"));
        }
        return run.get("state").asString().equals("done");
    }

    private void write(String run, int writer, AtomicBoolean planning, Timings timings) {
        for (int number = 0; planning.get(); number++) {
            String note = run + "-" + writer + "-" + number;
            String form = "submission=" + note + "&machine=" + machine(number * WRITERS + writer)
                    + "&date=2025-12-31&downtime_hours=1&note=" + note;
            String saved = Server.location(timings.time("saving a report", () -> server.post("/report", form)));
            acknowledged.put(Long.valueOf(saved.substring(saved.indexOf('=') + 1)), note);
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    private static String machine(int number) {
        return String.format(Locale.ROOT, "M%06d", 1 + number % 10_000);
    }

    private boolean isAllStored(Path file, String run) {
        Map<Long, String> stored = new HashMap<>();
        int note = Tables.REPAIRS.columnNames().indexOf("note");
        try (Database database = Database.open(file)) {
            long all = database.read(handle -> {
                new StoredRows(handle).forEachRow(Tables.REPAIRS, (id, cells) -> {
                    if (cells.get(note).startsWith(run)) {
                        stored.put((long) id, cells.get(note));
                    }
                });
                return new Records(handle, Tables.REPAIRS).countUpTo(Integer.MAX_VALUE);
            });
            boolean same = stored.equals(acknowledged);
            System.out.printf(
                    Locale.ROOT,
                    "%n%,d reports acknowledged, and %,d found among %,d repairs: %s%n",
                    acknowledged.size(),
                    stored.size(),
                    all,
                    same ? "nothing is lost" : "THEY DIFFER");
            return same;
        }
    }
}
