package org.fieldready.sheets.internal.source;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.problem.Problem;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.jspecify.annotations.Nullable;

/** A CSV or TSV file. */
final class TextSheet implements Sheet {
    private static final int SAMPLE_CHARACTERS = 1 << 16;

    private final Path file;
    private final Charset charset;
    private final boolean guessedCharset;
    private final Dialect dialect;
    private final long lines;

    TextSheet(Path file, @Nullable Charset given) throws IOException {
        this.file = file;
        Limits.checkSize(file.getFileName().toString(), Files.size(file), Limits.TEXT_BYTES);
        Encodings.Found found = Encodings.of(file, given);
        charset = found.charset();
        lines = found.lines();
        guessedCharset = given == null && !charset.name().startsWith("UTF");
        char[] sample = new char[SAMPLE_CHARACTERS];
        try (Reader reader = new InputStreamReader(Files.newInputStream(file), charset)) {
            dialect = Dialect.of(new String(sample, 0, Math.max(0, reader.read(sample))));
        }
    }

    @Override
    public String name() {
        return SourceFile.stem(file);
    }

    @Override
    public String place() {
        return file.getFileName().toString();
    }

    @Override
    public String format() {
        return charset.name() + " text, separated by " + dialect.separatorName();
    }

    @Override
    public char separator() {
        return dialect.separator();
    }

    @Override
    public long expectedRows() {
        return lines;
    }

    @Override
    public String assumption() {
        return guessedCharset ? place() + " was read as " + charset.name() + ". Do its letters look right?" : "";
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        ReadAhead.visit(place(), this::parse, visitor);
    }

    private void parse(Row row, Predicate<Row> visitor) {
        Cells cells = new Cells(row);
        try (Reader reader = open();
                CsvReader<Row> rows = parser().build(cells, afterByteOrderMark(reader))) {
            // The parser fills the one row anew each time.
            Spliterator<Row> rest = rows.spliterator();
            Consumer<Row> unused = filled -> {};
            while (rest.tryAdvance(unused)) {
                if (!isSkipped(row) && !visitor.test(row)) {
                    break;
                }
            }
        } catch (CsvParseException e) {
            throw explained(e, cells.rows);
        } catch (UncheckedIOException e) {
            throw unreadable(e.getCause());
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private boolean isSkipped(Row row) {
        return row.isBlank() || (row.number() == 1 && dialect.declared());
    }

    private Reader open() throws IOException {
        return charset.equals(StandardCharsets.UTF_8)
                ? new Utf8Reader(Files.newInputStream(file))
                : new InputStreamReader(Files.newInputStream(file), charset.newDecoder());
    }

    private static Reader afterByteOrderMark(Reader reader) throws IOException {
        PushbackReader rest = new PushbackReader(reader);
        int first = rest.read();
        if (first >= 0 && first != '\ufeff') {
            rest.unread(first);
        }
        return rest;
    }

    /** Text after a closing quote is kept, as spreadsheets keep it: real exports have it, and mostly in remarks. */
    @SuppressWarnings("removal")
    private CsvReader.CsvReaderBuilder parser() {
        return CsvReader.builder()
                .fieldSeparator(dialect.separator())
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .allowExtraCharsAfterClosingQuote(!dialect.spacedQuotes())
                .trimWhitespacesAroundQuotes(dialect.spacedQuotes())
                .maxBufferSize(Limits.ROW_CHARACTERS);
    }

    private ProblemException explained(CsvParseException failure, int row) {
        Throwable cause = failure;
        while (cause.getCause() != null && !(cause instanceof ProblemException)) {
            cause = cause.getCause();
        }
        if (cause instanceof ProblemException refusal) {
            return refusal;
        }
        String place = place() + ", row " + row;
        if (String.valueOf(cause.getMessage()).contains("buffer size")) {
            return Limits.cellTooLong(place);
        }
        return new ProblemException(
                place + ": a quote (\") opens a cell and does not close it. Close or delete the quote; write a quote"
                        + " within a quoted cell twice.",
                failure);
    }

    private ProblemException unreadable(@Nullable IOException failure) {
        if (failure instanceof CharacterCodingException) {
            return new ProblemException(
                    Problem.of(place() + " is not " + charset.name() + " text throughout. Save it as CSV UTF-8.")
                            .settledBy(List.of(Choice.setting("encoding"))));
        }
        return SourceFile.unreadable(file, failure);
    }

    /** Copies the parser's cells into the one {@link Row}. */
    private static final class Cells extends CsvCallbackHandler<Row> {
        private final Row row;
        private int rows;

        Cells(Row row) {
            this.row = row;
        }

        @Override
        protected void beginRecord(long startingLine) {
            row.begin(++rows);
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            row.add(buffer, offset, length);
            for (int at = offset; quoted && at < offset + length; at++) {
                if (buffer[at] == '\n' || buffer[at] == '\r') {
                    row.markMultiLine(row.size() - 1);
                }
            }
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            throw new IllegalStateException("Comments are not turned on");
        }

        @Override
        protected void setEmpty() {
            // A row with no cells is blank already.
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return row.size();
        }

        @Override
        protected Row buildRecord() {
            return row;
        }
    }
}
