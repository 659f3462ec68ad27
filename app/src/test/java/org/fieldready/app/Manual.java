package org.fieldready.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fieldready.app.internal.cli.Run;

/** The text of the README, the docs and the examples' notes. */
final class Manual {
    private Manual() {}

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Run.ROOT.resolve("docs"));
                Stream<Path> examples = Files.walk(Run.ROOT.resolve("examples"))) {
            return Stream.concat(Stream.of(Run.ROOT.resolve("README.md")), Stream.concat(docs, examples))
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    static String text(Path file) {
        try {
            return Files.readString(Run.ROOT.resolve(file));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** The first group of each match; {@code ^} and {@code $} stand for the ends of a line. */
    static List<String> find(String pattern, String text) {
        return Pattern.compile(pattern, Pattern.MULTILINE)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
