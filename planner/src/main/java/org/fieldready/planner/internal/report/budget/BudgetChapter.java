package org.fieldready.planner.internal.report.budget;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.report.phrases.Savings;
import org.fieldready.planner.internal.steps.budget.Budget;
import org.fieldready.planner.internal.steps.budget.CostItems;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.internal.steps.stock.StockComparison;
import org.fieldready.planner.internal.usage.Periods;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chapter;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The plan's one headline, and its budget by month. */
public final class BudgetChapter implements Chapter {
    private static final String SECTION = "budget";

    private static final double WORTH_A_CAUTION = 0.1;

    private final Plan plan;
    private final Budget budget;
    private final Phrases phrases;
    private final Savings savings;

    private record MonthJson(
            @Nullable LocalDate from,
            double parts,
            double labour,
            double downtime,
            double stocking,
            double total,
            double plannedHours) {}

    public BudgetChapter(Plan plan) {
        this.plan = plan;
        budget = plan.budget();
        phrases = Phrases.of(plan.usage());
        savings = new Savings(budget, phrases);
    }

    @Override
    public List<Report.Decision> decisions() {
        if (!isWorthTelling()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>();
        String headline = savings.money(savings.planCost()) + " in " + phrases.horizon();
        if (savings.maintenance() != 0 || savings.stock() != 0 || savings.crew() != 0) {
            headline += ", " + Words.whole(Math.abs(savings.total())) + (savings.total() < 0 ? " more" : " less")
                    + " than without the plan";
            lines.add("Going on as today would cost " + savings.money(savings.planCost() + savings.total()) + ". "
                    + shares());
            emptyShelves().ifPresent(lines::add);
            budget.longRun()
                    .ifPresent(run -> lines.add("In the long run the plan costs " + savings.money(run.plan())
                            + " a year, against " + Words.whole(savings.rounded(run.today())) + "."));
        } else {
            budget.longRun()
                    .ifPresent(run -> lines.add("In the long run it is " + savings.money(run.plan()) + " a year."));
        }
        lines.add(covers());
        return List.of(new Report.Decision("Cost", headline, lines, SECTION));
    }

    @Override
    public List<Report.Section> sections() {
        if (!isWorthTelling()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                new Block.Text("What " + phrases.horizon() + " is expected to cost, with today's maintenance, stock and"
                        + " crews, and with the plan's. Parts count when they are used, so the order is no further cost. Lost work"
                        + " is income forgone, not money paid out."));
        blocks.add(comparison(""));
        if (budget.byPeriod().size() > 1) {
            blocks.add(new Block.Heading("By month"));
            blocks.add(
                    new Block.Text("Labour is fitting, inspections and the crews' wages. Downtime is the work lost in"
                            + " repairs and planned stops, and while waiting for a part or a mechanic. The off-season list for the"
                            + " season after this one is not included."));
            blocks.add(byMonth(""));
        }
        return List.of(new Report.Section(SECTION, "Budget", blocks));
    }

    @Override
    public List<Table> sheets() {
        return isWorthTelling() ? List.of(comparison("Budget"), byMonth("Budget by month")) : List.of();
    }

    @Override
    public void addJson(JsonObject json) {
        JsonObject figures = new JsonObject()
                .put("today", json(budget.today()))
                .put("plan", json(budget.plan()))
                .put("saving", budget.saving())
                .put("long_run", budget.longRun());
        json.put("budget", isWorthTelling() ? figures.put("months", months()) : null);
    }

    private static JsonObject json(CostItems items) {
        return new JsonObject()
                .put("total", items.total())
                .put("maintenance", items.maintenance())
                .put("stock", items.stock())
                .put("crew", items.crew());
    }

    /** Today's levels are read off the shelves, so an empty one can make today look worse than it is. */
    private Optional<String> emptyShelves() {
        return plan.stock()
                .comparison()
                .map(StockComparison::savingOnEmpty)
                .filter(saving -> savings.stock() > 0 && saving > WORTH_A_CAUTION * savings.stock())
                .map(
                        saving -> "About " + savings.money(saving)
                                + " a year of the stock's saving is on parts that you hold none of today. If you usually stock them, you save up to that much less.");
    }

    /** With prices alone, the order says all that there is to say. */
    private boolean isWorthTelling() {
        return budget.plan().downtime() > 0 && budget.plan().parts() > 0;
    }

    private String shares() {
        List<String> shares = new ArrayList<>();
        Map<String, Double> byTopic = new LinkedHashMap<>();
        byTopic.put("maintenance", savings.maintenance());
        byTopic.put("stock", savings.stock());
        byTopic.put("crew", savings.crew());
        byTopic.forEach((topic, saving) -> {
            if (saving != 0) {
                shares.add(Words.whole(saving) + " on " + topic);
            }
        });
        return "The plan saves " + Words.list(shares) + ".";
    }

    private String covers() {
        CostItems items = budget.plan();
        return "Of the plan's cost, " + Words.whole(savings.rounded(items.downtime()))
                + " is lost work; the rest is parts"
                + (items.stock() > 0
                        ? ", labour and stocking."
                        : " and labour. Holding stock and waiting for parts are not counted.");
    }

    private Table comparison(String title) {
        Table.Builder table = Table.titled(title)
                .column("Cost", Table.Kind.TEXT)
                .column(phrases.inMoney("As today"), Table.Kind.COUNT)
                .column(phrases.inMoney("Plan"), Table.Kind.COUNT)
                .column(phrases.inMoney("Saving"), Table.Kind.COUNT);
        Map<String, ToDoubleFunction<CostItems>> rows = new LinkedHashMap<>();
        rows.put("Maintenance: parts used", CostItems::parts);
        rows.put("Maintenance: fitting and inspections", CostItems::fitting);
        rows.put("Maintenance: work lost in repairs and stops", CostItems::lostWork);
        rows.put("Stock: holding and transport", CostItems::stocking);
        rows.put("Stock: waiting for parts", CostItems::waitingForParts);
        rows.put("Crew: wages", CostItems::wages);
        rows.put("Crew: waiting for a mechanic", CostItems::waitingForMechanics);
        rows.put("Total", CostItems::total);
        rows.forEach((name, amount) -> {
            long today = Math.round(amount.applyAsDouble(budget.today()));
            long planned = Math.round(amount.applyAsDouble(budget.plan()));
            if (today != 0 || planned != 0) {
                table.row(name, today, planned, today - planned);
            }
        });
        return table.build();
    }

    private Table byMonth(String title) {
        return Table.of(title, months())
                .date("From", MonthJson::from)
                .count(phrases.inMoney("Parts"), month -> Math.round(month.parts))
                .count(phrases.inMoney("Labour"), month -> Math.round(month.labour))
                .count(phrases.inMoney("Downtime"), month -> Math.round(month.downtime))
                .count(phrases.inMoney("Stocking"), month -> Math.round(month.stocking))
                .count(phrases.inMoney("Total"), month -> Math.round(month.total))
                .count("Hours of planned work", month -> Math.round(month.plannedHours))
                .build();
    }

    private List<MonthJson> months() {
        return IntStream.range(0, budget.byPeriod().size())
                .mapToObj(this::month)
                .toList();
    }

    private MonthJson month(int period) {
        Periods periods = plan.usage().periods();
        CostItems items = budget.byPeriod().get(period);
        return new MonthJson(
                plan.usage()
                        .asOf()
                        .map(day -> day.plusDays(1 + Math.round(periods.end(period) - periods.days(period))))
                        .orElse(null),
                items.parts(),
                items.labour(),
                items.downtime(),
                items.stocking(),
                items.total(),
                IntStream.range(0, plan.fleet().sites().size())
                        .mapToDouble(site -> plan.crews().plannedWork().hours(site, period))
                        .sum());
    }
}
