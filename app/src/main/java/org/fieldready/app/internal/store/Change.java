package org.fieldready.app.internal.store;

import java.time.Instant;
import java.util.Map;

/**
 * One line of a record's history.
 *
 * @param author empty where nobody had to sign in
 * @param files those of the import that made it, or empty
 */
public record Change(
        String table,
        long recordId,
        Instant at,
        String author,
        Action action,
        Map<String, String> before,
        Map<String, String> after,
        String files) {

    /** Stored by name. */
    public enum Action {
        ADDED,
        CORRECTED,
        WITHDRAWN,
        RESTORED
    }
}
