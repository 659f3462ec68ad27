package org.fieldready.planner.internal.report.status;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fieldready.models.internal.stock.MonthlyPattern;
import org.fieldready.models.life.Weibull;
import org.fieldready.models.policy.Method;
import org.fieldready.planner.internal.fleet.shelf.ReorderLevels;
import org.fieldready.planner.internal.steps.status.DemandOutlook;
import org.fieldready.planner.internal.steps.status.PlanInForce;
import org.fieldready.planner.internal.steps.status.PlannedPart;
import org.fieldready.sheets.internal.json.Json;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.source.SourceFile;
import org.fieldready.sheets.internal.text.Text;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Reads a plan.json of format 1, from any release. */
public final class PlanFile {
    private final JsonNode json;
    private final LocalDate asOf;
    private final Map<String, List<JsonNode>> tracking;
    private final Map<String, List<JsonNode>> levels;
    private final Map<String, List<JsonNode>> targets;
    private final Map<String, List<JsonNode>> stock;
    private final Map<String, List<JsonNode>> transfers;
    private final Map<String, List<JsonNode>> offSeason;

    private PlanFile(JsonNode json, LocalDate asOf) {
        this.json = json;
        this.asOf = asOf;
        tracking = byPart(json.path("tracking").path("parts"));
        levels = byPart(json.path("levels"));
        targets = byPart(json.path("resupply").path("stock"));
        stock = byPart(json.path("stock"));
        transfers = byPart(json.path("transfers"));
        offSeason = byPart(json.path("off_season"));
    }

    /** Throws {@link ProblemException} for a file that is no plan. */
    public static PlanInForce read(Path file) {
        Path plan = Files.isDirectory(file) ? file.resolve("plan.json") : file;
        try (InputStream in = Files.newInputStream(plan)) {
            return read(plan.toString(), () -> Json.mapper().readTree(in));
        } catch (IOException fault) {
            throw SourceFile.unreadable(plan, fault);
        }
    }

    public static PlanInForce parse(String text) {
        return read("The text", () -> Json.mapper().readTree(text));
    }

    private static PlanInForce read(String place, Supplier<JsonNode> source) {
        String noPlan = place + " is not a plan. Give the plan.json that the plan command wrote.";
        try {
            JsonNode json = source.get();
            if (!json.path("format").isInt() || !json.path("parts").isArray()) {
                throw new ProblemException(noPlan);
            }
            if (json.path("format").intValue() != 1) {
                throw new ProblemException(place + " is a plan of a later Fieldready. Use that one, or plan again.");
            }
            if (!json.path("as_of").isString()) {
                throw new ProblemException(
                        place
                                + " is a plan with no dates, so it cannot be followed through a season. Plan again with the setting as_of.");
            }
            return new PlanFile(json, LocalDate.parse(text(json, "as_of"))).plan();
        } catch (JacksonException | DateTimeParseException | IllegalArgumentException damaged) {
            throw new ProblemException(noPlan);
        }
    }

    private PlanInForce plan() {
        Map<String, PlannedPart> parts = new LinkedHashMap<>();
        json.path("parts").forEach(part -> parts.put(Text.idKey(text(part, "part")), part(part)));
        return new PlanInForce(
                asOf,
                json.required("horizon_days").intValue(),
                date(json.path("tracking"), "planned_usage_from", asOf.plusDays(1)),
                text(json, "unit"),
                text(json, "currency"),
                text(json.path("tracking"), "last_entry"),
                json.path("tracking").path("usage_spread").asDouble(0),
                parts);
    }

    private PlannedPart part(JsonNode part) {
        String id = text(part, "part");
        JsonNode tracked = rows(tracking, id).findFirst().orElse(json.path("none"));
        JsonNode policy = part.path("policy");
        String method = text(policy, "method");
        Double shape = number(part.path("life"), "shape");
        Double scale = number(part.path("life"), "scale");
        return new PlannedPart(
                id,
                text(part, "name"),
                number(tracked, "price"),
                outlook(part.path("demand"), tracked),
                method.equals(JsonObject.word(Method.FIXED_INTERVAL)) ? number(policy, "interval") : null,
                method.equals(JsonObject.word(Method.INSPECTION)) ? number(policy, "interval") : null,
                shape == null || scale == null ? null : new Weibull(shape, scale),
                !levels.isEmpty() || !targets.isEmpty(),
                levels(id),
                rows(stock, id).flatMap(this::buys).toList(),
                rows(transfers, id)
                        .map(row -> new PlannedPart.Move(text(row, "from"), text(row, "to"), whole(row, "pieces")))
                        .toList(),
                offSeason(id));
    }

