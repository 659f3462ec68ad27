package org.fieldready.models.internal.likelihood;

import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** The distribution of a likelihood-ratio statistic. */
public final class ChiSquared {
    private ChiSquared() {}

    public static double quantileOfOneDegree(double share) {
        return 2 * Math.pow(InverseErfc.value(1 - share), 2);
    }

    /** The chance of a value above this one. */
    public static double tail(double statistic, int degrees) {
        return statistic > 0 ? RegularizedGamma.Q.value(degrees / 2.0, Math.min(statistic / 2, 1e300)) : 1;
    }
}
