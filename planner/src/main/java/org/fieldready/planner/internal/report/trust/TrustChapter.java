package org.fieldready.planner.internal.report.trust;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.planner.internal.fleet.settings.Settings;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.forecast.Basis;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chapter;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.text.Words;

/** The chapter on how far to trust the plan: the test on the past, and what was odd, assumed or missing. */
public record TrustChapter(Plan plan) implements Chapter {

    @Override
    public List<Report.Decision> decisions() {
        List<String> lines = new ArrayList<>(plan.notes().alerts());
        lines.add(backtest().verdict());
        lines.addAll(backtest().aboutSites());
        lines.add(basis());
        if (!plan.skippedRows().isEmpty()) {
            lines.add(Words.count(plan.skippedRows().size(), "row") + " could not be read and "
                    + (plan.skippedRows().size() == 1 ? "is" : "are") + " left out.");
        }
        Notes notes = plan.notes();
        lines.add((notes.warnings().isEmpty()
                        ? "No warning"
                        : Words.count(notes.warnings().size(), "warning")) + " about the records; "
                + Words.count(notes.assumptions().size(), "assumption") + ".");
        return List.of(new Report.Decision("Trust", backtest().headline(), lines, "trust"));
    }

    @Override
    public List<Report.Section> sections() {
        List<Block> blocks = new ArrayList<>(backtest().blocks());
        blocks.add(new Block.Text(basis()));
        addList(blocks, "Warnings about the records", plan.notes().warnings());
        if (!plan.skippedRows().isEmpty()) {
            blocks.add(new Block.Heading("Rows left out"));
            blocks.add(skipped(""));
        }
        addList(blocks, "What was assumed", assumptions());
        addList(blocks, "What to add for a fuller plan", plan.notes().suggestions());
        return List.of(new Report.Section("trust", "How far to trust it", blocks));
    }

    @Override
    public List<Table> sheets() {
        Table.Builder notes =
                Table.titled("Notes").column("Kind", Table.Kind.TEXT).column("Note", Table.Kind.TEXT);
        plan.notes().warnings().forEach(text -> notes.row("warning", text));
        assumptions().forEach(text -> notes.row("assumption", text));
        plan.notes().suggestions().forEach(text -> notes.row("suggestion", text));
        return Stream.of(backtest().seasons("Past seasons"), notes.build(), skipped("Rows left out"))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    @Override
    public void addJson(JsonObject json) {
        json.put("backtest", backtest().json());
        json.put("warnings", plan.notes().warnings());
        json.put("assumptions", assumptions());
        json.put("suggestions", plan.notes().suggestions());
        json.put("skipped_rows", plan.skippedRows());
    }

    private BacktestView backtest() {
        return new BacktestView(plan.backtest(), plan.usage());
    }

    private List<String> assumptions() {
        List<String> all = new ArrayList<>();
        Settings settings = plan.fleet().settings();
        if (!settings.isGiven(GeneralSettings.HORIZON_DAYS)) {
            all.add("The plan covers " + settings.get(GeneralSettings.HORIZON_DAYS) + " days (setting horizon_days).");
        }
        if (!settings.isGiven(GeneralSettings.SERVICE)) {
            all.add("A stock should be enough " + Phrases.seasons(settings.get(GeneralSettings.SERVICE))
                    + " (setting service).");
        }
        all.addAll(plan.notes().assumptions());
        return all;
    }

    private String basis() {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (Basis basis : Basis.values()) {
            long parts = plan.estimates().all().stream()
                    .filter(part -> part.basis() == basis)
                    .count();
            if (parts > 0) {
                counts.merge(source(basis), parts, Long::sum);
            }
        }
        if (counts.isEmpty()) {
            return "No part has records to forecast its demand from.";
        }
        if (counts.size() == 1) {
            return "Demand rests on " + counts.keySet().iterator().next() + ".";
        }
        return "Demand rests on "
                + Words.list(counts.entrySet().stream()
                        .map(entry -> entry.getKey() + " for " + Words.count(entry.getValue(), "part"))
                        .toList())
                + ".";
    }

    private static String source(Basis basis) {
        return switch (basis) {
            case LIFE -> "a fitted life";
            case BORROWED_LIFE -> "very few failures";
            case RATE_OF_MANY_PIECES, RATE_OF_UNKNOWN_AGES, DORMANT, CONSUMPTION -> "the past rate";
            case GIVEN_RATE -> "a given rate";
            case NONE -> "nothing";
        };
    }

    private Table skipped(String title) {
        return Table.of(title, plan.skippedRows())
                .text("File", row -> row.file())
                .count("Row", row -> row.row())
                .text("Why", row -> row.reason())
                .build();
    }

    private static void addList(List<Block> blocks, String heading, List<String> items) {
        if (!items.isEmpty()) {
            blocks.add(new Block.Heading(heading));
            blocks.add(new Block.Bullets(items));
        }
    }
}
