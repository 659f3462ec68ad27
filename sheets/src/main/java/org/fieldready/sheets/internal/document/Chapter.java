package org.fieldready.sheets.internal.document;

import java.util.List;
import java.util.Map;
import org.fieldready.sheets.internal.json.JsonObject;

/**
 * One topic's share of each of the plan's outputs. What concerns one part is asked for by the part's index, from several
 * threads at once.
 */
public interface Chapter {
    /** Its cards on the first screen: one, as a rule. */
    default List<Report.Decision> decisions() {
        return List.of();
    }

    default List<Report.Section> sections() {
        return List.of();
    }

    /** A short sentence for the part's line in the list of parts; empty for none. */
    default String partSummary(int part) {
        return "";
    }

    /** Its share of the part's page, starting with a heading. */
    default List<Block> aboutPart(int part) {
        return List.of();
    }

    /** Its sheets of plan.xlsx. */
    default List<Table> sheets() {
        return List.of();
    }

    /** Its CSV files, by file name. */
    default Map<String, Table> csvFiles() {
        return Map.of();
    }

    /** Adds its keys to the top of plan.json. Values are records, maps and lists made for that purpose. */
    default void addJson(JsonObject plan) {}

    /** Adds its keys to the part's entry in plan.json. */
    default void addPartJson(int part, JsonObject entry) {}
}
