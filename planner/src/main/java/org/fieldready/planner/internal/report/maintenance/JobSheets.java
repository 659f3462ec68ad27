package org.fieldready.planner.internal.report.maintenance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Machine;
import org.fieldready.planner.internal.fleet.settings.MaintenanceSettings;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.maintenance.IntervalJob;
import org.fieldready.planner.internal.steps.maintenance.Job;
import org.fieldready.planner.internal.steps.maintenance.Maintenance;
import org.fieldready.planner.internal.steps.maintenance.PartPolicy;
import org.fieldready.planner.internal.steps.maintenance.Slot;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Columns;
import org.fieldready.sheets.internal.document.Document;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.text.Words;

/** A page for each machine, with its advised jobs to tick off. */
public final class JobSheets {
    public static final String FILE = "job-sheets.html";

    private static final String BOX = "☐";

    private final Plan plan;
    private final Fleet fleet;
    private final Phrases phrases;
    private final Map<Integer, List<Job>> offSeason;
    private final Map<Integer, List<IntervalJob>> inSeason;
    private final Map<Integer, List<Integer>> inspectedByType = new HashMap<>();

    public JobSheets(Plan plan) {
        this.plan = plan;
        fleet = plan.fleet();
        phrases = Phrases.of(plan.usage());
        Maintenance maintenance = plan.maintenance();
        offSeason = maintenance.jobs().collect(Collectors.groupingBy(Job::machine));
        inSeason = maintenance.parts().stream()
                .flatMap(part -> part.programme().atInterval().stream())
                .collect(Collectors.groupingBy(job -> job.place().machine()));
        for (int part = 0; part < fleet.parts().size(); part++) {
            for (int type : maintenance.of(part).programme().inspectedTypes()) {
                inspectedByType.computeIfAbsent(type, key -> new ArrayList<>()).add(part);
            }
        }
    }

    public Document document() {
        List<Integer> machines = IntStream.range(0, fleet.machines().size())
                .filter(machine -> plan.usage().planned(machine) > 0 && rows(machine) > 0)
                .boxed()
                .toList();
        List<Integer> shown = withinLimit(machines);
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Text(
                machines.isEmpty()
                        ? "No job is planned on any machine."
                        : "A page for each of " + Words.count(shown.size(), "machine") + ", for " + phrases.horizon()
                                + "."));
        if (shown.size() < machines.size()) {
            blocks.add(
                    new Block.Caution("Of " + Words.count(machines.size(), "machine") + " with jobs, those whose jobs"
                            + " save most are here. Raise the setting off_season_rows for more."));
        }
        if (!plan.maintenance().followsAdvice()
                && plan.maintenance().parts().stream().anyMatch(PartPolicy::changes)) {
            blocks.add(new Block.Caution(
                    "The order does not allow for this work. To include it, set policy to recommended."));
        }
        shown.forEach(machine -> addSheet(machine, blocks));
        return new Document("Job sheets", blocks);
    }

    /** By site. */
    private List<Integer> withinLimit(List<Integer> machines) {
        Map<Integer, Double> savings = new HashMap<>();
        offSeason.forEach((machine, jobs) ->
                savings.put(machine, jobs.stream().mapToDouble(Job::saving).sum()));
        List<Integer> best = new ArrayList<>(machines);
        best.sort(Comparator.comparingDouble(machine -> -savings.getOrDefault(machine, 0.0)));
        int kept = 0;
        for (long rows = 0; kept < best.size() && rows < fleet.settings().get(MaintenanceSettings.OFF_SEASON_ROWS); ) {
            rows += rows(best.get(kept++));
        }
        return best.subList(0, kept).stream()
                .sorted(Comparator.comparingInt((Integer machine) ->
                                fleet.machines().get(machine).site())
                        .thenComparingInt(machine -> machine))
                .toList();
    }

    private long rows(int machine) {
        return (long) offSeason.getOrDefault(machine, List.of()).size()
                + inSeason.getOrDefault(machine, List.of()).size()
                + inspections(machine).size();
    }

    private void addSheet(int index, List<Block> blocks) {
        Machine machine = fleet.machines().get(index);
        Phrases words = phrases.on(plan.usage().clock(plan.usage().type(index)));
        blocks.add(new Block.NewPage());
        blocks.add(new Block.Heading(machine.id()
                + (machine.type().isEmpty() ? "" : ", " + machine.type())
                + (fleet.sites().size() > 1
                        ? ", at " + fleet.sites().get(machine.site()).id()
                        : "")));
        if (offSeason.containsKey(index)) {
            blocks.add(beforeTheSeason(offSeason.get(index), words));
        }
        if (inSeason.containsKey(index)) {
            blocks.add(atIntervals(index, inSeason.get(index), words));
        }
        List<Integer> parts = inspections(index);
        if (!parts.isEmpty()) {
            blocks.add(Table.of("Inspect, and replace if there is a defect", parts)
                    .text("Part", part -> fleet.parts().get(part).label())
                    .number(
                            words.inUse("Every"),
                            part -> plan.maintenance().of(part).advised().interval())
                    .build());
        }
        blocks.add(new Block.Text("Date: ____________   Meter: ____________   Mechanic: ____________"));
    }

    private Table beforeTheSeason(List<Job> jobs, Phrases words) {
        return Table.of("Replace before the season", jobs)
                .with(toTickOff(jobs, Job::place))
                .count(words.inUse("Age"), job -> Math.round(job.place().age()))
                .number("Work (hours)", job -> job.hours() > 0 ? Math.rint(10 * job.hours()) / 10 : null)
                .date("From", job -> OffSeasonList.date(plan, job, job.days().after() + 1))
                .date("By", job -> OffSeasonList.date(plan, job, job.days().upTo()))
                .build();
    }

    private Table atIntervals(int machine, List<IntervalJob> jobs, Phrases words) {
        record InStop(Slot place, int stop, double afterUse) {}
        List<InStop> rows = new ArrayList<>();
        List<List<IntervalJob>> stops = IntervalJob.inStops(jobs);
        for (int stop = 0; stop < stops.size(); stop++) {
            for (IntervalJob job : stops.get(stop)) {
                rows.add(
                        new InStop(job.place(), stop + 1, stops.get(stop).get(0).afterUse()));
            }
        }
        return Table.of("Replace at its interval; jobs with one number go in one stop", rows)
                .with(toTickOff(rows, InStop::place))
                .count("Stop", InStop::stop)
                .text("When", row -> row.afterUse == 0 ? "now" : when(machine, row.afterUse, words))
                .build();
    }

    private String when(int machine, double afterUse, Phrases words) {
        return plan.usage().clock().calendar()
                ? "in " + Words.count(Math.round(afterUse), "day")
                : "at " + Words.whole(plan.usage().end(machine) + afterUse) + " " + words.unit();
    }

    private <T> UnaryOperator<Columns<T>> toTickOff(List<T> jobs, Function<T, Slot> place) {
        Function<T, String> which = job -> OffSeasonList.which(fleet, place.apply(job));
        return columns -> columns.text("Done", job -> BOX)
                .text("Part", job -> fleet.parts().get(place.apply(job).part()).label())
                .text("Which", which::apply)
                .onlyIf(!jobs.stream().map(which).allMatch(String::isEmpty))
                .count("Pieces", job -> place.apply(job).pieces());
    }

    private List<Integer> inspections(int machine) {
        return inspectedByType.getOrDefault(plan.usage().type(machine), List.of());
    }
}
