package org.fieldready.planner.internal.simulation;

import org.fieldready.models.internal.forecast.LifePosterior;
import org.fieldready.models.life.Weibull;
import org.fieldready.planner.internal.simulation.engine.Upkeep;

/** The long-run share of pieces that fail, or are lost to accidents, before a fixed interval or an inspection takes them. */
final class FailureShare {
    private FailureShare() {}

    static double under(Upkeep upkeep, LifePosterior posterior) {
        Weibull centre = posterior.centre();
        double worn = 1;
        if (Double.isFinite(upkeep.replaceAt())) {
            worn = 0;
            for (int node = 0; node < posterior.size(); node++) {
                worn += posterior.weight(node) * posterior.life(node).failureProbability(upkeep.replaceAt());
            }
        }
        Upkeep.Inspection inspection = upkeep.inspection();
        if (inspection != null) {
            worn *= 1 - caught(inspection);
        }
        double spared = Math.exp(-upkeep.outsideRate() * Math.min(centre.mean(), upkeep.replaceAt()));
        return 1 - spared * (1 - worn);
    }

    /** A defect lasts to the first look with chance (w/τ)(1 − a), and to each further one with chance a = e^(−τ/w). */
    private static double caught(Upkeep.Inspection inspection) {
        double looks = inspection.interval() / inspection.warning();
        double miss = inspection.missChance();
        return -Math.expm1(-looks) / looks * (1 - miss) / (1 - miss * Math.exp(-looks));
    }
}
