package org.fieldready.planner.internal.steps.stock;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.fieldready.models.internal.stock.RepairLoop;
import org.fieldready.models.internal.stock.WithinSeason;
import org.fieldready.models.renewal.CountDistribution;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Grouping;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.fleet.StockLine;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.planner.internal.fleet.settings.StockSettings;
import org.fieldready.planner.internal.steps.forecast.DemandCalendar;
import org.fieldready.planner.internal.steps.forecast.DemandCalendars;
import org.fieldready.planner.internal.steps.forecast.Forecast;
import org.fieldready.planner.internal.steps.stock.leastcost.LeastCostPlan;
import org.fieldready.planner.internal.steps.stock.leastcost.PlannedPieces;
import org.fieldready.planner.internal.steps.stock.network.Resupply;

/** Plans any one part: targets, then transfers, then orders. Safe to call from several threads. */
final class PartPlanner {
    /** Keeps an absurd lead time from running off the calendar. */
    private static final int LONGEST_LEAD_DAYS = 36_500;

    private final Forecast forecast;
    private final Fleet fleet;
    private final boolean resupplied;
    private final List<Resupply.Level> levels;
    private final Grouping levelsByPart;
    private final Grouping stockByPart;
    private final SiteTree tree;
    private final DemandCalendars calendars;
    private final Needs needs;

    /** For a part that has no lead time. */
    private final double usualLeadDays;

    PartPlanner(Forecast forecast, Optional<Resupply> resupply) {
        this(forecast, resupply.map(Resupply::levels), 0);
    }

    /** With {@code targets}, the stores reorder as they go. */
    PartPlanner(Forecast forecast, Optional<List<Resupply.Level>> targets, double usualLeadDays) {
        this.forecast = forecast;
        this.usualLeadDays = usualLeadDays;
        fleet = forecast.estimates().fleet();
        resupplied = targets.isPresent();
        levels = targets.orElse(List.of());
        int parts = fleet.parts().size();
        levelsByPart = Grouping.of(levels.size(), parts, row -> levels.get(row).part());
        stockByPart = Grouping.of(
                fleet.stock().size(), parts, row -> fleet.stock().get(row).part());
        tree = new SiteTree(fleet.sites());
        calendars = forecast.calendars();
        needs = new Needs(forecast, tree);
    }

    boolean listsDealers() {
        return needs.listsDealers();
    }

    boolean assumesLeadTime() {
        return usualLeadDays > 0;
    }

    boolean isSeasonal() {
        return calendars.isSeasonal();
    }

    PartStock plan(int index) {
        Part part = fleet.parts().get(index);
        Rules rules = new Rules(forecast.estimates(), index, resupplied);
        DemandCalendar calendar = calendars.of(index);
        Collection<Position> positions = positions(index).values();
        if (!resupplied) {
            positions.forEach(position -> position.target = target(position, rules, calendar));
        }
        List<Transfer> transfers = new Transfers(
                        tree, index, part, forecast.estimates().usage().horizonDays())
                .among(positions, fleet.settings().get(StockSettings.TRANSFERS));
        Schedule schedule = new Schedule(forecast, index, rules, calendar, deliveries(rules.sizing(), positions));
        List<SiteStock> sites = new ArrayList<>();
        for (Position position : positions) {
            Schedule.Split split = schedule.split(position, leadDays(part, position));
            sites.add(line(index, position, split, rules, calendar, earlyRisk(part, position, transfers, calendar)));
        }
        return new PartStock(rules.sizing(), sites, transfers, needs.of(index, sites, rules.sizing(), rules, calendar));
    }

    /** The order that brings today's shelves to the least-cost levels. */
    PartStock plan(int index, LeastCostPlan plan, List<PlannedPieces> planned) {
        PartStock stock = new OpeningOrder(plan, tree, index, planned, positions(index))
                .plan(forecast.of(index).total());
        Rules rules = new Rules(forecast.estimates(), index, false);
        return new PartStock(
                stock.sizing(),
                stock.sites(),
                stock.transfers(),
                needs.of(index, stock.sites(), stock.sizing(), rules, calendars.of(index)));
    }

