package org.fieldready.app.internal.store;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a user or a token may do. Stored by name. */
public enum Role {
    /** Reports damage and meter readings, and reads records and plans. */
    MECHANIC,
    /** Changes everything. */
    PLANNER;

    public static Optional<Role> of(String word) {
        return Arrays.stream(values()).filter(role -> role.word().equals(word)).findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
