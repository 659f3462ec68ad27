package org.fieldready.models.internal.likelihood;

/** The best scale for one shape, and the log-likelihood there. The scale's logarithm is infinite where none is best. */
public record Peak(double shape, double logScale, double height) {
    /** Beyond e to this power, or below its inverse, a scale is as good as infinite or 0. */
    static final double FAR = 600;

    public boolean isFinite() {
        return Math.abs(logScale) < FAR && Double.isFinite(height);
    }
}
