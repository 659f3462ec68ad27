package org.fieldready.app.internal.store;

import java.util.Map;

/**
 * One stored row of an input table.
 *
 * @param version raised by each change, so that a change made on a stale copy is caught
 * @param cells by column, in canonical text; empty ones are left out
 */
public record Entry(long id, int version, boolean withdrawn, Map<String, String> cells) {
    public String cell(String column) {
        return cells.getOrDefault(column, "");
    }
}
