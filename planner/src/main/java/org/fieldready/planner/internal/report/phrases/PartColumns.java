package org.fieldready.planner.internal.report.phrases;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.sheets.internal.document.Columns;

/** The columns that say which part a table's row is about. */
public final class PartColumns {
    private PartColumns() {}

    /** The part's id, and its name where the fleet has names. */
    public static <T> UnaryOperator<Columns<T>> of(Fleet fleet, ToIntFunction<T> index) {
        List<Part> parts = fleet.parts();
        return columns -> columns.part(
                        "Part", row -> parts.get(index.applyAsInt(row)).id())
                .text("Name", row -> parts.get(index.applyAsInt(row)).name())
                .onlyIf(parts.stream().anyMatch(part -> !part.name().equals(part.id())));
    }
}
