package org.fieldready.planner.internal.input;

import java.util.List;
import org.fieldready.planner.internal.fleet.Fleet;

/** An input that was read. */
public record Reading(Fleet fleet, List<SkippedRow> skippedRows) {}
