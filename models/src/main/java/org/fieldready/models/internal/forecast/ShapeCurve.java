package org.fieldready.models.internal.forecast;

/** A smooth function of the logarithm of the shape, known at a few shapes and interpolated by one polynomial. */
final class ShapeCurve {
    /** Indices in {@link Shapes} nearest to Chebyshev's points, where interpolation errs least. */
    static final int[] KNOTS = knots(10);

    private static final double[] WEIGHTS = weights();

    private ShapeCurve() {}

    /** The barycentric formula, from the {@code values} at the knots. */
    static double at(double[] values, int shapeIndex) {
        double above = 0;
        double below = 0;
        for (int k = 0; k < KNOTS.length; k++) {
            if (shapeIndex == KNOTS[k]) {
                return values[k];
            }
            double weight = WEIGHTS[k] / (shapeIndex - KNOTS[k]);
            above += weight * values[k];
            below += weight;
        }
        return above / below;
    }

    private static int[] knots(int count) {
        int[] knots = new int[count];
        for (int k = 0; k < count; k++) {
            knots[k] = (int) Math.round((Shapes.COUNT - 1) * (1 - Math.cos(Math.PI * k / (count - 1))) / 2);
        }
        return knots;
    }

    private static double[] weights() {
        double[] weights = new double[KNOTS.length];
        for (int k = 0; k < KNOTS.length; k++) {
            weights[k] = 1;
            for (int other : KNOTS) {
                weights[k] /= other == KNOTS[k] ? 1 : KNOTS[k] - other;
            }
        }
        return weights;
    }
}
