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
import org.fieldready.planner.internal.steps.stock.service.Replay;
import org.fieldready.planner.internal.steps.stock.service.ServiceLevels;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chapter;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.text.Words;

/** The chapter on a min and a max that are set by the service level. In another plan, it is a null in plan.json. */
public final class ServiceLevelsChapter implements Chapter {
    private static final String SECTION = "min-max";
    private static final String TITLE = "Min and max";
    private static final int LISTED = 15;

    private final Optional<StockView> view;
    private final Optional<Replay> replay;

    private record Shelf(int part, int site, MinMax level) {}

    public ServiceLevelsChapter(Plan plan) {
        view = plan.serviceLevels().map(levels -> new StockView(plan));
        replay = plan.serviceLevels().flatMap(ServiceLevels::replay);
    }

    @Override
    public List<Report.Decision> decisions() {
        return view.map(this::card).stream().toList();
    }

    @Override
    public List<Report.Section> sections() {
        return view.map(this::section).stream().toList();
    }

    @Override
    public String partSummary(int part) {
        return view.map(stock -> keep(stock, part)).orElse("");
    }

    @Override
    public List<Block> aboutPart(int part) {
        return view.filter(stock -> stock.plan.levels(part).size() > 1)
                .map(stock -> List.<Block>of(
                        new Block.Heading(TITLE), new MinMaxTables(stock).throughTheYear(stock.plan.levels(part))))
                .orElse(List.of());
    }

    @Override
    public List<Table> sheets() {
        List<Table> sheets = new ArrayList<>();
        view.ifPresent(stock -> sheets.add(new MinMaxTables(stock).all(TITLE)));
        replay.ifPresent(played -> sheets.add(new ReplayView(played).table("Replay of past sales")));
        return sheets;
    }

    @Override
    public Map<String, Table> csvFiles() {
        return view.map(stock -> Map.of(ResupplyChapter.MIN_MAX_FILE, new MinMaxTables(stock).all("")))
                .orElse(Map.of());
    }

    @Override
    public void addJson(JsonObject json) {
        json.put("replay", replay.map(played -> new ReplayView(played).json()));
    }

    private Report.Decision card(StockView stock) {
        List<Shelf> today = today(stock);
        int kept = (int) today.stream().mapToInt(Shelf::part).distinct().count();
        long most = today.stream().mapToLong(shelf -> shelf.level.max()).sum();
        int others = stock.plan.fleet().parts().size() - kept;
        List<String> lines = new ArrayList<>(List.of(promise(stock)));
        lines.addAll(replayed(stock));
        lines.add((others == 0 ? "" : Words.count(others, "part is", "parts are") + " too rarely needed to keep. ")
                + "The levels are in " + ResupplyChapter.MIN_MAX_FILE + ".");
        return new Report.Decision(
                TITLE, "Keep " + Words.count(kept, "part") + ", up to " + Words.count(most, "piece"), lines, SECTION);
    }

    private Report.Section section(StockView stock) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Text(promise(stock) + " Count what is on order as stock, and take off what customers wait"
                + " for. Each part's levels are on its own page, in the workbook and in "
                + ResupplyChapter.MIN_MAX_FILE + "."));
        blocks.add(largest(stock));
        blocks.add(new Block.Heading("Tested on your own sales"));
        blocks.add(new Block.Text(String.join(" ", replayed(stock))));
        replay.ifPresent(played -> blocks.addAll(new ReplayView(played).blocks()));
        return new Report.Section(SECTION, TITLE, blocks);
    }

    private static List<Shelf> today(StockView stock) {
        return IntStream.range(0, stock.plan.fleet().parts().size())
                .boxed()
                .flatMap(part -> stock.plan.levels(part).stream()
                        .filter(level -> level.fromDay() == 0)
                        .map(level -> new Shelf(part, level.site(), level.minMax())))
                .toList();
    }

    private static Table largest(StockView stock) {
        List<Shelf> highest = today(stock).stream()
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

    private static String promise(StockView stock) {
        return "At or below the min, order up to the max. The shelf should then last until the order comes "
                + Words.percent(stock.service) + " of the time.";
    }

    private List<String> replayed(StockView stock) {
        return replay.map(played -> new ReplayView(played).findings(stock.service))
                .orElse(List.of("The levels could not be replayed on past sales: that takes a consumption table of two"
                        + " horizons or more."));
    }

    private static String keep(StockView stock, int part) {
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
}
