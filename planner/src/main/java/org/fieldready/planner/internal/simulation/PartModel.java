package org.fieldready.planner.internal.simulation;

import java.util.List;
import org.fieldready.planner.internal.simulation.engine.Item;

/**
 * One part as it is played, with what the formulas need to know of it.
 *
 * @param users the machines that hold it, pooled by site and type; none for a part that only the stores issue
 * @param failureShare of the replacements during the season, the share that is not planned
 */
record PartModel(Item item, List<Users> users, double failureShare) {
    /**
     * One site's machines of one type.
     *
     * @param pieceUse the planned use of all their pieces together
     * @param hoursEach the planned hours of operation of one machine
     * @param renewedFirst the pieces that are replaced at the start
     */
    record Users(int site, int type, double pieceUse, double hoursEach, double renewedFirst) {}
}
