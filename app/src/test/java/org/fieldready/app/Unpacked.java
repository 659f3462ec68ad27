package org.fieldready.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fieldready.app.internal.cli.Run;

/** The zip as a user has it, unpacked into {@code home}. */
record Unpacked(Path home) {
    static final String VERSION = System.getProperty("fieldready.version");

    static Unpacked into(Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(
                Run.ROOT.resolve("app/target/fieldready-" + VERSION + ".zip").toFile())) {
            for (ZipEntry entry :
                    zip.stream().filter(file -> !file.isDirectory()).toList()) {
                Files.createDirectories(folder.resolve(entry.getName()).getParent());
                Files.copy(zip.getInputStream(entry), folder.resolve(entry.getName()));
            }
        }
        assertThat(folder.toFile().list()).hasSize(1);
        return new Unpacked(folder.resolve("fieldready-" + VERSION));
    }

    /** Runs the launcher in {@code folder}, expects success, and returns all that it printed. */
    String run(Path folder, String... args) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of("sh", home.resolve("bin/fieldready").toString()));
        command.addAll(List.of(args));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
