package org.fieldready.models.life;

/** The families of lives that can be fitted. Each has a shape, which has no unit, and a scale, in the unit of the ages. */
public enum LifeModel {
    /** The shape is β and the scale η of {@link Weibull}. */
    WEIBULL,
    /** The shape is σ and the scale the median of {@link LogNormal}. */
    LOGNORMAL,
    /** The shape is the coefficient of variation σ/μ, and the scale the mean of {@link Normal}. */
    NORMAL,
    /** The shape is always 1, and the scale is the mean of {@link Exponential}. */
    EXPONENTIAL,
    /** The shape is k and the scale θ of {@link Gamma}. */
    GAMMA;

    /** The life with these parameters. The exponential ignores the shape. */
    public LifeDistribution life(double shape, double scale) {
        return switch (this) {
            case WEIBULL -> new Weibull(shape, scale);
            case LOGNORMAL -> new LogNormal(shape, scale);
            case NORMAL -> new Normal(scale, shape * scale);
            case EXPONENTIAL -> new Exponential(scale);
            case GAMMA -> new Gamma(shape, scale);
        };
    }
}
