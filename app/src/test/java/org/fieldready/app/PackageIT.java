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
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked outside the checkout under a path with spaces. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs the sh launcher.")
class PackageIT {
    private static final String VERSION = System.getProperty("fieldready.version");

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Path into = folder.resolve("My Programs");
        try (ZipFile zip = new ZipFile(
                Run.ROOT.resolve("app/target/fieldready-" + VERSION + ".zip").toFile())) {
            for (ZipEntry entry :
                    zip.stream().filter(file -> !file.isDirectory()).toList()) {
                Files.createDirectories(into.resolve(entry.getName()).getParent());
                Files.copy(zip.getInputStream(entry), into.resolve(entry.getName()));
            }
        }
        home = into.resolve("fieldready-" + VERSION);
        assertThat(into.toFile().list()).hasSize(1);
    }

    @Test
    void plansItsExample() throws Exception {
        assertThat(run("plan", home.resolve("examples/harvest").toString(), "--out", "my plan"))
                .contains("Order");
        assertThat(folder.resolve("my plan/report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("echarts");
    }

    @Test
    void knowsItsVersion() throws Exception {
        assertThat(run("--version")).isEqualTo("fieldready " + VERSION + "\n");
        assertThat(home.resolve("bin/fieldready.cmd")).content().contains("fieldready.jar", "\r\n");
    }

    @Test
    void namesEachLibrarysLicenceAndNoneIsOnlyUnderTheGpl() throws IOException {
        List<String> lines = Files.readAllLines(home.resolve("notices/THIRD-PARTY.txt"));
        assertThat(lines).anyMatch(line -> line.contains("picocli")).anyMatch(line -> line.contains("echarts"));
        assertThat(lines)
                .filteredOn(line -> line.matches("(?i).*(GPL|General Public).*"))
                .allMatch(line -> line.matches(".*(EPL|Eclipse|Apache).*"));
    }

    private static String run(String... args) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of("sh", home.resolve("bin/fieldready").toString()));
        command.addAll(List.of(args));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
