package org.fieldready.models.life;

import java.util.List;
import org.fieldready.models.check.BadParameterException;
import org.fieldready.models.internal.check.Require;
import org.fieldready.models.internal.likelihood.ChiSquared;

/**
 * The likelihood-ratio test of whether groups share one life: twice the log-likelihood gained by fitting each group on its
 * own, referred to χ². With under about ten failures a group it finds a difference somewhat too often.
 */
public record LifeComparison(double statistic, int degreesOfFreedom, double pValue) {
    /**
     * Compares the groups' own fits with the fit of their {@link Lives#pooled} lives.
     *
     * @param groups two or more, all of the pooled fit's model
     */
    public static LifeComparison of(List<LifeEstimate.Fitted> groups, LifeEstimate.Fitted pooled) {
        Require.that(groups.size() > 1, "the number of groups", groups.size(), "be at least 2");
        double gain = -pooled.logLikelihood();
        int degrees = -pooled.parameters();
        for (LifeEstimate.Fitted group : groups) {
            if (group.model() != pooled.model() || group.parameters() != pooled.parameters()) {
                throw new BadParameterException("groups must be fitted as the pooled lives are, but one is not.");
            }
            gain += group.logLikelihood();
            degrees += group.parameters();
        }
        return new LifeComparison(Math.max(0, 2 * gain), degrees, ChiSquared.tail(2 * gain, degrees));
    }
}
