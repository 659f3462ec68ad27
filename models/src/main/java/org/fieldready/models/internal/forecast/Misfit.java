package org.fieldready.models.internal.forecast;

import java.util.List;
import org.fieldready.models.life.Weibull;

/**
 * How far a part's failures have strayed from its fitted life, beyond chance: from one season to the next, and from one
 * band of age to the next. No life is quite Weibull and no two seasons are alike, so the forecast widens by as much.
 *
 * <p>If each cell's rate is off by a factor with variance τ², Pearson's χ² exceeds its degrees of freedom by τ² times the
 * expected failures.
 */
public record Misfit(double excess, double failures) {
    private static final int SEASONS = 6;
    private static final int MOST_BANDS = 6;
    private static final int FAILURES_PER_BAND = 8;
    private static final int BINS = 64;

    /** Even a perfect record is allowed this much: 4 % either way. */
    private static final double LEAST = 0.04 * 0.04;

    /** The fleet's figure weighs as much as this many of a part's own failures. */
    private static final double FLEET_WEIGHT = 150;

    /** τ² of all parts together. */
    public static double ofFleet(List<Misfit> parts) {
        double excess = 0;
        double failures = 0;
        for (Misfit part : parts) {
            // One part with very many failures must not speak for all.
            double weight = FLEET_WEIGHT / (FLEET_WEIGHT + part.failures);
            excess += weight * part.excess;
            failures += weight * part.failures;
        }
        return Math.max(0, excess / (failures + 20));
    }

    /** τ² of this part, drawn toward the fleet's. */
    double variance(double ofFleet) {
        return LEAST + Math.min(1, Math.max(0, (excess + FLEET_WEIGHT * ofFleet) / (failures + FLEET_WEIGHT)));
    }

    static Misfit of(Spells aged, Weibull life, HazardFactors factors, MachineUse machines, double clump) {
        double failures = aged.pieces(Ending.FAILURE) / clump;
        if (failures < 4) {
            return new Misfit(0, 0);
        }
        double[] edges = bandEdges(aged, (int) Math.min(MOST_BANDS, failures / FAILURES_PER_BAND));
        double[] edgeHazards = new double[edges.length];
        for (int band = 0; band < edges.length; band++) {
            edgeHazards[band] = hazard(life, edges[band]);
        }
        Cells bands = new Cells(edges.length + 1);
        Cells seasons = new Cells(SEASONS + 1);
        for (int row = 0; row < aged.size(); row++) {
            int machine = aged.machine(row);
            double weight = aged.pieces(row) / clump * factors.of(machine, aged.repaired(row));
            double failed = aged.ending(row) == Ending.FAILURE ? aged.pieces(row) / clump : 0;
            double first = hazard(life, aged.entry(row));
            double last = hazard(life, aged.time(row));

            int band = 0;
            double from = first;
            for (; band < edges.length && edges[band] < aged.time(row); band++) {
                bands.expected[band] += weight * Math.max(0, edgeHazards[band] - from);
                from = Math.max(from, edgeHazards[band]);
            }
            bands.expected[band] += weight * (last - from);
            bands.seen[band] += failed;

            double length = machines.usage()[machine];
            double since = machines.end()[machine] - aged.clock(row);
            int season = length > 0 ? (int) Math.min(SEASONS, since / length) : SEASONS;
            seasons.seen[season] += failed;
            double to = last;
            for (; season < SEASONS; season++) {
                double ageAtStart = aged.time(row) + since - (season + 1) * length;
                if (ageAtStart <= aged.entry(row)) {
                    break;
                }
                double start = hazard(life, ageAtStart);
                seasons.expected[season] += weight * (to - start);
                to = start;
            }
            seasons.expected[season] += weight * (to - first);
        }
        // The scale takes up one degree of freedom; among the bands, the shape takes another.
        return new Misfit(seasons.excess(1) + bands.excess(2), failures);
    }

    private static double hazard(Weibull life, double age) {
        return age > 0 ? Math.exp(life.shape() * Math.log(age / life.scale())) : 0;
    }

    /** Ages that part the failures into about equal shares. */
    private static double[] bandEdges(Spells aged, int bands) {
        double longest = 0;
        for (int row = 0; row < aged.size(); row++) {
            longest = aged.ending(row) == Ending.FAILURE ? Math.max(longest, aged.time(row)) : longest;
        }
        double[] bins = new double[BINS + 1];
        double total = 0;
        for (int row = 0; row < aged.size(); row++) {
            if (aged.ending(row) == Ending.FAILURE) {
                bins[(int) (BINS * Math.sqrt(aged.time(row) / longest))] += aged.pieces(row);
                total += aged.pieces(row);
            }
        }
        double[] edges = new double[Math.max(0, bands - 1)];
        double below = 0;
        int bin = 0;
        for (int edge = 0; edge < edges.length; edge++) {
            while (bin < BINS && below < total * (edge + 1) / bands) {
                below += bins[bin++];
            }
            edges[edge] = longest * bin * bin / (BINS * BINS);
        }
        return edges;
    }

    private static final class Cells {
        final double[] seen;
        final double[] expected;

        Cells(int size) {
            seen = new double[size];
            expected = new double[size];
        }

        double excess(int fitted) {
            double allSeen = 0;
            double allExpected = 0;
            for (int cell = 0; cell < seen.length; cell++) {
                allSeen += seen[cell];
                allExpected += expected[cell];
            }
            double pearson = 0;
            int used = 0;
            for (int cell = 0; cell < seen.length; cell++) {
                double due = expected[cell] * allSeen / allExpected;
                if (due >= 1) {
                    pearson += (seen[cell] - due) * (seen[cell] - due) / due;
                    used++;
                }
            }
            return used > fitted ? (pearson - (used - fitted)) * used / (used - fitted) : 0;
        }
    }
}
