package org.fieldready.planner.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Mends what the xlsx library has no option for: help notes too small to read, and the time of writing in the file. */
final class TemplateFinish {
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final Pattern CREATED = Pattern.compile("<dcterms:created.*?</dcterms:created>");
    private static final Pattern NOTE = Pattern.compile("<x:Anchor>[^<]*</x:Anchor>(.*?<x:Column>(\\d+)</x:Column>)");
    private static final int NOTE_COLUMNS = 3;
    private static final int NOTE_ROWS = 6;

    private TemplateFinish() {}

    /** Leaves the stream open. */
    static void copy(byte[] workbook, OutputStream out) throws IOException {
        // The library's archive can be read only through its directory, and so only from a file.
        Path draft = Files.write(Files.createTempFile("fieldready", ".xlsx"), workbook);
        ZipOutputStream zip = new ZipOutputStream(out);
        try (ZipFile source = new ZipFile(draft.toFile())) {
            for (ZipEntry entry : source.stream().toList()) {
                ZipEntry copy = new ZipEntry(entry.getName());
                copy.setTimeLocal(FIXED_TIME);
                zip.putNextEntry(copy);
                zip.write(mended(new String(source.getInputStream(entry).readAllBytes(), UTF_8))
                        .getBytes(UTF_8));
            }
        } finally {
            Files.delete(draft);
        }
        zip.finish();
    }

    /** An anchor is the left column, top row, right column and bottom row, each followed by an offset. */
    private static String mended(String xml) {
        return NOTE.matcher(CREATED.matcher(xml).replaceAll("")).replaceAll(note -> {
            int column = Integer.parseInt(note.group(2));
            return "<x:Anchor>" + column + ",10,1,5," + (column + NOTE_COLUMNS) + ",10," + NOTE_ROWS
                    + ",5</x:Anchor>$1";
        });
    }
}
