package org.fieldready.planner.internal.report.reliability;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chapter;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;

/** The chapter on lives, weak points and availability. */
public final class ReliabilityChapter implements Chapter {
    private final Plan plan;
    private final Phrases phrases;
    private final WeakPoints weakPoints;
    private final UnevennessView unevenness;
    private final Causes causes;
    private final MachineTypes types;
    private final AssemblyCurves assemblies;

    public ReliabilityChapter(Plan plan) {
        this.plan = plan;
        phrases = Phrases.of(plan.usage());
        weakPoints = new WeakPoints(plan, phrases);
        unevenness = new UnevennessView(plan, phrases);
        causes = new Causes(plan, phrases);
        types = new MachineTypes(plan, phrases);
        assemblies = new AssemblyCurves(plan.reliability().assemblies(), phrases);
    }

    @Override
    public List<Report.Decision> decisions() {
        if (anyPartFailed()) {
            return List.of(weakPoints.decision(unevenness.lines(), types.lines()));
        }
        return plan.reliability().types().isEmpty()
                ? List.of()
                : List.of(new Report.Decision("Weak points", "No part has failed", types.lines(), MachineTypes.ID));
    }

    @Override
    public List<Report.Section> sections() {
        List<Report.Section> sections = new ArrayList<>();
        if (anyPartFailed()) {
            List<Block> blocks = weakPoints.blocks(unevenness.blocks());
            blocks.addAll(assemblies.blocks());
            blocks.addAll(indices());
            sections.add(new Report.Section(WeakPoints.ID, "Weak points", blocks));
        }
        sections.addAll(causes.sections());
        sections.addAll(types.sections());
        return sections;
    }

    private List<Block> indices() {
        Table table = PartSheets.indices(plan);
        return table.rows().isEmpty()
                ? List.of()
                : List.of(new Block.Fold(
                        "Consumption indices",
                        List.of(
                                new Block.Text("Pieces replaced, at the past rate, in as much work as a machine has in "
                                        + phrases.horizon() + ". Low and high are 95 % confidence limits."),
                                table.withTitle(""))));
    }

    @Override
    public String partSummary(int part) {
        return new PartLifePage(plan, phrases, part).summary();
    }

    @Override
    public List<Block> aboutPart(int part) {
        PartLifePage page = new PartLifePage(plan, phrases, part);
        List<Block> blocks = new ArrayList<>(unevenness.aboutPart(part));
        blocks.addAll(page.hasRecords() ? page.blocks() : List.of());
        blocks.addAll(causes.aboutPart(part));
        return blocks;
    }

    @Override
    public List<Table> sheets() {
        MachineSheets byMachine = new MachineSheets(plan, phrases);
        return Stream.of(
                        List.of(
                                weakPoints.table("Weak points"),
                                unevenness.sheet(),
                                PartSheets.lives(plan, phrases),
                                byMachine.lives(),
                                assemblies.table("Assembly lives"),
                                PartSheets.indices(plan)),
                        causes.sheets(),
                        types.sheets(),
                        List.of(byMachine.times()))
                .flatMap(List::stream)
                .filter(sheet -> !sheet.rows().isEmpty())
                .toList();
    }

    @Override
    public void addJson(JsonObject json) {
        ReliabilityJson.addTop(plan, json);
        assemblies.addTo(json);
        json.put("unevenness", unevenness.json());
    }

    @Override
    public void addPartJson(int part, JsonObject entry) {
        ReliabilityJson.addPart(plan.reliability(), part, entry);
    }

    private boolean anyPartFailed() {
        return !plan.reliability().weakPoints().isEmpty();
    }
}
