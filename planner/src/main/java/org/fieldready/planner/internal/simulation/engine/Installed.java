package org.fieldready.planner.internal.simulation.engine;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The pieces of one part that are in the machines at the start. Rows of one machine stand together. The arrays are shared
 * and must not be changed.
 *
 * @param pieces how many a row stands for; a fraction is a piece that has this age only with that chance
 * @param repaired the rows whose pieces were repaired ones when fitted
 * @param renewedFirst the rows whose pieces are replaced by plan at the start
 */
@SuppressWarnings("ArrayRecordComponent")
public record Installed(int[] machine, double[] age, double[] pieces, BitSet repaired, BitSet renewedFirst) {
    public static final Installed NONE = newIn();

    /** One new piece in each of these machines. */
    public static Installed newIn(int... machines) {
        double[] one = new double[machines.length];
        Arrays.fill(one, 1);
        return new Installed(machines, new double[machines.length], one, new BitSet(), new BitSet());
    }
}
