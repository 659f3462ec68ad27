package org.fieldready.app.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.source.LockedFiles;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteOpenMode;

/**
 * One SQLite file in write-ahead mode. Writers take turns, and each commit is on the disk before it returns. A reader
 * sees one moment's state, and neither waits for a writer nor holds one up. While it is open, its files are among the
 * {@link LockedFiles}: only SQLite may open them. Each method throws {@link ProblemException} for a {@link Trouble}.
 */
public final class Database implements AutoCloseable {
    /** The number of the latest migration. */
    static final int VERSION = 9;

    private static final int BUSY_MILLIS = 60_000;
    private static final int WRITER_CACHE_KILOBYTES = 64 * 1024;

    private final DatabaseFile file;
    private final Jdbi readers;
    private final Handle writer;
    private final List<Object> identity;
    private final ReentrantLock turn = new ReentrantLock(true);
    private final SharedCommits shared = new SharedCommits(this::change);

    private Database(DatabaseFile file) {
        this.file = file;
        SQLiteConfig existing = new SQLiteConfig();
        existing.resetOpenMode(SQLiteOpenMode.CREATE);
        readers = Jdbi.create(source(file, existing, ""));
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        // On macOS an ordinary sync leaves the data in the drive's cache.
        config.enableFullSync(true);
        config.setCacheSize(-WRITER_CACHE_KILOBYTES);
        config.setJournalSizeLimit(64 << 20);
        config.enforceForeignKeys(true);
        writer = Jdbi.open(source(file, config, ""));
        try {
            // SQLite opens a read-only file without a word. This write shows it, and makes the log.
            transact(handle -> handle.execute("UPDATE revision SET number = number"));
        } catch (RuntimeException fault) {
            writer.close();
            throw fault;
        }
        identity = file.identity();
        LockedFiles.add(file.all());
    }

    /** Makes the file if there is none, and brings its tables up to date. Any other file is left untouched. */
    public static Database open(Path given) {
        if (Files.isDirectory(given)) {
            throw new ProblemException(
                    given + " is a folder. Name a file, such as " + given.resolve("fieldready.db") + ".");
        }
        Trouble.loadSqlite();
        return explaining(given, () -> {
            DatabaseFile file = prepare(given);
            Migrations.apply(source(file, new SQLiteConfig(), ""));
            return new Database(file);
        });
    }

    private static DatabaseFile prepare(Path given) {
        DatabaseFile file = DatabaseFile.of(given);
        try {
            if (file.isEmpty()) {
                file.refuseOtherLog(given);
                create(file);
                return DatabaseFile.of(given);
            }
            file.refuseHardLinks(given);
            file.check(given);
            // Not read-only, since after a crash in an upgrade there is a journal to roll back.
            Jdbi.create(source(file, new SQLiteConfig(), "")).useHandle(handle -> refuseLaterVersion(handle, given));
            return file;
        } catch (IOException fault) {
            throw Trouble.ofFile(file.path(), fault).refusal();
        }
    }

    private static void create(DatabaseFile file) throws IOException {
        Path folder = file.path().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Jdbi.create(source(file, new SQLiteConfig(), ""))
                .useHandle(handle -> handle.execute("PRAGMA application_id = " + DatabaseFile.APPLICATION_ID));
    }

    /** Reads a file without changing it, even while a server writes to it. */
    static <T> T readOnly(Path given, Function<Handle, T> query) {
        DatabaseFile file = DatabaseFile.of(given);
        file.check(given);
        Trouble.loadSqlite();
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        Jdbi reader = Jdbi.create(source(file, config, file.isFrozen() ? "?immutable=1" : ""));
        LockedFiles.add(file.all());
        try {
            return explaining(
                    given,
                    () -> reader.inTransaction(handle -> {
                        refuseLaterVersion(handle, given);
                        return query.apply(handle);
                    }));
        } finally {
            LockedFiles.remove(file.all());
        }
    }

    private static void refuseLaterVersion(Handle handle, Path given) {
        if (Migrations.versionOf(handle) > VERSION) {
            throw new ProblemException(given + " was written by a later Fieldready. Use that release.");
        }
    }

    private static SQLiteDataSource source(DatabaseFile file, SQLiteConfig config, String query) {
        config.setBusyTimeout(BUSY_MILLIS);
        config.setGetGeneratedKeys(false);
        SQLiteDataSource source = new SQLiteDataSource(config);
        // As a URI, so that a "?" in the name is not taken for options.
        source.setUrl("jdbc:sqlite:" + file.path().toUri() + query);
        return source;
    }

    private static <T> T explaining(Path file, Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException fault) {
            throw Trouble.explained(fault, file);
        }
    }

    /** For {@link Inputs}, and for messages. Opening it in any other way loses records. */
    public Path file() {
        return file.path();
    }

    public <T> T read(Function<Handle, T> query) {
        refuseIfDisplaced();
        return explaining(file(), () -> readers.inTransaction(query::apply));
    }

    /** Whole or not at all. */
    public <T> T write(Function<Handle, T> change) {
        turn.lock();
        try {
            refuseIfDisplaced();
            return explaining(file(), () -> transact(change));
        } finally {
            turn.unlock();
        }
    }

    /**
     * In SQL, not through the driver. On a full disk SQLite rolls back by itself, and the driver, which does not notice,
     * then takes each later transaction for a part of that one.
     */
    private <T> T transact(Function<Handle, T> change) {
        writer.execute("BEGIN IMMEDIATE");
        try {
            T result = change.apply(writer);
            writer.execute("COMMIT");
            return result;
        } catch (RuntimeException | Error fault) {
            try {
                writer.execute("ROLLBACK");
            } catch (JdbiException rolledBackAlready) {
                fault.addSuppressed(rolledBackAlready);
            }
            throw fault;
        }
    }

    /** SQLite would go on writing to files that nobody can find again. */
    private void refuseIfDisplaced() {
        if (isDisplaced()) {
            rescueLog();
            throw Trouble.displaced(file());
        }
    }

    private boolean isDisplaced() {
        return !file.identity().equals(identity);
    }

    /** The writer still holds both files, wherever they are now, and can copy the log into the database. */
    private void rescueLog() {
        turn.lock();
        try {
            explaining(
                    file(),
                    () -> writer.select("PRAGMA wal_checkpoint(TRUNCATE)")
                            .mapTo(int.class)
                            .one());
        } finally {
            turn.unlock();
        }
    }

    /** Like {@link #write}, for a small change that many may send at once. It runs on another thread, and must not call read. */
    public <T> T writeWithOthers(Function<Handle, T> change) {
        return explaining(file(), () -> shared.write(change));
    }

    public void change(Consumer<Handle> change) {
        write(handle -> {
            change.accept(handle);
            return true;
        });
    }

    /** A consistent copy in one new file, made while others go on writing. */
    public void copyTo(Path copy) {
        refuseIfDisplaced();
        explaining(copy, () -> readers.withHandle(handle -> handle.execute("VACUUM INTO ?", copy.toString())));
    }

    @Override
    public void close() {
        turn.lock();
        try {
            if (!writer.isClosed()) {
                closeWriter();
            }
        } finally {
            turn.unlock();
        }
    }

    private void closeWriter() {
        try (writer) {
            if (isDisplaced()) {
                rescueLog();
            }
        } finally {
            LockedFiles.remove(file.all());
        }
    }
}
