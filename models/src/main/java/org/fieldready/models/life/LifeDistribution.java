package org.fieldready.models.life;

/** How long a piece lasts. Ages are in any one unit of use, and are 0 or more. */
public interface LifeDistribution {
    /** R(t), the chance of lasting beyond {@code age}. */
    double survival(double age);

    /** F(t) = 1 − R(t), accurate also where it is tiny. */
    double failureProbability(double age);

    /** The density f(t). */
    double density(double age);

    /** The age by which a {@code share} of pieces has failed; 0.1 gives the B10 life. */
    double quantile(double share);

    /** The mean life. */
    double mean();

    /** The standard deviation of the life. */
    double standardDeviation();
}
