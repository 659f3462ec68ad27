package org.fieldready.planner.internal.report.simulation;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.simulation.Findings;
import org.fieldready.planner.internal.simulation.Gauge;
import org.fieldready.planner.internal.simulation.Measure;
import org.fieldready.planner.internal.simulation.RatioEstimator;
import org.fieldready.sheets.internal.json.JsonObject;
import org.jspecify.annotations.Nullable;

/** The simulation's result as JSON. A figure that the input does not allow is null. */
final class SimulationJson {
    private static final List<Measure> AT_A_SITE =
            List.copyOf(EnumSet.range(Measure.AVAILABILITY, Measure.UTILISATION));

    private record FigureJson(double predicted, double simulated, double low, double high, boolean disagrees) {}

    private SimulationJson() {}

    static JsonObject of(SimulationPage page, List<String> disagreements) {
        Fleet fleet = page.setup().fleet();
        Findings findings = page.findings();
        return new JsonObject()
                .put("format", 1)
                .put("under", page.setup().asToday() ? "today" : "plan")
                .put("runs", page.runs())
                .put("seed", page.seed())
                .put("events", findings.events())
                .put("confidence", RatioEstimator.CONFIDENCE)
                .putAll(figures(List.of(Measure.values()), findings.fleet()))
                .put(
                        "sites",
                        findings.sites(),
                        site -> new JsonObject()
                                .put("site", fleet.sites().get(site.site()).id())
                                .put("mechanics", site.mechanics())
                                .putAll(figures(AT_A_SITE, site.gauges())))
                .put(
                        "parts",
                        findings.parts(),
                        part -> new JsonObject()
                                .put("part", fleet.parts().get(part.part()).id())
                                .put(Measure.PIECES.key(), figure(part.pieces(), false))
                                .put(Measure.FILL_RATE.key(), figure(part.fillRate(), true))
                                .put(Measure.NO_PART_HOURS.key(), figure(part.noPartHours(), false))
                                .putAll(figures(part.ofLevels().keySet(), part.ofLevels())))
                .put("disagreements", disagreements)
                .put("assumptions", page.assumptions())
                .put("warnings", page.setup().plan().notes().warnings());
    }

    private static JsonObject figures(Collection<Measure> measures, Map<Measure, Gauge> gauges) {
        JsonObject json = new JsonObject();
        measures.forEach(measure -> json.put(measure.key(), figure(gauges.get(measure), measure.isShare())));
        return json;
    }

    private static @Nullable FigureJson figure(@Nullable Gauge gauge, boolean share) {
        if (gauge == null || !gauge.isKnown()) {
            return null;
        }
        double margin = gauge.margin();
        double high = gauge.simulated() + margin;
        return new FigureJson(
                gauge.predicted(),
                gauge.simulated(),
                Math.max(0, gauge.simulated() - margin),
                share ? Math.min(1, high) : high,
                gauge.disagrees());
    }
}
