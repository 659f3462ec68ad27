package org.fieldready.sheets.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadAheadTest {
    /** Enough for several batches. */
    private static final int ROWS = 30 * ReadAhead.DIRECT_ROWS;

    @TempDir
    Path folder;

    @Test
    void aLongFileComesRowForRowAsItWasWritten() throws IOException {
        List<Integer> numbers = new ArrayList<>();
        List<Integer> wrong = new ArrayList<>();

        sheet("").scan(row -> {
            int multiLine = row.number() % 1000 == 7 ? 1 : -1;
            if (!row.texts().equals(cells(row.number())) || row.multiLineCell() != multiLine) {
                wrong.add(row.number());
            }
            return numbers.add(row.number());
        });

        assertThat(wrong).isEmpty();
        assertThat(numbers).isEqualTo(IntStream.rangeClosed(1, ROWS).boxed().toList());
    }

    @Test
    void anOpenQuoteIsReportedAtItsRowAfterAllRowsBeforeIt() throws IOException {
        Sheet sheet = sheet("a,\"never closed\n");
        List<Integer> numbers = new ArrayList<>();

        assertThatThrownBy(() -> sheet.scan(row -> numbers.add(row.number())))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("row " + (ROWS + 1) + ": a quote");
        assertThat(numbers).hasSize(ROWS);
    }

    @Test
    void aVisitorThatStopsHearsOfNoLaterRowOrFault() throws IOException {
        List<Integer> numbers = new ArrayList<>();

        sheet("a,\"never closed\n").scan(row -> numbers.add(row.number()) && row.number() < ROWS / 2);

        assertThat(numbers).hasSize(ROWS / 2);
    }

    @Test
    void knowsItsLastRowBeforeItIsParsed() throws IOException {
        for (String ending : List.of("", "\n", "\r\n")) {
            String text =
                    String.join(ending.isEmpty() ? "\n" : ending, Collections.nCopies(ROWS, "Mähdrescher,\u010a1"));
            Sheet sheet = new TextSheet(Files.writeString(folder.resolve("rows.csv"), text + ending), null);

            assertThat(sheet.expectedRows()).isEqualTo(ROWS);
        }
    }

    private Sheet sheet(String ending) throws IOException {
        String text = IntStream.rangeClosed(1, ROWS)
                .mapToObj(row -> "\"" + String.join("\",\"", cells(row)) + "\"\n")
                .collect(Collectors.joining("", "", ending));
        return new TextSheet(Files.writeString(folder.resolve("long.csv"), text), null);
    }

    private static List<String> cells(int row) {
        if (row % 20_000 == 0) {
            return Collections.nCopies(100, "wide".repeat(1000));
        }
        return List.of("M" + row, row % 1000 == 7 ? "two\nlines" : "belt", "");
    }
}
