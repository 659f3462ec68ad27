package org.fieldready.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fieldready.app.internal.cli.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each command that the manual or a help text shows, with the zip's launcher and the zip's examples. Each runs in
 * a folder of its own, several at once, so none may need what another wrote.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs the sh launcher.")
class ShownCommandsIT {
    @TempDir
    static Path folder;

    private static Unpacked zip;

    @BeforeAll
    static void unpack() throws Exception {
        zip = Unpacked.into(folder);
        // The first start makes the archive of classes, which those that start together would each make.
        zip.run(folder, "--version");
    }

    static Stream<String> shown() throws IOException {
        Set<String> lines = new LinkedHashSet<>();
        for (Path page : Manual.pages()) {
            lines.addAll(Manual.find("^ *\\./fieldready ([^#\\r\\n]*[^#\\s])", Manual.text(page)));
        }
        for (String name : Run.COMMANDS) {
            List<String> examples = Manual.find(
                    "(?s)^  fieldready (" + name + "\\b.*)",
                    Run.of(name, "--help").out());
            assertThat(examples).as("the example in the help of %s", name).hasSize(1);
            lines.add(examples.get(0).replaceAll("\\s+", " ").strip());
        }
        // The server does not end by itself; the web tests start it.
        return lines.stream().filter(line -> !line.startsWith("serve"));
    }

    @ParameterizedTest
    @MethodSource("shown")
    @Execution(ExecutionMode.CONCURRENT)
    void works(String line) throws Exception {
        Path own = Files.createTempDirectory(folder, "run");
        Files.createSymbolicLink(own.resolve("examples"), zip.home().resolve("examples"));
        assertThat(zip.run(own, line.split(" +"))).isNotBlank().doesNotContain("NaN", "Infinity", "\tat ");
    }
}
