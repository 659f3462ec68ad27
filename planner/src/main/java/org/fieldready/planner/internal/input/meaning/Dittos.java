package org.fieldready.planner.internal.input.meaning;

import java.util.List;
import java.util.regex.Pattern;
import org.fieldready.sheets.internal.cells.Labels;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.Conventions;
import org.fieldready.sheets.internal.table.TypedTable;

/** The marks and words that stand for the cell above. */
public final class Dittos {
    private static final Pattern DITTO =
            Pattern.compile("(?iu)[-–— ]*([\"“”„〃»«]{1,2}|''|,,|//|ditto|dito|dto\\.?|do\\.|as above|same as above"
                    + "|wie oben|s\\. ?o\\.|то ?же|тот же|та же)[-–— ]*");

    private Dittos() {}

    public static boolean isOne(String text) {
        return DITTO.matcher(text).matches();
    }

    /** Marks near a sheet's top are resolved before it is read. One further down must not become a machine or a part. */
    static void resolveIds(TypedTable log, Context context) {
        for (String column : List.of("machine", "part")) {
            Labels ids = log.labels(column);
            if (!log.isStored()
                    && !context.conventions().value(Conventions.AS_ABOVE).equals("no")
                    && ids.names().stream().anyMatch(Dittos::isOne)) {
                String[] meant = new String[log.size()];
                for (int row = 0; row < meant.length; row++) {
                    meant[row] = row > 0 && isOne(ids.text(row)) ? meant[row - 1] : ids.text(row);
                }
                log.setTexts(column, row -> meant[row]);
                report(log.place(), context);
            }
        }
    }

    public static void report(String place, Context context) {
        context.notes()
                .assume(
                        "In " + place + ", ditto marks were read as the cell above.",
                        List.of(Conventions.AS_ABOVE.choice("no")));
    }
}
