package org.fieldready.planner.internal.input;

import java.util.Set;
import org.fieldready.sheets.internal.source.RowSink;
import org.fieldready.sheets.internal.table.TableSchema;
import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Text;

/**
 * The tables of a fleet as text in one form: ISO dates, plain numbers with a decimal point, our coded values, and ""
 * for an empty cell. An {@link InputCheck} gives them, and {@link FleetReader} reads them back from wherever they were
 * kept.
 */
@FunctionalInterface
public interface CanonicalRows {
    /** A price that is what the part's repairs cost in all. The part is given as its {@link Text#idKey}. */
    record JobPrice(String part, String price) {
        static JobPrice of(TypedTable parts, int row) {
            return new JobPrice(Text.idKey(parts.canonical("part", row)), parts.canonical("price", row));
        }
    }

    /** Hands over each row of the table, with a cell for each of {@link TableSchema#columns}; none if there is no such table. */
    void forEachRow(TableSchema table, RowSink sink);

    /** Likewise for the rows that were read and left out: bad ones, and returns with the issues that they undid. */
    default void forEachLeftOutRow(TableSchema table, RowSink sink) {}

    /** No column holds these, so they are kept beside the rows. One that a part no longer has does no harm. */
    default Set<JobPrice> jobPrices() {
        return Set.of();
    }

    /** How a message cites the row of this number. */
    default String rowName(int number) {
        return "row " + number;
    }
}
