package org.fieldready.benchmarks.stock;

import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.input.FleetReader;
import org.fieldready.planner.internal.input.ReadOptions;
import org.fieldready.planner.internal.report.stock.StockChapter;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.internal.steps.plan.Planner;
import org.fieldready.planner.internal.steps.run.Progress;
import org.fieldready.planner.internal.steps.stock.StockPlan;
import org.fieldready.sheets.internal.document.Chapter;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.json.Json;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.render.CsvFiles;
import org.fieldready.sheets.internal.render.Pages;
import org.fieldready.sheets.internal.render.Workbooks;

/** The processor time of the stock step and of its share of each output. Argument: a fleet's folder. */
public final class StepCost {

    private StepCost() {}

    public static void main(String[] args) {
        Path folder = Path.of(args.length > 0 ? args[0] : "examples/harvest");
        Notes notes = new Notes();
        Plan plan = Planner.plan(FleetReader.read(folder, ReadOptions.DEFAULT, notes), notes, Progress.NONE);
        System.out.println(plan.stock().lines().size() + " lines of stock");
        time("step", () -> StockPlan.of(plan.forecast(), plan.resupply(), notes, Progress.NONE));
        time("chapter", () -> new StockChapter(plan).decisions());
        Chapter chapter = new StockChapter(plan);
        time("report.html", () -> {
            List<Report.PartEntry> parts = IntStream.range(
                            0, plan.fleet().parts().size())
                    .mapToObj(part -> new Report.PartEntry("P" + part, "", chapter.partSummary(part)))
                    .toList();
            Pages.write(
                    new Report("", "", chapter.decisions(), chapter.sections(), parts, chapter::aboutPart),
                    OutputStream.nullOutputStream());
        });
        time("plan.xlsx", () -> Workbooks.write(chapter.sheets(), OutputStream.nullOutputStream()));
        time(
                "orders.csv",
                () -> chapter.csvFiles()
                        .values()
                        .forEach(table -> CsvFiles.write(table, OutputStream.nullOutputStream())));
        time("plan.json", () -> {
            JsonObject json = new JsonObject();
            chapter.addJson(json);
            Json.write(json, OutputStream.nullOutputStream());
        });
    }

    /** The third run, since the whole plan shares the cost of compiling the renderers. */
    private static void time(String name, Runnable work) {
        work.run();
        work.run();
        Duration before = processorTime();
        work.run();
        System.out.printf(
                Locale.ROOT,
                "%-17s %.2f s%n",
                name,
                (double) processorTime().minus(before).toMillis() / 1000);
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
