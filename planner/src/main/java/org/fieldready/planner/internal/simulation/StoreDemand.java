package org.fieldready.planner.internal.simulation;

import java.util.List;
import org.fieldready.models.internal.forecast.Demand;
import org.fieldready.planner.internal.simulation.engine.Pace;

/**
 * One store's forecast demand, spread over the horizon as its machines work.
 *
 * @param workDoneByType the share of their planned use that the site's machines achieve
 */
@SuppressWarnings("ArrayRecordComponent")
record StoreDemand(
        Demand demand,
        List<PartModel.Users> users,
        List<Pace> seasonOfType,
        Pace seasonOfIssues,
        double days,
        double[] workDoneByType) {
    /** The share of its planned use that the part gets. */
    double workDone() {
        double all = users.stream().mapToDouble(PartModel.Users::pieceUse).sum();
        return all > 0 ? users.stream().mapToDouble(this::use).sum() / all : 1;
    }

    /** The share of the work missed for want of the part that falls on these machines. */
    double shareOfLoss(PartModel.Users group) {
        double all =
                users.stream().mapToDouble(each -> use(each) * each.hoursEach()).sum();
        return all > 0 ? use(group) * group.hoursEach() / all : 0;
    }

    private double use(PartModel.Users group) {
        return group.pieceUse() * workDoneByType[group.type()];
    }

    /** The pieces replaced at the start. */
    double first() {
        return Math.min(
                demand.count().mean(),
                users.stream().mapToDouble(PartModel.Users::renewedFirst).sum());
    }

    /** The forecast's mean of the others. */
    double later() {
        return demand.count().mean() - first();
    }

    /** All that are asked for. */
    double pieces() {
        return first() + later() * shareBy(days);
    }

    /** The planned hours of operation of a machine that needs the part; 0 where none does. */
    double hoursEach() {
        double all = users.stream().mapToDouble(PartModel.Users::pieceUse).sum();
        return users.stream()
                .mapToDouble(group -> group.pieceUse() / all * group.hoursEach())
                .sum();
    }

    /** The share of {@link #later} that has come by this day. */
    double shareBy(double day) {
        double within = Math.max(0, Math.min(days, day));
        if (users.isEmpty()) {
            return seasonOfIssues.by(within) / seasonOfIssues.total();
        }
        double done = 0;
        double all = 0;
        for (PartModel.Users group : users) {
            done += use(group) * seasonOfType.get(group.type()).by(within);
            all += group.pieceUse();
        }
        return Math.min(1, done / all);
    }

    /** The hours of work that a machine misses if it needs the part on this day and has to wait. */
    double hoursMissed(double day, double waitDays) {
        double missed = 0;
        double all = 0;
        for (PartModel.Users group : users) {
            Pace season = seasonOfType.get(group.type());
            double weight = group.pieceUse() * (season.by(day + 0.01) - season.by(day));
            missed += weight * group.hoursEach() * (season.by(day + waitDays) - season.by(day));
            all += weight;
        }
        return all > 0 ? missed / all : 0;
    }
}
