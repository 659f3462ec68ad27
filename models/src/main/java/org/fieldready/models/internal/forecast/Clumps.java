package org.fieldready.models.internal.forecast;

/**
 * How many pieces go at one time, as moments of that number q.
 *
 * @param set the size of which every q is a multiple
 * @param second E[q²]/E[q]
 * @param third E[q³]/E[q]
 */
public record Clumps(int set, double second, double third) {
    public static final Clumps SINGLY = inSetsOf(1);

    public static Clumps inSetsOf(int size) {
        return new Clumps(size, size, (double) size * size);
    }
}
