package org.fieldready.models.stock;

import org.fieldready.models.internal.check.Require;
import org.fieldready.models.renewal.CountDistribution;

/** Chooses a stock B for a demand X. Of equally good stocks, each rule takes the least. */
public sealed interface StockRule {
    /**
     * The best stock.
     *
     * @param installed N, the pieces in the machines served; only {@link Material} uses it
     */
    int stock(CountDistribution demand, long installed);

    /** The figure by which the rule judges a stock. Lower is better. */
    double objective(CountDistribution demand, long installed, int stock);

    /**
     * The least B with P(X ≤ B) ≥ {@code level}. Its objective is the chance of running short.
     *
     * @param level above 0 and below 1
     */
    record Service(double level) implements StockRule {
        /** Checks the level. */
        public Service {
            Require.level("level", level);
        }

        @Override
        public int stock(CountDistribution demand, long installed) {
            return demand.quantile(level);
        }

        @Override
        public double objective(CountDistribution demand, long installed, int stock) {
            return 1 - demand.atMost(stock);
        }
    }

    /**
     * Petersohn's rule: minimises (1 + B/N)·(1 + x₀ + x·P(X > B)), the material tied up times the time lost.
     *
     * @param tripRatio x₀ ≥ 0, the round trip to the store over the reference time
     * @param waitRatio x ≥ 0, the wait for a part that is not in stock over the reference time
     */
    record Material(double tripRatio, double waitRatio) implements StockRule {
        /** Checks the ratios. */
        public Material {
            Require.notNegative("tripRatio", tripRatio);
            Require.notNegative("waitRatio", waitRatio);
        }

        /**
         * From the times themselves, all in one unit.
         *
         * @param reference the daily operating time (variant 1) or the repair time (variant 2)
         */
        public static Material ofTimes(double trip, double wait, double reference) {
            Require.positive("reference", reference);
            return new Material(trip / reference, wait / reference);
        }

        @Override
        public int stock(CountDistribution demand, long installed) {
            // The curve has a minimum at 0 and often another, so every count that can occur is tried.
            int best = 0;
            double least = objective(demand, installed, 0);
            double shortage = 1;
            for (int stock = demand.min(); stock <= demand.max(); stock += demand.step()) {
                shortage -= demand.probability(stock);
                double value = value(installed, stock, Math.max(0, shortage));
                if (value < least * (1 - 1e-14)) {
                    least = value;
                    best = stock;
                }
            }
            return best;
        }

        @Override
        public double objective(CountDistribution demand, long installed, int stock) {
            Require.positive("installed", (double) installed);
            return value(installed, stock, 1 - demand.atMost(stock));
        }

        private double value(long installed, int stock, double shortage) {
            return (1 + (double) stock / (double) installed) * (1 + tripRatio + waitRatio * shortage);
        }
    }

    /**
     * Minimises h·B + s·E[(X − B)⁺], which gives the least B with P(X > B) ≤ h/s.
     *
     * @param holdingCost h > 0, of keeping one piece for the season
     * @param shortageCost s ≥ 0, the loss for each missing piece
     */
    record Cost(double holdingCost, double shortageCost) implements StockRule {
        /** Checks the costs. */
        public Cost {
            Require.positive("holdingCost", holdingCost);
            Require.notNegative("shortageCost", shortageCost);
        }

        @Override
        public int stock(CountDistribution demand, long installed) {
            return holdingCost >= shortageCost ? 0 : demand.quantile(1 - holdingCost / shortageCost);
        }

        @Override
        public double objective(CountDistribution demand, long installed, int stock) {
            return holdingCost * stock + shortageCost * demand.expectedShortage(stock);
        }
    }
}
