package org.fieldready.planner.internal.report.maintenance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.fleet.settings.MaintenanceSettings;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.maintenance.Maintenance;
import org.fieldready.planner.internal.steps.maintenance.PartPolicy;
import org.fieldready.planner.internal.steps.maintenance.StockChange;
import org.fieldready.planner.internal.steps.maintenance.Verdict;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chapter;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.text.Words;

/** The chapter on how to maintain each part, and what to replace before the season. */
public final class MaintenanceChapter implements Chapter {
    private static final String SECTION = "maintenance";

    private final Plan plan;
    private final Phrases phrases;
    private final List<Reasons> parts;

    /** The largest saving first. */
    private final List<Reasons> changes;

    private final List<Reasons> unchanged;

    /** The parts with no costs that would pay at some ratio, the lowest first. */
    private final List<Reasons> worthCosting;

    private final MethodTables tables;
    private final OffSeasonList offSeason;
    private final StockEffect effect;
    private final MaintenanceCard card;

    public MaintenanceChapter(Plan plan) {
        this.plan = plan;
        phrases = Phrases.of(plan.usage());
        parts = IntStream.range(0, plan.fleet().parts().size())
                .mapToObj(part -> new Reasons(plan, part, phrases))
                .toList();
        changes = where(PartPolicy::changes).stream()
                .sorted(Comparator.comparingDouble(one -> -one.policy().yearlySaving()))
                .toList();
        unchanged = where(policy -> policy.advice() != null && !policy.changes());
        worthCosting = where(policy -> policy.breakEvenRatio() != null).stream()
                .sorted(Comparator.comparingDouble(
                        one -> Objects.requireNonNull(one.policy().breakEvenRatio())))
                .toList();
        tables = new MethodTables(phrases);
        offSeason = new OffSeasonList(plan, phrases);
        effect = new StockEffect(plan, phrases, StockChange.of(plan.maintenance()));
        card = new MaintenanceCard(plan, phrases, changes, offSeason);
    }

    /** An estimated amount, to two digits. */
    static String about(double amount, Phrases phrases) {
        return ("about " + Words.significant(amount, 2) + " " + phrases.currency()).strip();
    }

    @Override
    public List<Report.Decision> decisions() {
        if (!hasLives()) {
            return List.of();
        }
        if (!changes.isEmpty()) {
            return List.of(new Report.Decision("Maintenance", card.headline(), card.lines(), SECTION));
        }
        List<String> lines = new ArrayList<>();
        int unsettled = where(policy -> policy.verdict() == Verdict.UNSETTLED).size();
        if (unsettled > 0) {
            lines.add("For " + Words.count(unsettled, "part") + " the records do not yet settle it.");
        }
        if (!worthCosting.isEmpty()) {
            PartPolicy first = worthCosting.get(0).policy();
            lines.add("Replacing " + worthCosting.get(0).part().name() + " early pays if a failure costs "
                    + Words.significant(Objects.requireNonNull(first.breakEvenRatio()), 2)
                    + " times a planned replacement.");
        }
        if (withoutCosts() > 0) {
            if (worthCosting.isEmpty() && unchanged.isEmpty()) {
                lines.add("The records show no sure wear, so replacing by age is unlikely to be advised.");
            }
            boolean priced = where(policy -> policy.verdict() == Verdict.NO_COSTS).stream()
                    .allMatch(one -> one.part().price() != null);
            lines.add(
                    "Add " + (priced ? "" : "price and ") + "failure_cost to the parts table to compare the methods.");
        }
        return List.of(new Report.Decision("Maintenance", headline(), lines, SECTION));
    }

