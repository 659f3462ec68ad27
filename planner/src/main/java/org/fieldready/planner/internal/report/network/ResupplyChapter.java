package org.fieldready.planner.internal.report.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.internal.steps.stock.network.Resupply;
import org.fieldready.planner.internal.steps.stock.network.ServiceTotals;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chapter;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.text.Words;

/** The chapter on continuous resupply.  */
public final class ResupplyChapter implements Chapter {
    public static final String MIN_MAX_FILE = "min-max.csv";
    private static final String SECTION = "resupply";

    private final Resupply resupply;
    private final ResupplyWords words;
    private final ResupplyTables tables;
    private final Notes notes;

    public ResupplyChapter(Plan plan) {
        notes = plan.notes();
        resupply = plan.resupply().orElseThrow();
        words = new ResupplyWords(resupply);
        tables = new ResupplyTables(resupply, words);
    }

    @Override
    public List<Report.Decision> decisions() {
        List<String> lines = new ArrayList<>(List.of(words.promise()));
        lines.addAll(words.comparisons());
        lines.add("The levels for your maintenance system are in " + MIN_MAX_FILE + ".");
        return List.of(new Report.Decision("Resupply", words.headline(), lines, SECTION));
    }

    @Override
    public List<Report.Section> sections() {
        return List.of(new Report.Section(SECTION, "Resupply", new ResupplyBlocks(resupply).section()));
    }

    @Override
    public String partSummary(int part) {
        ServiceTotals tally = resupply.planned().parts().get(part);
        if (tally.pieces() == 0) {
            return tally.perDay() > 0 ? "Keep none, and order it when it is needed." : "";
        }
        boolean oneSite = resupply.supply().tree().size() == 1;
        return "Keep " + Words.whole((double) tally.pieces()) + (oneSite ? "" : " in all, at " + words.place(part))
                + ".";
    }

    @Override
    public List<Block> aboutPart(int part) {
        if (resupply.planned().parts().get(part).perDay() == 0) {
            return List.of();
        }
        return List.of(
                new Block.Heading("Resupply"),
                new Block.Text(partSummary(part) + " " + times(part)),
                tables.ofPart(part));
    }

    @Override
    public List<Table> sheets() {
        return List.of(
                tables.minMax("Min and max"), tables.parts("Resupply by part"), tables.sites("Resupply by site"));
    }

    @Override
    public Map<String, Table> csvFiles() {
        return Map.of(MIN_MAX_FILE, tables.minMax(""));
    }

    @Override
    public void addJson(JsonObject plan) {
        plan.put(SECTION, ResupplyJson.of(resupply, notes.assumptions()));
    }

    private String times(int part) {
        double days = resupply.supply().parts().get(part).resupplyDays();
        boolean repaired = resupply.supply().fleet().parts().get(part).repairDays() != null;
        return (repaired ? "A central repair takes " : "An order from the supplier takes ")
                + Words.number(days)
                + (days == 1 ? " day." : " days.");
    }
}
