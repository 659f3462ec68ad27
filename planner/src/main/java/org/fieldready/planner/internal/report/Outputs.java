package org.fieldready.planner.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.planner.internal.fleet.settings.Settings;
import org.fieldready.planner.internal.report.budget.BudgetChapter;
import org.fieldready.planner.internal.report.crew.CrewChapter;
import org.fieldready.planner.internal.report.demand.DemandChapter;
import org.fieldready.planner.internal.report.maintenance.JobSheets;
import org.fieldready.planner.internal.report.maintenance.MaintenanceChapter;
import org.fieldready.planner.internal.report.network.ResupplyChapter;
import org.fieldready.planner.internal.report.reliability.ReliabilityChapter;
import org.fieldready.planner.internal.report.status.TrackingJson;
import org.fieldready.planner.internal.report.stock.LevelsChapter;
import org.fieldready.planner.internal.report.stock.ServiceLevelsChapter;
import org.fieldready.planner.internal.report.stock.StockChapter;
import org.fieldready.planner.internal.report.trust.TrustChapter;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.internal.usage.Clock;
import org.fieldready.sheets.internal.document.Chapter;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.Json;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.render.CsvFiles;
import org.fieldready.sheets.internal.render.OutputFiles;
import org.fieldready.sheets.internal.render.Pages;
import org.fieldready.sheets.internal.render.Workbooks;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** A plan as report, JSON, workbook and CSV files. */
public final class Outputs {
    private static final int FORMAT = 1;

    private final Plan plan;
    private final List<Chapter> chapters;

    /** A part's page goes from cause to effect, where the report leads with the order. */
    private final List<Chapter> inPartOrder;

    /** Kept once made, since several files need them. */
    private @Nullable List<Report.Decision> decisions;

    /** Of a chapter for another kind of stock plan, all that remains is a null in plan.json. */
    private record Unused(String key, boolean inParts) implements Chapter {
        @Override
        public void addJson(JsonObject json) {
            json.put(key, null);
        }

        @Override
        public void addPartJson(int part, JsonObject entry) {
            if (inParts) {
                entry.put(key, null);
            }
        }
    }

    public Outputs(Plan plan) {
        this.plan = plan;
        Chapter levels = plan.leastCost().isPresent() ? new LevelsChapter(plan) : new Unused("least_cost", true);
        Chapter byService =
                plan.serviceLevels().isPresent() ? new ServiceLevelsChapter(plan) : new Unused("replay", false);
        Chapter stock = new StockChapter(plan);
        Chapter resupply = plan.resupply().isPresent() ? new ResupplyChapter(plan) : new Unused("resupply", false);
        Chapter reliability = new ReliabilityChapter(plan);
        Chapter maintenance = new MaintenanceChapter(plan);
        Chapter demand = new DemandChapter(plan);
        chapters = List.of(
                new BudgetChapter(plan),
                levels,
                byService,
                stock,
                resupply,
                reliability,
                maintenance,
                new CrewChapter(plan),
                demand,
                new TrustChapter(plan));
        inPartOrder = List.of(reliability, maintenance, demand, levels, byService, stock, resupply);
    }

    /** The title and the decisions alone. */
    public Report summary() {
        return report(List.of(), List.of());
    }

    public Report report() {
        List<Report.PartEntry> parts = byPart(this::entry);
        return report(
                chapters.parallelStream().map(Chapter::sections).toList().stream()
                        .flatMap(List::stream)
                        .toList(),
                parts);
    }

    public JsonObject json() {
        Settings settings = plan.fleet().settings();
        JsonObject json = new JsonObject()
                .put("format", FORMAT)
                .put("title", settings.find(GeneralSettings.TITLE))
                .put("as_of", plan.usage().asOf())
                .put("horizon_days", plan.usage().horizonDays())
                .put("service", settings.get(GeneralSettings.SERVICE))
                .put("unit", plan.usage().clock().calendar() ? "days" : settings.find(GeneralSettings.UNIT))
                .put("currency", settings.find(GeneralSettings.CURRENCY))
                .put("parts", byPart(this::partJson));
        chapters.forEach(chapter -> chapter.addJson(json));
        return json.put("tracking", TrackingJson.of(plan));
    }

