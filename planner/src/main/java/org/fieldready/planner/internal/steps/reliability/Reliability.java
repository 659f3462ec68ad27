package org.fieldready.planner.internal.steps.reliability;

import java.util.List;
import java.util.Map;
import org.fieldready.planner.internal.steps.costs.JobCosts;
import org.fieldready.planner.internal.steps.forecast.Estimates;
import org.fieldready.planner.internal.steps.forecast.Forecast;
import org.fieldready.planner.internal.steps.run.Parallel;
import org.fieldready.planner.internal.steps.run.Progress;
import org.fieldready.planner.internal.usage.Usage;
import org.fieldready.sheets.internal.problem.Notes;

/**
 * Weak points, comparisons, causes, consumption indices and availability.
 *
 * @param parts by index
 * @param weakPoints the parts that failed at all, worst first
 * @param patterns by part; see {@link #patternsOf}
 * @param unevenness the dearest first
 * @param types the machine types that did any work
 */
public record Reliability(
        List<PartReliability> parts,
        List<WeakPoint> weakPoints,
        List<Unevenness.Finding> unevenness,
        Map<Integer, FailurePatterns> patterns,
        DamageRecords damage,
        List<AssemblyLife> assemblies,
        List<TypeReliability> types) {
    /** Of every bound in the plan's reliability analysis. */
    public static final double CONFIDENCE = 0.95;

    /** For a study that has no need of the other steps. */
    public static Reliability of(Forecast forecast, Notes notes, Progress progress) {
        return of(forecast, JobCosts.of(forecast.estimates().usage()), notes, progress);
    }

    public static Reliability of(Forecast forecast, JobCosts costs, Notes notes, Progress progress) {
        Estimates estimates = forecast.estimates();
        Usage usage = estimates.usage();
        PartAnalysis analysis = new PartAnalysis(estimates, costs);
        List<PartReliability> parts = PartReliability.withoutChanceFindings(
                Parallel.map("Analysing reliability", estimates.all().size(), progress, analysis::of));
        List<WeakPoint> weakPoints = WeakPoint.rank(parts);
        Reliability reliability = new Reliability(
                parts,
                weakPoints,
                Unevenness.find(forecast, parts),
                FailurePatterns.find(estimates, analysis, parts, weakPoints),
                DamageRecords.of(usage.fleet()),
                AssemblyLife.all(usage),
                new TypeAnalysis(usage).all(notes));
        ReliabilityNotes.add(reliability, usage.fleet(), notes);
        return reliability;
    }

    public FailurePatterns patternsOf(int part) {
        return patterns.getOrDefault(part, FailurePatterns.NONE);
    }
}
