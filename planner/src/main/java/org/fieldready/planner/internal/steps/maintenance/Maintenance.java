package org.fieldready.planner.internal.steps.maintenance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.models.internal.forecast.PartLife;
import org.fieldready.models.internal.forecast.Practice;
import org.fieldready.models.internal.policy.Routine;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Replenishment;
import org.fieldready.planner.internal.fleet.settings.MaintenanceSettings;
import org.fieldready.planner.internal.steps.costs.JobCosts;
import org.fieldready.planner.internal.steps.forecast.Forecast;
import org.fieldready.planner.internal.steps.forecast.PartDemand;
import org.fieldready.planner.internal.steps.run.Parallel;
import org.fieldready.planner.internal.steps.run.Progress;
import org.fieldready.planner.internal.usage.OffSeasons;
import org.fieldready.planner.internal.usage.Usage;
import org.fieldready.sheets.internal.problem.Notes;

/**
 * How each part is maintained, and the work that follows from it. Parts go by their index.
 *
 * @param forecast the demand under the policy that the plan is for
 * @param asToday the demand under the practice in force
 * @param winter the sites that have off-season work
 */
public record Maintenance(
        Forecast forecast,
        Forecast asToday,
        JobCosts costs,
        OffSeasons offSeasons,
        List<PartPolicy> parts,
        List<WinterLoad> winter) {
    /** With fewer failures of its own, a part's wear is only a guess from the other parts, and no change is advised. */
    public static final int LEAST_FAILURES = 3;

    public static Maintenance of(Forecast asToday, JobCosts costs, Notes notes, Progress progress) {
        Usage usage = asToday.estimates().usage();
        Fleet fleet = usage.fleet();
        OffSeasons offSeasons = new OffSeasons(usage);
        PartAdviser adviser = new PartAdviser(asToday, costs, offSeasons);
        List<PartPolicy> wanted =
                Parallel.map("Choosing maintenance", fleet.parts().size(), progress, adviser::advise);
        List<WinterLoad> winter = WinterLoad.of(fleet, jobs(wanted));
        List<PartPolicy> parts = withoutDropped(wanted, winter, adviser);
        Forecast today =
                asToday.withFailureShares(part -> parts.get(part).workToday().failureShare());
        Forecast forecast = followsAdvice(fleet) ? following(parts, asToday, progress) : today;
        Maintenance maintenance = new Maintenance(forecast, today, costs, offSeasons, parts, winter);
        new MaintenanceNotes(maintenance).addTo(notes);
        return maintenance;
    }

    public static boolean hasFailuresEnough(PartLife life) {
        return life.independentFailures() > LEAST_FAILURES - 0.5;
    }

    public Fleet fleet() {
        return forecast.estimates().fleet();
    }

    public PartPolicy of(int part) {
        return parts.get(part);
    }

    /** Whether the plan's demand follows the advice, and not the practice in force. */
    public boolean followsAdvice() {
        return followsAdvice(fleet());
    }

    /** Whether this part's demand in the plan rests on something else than the practice in force. */
    public boolean changesDemand(int part) {
        return of(part).changes() && followsAdvice();
    }

    /** What the plan's demand assumes. */
    public Routine routine(int part) {
        return changesDemand(part) ? of(part).advised() : of(part).today();
    }

    /** The same over the horizon. Its pieces are those of the forecast. */
    public ExpectedWork work(int part) {
        return changesDemand(part) ? workAsAdvised(part) : of(part).workToday();
    }

    /** Whether or not the plan follows the advice. */
    public ExpectedWork workAsAdvised(int part) {
        ExpectedWork work = of(part).programme().work();
        return changesDemand(part)
                ? work.times(work.factorFor(forecast.of(part).total().count().mean()))
                : work;
    }

    /** The whole off-season list, by part. */
    public Stream<Job> jobs() {
        return jobs(parts);
    }

    /** The jobs that save most, in that order, up to the setting {@code off_season_rows}. */
    public List<Job> offSeason() {
        int most = fleet().settings().get(MaintenanceSettings.OFF_SEASON_ROWS);
        double[] savings = jobs().mapToDouble(Job::saving).sorted().toArray();
        double least = most > 0 && most < savings.length ? savings[savings.length - most] : Double.NEGATIVE_INFINITY;
        return jobs().filter(job -> job.saving() >= least)
                .sorted(Job.BEST_FIRST)
                .limit(most)
                .toList();
    }

    /** The least-cost plan does unless it is told not to. */
    private static boolean followsAdvice(Fleet fleet) {
        return fleet.settings().isGiven(MaintenanceSettings.POLICY)
                ? fleet.settings().get(MaintenanceSettings.POLICY).equals("recommended")
                : Replenishment.of(fleet) == Replenishment.LEAST_COST;
    }

    private static Stream<Job> jobs(List<PartPolicy> parts) {
        return parts.stream().flatMap(part -> part.programme().jobs().stream());
    }

    private static List<PartPolicy> withoutDropped(
            List<PartPolicy> parts, List<WinterLoad> winter, PartAdviser adviser) {
        BitSet[] dropped = new BitSet[parts.size()];
        Arrays.setAll(dropped, part -> new BitSet());
        winter.forEach(site -> site.dropped()
                .forEach(job -> dropped[job.part()].set(job.place().firstRow())));
        return IntStream.range(0, parts.size())
                .parallel()
                .mapToObj(part -> dropped[part].isEmpty()
                        ? parts.get(part)
                        : adviser.without(dropped[part], part, parts.get(part)))
                .toList();
    }

    private static Forecast following(List<PartPolicy> parts, Forecast asToday, Progress progress) {
        List<Practice> practices = IntStream.range(0, parts.size())
                .mapToObj(part -> parts.get(part).practice(asToday.practices().get(part)))
                .toList();
        List<PartDemand> demands = Parallel.map(
                "Forecasting demand under the advice",
                parts.size(),
                progress,
                part -> parts.get(part).changes()
                        ? asToday.forecaster().demand(part, practices.get(part))
                        : asToday.of(part));
        return new Forecast(
                asToday.forecaster(),
                practices,
                demands,
                part -> parts.get(part).programme().work().failureShare());
    }
}
