package org.fieldready.planner.internal.report.crew;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.report.phrases.Savings;
import org.fieldready.planner.internal.steps.crew.Certainty;
import org.fieldready.planner.internal.steps.crew.CrewGoal;
import org.fieldready.planner.internal.steps.crew.Outlook;
import org.fieldready.planner.internal.steps.crew.SiteCrew;
import org.fieldready.planner.internal.steps.crew.SiteQueue;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chapter;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.text.Words;

/** The chapter on crews. */
public record CrewChapter(Plan plan) implements Chapter {
    private static final String SECTION = "crew";

    @Override
    public List<Report.Decision> decisions() {
        if (crews().isEmpty()) {
            return List.of();
        }
        String headline =
                Words.count(crews().stream().mapToLong(SiteCrew::mechanics).sum(), "mechanic")
                        + (crews().size() > 1 ? " at " + Words.count(crews().size(), "site") : "");
        List<String> lines = new ArrayList<>();
        addChanges(lines);
        addSaving(lines);
        new PlannedWorkView(plan).sentence().ifPresent(lines::add);
        addPeak(lines);
        if (lines.size() < 3
                || crews().stream().anyMatch(crew -> !crew.certainty().settled())) {
            lines.add(certainty());
        }
        return List.of(new Report.Decision("Crew", headline, lines, SECTION));
    }