    /** By site: what a season plan would have it hold. */
    int[] seasonTargets(int index) {
        Rules rules = new Rules(forecast.estimates(), index, false);
        DemandCalendar calendar = calendars.of(index);
        return bySite(index, position -> target(position, rules, calendar));
    }

    /** By site: what it has on hand and on order. */
    int[] held(int index) {
        return bySite(index, Position::held);
    }

    private int[] bySite(int index, ToIntFunction<Position> pieces) {
        int[] bySite = new int[fleet.sites().size()];
        positions(index).forEach((site, position) -> bySite[site] = pieces.applyAsInt(position));
        return bySite;
    }

    private Map<Integer, Position> positions(int part) {
        Map<Integer, Position> bySite = new TreeMap<>();
        forecast.of(part)
                .stores()
                .forEach(store -> bySite.computeIfAbsent(store.store(), Position::new).demand = store.demand());
        for (int row : stockByPart.rows(part)) {
            StockLine line = fleet.stock().get(row);
            Position position = bySite.computeIfAbsent(line.site(), Position::new);
            position.onHand = line.onHand();
            position.onOrder = line.onOrder();
        }
        for (int row : levelsByPart.rows(part)) {
            Resupply.Level level = levels.get(row);
            bySite.computeIfAbsent(level.site(), Position::new).target = level.target();
        }
        return bySite;
    }

    private int target(Position position, Rules rules, DemandCalendar calendar) {
        CountDistribution demand = position.demand.count();
        return rules.sizing() == Sizing.EXCHANGE
                ? Rules.loop(position.demand, calendar, turnaroundDays(position, rules))
                        .stock(fleet.settings().get(GeneralSettings.SERVICE))
                : rules.stock(position.site, demand, demand.mean());
    }

    /** A stock that is not used up over the season is needed whole from the start. */
    private int deliveries(Sizing sizing, Collection<Position> positions) {
        boolean usedUp = sizing != Sizing.EXCHANGE && sizing != Sizing.RESUPPLY;
        return usedUp && positions.stream().anyMatch(position -> position.missing() > 0)
                ? Math.min(
                        fleet.settings().get(StockSettings.DELIVERIES),
                        forecast.estimates().usage().horizonDays())
                : 1;
    }

    private SiteStock line(
            int index, Position position, Schedule.Split split, Rules rules, DemandCalendar calendar, double risk) {
        int order = Position.ordered(split.deliveries());
        double chance = split.chance();
        SiteStock.Exchange exchange = null;
        if (rules.sizing() == Sizing.EXCHANGE) {
            double days = turnaroundDays(position, rules);
            RepairLoop loop = Rules.loop(position.demand, calendar, days);
            chance = loop.neverShort(position.held() + order);
            exchange = new SiteStock.Exchange(days, loop.servedAtOnce(position.held() + order));
        }
        Double price = fleet.parts().get(index).price();
        return position.line(index, price, split.deliveries(), resupplied ? null : chance, risk, exchange);
    }

    /** Until a lead time has passed, a site has only its shelf and what other sites send from theirs. */
    private double earlyRisk(Part part, Position position, List<Transfer> transfers, DemandCalendar calendar) {
        int atOnce = position.onHand;
        for (Transfer transfer : transfers) {
            if (transfer.to() == position.site && !transfer.fromOrder()) {
                atOnce += transfer.pieces();
            }
        }
        return atOnce >= position.target
                ? 0
                : WithinSeason.runsOut(position.demand.count(), calendar.shareUntil(leadDays(part, position)), atOnce);
    }

    private int leadDays(Part part, Position position) {
        double days = Objects.requireNonNullElse(part.leadTimeDays(), usualLeadDays) + tree.daysFromTop(position.site);
        return (int) Math.min(LONGEST_LEAD_DAYS, Math.ceil(days));
    }

    private double turnaroundDays(Position position, Rules rules) {
        return rules.turnaroundDays(tree.daysFromTop(position.site));
    }
}
