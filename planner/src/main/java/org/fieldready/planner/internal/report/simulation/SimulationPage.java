package org.fieldready.planner.internal.report.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.fleet.settings.NetworkSettings;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.simulation.Findings;
import org.fieldready.planner.internal.simulation.Gauge;
import org.fieldready.planner.internal.simulation.Measure;
import org.fieldready.planner.internal.simulation.RatioEstimator;
import org.fieldready.planner.internal.simulation.Setup;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Document;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The answer of {@code simulate}. */
public record SimulationPage(Setup setup, int runs, long seed, Findings findings, List<String> assumptions) {
    private static final int LISTED = 10;
    private static final int SITES_LISTED = 25;
    private static final int RUNS_FOR_A_RANGE = 20;
    private static final int POINTS = 100;
    private static final double OFTEN_EMPTY = 0.8;

    public Object json() {
        return SimulationJson.of(this, disagreements());
    }

    public Document document() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Text(opening()));
        List<String> gaps = disagreements();
        if (gaps.isEmpty()) {
            blocks.add(new Block.Text("The simulation agrees with the prediction."));
        } else {
            blocks.add(new Block.Caution("The simulation and the prediction disagree on "
                    + Words.count(gaps.size(), "figure") + (gaps.size() > LISTED ? ", all listed with --json" : "")
                    + ". The simulation is the better guide there: it follows each piece through the season."));
            blocks.add(new Block.Bullets(gaps.stream().limit(LISTED).toList()));
            causeOfGaps().ifPresent(cause -> blocks.add(new Block.Text(cause)));
        }
        if (setup.hasLevels()) {
            blocks.add(fleet("The stock", Measure.OF_LEVELS::contains));
        }
        blocks.add(fleet("The whole fleet", measure -> !Measure.OF_LEVELS.contains(measure)));
        blocks.add(new Block.Text("The margin is the " + Words.percent(RatioEstimator.CONFIDENCE)
                + " confidence interval of the mean over all runs. More runs narrow it. A figure disagrees when"
                + " the gap beyond that margin matters: 1 point of availability, or for an amount, 15 % of one that is not tiny."
                + (setup.hasLevels() ? " For the stock it is 10 %." : "")
                + " Predicted is what the plan's forecast, stock and crews give together."));
        if (findings.availabilities().length >= RUNS_FOR_A_RANGE) {
            blocks.add(seasons());
        }
        if (findings.sites().size() > 1) {
            blocks.add(findings.fleet().containsKey(Measure.AVAILABILITY) ? sites() : stores());
        }
        if (!findings.parts().isEmpty()) {
            blocks.add(parts());
        }
        if (!assumptions.isEmpty()) {
            blocks.add(new Block.Fold(
                    "Assumed, beyond what the plan's report lists", List.of(new Block.Bullets(assumptions))));
        }
        return new Document(
                setup.asToday() ? "The season with today's stock and crews" : "The season under the plan", blocks);
    }

    /** The known limits of the formulas, where they apply. */
    private Optional<String> causeOfGaps() {
        Double fillRate = read(findings.fleet(), Measure.FILL_RATE, Gauge::simulated);
        if (fillRate != null && fillRate < OFTEN_EMPTY) {
            return Optional.of("The shelves are often empty here, and the prediction is rough then. It spreads the lost"
                    + " work evenly over the season, but a machine that waits for one part needs no other meanwhile.");
        }
        if (!setup.resupplied()) {
            return Optional.empty();
        }
        return Optional.of(
                setup.fleet().settings().isGiven(NetworkSettings.BUSY_DAYS)
                        ? "The resupply levels take demand as steady over busy_days. Leave that setting out to use each part's season from the records."
                        : "The resupply levels take demand as steady through each part's season, and miss its peaks.");
    }

    private String opening() {
        return Words.count(runs, "run") + " of " + phrases().horizon() + ", with seed " + seed + "."
                + range(Measure.AVAILABILITY, " Availability is ", findings.availabilities())
                + range(Measure.COST, " The season costs ", findings.costs());
    }

    private String range(Measure measure, String start, double[] sorted) {
        Gauge gauge = findings.fleet().get(measure);
        if (gauge == null) {
            return "";
        }
        MeasureLabels labels = new MeasureLabels(phrases());
        int tail = sorted.length / RUNS_FOR_A_RANGE;
        return start
                + labels.value(measure, gauge.simulated())
                + (tail == 0
                        ? "."
                        : " on average, and from " + labels.value(measure, sorted[tail]) + " to "
                                + labels.value(measure, sorted[sorted.length - 1 - tail]) + " in 9 seasons of 10.");
    }

    private List<String> disagreements() {
        List<String> gaps = new ArrayList<>();
        findings.fleet().forEach((measure, gauge) -> addGap("", measure, gauge, gaps));
        if (findings.sites().size() > 1) {
            findings.sites()
                    .forEach(site -> site.gauges()
                            .forEach((measure, gauge) -> addGap(" at " + name(site), measure, gauge, gaps)));
        }
        for (Findings.OfOnePart part : findings.parts()) {
            String which = ", " + setup.fleet().parts().get(part.part()).label();
            addGap(which, Measure.PIECES, part.pieces(), gaps);
            addGap(which, Measure.FILL_RATE, part.fillRate(), gaps);
            addGap(which, Measure.NO_PART_HOURS, part.noPartHours(), gaps);
        }
        return gaps;
    }

    private void addGap(String where, Measure measure, Gauge gauge, List<String> gaps) {
        if (gauge.disagrees()) {
            gaps.add(MeasureLabels.of(measure) + where + ": " + new MeasureLabels(phrases()).gap(measure, gauge) + ".");
        }
    }

    private Table fleet(String title, Predicate<Measure> listed) {
        MeasureLabels labels = new MeasureLabels(phrases());
        List<Map.Entry<Measure, Gauge>> known = findings.fleet().entrySet().stream()
                .filter(row -> listed.test(row.getKey()) && row.getValue().isKnown())
                .toList();
        return Table.of(title, known)
                .text("Figure", row -> MeasureLabels.of(row.getKey()))
                .text(
                        "Predicted",
                        row -> labels.value(row.getKey(), row.getValue().predicted()))
                .text(
                        "Simulated",
                        row -> labels.value(row.getKey(), row.getValue().simulated()))
                .text("Margin", row -> MeasureLabels.margin(row.getKey(), row.getValue()))
                .text("Agree", row -> row.getValue().disagrees() ? "NO" : "yes")
                .build();
    }

    private Table sites() {
        boolean all = findings.sites().size() <= SITES_LISTED;
        List<Findings.OfSite> listed = findings.sites().stream()
                .sorted(Comparator.comparingDouble(site -> all ? 0 : availability(site)))
                .limit(SITES_LISTED)
                .toList();
        return Table.of(all ? "Each site" : "The sites with the lowest availability", listed)
                .text("Site", this::name)
                .count("Mechanics", site -> site.mechanics() > 0 ? site.mechanics() : null)
                .percent("Availability", site -> read(site.gauges(), Measure.AVAILABILITY, Gauge::simulated))
                .percent("Predicted", site -> read(site.gauges(), Measure.AVAILABILITY, Gauge::predicted))
                .count(
                        "No part (h)",
                        site -> read(site.gauges(), Measure.NO_PART_HOURS, gauge -> Math.rint(gauge.simulated())))
                .count(
                        "No mechanic (h)",
                        site -> read(site.gauges(), Measure.NO_MECHANIC_HOURS, gauge -> Math.rint(gauge.simulated())))
                .percent("Fill rate", site -> read(site.gauges(), Measure.FILL_RATE, Gauge::simulated))
                .build();
    }

    /** For sites with no machines on record. */
    private Table stores() {
        return Table.of("Each site", findings.sites())
                .text("Site", this::name)
                .percent("Fill rate", site -> read(site.gauges(), Measure.FILL_RATE, Gauge::simulated))
                .percent("Predicted", site -> read(site.gauges(), Measure.FILL_RATE, Gauge::predicted))
                .build();
    }

    private Table parts() {
        List<Findings.OfOnePart> missed = findings.parts().stream()
                .filter(part -> part.fillRate().isKnown())
                .sorted(Comparator.<Findings.OfOnePart>comparingDouble(
                                part -> -part.noPartHours().simulated())
                        .thenComparingDouble(part ->
                                part.pieces().simulated() * (part.fillRate().simulated() - 1)))
                .limit(LISTED)
                .toList();
        return Table.of("The parts that are missed most", missed)
                .text("Part", found -> setup.fleet().parts().get(found.part()).label())
                .number("Pieces", found -> found.pieces().simulated())
                .number("Predicted", found -> found.pieces().predicted())
                .percent("Fill rate", found -> found.fillRate().simulated())
                .percent("Predicted", found -> found.fillRate().predicted())
                .number(
                        "No part (h)",
                        found -> MeasureLabels.rounded(found.noPartHours().simulated()))
                .build();
    }

    private Chart seasons() {
        double[] sorted = findings.availabilities();
        double[] shares = IntStream.range(0, POINTS)
                .mapToDouble(point -> (point + 0.5) / POINTS)
                .toArray();
        double[] values = IntStream.range(0, POINTS)
                .mapToDouble(point -> sorted[(int) (shares[point] * sorted.length)])
                .toArray();
        Double predicted = read(findings.fleet(), Measure.AVAILABILITY, Gauge::predicted);
        return new Chart(
                "Good and bad seasons",
                new Chart.Axis("Availability", Chart.Scale.PERCENT),
                new Chart.Axis("Seasons that are worse", Chart.Scale.PERCENT),
                List.of(new Chart.Series("Simulated", Chart.Style.LINE, values, shares)),
                predicted == null ? List.of() : List.of(new Chart.Mark("Predicted mean", predicted)));
    }

    private static double availability(Findings.OfSite site) {
        Double value = read(site.gauges(), Measure.AVAILABILITY, Gauge::simulated);
        return value == null ? 1 : value;
    }

    private static @Nullable Double read(Map<Measure, Gauge> gauges, Measure measure, ToDoubleFunction<Gauge> value) {
        Gauge gauge = gauges.get(measure);
        return gauge == null || !gauge.isKnown() ? null : value.applyAsDouble(gauge);
    }

    private String name(Findings.OfSite site) {
        return setup.fleet().sites().get(site.site()).id();
    }

    private Phrases phrases() {
        return Phrases.of(setup.plan().usage());
    }
}
