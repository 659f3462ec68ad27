package org.fieldready.app.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells a database by its header (sqlite.org/fileformat.html), with no database library loaded. */
public final class DatabaseFile {
    /** "FRdy", which marks a SQLite file as ours. */
    static final int APPLICATION_ID = 0x46526479;

    private static final String MAGIC = "SQLite format 3\0";
    private static final int APPLICATION_ID_AT = 68;
    private static final int HEADER_BYTES = 100;

    private DatabaseFile() {}

    public static boolean isSqlite(Path file) {
        byte[] header = header(file);
        return header.length == HEADER_BYTES && new String(header, StandardCharsets.ISO_8859_1).startsWith(MAGIC);
    }

    static boolean isOurs(Path file) {
        return isSqlite(file) && ByteBuffer.wrap(header(file)).getInt(APPLICATION_ID_AT) == APPLICATION_ID;
    }

    /** Empty where it cannot be read: the reader of files then says why. */
    private static byte[] header(Path file) {
        if (!Files.isRegularFile(file)) {
            return new byte[0];
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(HEADER_BYTES);
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }
}
