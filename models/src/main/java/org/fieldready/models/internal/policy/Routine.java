package org.fieldready.models.internal.policy;

import org.fieldready.models.policy.Method;
import org.jspecify.annotations.Nullable;

/**
 * A method with its interval.
 *
 * @param interval the piece's age at replacement, or its use between inspections; null for running to failure
 */
public record Routine(Method method, @Nullable Double interval) {
    public static final Routine RUN_TO_FAILURE = new Routine(Method.RUN_TO_FAILURE, null);

    public static Routine replacingAt(double age) {
        return new Routine(Method.FIXED_INTERVAL, age);
    }

    public static Routine inspectingEvery(double use) {
        return new Routine(Method.INSPECTION, use);
    }
}