    @Override
    public List<Report.Section> sections() {
        if (!hasLives()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>();
        if (!changes.isEmpty()) {
            blocks.add(new Block.Text("The savings are against today's practice. Those of " + phrases.horizon()
                    + " differ from the long run's, since they start from the pieces' present ages. Both"
                    + " count pieces, fitting, inspections and lost work. An age is the piece's own, since it was"
                    + " fitted. Each part's page gives its reason."));
            blocks.add(tables.changes(changes, plan.maintenance()));
        }
        if (showsEffect()) {
            blocks.addAll(effect.blocks());
        } else if (!changes.isEmpty() && !plan.maintenance().followsAdvice()) {
            blocks.add(new Block.Caution("Demand and the order follow today's practice. If you take this advice, plan"
                    + " again with the setting policy at recommended: replacing early uses more pieces."));
        }
        if (!unchanged.isEmpty()) {
            blocks.add(new Block.Heading("No change"));
            blocks.add(tables.unchanged(unchanged));
        }
        if (withoutCosts() > 0) {
            addWithoutCosts(blocks);
        }
        blocks.add(new Block.Fold("How the method is chosen", List.of(new Block.Text(howChosen()))));
        Report.Section methods = new Report.Section(SECTION, "Maintenance", blocks);
        return offSeason.jobs() > 0 ? List.of(methods, offSeason.section()) : List.of(methods);
    }

    @Override
    public String partSummary(int part) {
        Reasons one = parts.get(part);
        if (one.policy().changes() && !plan.maintenance().followsAdvice()) {
            return "Advice, not yet in the order: " + lowerFirst(one.advice()) + ".";
        }
        return one.policy().advice() == null ? "" : one.advice() + ".";
    }

    @Override
    public List<Block> aboutPart(int part) {
        Reasons one = parts.get(part);
        boolean nothingToSay = one.policy().verdict() == Verdict.NO_LIFE
                && one.policy().costs() == null
                && one.policy().today().interval() == null;
        return nothingToSay ? List.of() : new PartPage(one, phrases).blocks();
    }

    @Override
    public List<Table> sheets() {
        List<Table> sheets = new ArrayList<>();
        if (hasLives()) {
            sheets.add(tables.sheet(parts));
        }
        if (offSeason.jobs() > 0) {
            sheets.add(offSeason.sheet());
        }
        if (showsEffect()) {
            sheets.add(effect.table("Effect of the advice"));
        }
        return sheets;
    }

    /** Written also when it is empty, so that no earlier run's list is left in the folder. */
    @Override
    public Map<String, Table> csvFiles() {
        return Map.of("off-season.csv", offSeason.csv());
    }

    @Override
    public void addJson(JsonObject json) {
        boolean follows = plan.maintenance().followsAdvice();
        json.put(
                "maintenance",
                new JsonObject()
                        .put("policy", follows ? "recommended" : "current")
                        .put("changes", changes.size())
                        .put("yearly_saving", yearlySaving())
                        .put("saving", card.saving())
                        .put("extra_pieces", card.extraPieces())
                        .put("extra_pieces_value", card.extraValue())
                        .put("off_season_jobs", offSeason.jobs())
                        .put("off_season_pieces", offSeason.pieces())
                        .put("off_season_saving", offSeason.saving())
                        .put("extra_stock", follows ? effect.extraPieces() : null)
                        .put("extra_stock_value", follows ? effect.extraValue() : null));
        json.put("off_season", offSeason.json());
    }

    @Override
    public void addPartJson(int part, JsonObject entry) {
        entry.put("policy", new PartPage(parts.get(part), phrases).json());
    }

    /** The comparison is of stocks for a whole season, which a least-cost plan does not keep. */
    private boolean showsEffect() {
        return !effect.changes().isEmpty() && plan.leastCost().isEmpty();
    }

    private String headline() {
        return unchanged.isEmpty() ? "No advice without costs" : "No change is sure to pay";
    }

    private void addWithoutCosts(List<Block> blocks) {
        blocks.add(new Block.Heading("Parts with no costs"));
        String lead = "Price or failure_cost is missing for " + Words.count(withoutCosts(), "part") + ". ";
        if (worthCosting.isEmpty()) {
            blocks.add(new Block.Text(lead + "The records show no sure wear there, so no fixed age would be advised."));
            return;
        }
        blocks.add(
                new Block.Text(lead + "The parts below wear out. Divide the whole cost of a sudden failure by that of"
                        + " a planned replacement: from the ratio shown, replacing at a fixed age very likely pays."
                        + (worthCosting.size() < withoutCosts() ? " The others show no sure wear." : "")));
        blocks.add(tables.breakEven(worthCosting));
    }

    private String howChosen() {
        return "Each method's long-run cost per unit of use is averaged over all the Weibull lives that the records allow."
                + " Work during the season bears the cost of its stop, and is advised only where it is expected to save 1 % or more, and the chance that it saves"
                + " anything is at least "
                + Words.percent(plan.fleet().settings().get(MaintenanceSettings.CONFIDENCE))
                + " (setting policy_confidence). An interval in force is changed only by the same test. Before the season, each"
                + " piece of a part that surely wears is replaced or kept, whichever is expected to cost less over this"
                + " season and the later ones. A part needs "
                + Maintenance.LEAST_FAILURES + " failures of its own. Inspection is judged by the delay-time model, and"
                + " accidents count as failures that nothing prevents.";
    }

    private double yearlySaving() {
        return changes.stream().mapToDouble(one -> one.policy().yearlySaving()).sum();
    }

    private boolean hasLives() {
        return parts.stream().anyMatch(one -> one.policy().verdict() != Verdict.NO_LIFE);
    }

    private int withoutCosts() {
        return where(policy -> policy.verdict() == Verdict.NO_COSTS).size();
    }

    private List<Reasons> where(Predicate<PartPolicy> wanted) {
        return parts.stream().filter(one -> wanted.test(one.policy())).toList();
    }

    static String lowerFirst(String text) {
        return Character.toLowerCase(text.charAt(0)) + text.substring(1);
    }
}
