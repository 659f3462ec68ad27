package org.fieldready.planner.internal.settings;

import java.util.List;

/** Settings of the choice of maintenance method. */
public final class MaintenanceSettings {
    public static final Setting<String> POLICY = Setting.choice(
            "policy", List.of("current", "recommended"), "Whether demand follows today's practice or the advice.");

    static final List<Setting<?>> ALL = List.of(POLICY);

    private MaintenanceSettings() {}
}
