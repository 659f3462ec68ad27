package org.fieldready.models.network;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;

/** VARI-METRIC for Poisson demand by direct summation, and every stock by enumeration. It shares no code with the model. */
final class Reference {
    private static final int TERMS = 120;

    /** Pieces that machines wait for, and pieces a day that they do not get at once. */
    record Outcome(double cost, double backorders, double misses) {}

    private Reference() {}

    /** Parents must come before their children. */
    static Outcome score(SupplyTree tree, SparePart part, int[] stock) {
        int sites = tree.size();
        double[] fromBelow = new double[sites];
        double[] up = new double[sites];
        for (int site = sites - 1; site >= 0; site--) {
            up[site] = fromBelow[site] + (1 - part.localRepairShare()) * part.perDay(site);
            if (tree.parent(site) >= 0) {
                fromBelow[tree.parent(site)] += up[site];
            }
        }
        double[] owed = new double[sites];
        double[] owedVariance = new double[sites];
        Outcome sum = new Outcome(0, 0, 0);
        for (int site = 0; site < sites; site++) {
            int parent = tree.parent(site);
            double mean = part.perDay(site) * part.localRepairShare() * part.localRepairDays()
                    + up[site] * (parent < 0 ? part.resupplyDays() : tree.transportDays(site));
            double variance = mean;
            if (parent >= 0 && up[site] > 0) {
                double share = up[site] / (fromBelow[parent] + part.perDay(parent));
                mean += share * owed[parent];
                variance += share * (1 - share) * owed[parent] + share * share * owedVariance[parent];
            }
            double squares = 0;
            double empty = 0;
            for (int count = stock[site]; count < TERMS; count++) {
                double mass = mass(count, mean, variance);
                empty += mass;
                owed[site] += (count - stock[site]) * mass;
                squares += (count - stock[site]) * (count - stock[site]) * mass;
                if (count > mean && mass < 1e-18) {
                    break;
                }
            }
            owedVariance[site] = squares - owed[site] * owed[site];
            double own = part.perDay(site);
            sum = new Outcome(
                    sum.cost + part.price() * stock[site],
                    sum.backorders + (own > 0 ? owed[site] * own / (own + fromBelow[site]) : 0),
                    sum.misses + own * empty);
        }
        return sum;
    }

    private static double mass(int count, double mean, double variance) {
        if (mean == 0) {
            return count == 0 ? 1 : 0;
        }
        double excess = Math.max(0, variance / mean - 1);
        double log = -LogGamma.value(count + 1.0) - (excess < 1e-14 ? mean : mean * Math.log1p(excess) / excess);
        for (int before = 0; before < count; before++) {
            log += Math.log((mean + excess * before) / (1 + excess));
        }
        return Math.exp(log);
    }

    /** For each cost up to the budget, the least backorders and, apart from them, the least misses. */
    static List<Outcome> everyPlan(SupplyTree tree, List<SparePart> parts, double budget) {
        List<Outcome> plans = List.of(new Outcome(0, 0, 0));
        for (SparePart part : parts) {
            List<Outcome> longer = new ArrayList<>();
            for (int pieces = 0; pieces * part.price() <= budget; pieces++) {
                Outcome best = best(tree, part, new int[tree.size()], 0, pieces);
                for (Outcome plan : plans) {
                    if (plan.cost + best.cost <= budget) {
                        longer.add(new Outcome(
                                plan.cost + best.cost, plan.backorders + best.backorders, plan.misses + best.misses));
                    }
                }
            }
            plans = longer;
        }
        return plans;
    }

    private static Outcome best(SupplyTree tree, SparePart part, int[] stock, int site, int left) {
        stock[site] = left;
        if (site == stock.length - 1) {
            return score(tree, part, stock);
        }
        Outcome best = new Outcome(0, Double.MAX_VALUE, Double.MAX_VALUE);
        for (int held = 0; held <= left; held++) {
            stock[site] = held;
            Outcome one = best(tree, part, stock, site + 1, left - held);
            best = new Outcome(one.cost, Math.min(best.backorders, one.backorders), Math.min(best.misses, one.misses));
        }
        return best;
    }

    static Outcome score(SupplyTree tree, List<SparePart> parts, Allocation allocation) {
        Outcome sum = new Outcome(0, 0, 0);
        for (int part = 0; part < parts.size(); part++) {
            Outcome one = score(tree, parts.get(part), allocation.stock(part));
            sum = new Outcome(sum.cost + one.cost, sum.backorders + one.backorders, sum.misses + one.misses);
        }
        return sum;
    }
}
