package org.fieldready.sheets.internal.source;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Parses a long sheet's next rows on another core, while the caller visits those before them. */
final class ReadAhead {
    /** So many rows are visited as they are parsed, so that a short sheet, or a look at the top, pays for nothing. */
    static final int DIRECT_ROWS = 2000;

    /** Of a batch's text and layout together: a few milliseconds of work, which stays in the processor's cache. */
    private static final int BATCH_SIZE = 1 << 17;

    private static final int BATCHES = 4;

    /** Parses the sheet from its top into the row, for as long as the visitor wants more. */
    interface Parser {
        void parse(Row row, Predicate<Row> visitor);
    }

    /** The last one has the failure that ended the parsing, if any did. */
    private record Batch(Row rows, boolean last, @Nullable Throwable failure) {}

    private final String sheet;
    private final Parser parser;
    private final BlockingQueue<Row> free = new ArrayBlockingQueue<>(BATCHES);
    private final BlockingQueue<Batch> ready = new ArrayBlockingQueue<>(BATCHES);
    private boolean isLong;

    private ReadAhead(String sheet, Parser parser) {
        this.sheet = sheet;
        this.parser = parser;
    }

    /** Visits on the calling thread and in order. A failure to parse is thrown when the rows before it are done. */
    static void visit(String sheet, Parser parser, Predicate<Row> visitor) {
        ReadAhead reading = new ReadAhead(sheet, parser);
        parser.parse(new Row(sheet), row -> {
            reading.isLong = row.number() > DIRECT_ROWS;
            return !reading.isLong && visitor.test(row);
        });
        if (reading.isLong) {
            reading.visitRest(visitor);
        }
    }

    private void visitRest(Predicate<Row> visitor) {
        for (int batch = 0; batch < BATCHES; batch++) {
            free.add(new Row(sheet));
        }
        Thread thread = new Thread(this::parseRest, "read-ahead");
        thread.start();
        try {
            for (Batch batch = ready.take(); batch.rows.showKept(visitor); batch = ready.take()) {
                if (batch.failure instanceof Error error) {
                    throw error;
                } else if (batch.failure instanceof RuntimeException exception) {
                    throw exception;
                } else if (batch.last) {
                    break;
                }
                free.add(batch.rows);
            }
        } catch (InterruptedException e) {
            throw cancelled();
        } finally {
            stop(thread);
        }
    }

    /**
     * Starts at the top again, so that all that the parser writes to is made on this thread. Lying beside the visitor's
     * objects in memory, it would slow both cores.
     */
    private void parseRest() {
        Row parsed = new Row(sheet);
        Throwable failure = null;
        try {
            parser.parse(
                    parsed,
                    row -> row.number() <= DIRECT_ROWS || row.keep() < BATCH_SIZE || handOver(row, false, null));
        } catch (RuntimeException | Error e) {
            failure = e;
        }
        handOver(parsed, true, failure);
    }

    /** False once the visitor has stopped. */
    private boolean handOver(Row parsed, boolean last, @Nullable Throwable failure) {
        try {
            Row rows = free.take();
            parsed.handKeptTo(rows);
            return ready.add(new Batch(rows, last, failure));
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Waits until the file is closed, since the caller may delete it next. */
    private void stop(Thread thread) {
        thread.interrupt();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private CancellationException cancelled() {
        Thread.currentThread().interrupt();
        return new CancellationException("Reading " + sheet + " was stopped.");
    }
}
