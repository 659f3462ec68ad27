package org.fieldready.planner.internal.report.reliability;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fieldready.models.life.LifeEstimate;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.internal.steps.reliability.LifeDifference;
import org.fieldready.planner.internal.steps.reliability.PartReliability;
import org.fieldready.planner.internal.steps.reliability.Reliability;
import org.fieldready.planner.internal.steps.reliability.Requirement;
import org.fieldready.planner.internal.steps.reliability.WeakPoint;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The card and the section on the parts that cost most, fall short, or differ between groups. */
final class WeakPoints {
    static final String ID = "weak-points";
    private static final int ON_THE_CARD = 3;
    private static final int IN_THE_CHART = 10;
    private static final int MOST_DIFFERENCES = 200;

    private final List<Part> parts;
    private final Reliability reliability;
    private final Phrases phrases;
    private final boolean hasCost;
    private final boolean hasDowntime;

    WeakPoints(Plan plan, Phrases phrases) {
        this.phrases = phrases;
        parts = plan.fleet().parts();
        reliability = plan.reliability();
        hasCost = reliability.weakPoints().stream().anyMatch(point -> point.costShare() != null);
        hasDowntime = reliability.weakPoints().stream().anyMatch(point -> point.downtimeShare() != null);
    }

    Report.Decision decision(List<String> aboutUnevenness, List<String> aboutMachines) {
        List<WeakPoint> worst =
                reliability.weakPoints().stream().limit(ON_THE_CARD).toList();
        List<String> lines = new ArrayList<>();
        if (reliability.weakPoints().size() > ON_THE_CARD) {
            lines.add(Words.list(worst.stream().map(point -> name(point.part())).toList()) + " make " + shares(worst)
                    + ".");
        } else {
            LifeEstimate.Fitted fit =
                    reliability.parts().get(worst.get(0).part()).ofNew().fit();
            lines.add(Words.count(
                            reliability
                                    .parts()
                                    .get(worst.get(0).part())
                                    .burden()
                                    .pieces(),
                            "piece") + " failed."
                    + (fit == null
                            ? ""
                            : " "
                                    + new LifeWords(phrases.ofPart(worst.get(0).part())
                                                    .unit())
                                            .headline(fit)));
        }
        lines.addAll(aboutUnevenness);
        addNames(
                lines,
                "Short of the required life: ",
                part -> part.requirement() == Requirement.FALLS_SHORT
                        || part.meanRequirement() == Requirement.FALLS_SHORT);
        addNames(lines, "Repaired pieces fail sooner than new ones: ", WeakPoints::repairedAreWorse);
        lines.addAll(aboutMachines);
        return new Report.Decision(
                "Weak points",
                name(worst.get(0).part()) + (parts.size() == 1 ? "" : whyWorst(worst.get(0))),
                lines.stream().limit(4).toList(),
                ID);
    }

    private static String whyWorst(WeakPoint point) {
        if (point.costShare() == null && point.downtimeShare() == null) {
            return " fails most";
        }
        return orZero(point.costShare()) >= orZero(point.downtimeShare()) ? " costs most" : " causes most downtime";
    }

    private static boolean repairedAreWorse(PartReliability part) {
        return part.comparisons().stream()
                .anyMatch(comparison -> comparison.differs()
                        && comparison.between() == LifeDifference.Between.NEW_AND_REPAIRED
                        && comparison.failures() > comparison.expected());
    }

    private void addNames(List<String> lines, String lead, Predicate<PartReliability> wanted) {
        List<String> names = reliability.weakPoints().stream()
                .filter(point -> wanted.test(reliability.parts().get(point.part())))
                .map(point -> name(point.part()))
                .toList();
        if (names.size() > ON_THE_CARD) {
            lines.add(
                    lead + String.join(", ", names.subList(0, 2)) + " and " + Words.whole(names.size() - 2) + " more.");
        } else if (!names.isEmpty()) {
            lines.add(lead + Words.list(names) + ".");
        }
    }

    private String shares(List<WeakPoint> points) {
        List<String> shares = new ArrayList<>();
        if (hasCost) {
            shares.add(sum(points, WeakPoint::costShare) + " of the cost of failures");
        }
        if (hasDowntime) {
            shares.add(sum(points, WeakPoint::downtimeShare) + " of the parts' downtime");
        }
        return shares.isEmpty() ? sum(points, WeakPoint::piecesShare) + " of the failed pieces" : Words.list(shares);
    }

    private static String sum(List<WeakPoint> points, Function<WeakPoint, @Nullable Double> share) {
        return Words.significant(
                        100
                                * points.stream()
                                        .mapToDouble(point -> orZero(share.apply(point)))
                                        .sum(),
                        2) + " %";
    }

