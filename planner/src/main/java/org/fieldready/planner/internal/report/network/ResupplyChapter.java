package org.fieldready.planner.internal.report.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

/** The chapter on continuous resupply. Without it, all that remains is a null in plan.json. */
public final class ResupplyChapter implements Chapter {
    public static final String MIN_MAX_FILE = "min-max.csv";
    private static final String SECTION = "resupply";

    private final Optional<ResupplyTables> tables;
    private final Notes notes;

    public ResupplyChapter(Plan plan) {
        notes = plan.notes();
        tables = plan.resupply().map(resupply -> new ResupplyTables(resupply, new ResupplyWords(resupply)));
    }

    @Override
    public List<Report.Decision> decisions() {
        return tables.map(ResupplyTables::words).map(ResupplyChapter::card).stream()
                .toList();
    }

    @Override
    public List<Report.Section> sections() {
        return tables.stream()
                .map(all -> new Report.Section(SECTION, "Resupply", new ResupplyBlocks(all.resupply()).section()))
                .toList();
    }

    @Override
    public String partSummary(int part) {
        return tables.map(all -> keep(all, part)).orElse("");
    }

    @Override
    public List<Block> aboutPart(int part) {
        return tables.filter(all -> tally(all.resupply(), part).perDay() > 0)
                .map(all -> List.<Block>of(
                        new Block.Heading("Resupply"),
                        new Block.Text(keep(all, part) + " " + times(all.resupply(), part)),
                        all.ofPart(part)))
                .orElse(List.of());
    }

    @Override
    public List<Table> sheets() {
        return tables.map(all -> List.of(
                        all.minMax("Min and max"), all.parts("Resupply by part"), all.sites("Resupply by site")))
                .orElse(List.of());
    }

    @Override
    public Map<String, Table> csvFiles() {
        return tables.map(all -> Map.of(MIN_MAX_FILE, all.minMax(""))).orElse(Map.of());
    }

    @Override
    public void addJson(JsonObject plan) {
        plan.put(SECTION, tables.map(all -> ResupplyJson.of(all.resupply(), notes.assumptions())));
    }

    private static Report.Decision card(ResupplyWords words) {
        List<String> lines = new ArrayList<>(List.of(words.promise()));
        lines.addAll(words.comparisons());
        lines.add("The levels for your maintenance system are in " + MIN_MAX_FILE + ".");
        return new Report.Decision("Resupply", words.headline(), lines, SECTION);
    }

    private static String keep(ResupplyTables all, int part) {
        ServiceTotals tally = tally(all.resupply(), part);
        if (tally.pieces() == 0) {
            return tally.perDay() > 0 ? "Keep none, and order it when it is needed." : "";
        }
        boolean oneSite = all.resupply().supply().tree().size() == 1;
        return "Keep " + Words.whole((double) tally.pieces())
                + (oneSite ? "" : " in all, at " + all.words().place(part)) + ".";
    }

    private static String times(Resupply resupply, int part) {
        double days = resupply.supply().parts().get(part).resupplyDays();
        boolean repaired = resupply.supply().fleet().parts().get(part).repairDays() != null;
        return (repaired ? "A central repair takes " : "An order from the supplier takes ")
                + Words.number(days)
                + (days == 1 ? " day." : " days.");
    }

    private static ServiceTotals tally(Resupply resupply, int part) {
        return resupply.planned().parts().get(part);
    }
}
