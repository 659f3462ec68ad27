package org.fieldready.planner.internal.report.stock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fieldready.models.internal.levels.DatedLevel;
import org.fieldready.models.internal.levels.MinMax;
import org.fieldready.planner.internal.report.network.ResupplyChapter;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.internal.steps.stock.service.ServiceLevels;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chapter;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.text.Words;

/** The chapter on a min and a max that are set by the service level.  */
public final class ServiceLevelsChapter implements Chapter {
    private static final String SECTION = "min-max";
    private static final String TITLE = "Min and max";
    private static final int LISTED = 15;

    private final StockView stock;
    private final Optional<ReplayView> replay;

    private record Shelf(int part, int site, MinMax level) {}

    public ServiceLevelsChapter(Plan plan) {
        stock = new StockView(plan);
        replay = plan.serviceLevels().flatMap(ServiceLevels::replay).map(ReplayView::new);
    }

    @Override
    public List<Report.Decision> decisions() {
        List<Shelf> today = today();
        int kept = (int) today.stream().mapToInt(Shelf::part).distinct().count();
        long most = today.stream().mapToLong(shelf -> shelf.level.max()).sum();
        int others = stock.plan.fleet().parts().size() - kept;
        List<String> lines = new ArrayList<>(List.of(promise()));
        lines.addAll(replayed());
        lines.add((others == 0 ? "" : Words.count(others, "part is", "parts are") + " too rarely needed to keep. ")
                + "The levels are in " + ResupplyChapter.MIN_MAX_FILE + ".");
        return List.of(new Report.Decision(
                TITLE, "Keep " + Words.count(kept, "part") + ", up to " + Words.count(most, "piece"), lines, SECTION));
    }

    @Override
    public List<Report.Section> sections() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Text(promise() + " Count what is on order as stock, and take off what customers wait"
                + " for. Each part's levels are on its own page, in the workbook and in "
                + ResupplyChapter.MIN_MAX_FILE + "."));
        blocks.add(largest());
        blocks.add(new Block.Heading("Tested on your own sales"));
        blocks.add(new Block.Text(String.join(" ", replayed())));
        replay.ifPresent(played -> blocks.addAll(played.blocks()));
        return List.of(new Report.Section(SECTION, TITLE, blocks));
    }

    @Override
    public String partSummary(int part) {
        List<DatedLevel> levels = stock.plan.levels(part);
        if (levels.isEmpty()) {
            return "Keep none, and order it when it is needed.";
        }
        return levels.size() > 1
                ? "Reorder by the min and max."
                : "At " + Words.whole(levels.get(0).minMax().min()) + " or fewer, order up to "
                        + Words.whole(levels.get(0).minMax().max())
                        + (stock.severalSites
                                ? " at " + stock.site(levels.get(0).site())
                                : "") + ".";
    }

    @Override
    public List<Block> aboutPart(int part) {
        List<DatedLevel> levels = stock.plan.levels(part);
        return levels.size() > 1
                ? List.of(new Block.Heading(TITLE), new MinMaxTables(stock).throughTheYear(levels))
                : List.of();
    }

    @Override
    public List<Table> sheets() {
        List<Table> sheets = new ArrayList<>(List.of(new MinMaxTables(stock).sheet(TITLE)));
        replay.ifPresent(played -> sheets.add(played.table("Replay of past sales")));
        return sheets;
    }

    @Override
    public Map<String, Table> csvFiles() {
        return Map.of(ResupplyChapter.MIN_MAX_FILE, new MinMaxTables(stock).csv());
    }

    @Override
    public void addJson(JsonObject json) {
        json.put("replay", replay.map(ReplayView::json));
    }

    private List<Shelf> today() {
        return IntStream.range(0, stock.plan.fleet().parts().size())
                .boxed()
                .flatMap(part -> stock.plan.levels(part).stream()
                        .filter(level -> level.fromDay() == 0)
                        .map(level -> new Shelf(part, level.site(), level.minMax())))
                .toList();
    }

    private Table largest() {
        List<Shelf> highest = today().stream()
                .sorted(Comparator.comparingInt(shelf -> -shelf.level.max()))
                .limit(LISTED)
                .toList();
        return Table.of("The highest levels today", highest)
                .with(stock.partColumns(Shelf::part))
                .with(stock.siteColumn(Shelf::site))
                .count("Min", shelf -> shelf.level.min())
                .count("Max", shelf -> shelf.level.max())
                .build();
    }

    private String promise() {
        return "At or below the min, order up to the max. The shelf should then last until the order comes "
                + Words.percent(stock.service) + " of the time.";
    }

    private List<String> replayed() {
        return replay.map(played -> played.findings(stock.service))
                .orElse(List.of("The levels could not be replayed on past sales: that takes a consumption table of two"
                        + " horizons or more."));
    }
}
