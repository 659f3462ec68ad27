package org.fieldready.models.internal.policy;

import java.util.Arrays;
import org.fieldready.models.internal.forecast.PieceWear;
import org.fieldready.models.policy.Costs;

/**
 * Whether to replace a piece before the season, by dynamic programming on its age.
 *
 * <p>With K(a) the cost to come of a piece that starts the season at age a, and V(a) = min(K(a), K_P + K(0)) that before the
 * choice, K(a) is the season's expected cost plus 0.95·V at the age with which the season ends. So the season's risk is
 * weighed against the life that replacing throws away. Relative value iteration solves it. For one thread.
 */
public final class ReplaceOrKeep {
    /** What next season's costs count for. */
    static final double DISCOUNT = 0.95;

    private static final int MOST_SEASONS = 60;

    /** Of a planned replacement's cost. */
    private static final double TOLERANCE = 0.002;

    private final PredictedHazard hazard;
    private final PieceWear wear;
    private final double season;
    private final SeasonGrid grid;

    /** By age: what replacing first saves against leaving the piece in until it fails or the season ends. */
    private final double[] saving;

    /** By age: the hazard gathered in a season; NaN until it is asked for. */
    private final double[] risks;

    /** From which replacing is the cheaper choice; infinite where it never is. */
    private final double age;

    /**
     * Solves it for one kind of machine.
     *
     * @param wear of the pieces that the machine gets
     * @param season its use between two off-seasons
     * @param interval the age at which a piece is replaced during the season; infinite for none
     * @param stopCost extra, for such a replacement
     */
    public ReplaceOrKeep(
            PredictedHazard hazard, PieceWear wear, double season, Costs costs, double interval, double stopCost) {
        this.hazard = hazard;
        this.wear = wear;
        this.season = season;
        grid = new SeasonGrid(hazard, wear, season, interval);
        risks = new double[grid.ages()];
        Arrays.fill(risks, Double.NaN);
        double[] later = new double[grid.ages()];
        double[] kept = new double[later.length];
        int seasons = 0;
        do {
            System.arraycopy(later, 0, kept, 0, later.length);
            grid.back(kept, costs.failure(), costs.planned() + stopCost, true);
        } while (update(later, kept, costs.planned()) > TOLERANCE * costs.planned() && ++seasons < MOST_SEASONS);
        double replaced = costs.planned() + kept[0];
        age = Math.min(interval, firstAbove(kept, replaced + TOLERANCE * costs.planned()));
        double[] left = Double.isFinite(interval) ? grid.back(later, costs.failure(), 0, false) : kept;
        saving = new double[left.length];
        for (int place = 0; place < left.length; place++) {
            saving[place] = left[place] - replaced;
        }
    }

    /** From which a piece should go before the season; infinite where none should. */
    public double age() {
        return age;
    }

    /** What replacing first saves against leaving the piece in all season; negative where that is cheaper. */
    public double saving(double pieceAge) {
        return grid.at(saving, pieceAge);
    }

    /** For a piece that wears otherwise than its successors: the age at which one of those has its risk in the season. */
    public double ageOfLike(PieceWear own, double ownAge) {
        double risk = hazard.gathered(own, ownAge, season);
        int young = 0;
        int old = grid.ages() - 1;
        double low = riskAt(young);
        double high = riskAt(old);
        if (risk <= low || risk >= high) {
            return risk <= low ? 0 : old * grid.step;
        }
        while (old - young > 1) {
            int middle = (young + old) >>> 1;
            double there = riskAt(middle);
            if (there < risk) {
                young = middle;
                low = there;
            } else {
                old = middle;
                high = there;
            }
        }
        return grid.step * (young + (risk - low) / (high - low));
    }

    private double riskAt(int place) {
        if (Double.isNaN(risks[place])) {
            risks[place] = hazard.gathered(wear, place * grid.step, season);
        }
        return risks[place];
    }

    /** Returns the largest change. */
    private static double update(double[] later, double[] kept, double planned) {
        double change = 0;
        for (int place = 0; place < later.length; place++) {
            // Math.min and max are calls without the optimising compiler, and took half of this class's time.
            double extra = kept[place] - kept[0];
            double value = DISCOUNT * (extra < planned ? extra : planned);
            double moved = Math.abs(value - later[place]);
            change = moved > change ? moved : change;
            later[place] = value;
        }
        return change;
    }

    private double firstAbove(double[] kept, double limit) {
        for (int place = 1; place < kept.length; place++) {
            if (kept[place] > limit) {
                return grid.step * (place - (kept[place] - limit) / (kept[place] - kept[place - 1]));
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