    @Override
    public List<Report.Section> sections() {
        if (crews().isEmpty()) {
            return List.of();
        }
        CrewTables tables = new CrewTables(plan);
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Text((plan.crews().goal() instanceof CrewGoal.LeastCost
                        ? "Each crew is the one whose wages and downtime losses are least for the work done."
                        : "Each crew is the smallest that keeps waiting under "
                                + Words.percent(CrewGoal.LittleWaiting.SHARE) + " of the machines' time.")
                + " It counts breakdowns and planned stops in the season, and is large enough for the off-season work that the"
                + " plan includes. The availability here counts only those stops and waiting for a mechanic."));
        outlook().ifPresent(blocks::add);
        blocks.add(tables.overview());
        blocks.add(tables.sizesChart());
        tables.monthsChart().ifPresent(blocks::add);
        blocks.addAll(new PlannedWorkView(plan).blocks());
        blocks.add(new Block.Fold(
                "Other sizes, and how sure each crew is",
                List.of(
                        tables.sizes(),
                        new Block.Text(
                                "Each month is a queue by Palm's model, with the stops and repair times of the site's records, carried forward by the fleet's forecast."
                                        + " A size is settled when it stays the best over the "
                                        + Words.percent(Certainty.CONFIDENCE)
                                        + " confidence range of both together. A dash means that the range has no end on that side."),
                        tables.evidence())));
        return List.of(new Report.Section(SECTION, "Crew", blocks));
    }

    @Override
    public List<Table> sheets() {
        CrewTables tables = new CrewTables(plan);
        return crews().isEmpty() ? List.of() : List.of(tables.overview(), tables.sizes());
    }

    @Override
    public void addJson(JsonObject json) {
        json.put("crews", crews(), this::json);
    }

    private JsonObject json(SiteCrew crew) {
        SiteQueue.Season planned = crew.planned();
        SiteQueue.Season today = crew.asToday();
        CrewTables tables = new CrewTables(plan);
        return new JsonObject()
                .put("site", tables.name(crew))
                .put("mechanics", crew.mechanics())
                .put("mechanics_today", crew.today())
                .put("mechanics_at_peak", crew.atPeak())
                .put(
                        "busiest_month",
                        crew.busiestMonth() == null ? null : crew.busiestMonth().getValue())
                .put("machines", crew.work().machines())
                .put("expected_stops", planned.stops())
                .put("mtbf_hours", planned.operating() / planned.stops())
                .put("mean_repair_hours", planned.repairing() / planned.stops())
                .put("duty_hours", planned.dutyHours())
                .put("availability", planned.availability())
                .put("utilisation", planned.utilisation())
                .put("mean_wait_hours", planned.meanWait())
                .put("cost", tables.cost(planned))
                .put("availability_today", today == null ? null : today.availability())
                .put("cost_today", today == null ? null : tables.cost(today))
                .put("stops_on_record", crew.work().stops())
                .put("settled", crew.certainty().settled())
                .put("more_stops", crew.certainty().moreStops())
                .put("planned_hours", plan.crews().plannedWork().hours(crew.site()));
    }

    private Optional<Block> outlook() {
        Outlook outlook = plan.crews().outlook();
        if (!outlook.differs()) {
            return Optional.empty();
        }
        return Optional.of(new Block.Text("The crews are sized for "
                + Phrases.of(plan.usage()).horizon()
                + ". With the pieces at their present ages"
                + (plan.maintenance().followsAdvice() ? " and the advice followed" : "")
                + ", the same work brings " + change(outlook.stops(), "fewer") + " stops and "
                + change(outlook.stops() * outlook.repairTime(), "less") + " repair work than in the records."));
    }

    private static String change(double factor, String less) {
        return Math.round(100 * Math.abs(factor - 1)) + (factor >= 1 ? " % more" : " % " + less);
    }

    private void addChanges(List<String> lines) {
        List<SiteCrew> known =
                crews().stream().filter(crew -> crew.today() != null).toList();
        List<SiteCrew> changed = known.stream()
                .filter(crew -> !Objects.equals(crew.today(), crew.mechanics()))
                .toList();
        if (changed.isEmpty()) {
            if (!known.isEmpty()) {
                lines.add(
                        known.size() == crews().size()
                                ? "That is what you have today."
                                : "Today's crews, where known, are right.");
            }
            return;
        }
        List<String> changes = changed.stream()
                .map(crew -> "from " + crew.today() + " to " + crew.mechanics() + at(List.of(crew)))
                .toList();
        lines.add(
                changes.size() <= 3
                        ? "Go " + Words.list(changes) + "."
                        : Words.count(changed.size(), "crew changes", "crews change") + ": " + tally(changed) + ".");
    }

    private void addSaving(List<String> lines) {
        Phrases phrases = Phrases.of(plan.usage());
        Savings savings = new Savings(plan.budget(), phrases);
        if (savings.crew() != 0) {
            boolean frees = crews().stream().anyMatch(crew -> crew.today() != null && crew.mechanics() < crew.today());
            lines.add("In wages and waiting, the plan " + savings.saves(savings.crew()) + " in " + phrases.horizon()
                    + (frees ? ", if those freed have other work." : "."));
        }
    }

    private static String tally(List<SiteCrew> changed) {
        long growing = changed.stream().filter(CrewChapter::grows).count();
        long shrinking = changed.size() - growing;
        if (growing == 0) {
            return sitesNeed(shrinking) + " fewer mechanics than today";
        }
        return sitesNeed(growing) + " more mechanics than today"
                + (shrinking == 0 ? "" : ", and " + sitesNeed(shrinking) + " fewer");
    }

    private static String sitesNeed(long sites) {
        return Words.count(sites, "site needs", "sites need");
    }

    private static boolean grows(SiteCrew crew) {
        return crew.today() != null && crew.mechanics() > crew.today();
    }

    private void addPeak(List<String> lines) {
        List<SiteCrew> pressed = crews().stream()
                .filter(crew -> crew.atPeak() > crew.mechanics())
                .toList();
        if (!pressed.isEmpty()) {
            lines.add("Extra help is worth having in the busiest month" + at(pressed) + ".");
        }
    }

    private String certainty() {
        List<SiteCrew> open =
                crews().stream().filter(crew -> !crew.certainty().settled()).toList();
        if (open.isEmpty()) {
            return crews().size() > 1 ? "The records settle every size." : "The records settle that size.";
        }
        if (open.size() > 1) {
            return "The records do not yet settle the size" + at(open) + ".";
        }
        Certainty certainty = open.get(0).certainty();
        return certainty.moreStops() == null
                ? "A crew of " + certainty.rival() + " would do about as well" + at(open) + "."
                : "It takes about " + Words.count(certainty.moreStops(), "more timed stop") + " to settle the size"
                        + at(open) + ".";
    }

    private String at(List<SiteCrew> some) {
        if (crews().size() == 1) {
            return "";
        }
        return " at "
                + (some.size() > 3
                        ? Words.count(some.size(), "site")
                        : Words.list(
                                some.stream().map(new CrewTables(plan)::name).toList()));
    }

    private List<SiteCrew> crews() {
        return plan.crews().sites();
    }
}
