package org.fieldready.planner.internal.report.maintenance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fieldready.models.internal.policy.Advice;
import org.fieldready.models.internal.policy.JudgedRoutine;
import org.fieldready.models.internal.policy.Routine;
import org.fieldready.models.policy.Method;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.maintenance.PartPolicy;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.text.Words;

/** One part's maintenance, on its page and in plan.json. */
record PartPage(Reasons reasons, PartPolicy policy, Phrases phrases) {
    PartPage(Reasons reasons, Phrases ofFleet) {
        this(reasons, reasons.policy(), ofFleet.ofPart(reasons.index()));
    }

    /** Cost rates are per unit of one piece's use. */
    JsonObject json() {
        Advice advice = policy.advice();
        Routine advised = policy.advised();
        JsonObject today = new JsonObject()
                .put("method", JsonObject.word(policy.today().method()))
                .put("interval", policy.today().interval())
                .put("cost_rate", advice == null ? null : advice.today().costRate());
        return new JsonObject()
                .put("method", JsonObject.word(advised.method()))
                .put("interval", advised.interval())
                .put("off_season_age", policy.programme().offSeasonAge())
                .put("verdict", policy.verdict().key())
                .put("changes", policy.changes())
                .put("cost_rate", advice == null ? null : advice.advised().costRate())
                .put("yearly_saving", advice == null ? null : policy.yearlySaving())
                .put(
                        "chance_it_pays",
                        advice == null || !advised.isPreventive()
                                ? null
                                : advice.advised().chanceItPays())
                .put(
                        "cost_ratio",
                        policy.costs() == null ? null : policy.costs().ratio())
                .put("break_even_ratio", policy.breakEvenRatio())
                .put("today", today)
                .put("reason", reasons.reason());
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Maintenance")));
        Advice advice = policy.advice();
        if (advice == null) {
            String kept = policy.today().interval() == null ? "" : reasons.advice() + ". ";
            blocks.add(new Block.Text(kept + reasons.reason()));
            return blocks;
        }
        blocks.add(new Block.Text(reasons.advice() + ". " + reasons.reason() + leeway(advice)));
        if (!policy.ageByType().isEmpty()) {
            List<String> ages = policy.ageByType().entrySet().stream()
                    .map(type -> phrases.use(type.getValue()) + " on "
                            + (type.getKey().isEmpty() ? "machines with no type" : type.getKey()))
                    .toList();
            blocks.add(
                    new Block.Text("Its life differs between machine types. The plan takes one age for all; an age for"
                            + " each would save a little more: " + Words.list(ages) + "."));
        }
        PartPolicy.Programme renewal = policy.programme();
        if (!renewal.jobs().isEmpty()) {
            blocks.add(new Block.Text("Replace " + Words.count(renewal.pieces(), "piece")
                    + " before the season, as the off-season list says. That saves "
                    + MaintenanceChapter.about(renewal.saving(), phrases) + " against leaving them in all season."));
        }
        PartPolicy.Curve curve = policy.curve();
        if (curve != null && policy.yearlyUse() > 0) {
            blocks.add(chart(advice, curve));
            blocks.add(new Block.Fold("The methods compared", List.of(comparison(advice))));
        }
        return blocks;
    }

    private String leeway(Advice advice) {
        if (!policy.changes() || !advice.advised().equals(advice.fixedInterval())) {
            return "";
        }
        if (Double.isInfinite(advice.longest()) || advice.shortest() == advice.longest()) {
            return "";
        }
        return " Any age from " + Words.number(advice.shortest()) + " to " + Words.number(advice.longest()) + " "
                + phrases.unit() + " is nearly as good.";
    }

    private Chart chart(Advice advice, PartPolicy.Curve curve) {
        double[] ages = curve.ages();
        double[] yearly = Arrays.stream(curve.costRates())
                .map(rate -> rate * policy.yearlyUse())
                .toArray();
        double[] ends = {ages[0], ages[ages.length - 1]};
        List<Chart.Series> series = new ArrayList<>();
        series.add(new Chart.Series("Replace at this age, at any time of year", Chart.Style.LINE, ages, yearly));
        series.add(level("Run to failure", advice.runToFailure(), ends));
        others(advice).forEach(other -> series.add(level(reasons.words(other.routine()), other, ends)));
        List<Chart.Mark> marks = new ArrayList<>();
        Double today = policy.today().interval();
        if (today != null && today <= 2 * ends[1]) {
            marks.add(new Chart.Mark("today", today));
        }
        if (policy.changes() && policy.advised().method() == Method.FIXED_INTERVAL) {
            marks.add(new Chart.Mark(
                    "advice", Objects.requireNonNull(policy.advised().interval())));
        }
        return new Chart(
                "What the part costs the fleet in a year, in the long run",
                new Chart.Axis(phrases.inUse("Age at replacement"), Chart.Scale.LINEAR),
                new Chart.Axis(phrases.inMoney("Cost a year"), Chart.Scale.LINEAR),
                series,
                marks);
    }

    /** The routines other than running to failure and a plain interval. */
    private Stream<JudgedRoutine> others(Advice advice) {
        boolean plain = !policy.changes()
                || !policy.advised().isPreventive()
                || advice.advised().equals(advice.fixedInterval());
        return Stream.of(advice.offSeason(), advice.inspection(), plain ? null : advice.advised())
                .filter(Objects::nonNull)
                .distinct();
    }

    private Chart.Series level(String name, JudgedRoutine option, double[] ends) {
        return Chart.Series.curve(name, Chart.Style.DASHED, ends, age -> option.costRate() * policy.yearlyUse());
    }

    private Table comparison(Advice advice) {
        Table.Builder table = Table.titled("")
                .column("Method", Table.Kind.TEXT)
                .column(phrases.inMoney("Cost a year"), Table.Kind.COUNT)
                .column("Fail suddenly", Table.Kind.PERCENT)
                .column("Chance that it beats running to failure", Table.Kind.PERCENT);
        addRow(table, "Run to failure", advice.runToFailure(), false);
        if (policy.today().interval() != null || reasons.hasPreventiveWork()) {
            addRow(table, reasons.today() + " (today)", advice.today(), true);
        }
        addRow(table, reasons.words(advice.fixedInterval().routine()), advice.fixedInterval(), true);
        others(advice).forEach(other -> addRow(table, reasons.words(other.routine()), other, true));
        return table.build();
    }

    private void addRow(Table.Builder table, String name, JudgedRoutine option, boolean preventive) {
        table.row(
                name,
                Math.round(option.costRate() * policy.yearlyUse()),
                option.failingShare(),
                // The posterior's far tails are left out, so it cannot vouch for certainty.
                preventive ? Math.min(0.99, option.chanceItPays()) : null);
    }
}
