package org.fieldready.planner.internal.report.reliability;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fieldready.models.internal.forecast.Effect;
import org.fieldready.models.internal.forecast.FleetFactors;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Machine;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.internal.steps.reliability.Unevenness;
import org.fieldready.planner.internal.steps.reliability.Unevenness.Finding;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Hard sites, bad machines, ageing and worse pieces, in words, charts and JSON. */
final class UnevennessView {
    private static final String TITLE = "Where parts go faster";
    private static final int IN_A_CHART = 10;
    private static final int AGES_IN_THE_CHART = 12;
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMMM yyyy", Locale.ENGLISH);

    private final Plan plan;
    private final Fleet fleet;
    private final Phrases phrases;
    private final List<Finding> findings;

    UnevennessView(Plan plan, Phrases phrases) {
        this.plan = plan;
        this.phrases = phrases.on(plan.usage().clock());
        fleet = plan.fleet();
        findings = plan.reliability().unevenness();
    }

    /** The dearest finding, for the card. */
    List<String> lines() {
        return findings.stream()
                .limit(1)
                .map(first -> withCost(first)
                        + (findings.size() > 1
                                ? " See " + Words.count(findings.size() - 1, "more such finding") + "."
                                : ""))
                .toList();
    }

    List<Block> blocks() {
        if (findings.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Heading(TITLE));
        blocks.add(new Block.Text(
                "These differences are beyond chance, and the plan allows for them. The extra pieces are those of "
                        + phrases.horizon()
                        + ", under today's maintenance, that would be saved if the cause were removed now."
                        + (findings.size() > 1 ? " Causes overlap, so the lines do not add up." : "")));
        blocks.add(table(""));
        blocks.add(extraChart());
        if (has(Effect.SITE)) {
            blocks.add(sitesChart());
        }
        if (has(Effect.AGEING)) {
            blocks.add(ageingChart());
        }
        return blocks;
    }

    List<Block> aboutPart(int part) {
        return findings.stream()
                .filter(finding -> finding.effect() == Effect.RECENT_CHANGE && finding.subject() == part)
                .<Block>map(finding -> new Block.Caution(withCost(finding) + " Has the supplier or the make changed?"))
                .toList();
    }

    Table sheet() {
        return table(TITLE);
    }

    List<JsonObject> json() {
        return findings.stream().map(this::json).toList();
    }

    private JsonObject json(Finding finding) {
        boolean ofHazard = finding.effect() == Effect.SITE || finding.effect() == Effect.MACHINE;
        return new JsonObject()
                .put("kind", JsonObject.word(finding.effect()))
                .put("subject", id(finding))
                .put("hazard_factor", ofHazard ? finding.ratio() : null)
                .put("life_share", ofHazard ? null : finding.ratio())
                .put("since", since(finding))
                .put("pieces", finding.pieces())
                .put("extra_pieces", finding.extraPieces())
                .put("extra_cost", finding.extraCost());
    }

    private Table table(String title) {
        return Table.of(title, findings)
                .text("Finding", finding -> sentence(finding) + ".")
                .number("Extra pieces", Finding::extraPieces)
                .money(phrases.inMoney("Extra cost"), Finding::extraCost)
                .build()
                .withoutEmptyColumns();
    }

    private String withCost(Finding finding) {
        Double cost = finding.extraCost();
        return sentence(finding) + ": about "
                + (cost == null
                        ? Words.count(Math.max(1, Math.round(finding.extraPieces())), "piece")
                        : phrases.aboutMoney(cost))
                + " more in " + phrases.horizon() + ".";
    }

    private String sentence(Finding finding) {
        String times = " breaks parts " + Words.significant(finding.ratio(), 2) + " times as often as ";
        String share = Words.significant(100 * finding.ratio(), 2) + " % as long as ";
        LocalDate since = since(finding);
        return switch (finding.effect()) {
            case SITE -> label(finding) + times + "the fleet, for the same work";
            case MACHINE -> label(finding) + times + "machines like it, for the same work";
            case AGEING ->
                "On a machine that has run "
                        + phrases.use(plan.estimates().prior().typicalAge()) + ", a new piece typically lasts " + share
                        + "the original";
            case RECENT_CHANGE ->
                label(finding) + ": pieces fitted "
                        + (since == null
                                ? "in the last " + finding.months() + " months of work"
                                : "since about " + MONTH.format(since))
                        + " last " + share + "earlier ones";
        };
    }

    private @Nullable LocalDate since(Finding finding) {
        return plan.usage()
                .asOf()
                .filter(today -> finding.effect() == Effect.RECENT_CHANGE)
                .map(today -> today.plusDays(1).minusMonths(finding.months()))
                .orElse(null);
    }

    private @Nullable String id(Finding finding) {
        return switch (finding.effect()) {
            case SITE -> fleet.sites().get(finding.subject()).id();
            case MACHINE -> fleet.machines().get(finding.subject()).id();
            case AGEING -> null;
            case RECENT_CHANGE -> fleet.parts().get(finding.subject()).id();
        };
    }

    private String label(Finding finding) {
        return switch (finding.effect()) {
            case SITE -> fleet.sites().get(finding.subject()).id();
            case MACHINE -> "Machine " + id(finding);
            case AGEING -> "Ageing";
            case RECENT_CHANGE -> fleet.parts().get(finding.subject()).name();
        };
    }

    private boolean has(Effect effect) {
        return findings.stream().anyMatch(finding -> finding.effect() == effect);
    }

    private Chart extraChart() {
        List<Finding> first = findings.stream().limit(IN_A_CHART).toList();
        return new Chart(
                "Pieces needed in " + phrases.horizon(),
                Chart.Axis.of("", first, this::label),
                new Chart.Axis("Pieces", Chart.Scale.COUNT),
                List.of(
                        bars("As it is", first, Finding::pieces),
                        bars("With the cause removed", first, finding -> finding.pieces() - finding.extraPieces())));
    }

    private Chart sitesChart() {
        FleetFactors factors = plan.estimates().prior().factors();
        List<Integer> hardest = fleet.machines().stream()
                .map(Machine::site)
                .distinct()
                .sorted(Comparator.comparingDouble(factors::ofSite).reversed())
                .limit(IN_A_CHART)
                .toList();
        return new Chart(
                "How often each site breaks parts, for the same work",
                Chart.Axis.of("", hardest, site -> fleet.sites().get(site).id()),
                new Chart.Axis("Times the fleet's average", Chart.Scale.LINEAR),
                List.of(bars("Site", hardest, factors::ofSite)));
    }

    private Chart ageingChart() {
        double step = 1.5 * plan.estimates().prior().typicalAge() / AGES_IN_THE_CHART;
        double[] ages = IntStream.rangeClosed(0, AGES_IN_THE_CHART)
                .mapToDouble(i -> i * step)
                .toArray();

        return new Chart(
                "A new piece's life, by the age of its machine",
                new Chart.Axis(phrases.inUse("Machine's age"), Chart.Scale.LINEAR),
                new Chart.Axis("Share of the original's life", Chart.Scale.PERCENT),
                List.of(Chart.Series.curve(
                        "A typical part",
                        Chart.Style.LINE,
                        ages,
                        age -> Unevenness.lifeShareAt(plan.estimates(), age))));
    }

    private static <T> Chart.Series bars(String name, List<T> items, ToDoubleFunction<T> height) {
        return Chart.Series.byCategory(name, Chart.Style.BARS, items, height);
    }
}
