package org.fieldready.models.internal.forecast;

import java.util.function.IntPredicate;
import org.fieldready.models.internal.check.Require;

/**
 * The maintenance that a forecast assumes.
 *
 * @param asRecorded whether preventive work goes on as the records show it
 * @param replaceAt the age at which a piece is replaced by plan; infinite for none. Older pieces go at once.
 * @param lifeShare the share of its failure life that a piece serves: below 1 where inspection takes it out early
 * @param renewedFirst which rows of the present pieces are replaced before the horizon starts. They count as demand.
 */
public record Practice(boolean asRecorded, double replaceAt, double lifeShare, IntPredicate renewedFirst) {
    public static final Practice AS_RECORDED = new Practice(true, Double.POSITIVE_INFINITY, 1, row -> false);
    public static final Practice RUN_TO_FAILURE = new Practice(false, Double.POSITIVE_INFINITY, 1, row -> false);

    public static Practice replacingAt(double age) {
        return new Practice(false, Require.positive("replace_at", age), 1, row -> false);
    }

    public static Practice inspecting(double lifeShare) {
        return new Practice(false, Double.POSITIVE_INFINITY, Require.positive("life share", lifeShare), row -> false);
    }

    public Practice renewingFirst(IntPredicate rows) {
        return new Practice(asRecorded, replaceAt, lifeShare, rows);
    }
}
