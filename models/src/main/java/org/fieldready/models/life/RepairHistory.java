package org.fieldready.models.life;

import java.util.Arrays;
import org.fieldready.models.internal.check.Require;

/**
 * The repairs of one machine, which was watched from one age to another.
 *
 * @param ages its age at each repair, from the start to the end
 */
@SuppressWarnings("ArrayRecordComponent")
public record RepairHistory(double start, double end, double[] ages) {
    /** Keeps a sorted copy of the ages, and refuses one outside the time watched. */
    public RepairHistory {
        Require.notNegative("start", start);
        Require.that(end >= start, "end", end, "not be below the start");
        ages = ages.clone();
        Arrays.sort(ages);
        for (double age : ages) {
            Require.that(age >= start && age <= end, "a repair's age", age, "be from the start to the end");
        }
    }

    /** A copy, rising. */
    @Override
    public double[] ages() {
        return ages.clone();
    }
}
