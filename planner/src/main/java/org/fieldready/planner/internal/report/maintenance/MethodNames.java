package org.fieldready.planner.internal.report.maintenance;

import org.fieldready.models.policy.Method;

/** A maintenance method's name, the same in the plan and in the calculator. */
public final class MethodNames {
    private MethodNames() {}

    public static String label(Method method) {
        return switch (method) {
            case RUN_TO_FAILURE -> "Run to failure";
            case FIXED_INTERVAL -> "Fixed interval";
            case INSPECTION -> "Inspection";
        };
    }
}
