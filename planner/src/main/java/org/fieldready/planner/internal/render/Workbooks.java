package org.fieldready.planner.internal.render;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.fieldready.planner.internal.document.Table;

/** Tables as an xlsx workbook. */
public final class Workbooks {
    private Workbooks() {}

    /** A sheet for each table. Leaves the stream open. */
    public static void write(List<Table> tables, OutputStream out) {
        try {
            Workbook workbook = new Workbook(out, "Fieldready", "1.0");
            workbook.setCompressionLevel(1);
            SheetNames names = new SheetNames();
            for (Table table : tables) {
                Worksheet sheet = workbook.newWorksheet(names.next(table.title()));
                sheet.freezePane(0, 1);
                for (int column = 0; column < table.columns().size(); column++) {
                    sheet.value(0, column, table.columns().get(column).name());
                    for (int row = 0; row < table.rows().size(); row++) {
                        Object cell = table.rows().get(row).get(column);
                        if (cell instanceof String text) {
                            sheet.value(row + 1, column, text);
                        } else if (cell instanceof LocalDate date) {
                            sheet.value(row + 1, column, date);
                            sheet.style(row + 1, column).format("yyyy-mm-dd").set();
                        } else if (cell instanceof Number number && !ShownTable.isUnknown(cell)) {
                            sheet.value(row + 1, column, number);
                        }
                    }
                }
                sheet.finish();
            }
            workbook.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
