package org.fieldready.planner.internal.steps.crew;

import java.util.Arrays;
import java.util.List;
import org.fieldready.planner.internal.steps.forecast.DemandCalendars;
import org.fieldready.planner.internal.steps.forecast.PartDemand;
import org.fieldready.planner.internal.steps.maintenance.IntervalJob;
import org.fieldready.planner.internal.steps.maintenance.Job;
import org.fieldready.planner.internal.steps.maintenance.Maintenance;
import org.fieldready.planner.internal.steps.maintenance.PartPolicy;
import org.fieldready.planner.internal.steps.maintenance.Slot;
import org.fieldready.planner.internal.usage.OffSeasons;
import org.fieldready.planner.internal.usage.Periods;

/** When the plan's work falls, and the mechanics' hours that its planned jobs take at each site. */
public final class PlannedWork {
    private final Maintenance maintenance;
    private final Periods periods;

    /** By part and period. */
    private final double[][] seasons;

    private final double[][] firstJobs;

    /** By site and period. */
    private final double[][] hours;

    PlannedWork(Maintenance maintenance) {
        this.maintenance = maintenance;
        periods = maintenance.forecast().estimates().usage().periods();
        DemandCalendars calendars = maintenance.forecast().calendars();
        int parts = maintenance.parts().size();
        seasons = new double[parts][];
        Arrays.parallelSetAll(seasons, part -> periods.shares(calendars.pattern(part)));
        firstJobs = new double[parts][periods.count()];
        hours = new double[maintenance.fleet().sites().size()][periods.count()];
        for (int part = 0; part < parts; part++) {
            addFirstJobs(part);
            addLaterJobs(part);
        }
    }

    /** The shares, by period, of the part's failures and of its planned jobs in the season. Not to be changed. */
    public double[] seasonOf(int part) {
        return seasons[part];
    }

    /** The same for its pieces that are known in advance. */
    public double[] firstJobsOf(int part) {
        return firstJobs[part];
    }

    public double hours(int site, int period) {
        return hours[site][period];
    }

    public double hours(int site) {
        return Arrays.stream(hours[site]).sum();
    }

    /** A job of the off-season list is spread over its days. What is overdue besides is done at once. */
    private void addFirstJobs(int part) {
        PartPolicy.Programme programme = maintenance.of(part).programme();
        boolean followed = maintenance.changesDemand(part);
        double pieces = 0;
        for (Job job : followed ? programme.jobs() : List.<Job>of()) {
            pieces += add(job.place(), job.days());
        }
        for (IntervalJob job : programme.atInterval()) {
            boolean due =
                    job.afterUse() == 0 && (followed || !maintenance.of(part).changes());
            pieces += due ? add(job.place(), new OffSeasons.Days(0, 0)) : 0;
        }
        for (int period = 0; period < periods.count(); period++) {
            firstJobs[part][period] = pieces > 0 ? firstJobs[part][period] / pieces : period == 0 ? 1 : 0;
        }
    }

    private int add(Slot place, OffSeasons.Days days) {
        int site = maintenance.fleet().machines().get(place.machine()).site();
        for (int period = 0; period < periods.count(); period++) {
            double pieces = place.pieces() * periods.share(days, period);
            firstJobs[place.part()][period] += pieces;
            hours[site][period] += pieces * maintenance.costs().of(place.part()).plannedHours();
        }
        return place.pieces();
    }

    private void addLaterJobs(int part) {
        PartDemand demand = maintenance.forecast().of(part);
        double all =
                maintenance.work(part).planned() * maintenance.costs().of(part).plannedHours();
        for (PartDemand.AtStore store : all > 0 ? demand.stores() : List.<PartDemand.AtStore>of()) {
            double here =
                    all * store.demand().count().mean() / demand.total().count().mean();
            for (int period = 0; period < periods.count(); period++) {
                hours[store.store()][period] += here * seasons[part][period];
            }
        }
    }
}