    /** Pieces that no position tells apart are one job. */
    private List<PlannedPart.OffSeason> offSeason(String part) {
        Map<List<String>, Integer> pieces = new LinkedHashMap<>();
        rows(offSeason, part)
                .forEach(row -> pieces.merge(
                        List.of(text(row, "machine"), text(row, "position")), whole(row, "pieces"), Integer::sum));
        List<PlannedPart.OffSeason> jobs = new ArrayList<>();
        pieces.forEach((place, count) -> jobs.add(new PlannedPart.OffSeason(place.get(0), place.get(1), count)));
        return jobs;
    }

    private static DemandOutlook outlook(JsonNode demand, JsonNode tracked) {
        List<Double> months = new ArrayList<>();
        tracked.path("months").forEach(pace -> months.add(pace.doubleValue()));
        return new DemandOutlook(
                demand.path("mean").asDouble(0),
                Math.pow(demand.path("standard_deviation").asDouble(0), 2),
                tracked.path("clump").asDouble(1),
                months.size() == MonthlyPattern.MONTHS ? months : List.of());
    }

    /** Under continuous resupply, each piece that goes below the target is reordered. */
    private List<PlannedPart.Level> levels(String part) {
        LocalDate start = asOf.plusDays(1);
        if (levels.isEmpty()) {
            return rows(targets, part)
                    .filter(row -> whole(row, "target") > 0)
                    .map(row -> new PlannedPart.Level(
                            text(row, "site"),
                            start,
                            new ReorderLevels(whole(row, "target") - 1, whole(row, "target"))))
                    .toList();
        }
        return rows(levels, part)
                .map(row -> new PlannedPart.Level(
                        text(row, "site"),
                        date(row, "from", start),
                        number(row, "max") == null ? null : new ReorderLevels(whole(row, "min"), whole(row, "max"))))
                .sorted(Comparator.comparing(PlannedPart.Level::from))
                .toList();
    }

    private Stream<PlannedPart.Buy> buys(JsonNode line) {
        String site = text(line, "site");
        int onOrder = whole(line, "on_order");
        List<PlannedPart.Buy> buys = new ArrayList<>();
        line.path("deliveries")
                .forEach(one -> buys.add(
                        new PlannedPart.Buy(site, whole(one, "pieces"), date(one, "order_by", asOf), onOrder)));
        if (buys.isEmpty() && whole(line, "order") > 0) {
            buys.add(new PlannedPart.Buy(site, whole(line, "order"), asOf, onOrder));
        }
        return buys.stream();
    }

    private static Map<String, List<JsonNode>> byPart(JsonNode rows) {
        Map<String, List<JsonNode>> byPart = new HashMap<>();
        rows.forEach(row -> byPart.computeIfAbsent(text(row, "part"), part -> new ArrayList<>())
                .add(row));
        return byPart;
    }

    private static Stream<JsonNode> rows(Map<String, List<JsonNode>> byPart, String part) {
        return byPart.getOrDefault(part, List.of()).stream();
    }

    private static String text(JsonNode node, String key) {
        return node.path(key).isString() ? node.path(key).stringValue() : "";
    }

    private static @Nullable Double number(JsonNode node, String key) {
        return node.path(key).isNumber() ? node.path(key).doubleValue() : null;
    }

    private static int whole(JsonNode node, String key) {
        return node.required(key).intValue();
    }

    private static LocalDate date(JsonNode node, String key, LocalDate otherwise) {
        return text(node, key).isEmpty() ? otherwise : LocalDate.parse(text(node, key));
    }
}
