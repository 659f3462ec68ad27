package org.fieldready.sheets.internal.render;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.text.Decimals;
import org.fieldready.sheets.internal.text.FormulaGuard;
import org.jspecify.annotations.Nullable;

/** Tables as CSV that both Excel and a program can read: UTF-8 with a BOM, plain numbers and ISO dates. */
public final class CsvFiles {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** Drops the noise of binary arithmetic: 3 × 1.1 is 3.3. */
    private static final int DIGITS = 14;

    private CsvFiles() {}

    /** Leaves the stream open. */
    public static void write(Table table, OutputStream out) {
        try {
            CsvWriter csv = start(out);
            csv.writeRecord(
                    table.columns().stream().map(column -> field(column.name())).toList());
            String[] fields = new String[table.columns().size()];
            for (List<@Nullable Object> row : table.rows()) {
                for (int column = 0; column < fields.length; column++) {
                    fields[column] = field(row.get(column));
                }
                csv.writeRecord(fields);
            }
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Begins a file. Its users' texts must be {@link FormulaGuard#guarded guarded}. */
    public static CsvWriter start(OutputStream out) throws IOException {
        out.write(BYTE_ORDER_MARK.getBytes(StandardCharsets.UTF_8));
        return CsvWriter.builder().quoteStrategy(new OtherSeparators()).build(out, StandardCharsets.UTF_8);
    }

    /** LibreOffice offers to split at commas, semicolons and tabs all at once. */
    private static final class OtherSeparators implements QuoteStrategy {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    }

    private static String field(@Nullable Object cell) {
        if (ShownTable.isUnknown(cell)) {
            return "";
        }
        if (cell instanceof Double number) {
            return Decimals.plain(number, DIGITS);
        }
        return cell instanceof String text ? FormulaGuard.guarded(text) : String.valueOf(cell);
    }
}