    List<Block> blocks(List<Block> aboutUnevenness) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Text("Every part that has failed, worst first: by its share of "
                + (hasCost && hasDowntime
                        ? "the cost of failures or of their downtime, whichever is larger"
                        : hasCost ? "the cost of failures" : hasDowntime ? "the downtime" : "the failed pieces")
                + ". The figures cover all the records, with accidents and without preventive work."));
        if (reliability.weakPoints().size() > 1) {
            blocks.add(chart());
        }
        blocks.add(table(""));
        blocks.addAll(aboutUnevenness);
        blocks.addAll(differences());
        return blocks;
    }

    private Chart chart() {
        List<WeakPoint> worst =
                reliability.weakPoints().stream().limit(IN_THE_CHART).toList();
        List<Chart.Series> series = new ArrayList<>();
        if (hasCost) {
            series.add(bars("Cost", worst, WeakPoint::costShare));
        }
        if (hasDowntime) {
            series.add(bars("Downtime", worst, WeakPoint::downtimeShare));
        }
        if (series.isEmpty()) {
            series.add(bars("Failed pieces", worst, WeakPoint::piecesShare));
        }
        return new Chart(
                "The worst parts",
                Chart.Axis.of("", worst, point -> name(point.part())),
                new Chart.Axis("Share of all parts' failures", Chart.Scale.PERCENT),
                series);
    }

    private static Chart.Series bars(String name, List<WeakPoint> points, Function<WeakPoint, @Nullable Double> share) {
        return Chart.Series.byCategory(name, Chart.Style.BARS, points, point -> orZero(share.apply(point)));
    }

    Table table(String title) {
        record Row(Part part, PartReliability found, LifeEstimate.@Nullable Fitted fit) {}
        List<Row> rows = new ArrayList<>();
        for (WeakPoint point : reliability.weakPoints()) {
            PartReliability found = reliability.parts().get(point.part());
            rows.add(new Row(parts.get(point.part()), found, found.ofNew().fit()));
        }
        Table table = Table.of(title, rows)
                .part("Part", row -> row.part.id())
                .text("Name", row -> row.part.name().equals(row.part.id()) ? null : row.part.name())
                .count("Failed pieces", row -> row.found.burden().pieces())
                .money(phrases.inMoney("Cost"), row -> row.found.burden().cost())
                .number("Downtime (hours)", row -> row.found.burden().downtimeHours())
                .text("How it fails", row -> row.fit == null ? null : LifeWords.pattern(row.fit))
                .number(
                        phrases.inUse("9 in 10 last past"),
                        row -> row.fit == null ? null : row.fit.b10().value())
                .number(phrases.inUse("Required life"), row -> row.part.requiredLife())
                .text("Against that", row -> against(row.part.requiredLife(), row.found.requirement()))
                .number(phrases.inUse("Required mean life"), row -> row.part.requiredMeanLife())
                .text("Against that mean", row -> against(row.part.requiredMeanLife(), row.found.meanRequirement()))
                .build();
        return phrases.withUnitsOfParts(table).withoutEmptyColumns();
    }

    private static @Nullable String against(@Nullable Double required, Requirement finding) {
        return required == null ? null : FindingWords.requirement(finding);
    }

    private List<Block> differences() {
        Table.Builder table = Table.titled("")
                .column("Part", Table.Kind.PART)
                .column("Name", Table.Kind.TEXT)
                .column("Finding", Table.Kind.TEXT);
        int tests = 0;
        int found = 0;
        for (WeakPoint point : reliability.weakPoints()) {
            Part part = parts.get(point.part());
            for (LifeDifference comparison :
                    reliability.parts().get(point.part()).comparisons()) {
                tests++;
                if (comparison.differs() && ++found <= MOST_DIFFERENCES) {
                    table.row(
                            part.id(),
                            part.name().equals(part.id()) ? null : part.name(),
                            FindingWords.difference(comparison));
                }
            }
        }
        if (tests == 0) {
            return List.of();
        }
        Block heading = new Block.Heading("Where lives differ");
        String made =
                "Of " + Words.count(tests, "comparison") + " between new and repaired pieces, machine types or sites, ";
        return found == 0
                ? List.of(heading, new Block.Text(made + "none shows a difference beyond chance."))
                : List.of(
                        heading,
                        new Block.Text(made + Words.count(found, "shows", "show")
                                + " a difference beyond chance. Expect up to 1 in 20 such findings to be a fluke."
                                + (found > MOST_DIFFERENCES
                                        ? " The " + MOST_DIFFERENCES
                                                + " of the worst parts are listed, and each part's page has its own."
                                        : "")),
                        table.build().withoutEmptyColumns());
    }

    private String name(int part) {
        return parts.get(part).name();
    }

    private static double orZero(@Nullable Double share) {
        return share == null ? 0 : share;
    }
}
