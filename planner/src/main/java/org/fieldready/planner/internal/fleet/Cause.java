package org.fieldready.planner.internal.fleet;

import java.util.Arrays;

/** The causes of the damage report. A user's own categories stay as text beside them. */
public enum Cause {
    ACCIDENT("accident", true),
    OPERATOR_ERROR("operator error", true),
    CLOGGING("clogging", false),
    DEFECT("material or manufacturing defect", false),
    CONSEQUENTIAL("consequential damage", true),
    OTHER("other", false);

    private final String label;
    private final boolean outside;

    Cause(String label, boolean outside) {
        this.label = label;
        this.outside = outside;
    }

    /** The text in {@link Repairs#cause}. */
    public String label() {
        return label;
    }

    /** Whether a replacement for this cause says nothing about the piece's own life. */
    public static boolean isOutside(String label) {
        return Arrays.stream(values()).anyMatch(cause -> cause.outside && cause.label.equals(label));
    }
}
