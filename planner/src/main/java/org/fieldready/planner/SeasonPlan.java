package org.fieldready.planner;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fieldready.models.life.LifeEstimate;
import org.fieldready.models.renewal.CountDistribution;
import org.fieldready.planner.error.BadInputException;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.fleet.Site;
import org.fieldready.planner.internal.report.Outputs;
import org.fieldready.planner.internal.report.stock.StockChapter;
import org.fieldready.planner.internal.steps.maintenance.PartPolicy;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.internal.steps.plan.Planner;
import org.fieldready.planner.internal.steps.run.Progress;
import org.fieldready.planner.result.CrewSize;
import org.fieldready.planner.result.Headline;
import org.fieldready.planner.result.MaintenanceRule;
import org.fieldready.planner.result.OffSeasonJob;
import org.fieldready.planner.result.StockLevel;
import org.fieldready.planner.result.StockPosition;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.json.Json;
import org.fieldready.sheets.internal.render.OutputFiles;
import org.fieldready.sheets.internal.render.PlainText;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The plan that the {@code plan} command makes. Immutable, and safe to use from several threads.
 *
 * <p>The decisions have typed methods. The figures behind them are in {@link #json}, whose keys the published schema
 * describes.
 */
public final class SeasonPlan {
    private final Plan plan;
    private @Nullable Outputs outputs;

    private SeasonPlan(Plan plan) {
        this.plan = plan;
    }

    /**
     * Plans from a folder of tables, a workbook, or one file of repairs.
     *
     * @throws BadInputException with each problem's place and a likely fix
     */
    public static SeasonPlan of(Path input) {
        return of(input, Map.of());
    }

    /**
     * Plans with settings that override the input's own, as {@code --set name=value} does.
     *
     * @throws BadInputException with each problem's place and a likely fix
     */
    public static SeasonPlan of(Path input, Map<String, String> settings) {
        return of(FleetRecords.read(input, settings));
    }

    /**
     * Plans a fleet that was read, or built in memory.
     *
     * @throws BadInputException where the records and settings do not allow a plan
     */
    public static SeasonPlan of(FleetRecords records) {
        return of(records, Progress.NONE::report);
    }

    /**
     * Likewise, and tells how far it has come.
     *
     * @throws BadInputException where the records and settings do not allow a plan
     */
    public static SeasonPlan of(FleetRecords records, ProgressListener progress) {
        return Refusals.translated(
                () -> new SeasonPlan(Planner.plan(records.reading(), records.notesForAPlan(), progress::report)));
    }

    /** The parts' ids, in the order of the input. */
    public List<String> parts() {
        return plan.fleet().parts().stream().map(Part::id).toList();
    }

    /** The sites' ids. A fleet that names none has one, {@code main}. */
    public List<String> sites() {
        return plan.fleet().sites().stream().map(Site::id).toList();
    }

    /**
     * The pieces of a part that the whole fleet will use over the horizon.
     *
     * @throws BadInputException where no part has this id
     */
    public CountDistribution demand(String part) {
        return plan.forecast().of(index("part", parts(), part)).total().count();
    }

    /**
     * The pieces of a part that one site's own machines will use over the horizon. Sites share the uncertainty about the
     * part's life, so their distributions do not add up as independent ones.
     *
     * @throws BadInputException where no part or site has this id
     */
    public CountDistribution demand(String part, String site) {
        return plan.forecast()
                .of(index("part", parts(), part))
                .at(index("site", sites(), site))
                .count();
    }

    /**
     * The Weibull life of a part's new pieces, with its bounds. Empty where the records are too thin for a fit.
     *
     * @throws BadInputException where no part has this id
     */
    public Optional<LifeEstimate.Fitted> life(String part) {
        return Optional.ofNullable(plan.reliability()
                .parts()
                .get(index("part", parts(), part))
                .ofNew()
                .fit());
    }

    /** The ids of the parts that have failed, the most costly first. */
    public List<String> weakPoints() {
        return plan.reliability().weakPoints().stream()
                .map(weak -> partId(weak.part()))
                .toList();
    }

    /**
     * How a part should be maintained.
     *
     * @throws BadInputException where no part has this id
     */
    public MaintenanceRule maintenance(String part) {
        PartPolicy policy = plan.maintenance().of(index("part", parts(), part));
        return new MaintenanceRule(policy.advised().method(), policy.advised().interval(), policy.changes());
    }

    /** The pieces to replace before the season, those that save most first. */
    public List<OffSeasonJob> offSeason() {
        return plan.maintenance().offSeason().stream()
                .map(job -> new OffSeasonJob(
                        plan.fleet().machines().get(job.machine()).id(),
                        partId(job.part()),
                        job.pieces(),
                        job.saving()))
                .toList();
    }

    /** Each part at each site that needs or holds it, by part and then by site. */
    public List<StockPosition> stock() {
        return plan.stock().lines().stream()
                .map(line -> new StockPosition(
                        siteId(line.site()),
                        partId(line.part()),
                        line.onHand(),
                        line.onOrder(),
                        line.target(),
                        line.order(),
                        line.cost()))
                .toList();
    }

    /**
     * The min and max to reorder by: by part, site and date. Empty in a plan for the season, and under continuous resupply
     * with prices, where each piece used is reordered up to the target in {@link #stock}.
     */
    public List<StockLevel> levels() {
        return List.copyOf(StockChapter.levels(plan));
    }

    /** The crew of each site with repair work to come. Empty where the records give no repair hours. */
    public List<CrewSize> crews() {
        return plan.crews().sites().stream()
                .map(crew -> new CrewSize(
                        siteId(crew.site()), crew.mechanics(), crew.planned().availability()))
                .toList();
    }

    /** The report's first screen. */
    public List<Headline> headlines() {
        return outputs().summary().decisions().stream()
                .map(card -> new Headline(card.topic(), card.headline(), card.lines()))
                .toList();
    }

    /** The first screen as plain text, with the fleet and the period above it. */
    public String summary() {
        return PlainText.summary(outputs().summary());
    }

    /** What looked wrong in the records, in sentences for the user. */
    public List<String> warnings() {
        return plan.notes().warnings();
    }

    /** Each value that the records did not give, and what was taken for it, in sentences for the user. */
    public List<String> assumptions() {
        return plan.notes().assumptions();
    }

    /** The text of plan.json. */
    public String json() {
        return Json.text(outputs().json());
    }

    /** The names of the plan's files, the report first. */
    public List<String> files() {
        return List.copyOf(outputs().files().keySet());
    }

    /**
     * Writes the report, plan.json, the workbook and the CSV files into a folder: all of them or none.
     *
     * @throws BadInputException where the folder cannot be written
     */
    public void write(Path folder) {
        Refusals.translated(() -> {
            OutputFiles.write(folder, outputs().files());
            return folder;
        });
    }

    /**
     * Writes one of the {@link #files} to a stream.
     *
     * @throws BadInputException where the plan has no file of this name
     */
    public void write(String file, OutputStream out) throws IOException {
        List.copyOf(outputs().files().values())
                .get(index("file", files(), file))
                .writeTo(out);
    }

    /**
     * The report before it is rendered, for the application's own pages.
     *
     * @hidden
     */
    @Unpromised
    @SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden
    public Report report() {
        return outputs().report();
    }

    private synchronized Outputs outputs() {
        if (outputs == null) {
            outputs = new Outputs(plan);
        }
        return outputs;
    }

    private String partId(int part) {
        return plan.fleet().parts().get(part).id();
    }

    private String siteId(int site) {
        return plan.fleet().sites().get(site).id();
    }

    private static int index(String kind, List<String> ids, String id) {
        int index = ids.indexOf(id);
        if (index < 0) {
            throw new BadInputException("The plan has no " + kind + " \"" + id + "\". It has " + Words.list(ids) + ".");
        }
        return index;
    }
}
