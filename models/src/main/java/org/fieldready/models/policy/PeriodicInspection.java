package org.fieldready.models.policy;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.fieldready.models.internal.check.Require;
import org.fieldready.models.internal.cycle.AgeGrid;
import org.fieldready.models.internal.cycle.Cycle;
import org.fieldready.models.internal.cycle.DelayTime;
import org.fieldready.models.internal.cycle.ServedUse;
import org.fieldready.models.life.LifeDistribution;

/**
 * The delay-time model of inspection. A piece that would fail at age T shows a defect from T − H on, or from new if that
 * is negative; H is exponential, with the warning as its mean, and independent of T. So T keeps the life that failure
 * records give. The piece is inspected at the ages τ, 2τ, …, each inspection misses a defect independently, and a piece
 * found defective is replaced at once at the planned cost. Immutable.
 */
public final class PeriodicInspection {
    private static final double SCAN_RATIO = 1.06;

    private final LifeDistribution life;
    private final Costs costs;
    private final Inspection inspection;
    private final double[] ages;
    private final double[] survival;

    /** The grid's mean life over the true one. Left in, it would pass for a saving. */
    private final double gridBias;

    /** For pieces with this life and these costs. */
    public PeriodicInspection(LifeDistribution life, Costs costs, Inspection inspection) {
        this.life = life;
        this.costs = costs;
        this.inspection = inspection;
        ages = AgeGrid.atQuantiles(life, 1e-5, 1200);
        survival = DoubleStream.of(ages).map(life::survival).toArray();
        gridBias = cycle(2 * oldest()).length() / ServedUse.untilFailure(life);
    }

    /** The long-run cost per unit of use at this interval. */
    public double costRate(double interval) {
        return gridBias * cycle(interval).costRate(costs.planned(), costs.failure(), inspection.cost());
    }

    /** The share of pieces that an inspection takes out before they fail. */
    public double shareFound(double interval) {
        return cycle(interval).planned();
    }

    /** The least interval that {@link #best} tries: a hundredth of the warning or of the mean life, if that is shorter. */
    public double shortestInterval() {
        return Math.max(Math.min(inspection.warning(), life.mean()) / 100, reach() / 1e4);
    }

    /** Empty where no interval saves 0.01 %. */
    public Optional<Optimum> best() {
        // With a warning far below the life, intervals of many warnings find nothing, so the scan may be coarser.
        double ratio = Math.max(SCAN_RATIO, Math.exp((Math.log(oldest()) - Math.log(shortestInterval())) / 300));
        double[] candidates = DoubleStream.iterate(
                        shortestInterval(), interval -> interval <= ratio * oldest(), interval -> interval * ratio)
                .toArray();
        return IntervalSearch.best(this::costRate, candidates, costs.runToFailureRate(life));
    }

    private Cycle cycle(double interval) {
        Require.positive("interval", interval);
        Require.that(interval >= reach() / 1e6, "interval", interval, "be at least a millionth of the warning");
        return new DelayTime(ages, inspection.warning(), inspection.missChance(), interval, 0).cycle(survival);
    }

    private double reach() {
        return Math.min(inspection.warning(), oldest());
    }

    private double oldest() {
        return ages[ages.length - 1];
    }
}
