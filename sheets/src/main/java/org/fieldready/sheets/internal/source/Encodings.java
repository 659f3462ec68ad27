package org.fieldready.sheets.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.jspecify.annotations.Nullable;

/** Finds the encoding of a text file. Unicode shows itself, so a given encoding applies only to other files. */
final class Encodings {
    private static final int HEAD_BYTES = 4096;
    private static final int BUFFER_BYTES = 1 << 16;

    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long TOP_BITS = 0x8080808080808080L;

    /** The lines are counted on the way, in UTF-8 alone; else they are 0. */
    record Found(Charset charset, long lines) {}

    private Encodings() {}

    static Found of(Path file, @Nullable Charset given) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(HEAD_BYTES);
        }
        Charset wide = wideEncoding(head);
        if (wide != null) {
            return new Found(wide, 0);
        }
        if (isBinary(head)) {
            throw new ProblemException(
                    file.getFileName() + " is neither text nor a workbook. Save the table as CSV or xlsx.");
        }
        OptionalLong lines = linesIfUtf8(file);
        return lines.isPresent()
                ? new Found(StandardCharsets.UTF_8, lines.getAsLong())
                : new Found(given != null ? given : CodePages.of(file), 0);
    }

    private static @Nullable Charset wideEncoding(byte[] head) {
        if (SourceFile.startsWith(head, 0xff, 0xfe, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (SourceFile.startsWith(head, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32BE");
        }
        // Without a mark: digits, separators and line ends have a zero byte, always on the same side.
        int[] zeros = new int[2];
        for (int at = 0; at < head.length; at++) {
            zeros[at % 2] += head[at] == 0 ? 1 : 0;
        }
        int enough = head.length / 20;
        if (SourceFile.startsWith(head, 0xff, 0xfe) || zeros[1] > enough + 10 * zeros[0]) {
            return StandardCharsets.UTF_16LE;
        }
        if (SourceFile.startsWith(head, 0xfe, 0xff) || zeros[0] > enough + 10 * zeros[1]) {
            return StandardCharsets.UTF_16BE;
        }
        return null;
    }

    private static boolean isBinary(byte[] head) {
        int controls = 0;
        for (byte b : head) {
            controls += b >= 0 && b < ' ' && b != '\t' && b != '\n' && b != '\r' ? 1 : 0;
        }
        return controls > 4 + head.length / 16;
    }

    /** Eight bytes at a time. That is far quicker than decoding, in a JVM that has just started. */
    private static boolean isAscii(long[] words, int count) {
        long bits = 0;
        for (int at = 0; at < count; at++) {
            bits |= words[at];
        }
        return (bits & TOP_BITS) == 0;
    }

    private static int lineFeeds(long[] words, int count) {
        int feeds = 0;
        for (int at = 0; at < count; at++) {
            long differs = words[at] ^ ('\n' * EACH_BYTE);
            // Adding 127 carries into the top bit of each byte but those that are 0. The product sums the bytes.
            long zeros = ~(((differs & ~TOP_BITS) + ~TOP_BITS) | differs) & TOP_BITS;
            feeds += (int) (((zeros >>> 7) * EACH_BYTE) >>> 56);
        }
        return feeds;
    }

    private static OptionalLong linesIfUtf8(Path file) throws IOException {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.nativeOrder());
        CharBuffer chars = CharBuffer.allocate(BUFFER_BYTES);
        long[] words = new long[BUFFER_BYTES / Long.BYTES];
        long lines = 0;
        boolean inLine = false;
        try (ReadableByteChannel in = Files.newByteChannel(file)) {
            for (boolean ended = false; !ended; bytes.compact()) {
                ended = in.read(bytes) < 0;
                int count = bytes.flip().remaining() / Long.BYTES;
                bytes.asLongBuffer().get(words, 0, count);
                lines += lineFeeds(words, count);
                for (int at = count * Long.BYTES; at < bytes.limit(); at++) {
                    lines += bytes.get(at) == '\n' ? 1 : 0;
                }
                inLine = bytes.hasRemaining() ? bytes.get(bytes.limit() - 1) != '\n' : inLine;
                if (count == words.length && isAscii(words, count)) {
                    bytes.position(bytes.limit());
                } else if (decoder.decode(bytes, chars.clear(), ended).isError()) {
                    return OptionalLong.empty();
                }
            }
        }
        return OptionalLong.of(inLine ? lines + 1 : lines);
    }
}
