package org.fieldready.models.internal.levels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The top site's level in each phase, by policy iteration from the best steady level. Going back through the year, each
 * phase gets the level that is cheapest for the positions that it meets, counting what it leaves to the phases after it.
 */
final class SeasonalLevels {
    private static final int MOST_ROUNDS = 4;

    /** A change of level is a line that someone has to read and follow, so it must save this share of the cost. */
    private static final double WORTH_A_CHANGE = 0.004;

    /** A pause in buying must save this many times as much. */
    private static final int WORTH_A_PAUSE = 4;

    private final TopSite site;
    private final double shipping;
    private final double worthAChange;
    private final int highest;
    private final List<CostToGo> cases = new ArrayList<>();

    /** The costs of the levels that were tried in the phase in hand, by min and max. A climb comes back to many. */
    private final Map<Long, Double> tried = new HashMap<>();

    private List<MinMax> best;
    private double least;

    SeasonalLevels(TopSite site) {
        this.site = site;
        PartTree tree = site.tree;
        SteadyLevel steady = site.steady();
        MinMax level = steady.level();
        shipping = tree.rates.shipmentCost() * site.echelon.shipmentsBelow();
        best = Collections.nCopies(tree.phases.size(), level);
        least = steady.cost() + shipping;
        worthAChange = WORTH_A_CHANGE * least;
        highest = level.max() + level.batch() + 2 + level.max() / 2;
        boolean unstocked = level.max() == 0 && site.lowest == 0;
        if (tree.phases.size() > 1 && !tree.part.exchange() && !unstocked) {
            site.atRates.forEach(atRate -> cases.add(new CostToGo(site, atRate, level, highest)));
            improve();
        }
    }

    /** Of a year, for the whole tree. */
    double cost() {
        return least;
    }

    /** By phase, without the pauses in buying that save little. */
    List<MinMax> levels() {
        int phases = best.size();
        for (int phase = 0; phase < phases; phase++) {
            if (best.get(phase).stops() && !best.get((phase + 1) % phases).stops()) {
                List<MinMax> unbroken = new ArrayList<>(best);
                int before = phase;
                while (best.get(before).stops()) {
                    before = Math.floorMod(before - 1, phases);
                }
                for (int paused = phase; paused != before; paused = Math.floorMod(paused - 1, phases)) {
                    unbroken.set(paused, best.get(before));
                }
                keepIfUnder(unbroken, least + WORTH_A_PAUSE * worthAChange);
            }
        }
        return best;
    }

    private void improve() {
        List<MinMax> levels = new ArrayList<>(best);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<MinMax> before = List.copyOf(levels);
            goBack(levels, 0.5 / (1 + round * round));
            if ((round > 0 && levels.equals(before)) || TopSite.fullest(levels).stops()) {
                return;
            }
            keepIfUnder(levels, least);
        }
    }

    private void keepIfUnder(List<MinMax> levels, double most) {
        double cost = shipping;
        for (CostToGo one : cases) {
            cost += one.play(levels);
        }
        if (cost < most) {
            best = List.copyOf(levels);
            least = cost;
        }
    }

    /** One year back from the quietest phase, where the least depends on the years to come. */
    private void goBack(List<MinMax> levels, double doubt) {
        List<Phase> phases = site.tree.phases;
        int quietest = phases.indexOf(Collections.min(
                phases, Comparator.comparingDouble(phase -> (phase.share() + phase.drawn()) / phase.days())));
        for (int back = 0; back < phases.size(); back++) {
            int phase = Math.floorMod(quietest - back, phases.size());
            cases.forEach(one -> one.enter(phase, doubt));
            tried.clear();
            MinMax level = choose(levels.get(phase), levels.get((phase + 1) % phases.size()));
            cases.forEach(one -> one.leave(level));
            levels.set(phase, level);
        }
    }

    private MinMax choose(MinMax present, MinMax next) {
        MinMax lean = MinMax.keep(site.lowest == 0 ? 1 : 0);
        MinMax level = climb(!present.stops() ? present : !next.stops() ? next : lean);
        double cost = costWith(level);
        double stopped = costWith(MinMax.STOP);
        if (costWith(next) <= Math.min(cost, stopped) + worthAChange) {
            return next;
        }
        return stopped <= cost ? MinMax.STOP : level;
    }

    private MinMax climb(MinMax start) {
        MinMax level = start;
        double cost = costWith(level);
        for (boolean moved = true; moved; ) {
            moved = false;
            for (MinMax move : MinMax.MOVES) {
                for (int step = 1; ; step *= 2) {
                    MinMax trial = level.shifted(move, step);
                    double ofTrial = isAllowed(trial) ? costWith(trial) : cost;
                    if (ofTrial >= cost - worthAChange / 50) {
                        break;
                    }
                    level = trial;
                    cost = ofTrial;
                    moved = true;
                }
            }
        }
        return level;
    }

    /** A min below the lowest position would never be reached. */
    private boolean isAllowed(MinMax level) {
        return level.isValid() && level.min() >= site.lowest && level.max() <= highest;
    }

    private double costWith(MinMax level) {
        long key = (long) level.min() * (highest + 1) + level.max();
        Double known = tried.get(key);
        if (known != null) {
            return known;
        }
        double cost = 0;
        for (CostToGo one : cases) {
            cost += one.costWith(level);
        }
        tried.put(key, cost);
        return cost;
    }
}