    /** Every output by its file's name. Each is made when it is written. */
    public Map<String, OutputFiles.Content> files() {
        Map<String, OutputFiles.Content> files = new LinkedHashMap<>();
        files.put("report.html", out -> Pages.write(report(), out));
        files.put(
                "plan.xlsx",
                out -> Workbooks.write(
                        new PlanWorkbook(plan)
                                .sheets(summary(), chapters.stream().flatMap(chapter -> chapter.sheets().stream())),
                        out));
        files.put("plan.json", out -> Json.write(json(), out));
        if (!plan.fleet().machines().isEmpty()) {
            files.put(JobSheets.FILE, out -> Pages.write(new JobSheets(plan).document(), out));
        }
        for (Chapter chapter : chapters) {
            new TreeMap<>(chapter.csvFiles())
                    .forEach((name, table) -> files.put(name, out -> CsvFiles.write(table, out)));
        }
        List<Part> proposed =
                plan.fleet().parts().stream().filter(Part::proposed).toList();
        if (!proposed.isEmpty()) {
            files.put("proposed-parts.csv", out -> CsvFiles.write(partsList(proposed), out));
        }
        return files;
    }

    /** In the columns of the parts table, to be corrected and read back. */
    private static Table partsList(List<Part> parts) {
        return Table.of("parts", parts)
                .text("part", Part::id)
                .text("name", part -> null)
                .money("price", Part::price)
                .number("lead_time_days", part -> null)
                .build();
    }

    private Report report(List<Report.Section> sections, List<Report.PartEntry> parts) {
        return new Report(
                plan.fleet().settings().find(GeneralSettings.TITLE).orElse("Maintenance and spare parts plan"),
                subtitle(),
                decisions(),
                sections,
                parts,
                part -> inPartOrder.stream()
                        .flatMap(chapter -> chapter.aboutPart(part).stream())
                        .toList());
    }

    private synchronized List<Report.Decision> decisions() {
        if (decisions == null) {
            decisions = chapters.stream()
                    .flatMap(chapter -> chapter.decisions().stream())
                    .toList();
        }
        return decisions;
    }

    private String subtitle() {
        List<String> facts = new ArrayList<>();
        long working = Arrays.stream(plan.usage().use().usage())
                .filter(planned -> planned > 0)
                .count();
        if (working > 0) {
            facts.add(Words.count(working, "machine")
                    + (working < plan.fleet().machines().size() ? " in use" : ""));
        }
        facts.add(Words.count(plan.fleet().parts().size(), "part"));
        if (plan.fleet().sites().size() > 1) {
            facts.add(Words.count(plan.fleet().sites().size(), "site"));
        }
        int days = plan.usage().horizonDays();
        return String.join(", ", facts) + ". The plan covers "
                + plan.usage()
                        .asOf()
                        .map(day -> day.plusDays(1) + " to " + day.plusDays(days))
                        .orElse("the next " + Words.count(days, "day"))
                + ".";
    }

    private Report.PartEntry entry(int index) {
        Part part = plan.fleet().parts().get(index);
        String summary = inPartOrder.stream()
                .map(chapter -> chapter.partSummary(index))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
        return new Report.PartEntry(part.id(), part.label(), summary);
    }

    private JsonObject partJson(int index) {
        JsonObject entry = new JsonObject()
                .put("part", plan.fleet().parts().get(index).id())
                .put("name", plan.fleet().parts().get(index).name())
                .put("unit", plan.usage().clockOfPart(index).map(Clock::unit))
                .put("replacements", plan.estimates().of(index).replacements());
        inPartOrder.forEach(chapter -> chapter.addPartJson(index, entry));
        return entry;
    }

    private <T> List<T> byPart(IntFunction<T> entry) {
        return IntStream.range(0, plan.fleet().parts().size())
                .parallel()
                .mapToObj(entry)
                .toList();
    }
}
