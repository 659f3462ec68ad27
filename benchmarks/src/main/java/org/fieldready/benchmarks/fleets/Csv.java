package org.fieldready.benchmarks.fleets;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One table being written. A null is an empty cell, a boolean is yes or no, and a double has at most one decimal. */
final class Csv implements Closeable {
    private final CsvWriter writer;

    /** Starts {@code table}.csv in {@code folder}, with the comma-separated {@code header}. */
    Csv(Path folder, String table, String header) throws IOException {
        Files.createDirectories(folder);
        writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(folder.resolve(table + ".csv"));
        writer.writeRecord(header.split(",", -1));
    }

    /** Rounds as a cell is rounded, so that a generator can work with the very values that it writes. */
    static double tenths(double value) {
        return Math.round(value * 10) / 10.0;
    }

    void row(@Nullable Object... cells) {
        String[] texts = new String[cells.length];
        for (int i = 0; i < cells.length; i++) {
            texts[i] = text(cells[i]);
        }
        writer.writeRecord(texts);
    }

    private static String text(@Nullable Object cell) {
        if (cell instanceof Double number) {
            long tenths = Math.round(number * 10);
            return tenths % 10 == 0
                    ? Long.toString(tenths / 10)
                    : BigDecimal.valueOf(tenths, 1).toPlainString();
        }
        if (cell instanceof Boolean answer) {
            return answer ? "yes" : "no";
        }
        return cell == null ? "" : cell.toString();
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }
}
