package org.fieldready.models.internal.search;

/** Counts the ages up to any other. An index of even cells leaves a short search, since it runs for every piece of a fleet. */
public final class SortedAges {
    private final double[] ages;
    private final double cellsPerAge;

    /** By cell: how many of the ages lie in the cells before it. */
    private final int[] before;

    /** The ages rise, and none is negative. */
    public SortedAges(double[] ages) {
        this.ages = ages;
        int cells = 2 * ages.length;
        double density = ages.length == 0 ? 0 : cells / ages[ages.length - 1];
        cellsPerAge = Double.isFinite(density) ? density : 0;
        before = new int[cells + 2];
        for (double age : ages) {
            before[cell(age) + 1]++;
        }
        for (int cell = 1; cell < before.length; cell++) {
            before[cell] += before[cell - 1];
        }
    }

    public int upTo(double age) {
        int cell = cell(age);
        int low = before[cell];
        int high = before[cell + 1];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ages[middle] <= age) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int cell(double age) {
        return Math.min(before.length - 2, (int) (age * cellsPerAge));
    }
}
