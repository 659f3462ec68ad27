package org.fieldready.planner.internal.report.maintenance;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.maintenance.Job;
import org.fieldready.planner.internal.steps.maintenance.Slot;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The work list for the off-season. */
final class OffSeasonList {
    private static final int IN_REPORT = 500;

    /** A saving is an estimate, so cents are shown only for a small one. */
    private static final double WHOLE_FROM = 10;

    private final Plan plan;
    private final Fleet fleet;
    private final Phrases phrases;
    private final List<Job> listed;
    private final long jobs;
    private final long pieces;
    private final double saving;

    OffSeasonList(Plan plan, Phrases phrases) {
        this.plan = plan;
        this.phrases = phrases;
        fleet = plan.fleet();
        listed = plan.maintenance().offSeason();
        jobs = plan.maintenance().jobs().count();
        pieces = plan.maintenance().jobs().mapToLong(Job::pieces).sum();
        saving = plan.maintenance().jobs().mapToDouble(Job::saving).sum();
    }

    /** All of them, also those beyond the list's length. */
    long jobs() {
        return jobs;
    }

    long pieces() {
        return pieces;
    }

    double saving() {
        return saving;
    }

    String headline() {
        return "Replace " + Words.count(pieces, "worn piece") + " before the season.";
    }

    /** The jobs that would pay, but for which there is no time. */
    Optional<String> leftOut() {
        List<Job> dropped = plan.maintenance().winter().stream()
                .flatMap(site -> site.dropped().stream())
                .toList();
        return dropped.isEmpty()
                ? Optional.empty()
                : Optional.of("Today's mechanics have no time for " + Words.count(dropped.size(), "more job")
                        + ", which would save "
                        + MaintenanceChapter.about(
                                dropped.stream().mapToDouble(Job::saving).sum(), phrases)
                        + ". The list keeps those that save most.");
    }

    Report.Section section() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                new Block.Text(
                        headline() + " Each is so likely to fail in the season that replacing it first is"
                                + " cheaper, even though some of its life is thrown away. The column Saving is that gain, against"
                                + " leaving the piece in. It covers later years too, and is not extra to the saving from maintenance."));
        if (!plan.maintenance().followsAdvice()) {
            blocks.add(new Block.Text(
                    "The order does not allow for this work. To include it, set policy to recommended."));
        }
        leftOut().map(Block.Caution::new).ifPresent(blocks::add);
        blocks.add(new Block.Text(JobSheets.FILE + " has a page to print for each machine."));
        int shown = Math.min(IN_REPORT, listed.size());
        if (shown < jobs) {
            blocks.add(new Block.Caution("Of " + Words.count(jobs, "job") + ", the " + Words.whole(shown)
                    + " that save most are shown. plan.xlsx and off-season.csv have "
                    + (listed.size() == jobs
                            ? "them all."
                            : Words.whole(listed.size()) + "; raise the setting off_season_rows for more.")));
        }
        blocks.add(table("", shown, false));
        return new Report.Section("off-season", "Off-season work", blocks);
    }

    Table sheet() {
        String title = listed.size() < jobs ? "Off-season (top " + listed.size() + ")" : "Off-season";
        return table(title, listed.size(), true);
    }

    /** Every fleet gets the same columns, since programs read this file. */
    Table csv() {
        return Table.of("Off-season", byMachine(listed.size()))
                .text("site", this::site)
                .text("machine", this::machine)
                .part("part", job -> part(job).id())
                .text("name", job -> part(job).name())
                .text("position", this::position)
                .text("which", OffSeasonList::whichKey)
                .count("pieces", Job::pieces)
                .number("age", job -> Math.rint(10 * job.place().age()) / 10)
                .text("age_known", job -> job.place().ageKnown() ? "yes" : "no")
                .percent("failure_chance", job -> Math.rint(1000 * job.chance()) / 1000)
                .money("saving", job -> Math.rint(100 * job.saving()) / 100)
                .build();
    }

    List<JsonObject> json() {
        return listed.stream().map(this::json).toList();
    }

    private JsonObject json(Job job) {
        return new JsonObject()
                .put("site", site(job))
                .put("machine", machine(job))
                .put("part", part(job).id())
                .put("position", position(job))
                .put("which", whichKey(job))
                .put("pieces", job.pieces())
                .put("age", job.place().age())
                .put("age_known", job.place().ageKnown())
                .put("failure_chance", job.chance())
                .put("saving", job.saving())
                .put("hours", job.hours())
                .put("from", date(plan, job, job.days().after() + 1))
                .put("by", date(plan, job, job.days().upTo()));
    }

    /** The jobs that save most, a machine at a time, as a mechanic works through them. */
    private List<Job> byMachine(int rows) {
        return listed.subList(0, rows).stream()
                .sorted(Comparator.comparingInt(
                                (Job job) -> fleet.machines().get(job.machine()).site())
                        .thenComparingInt(Job::machine))
                .toList();
    }

    private Table table(String title, int rows, boolean allColumns) {
        return phrases.withUnitsOfParts(Table.of(title, byMachine(rows))
                .text("Site", this::site)
                .onlyIf(allColumns || fleet.sites().size() > 1)
                .text("Machine", this::machine)
                .part("Part", job -> part(job).id())
                .text("Name", job -> part(job).name())
                .text("Which", job -> which(fleet, job.place()))
                .count("Pieces", Job::pieces)
                .number(phrases.inUse("Age"), job -> job.place().age())
                .percent("Chance of failing", Job::chance)
                .money(
                        phrases.inMoney("Saving"),
                        job -> job.saving() >= WHOLE_FROM
                                ? Math.rint(job.saving())
                                : Math.rint(100 * job.saving()) / 100)
                .build());
    }

    private static String whichKey(Job job) {
        return job.place().position() >= 0 ? "position" : job.place().amongOthers() ? "never-replaced" : "all";
    }

    /** Null where the records do not show when the machine rests. */
    static @Nullable LocalDate date(Plan plan, Job job, int day) {
        return job.days().length() == 0
                ? null
                : plan.usage().asOf().orElseThrow().plusDays(day);
    }

    static String which(Fleet fleet, Slot slot) {
        String place = slot.position() >= 0
                ? fleet.repairs().position().names().get(slot.position())
                : slot.amongOthers() ? "never replaced" : slot.pieces() > 1 ? "all" : "";
        return slot.ageKnown() ? place : (place + " (age estimated)").strip();
    }

    private @Nullable String position(Job job) {
        int position = job.place().position();
        return position < 0 ? null : fleet.repairs().position().names().get(position);
    }

    private Part part(Job job) {
        return fleet.parts().get(job.part());
    }

    private String machine(Job job) {
        return fleet.machines().get(job.machine()).id();
    }

    private String site(Job job) {
        return fleet.sites().get(fleet.machines().get(job.machine()).site()).id();
    }
}
