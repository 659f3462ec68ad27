package org.fieldready.planner.internal.report.demand;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fieldready.models.renewal.CountDistribution;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.planner.internal.report.phrases.PartColumns;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.forecast.Basis;
import org.fieldready.planner.internal.steps.forecast.IssueRates;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chapter;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.text.Words;

/** The chapter on how many pieces the horizon will take, and what each figure rests on. */
public final class DemandChapter implements Chapter {
    private final Plan plan;
    private final Phrases phrases;
    private final double service;

    private record DemandJson(double mean, int bound, double standardDeviation, String basis) {}

    public DemandChapter(Plan plan) {
        this.plan = plan;
        phrases = Phrases.of(plan.usage());
        service = plan.fleet().settings().get(GeneralSettings.SERVICE);
    }

    @Override
    public List<Report.Section> sections() {
        Block.Text lead = new Block.Text(
                "How many pieces the whole fleet will use in " + phrases.horizon() + ". \"Expected\" is the"
                        + " average; stocking only that would run short about every other season. \"Enough\" is enough "
                        + Phrases.seasons(service) + ", and allows for what the records leave uncertain.");
        return List.of(new Report.Section("demand", "Demand", List.of(lead, table(""))));
    }

    @Override
    public String partSummary(int part) {
        return "Expect to use " + expected(demand(part)) + ".";
    }

    @Override
    public List<Block> aboutPart(int part) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Demand")));
        CountDistribution demand = demand(part);
        int bound = demand.quantile(service);
        blocks.add(new Block.Text("In " + phrases.horizon() + " the fleet is expected to use " + expected(demand)
                + ". A stock of " + Words.whole(bound) + " in one store is enough " + Phrases.seasons(service)
                + " or more. " + BasisWords.explain(plan, part)));
        if (demand.max() > 0) {
            blocks.add(DemandCharts.distribution("Pieces used in " + phrases.horizon(), demand, bound));
        }
        if (plan.estimates().of(part).basis() == Basis.CONSUMPTION) {
            IssueRates issues = plan.forecast().forecaster().issues();
            blocks.add(DemandCharts.issues(issues.months(), issues.history(part)));
        }
        return blocks;
    }

    @Override
    public List<Table> sheets() {
        return List.of(table("Demand"));
    }

    @Override
    public void addPartJson(int part, JsonObject entry) {
        CountDistribution demand = demand(part);
        String basis = plan.estimates().of(part).basis().key();
        entry.put(
                "demand", new DemandJson(demand.mean(), demand.quantile(service), Math.sqrt(demand.variance()), basis));
    }

    private CountDistribution demand(int part) {
        return plan.forecast().of(part).total().count();
    }

    private static String expected(CountDistribution demand) {
        return demand.mean() < 0.05
                ? "almost none"
                : "about " + Words.significant(demand.mean(), demand.mean() < 1 ? 1 : 2);
    }

    private Table table(String title) {
        double[] means = IntStream.range(0, plan.fleet().parts().size())
                .mapToDouble(part -> demand(part).mean())
                .toArray();
        List<Integer> mostFirst = IntStream.range(0, means.length)
                .boxed()
                .sorted(Comparator.comparingDouble(part -> -means[part]))
                .toList();
        return Table.of(title, mostFirst)
                .with(PartColumns.of(plan.fleet(), part -> part))
                .count("Used so far", part -> plan.estimates().of(part).replacements())
                .number("Expected", part -> means[part])
                .count("Enough", part -> demand(part).quantile(service))
                .text(
                        "Based on",
                        part -> BasisWords.label(plan.estimates().of(part).basis()))
                .build();
    }
}
