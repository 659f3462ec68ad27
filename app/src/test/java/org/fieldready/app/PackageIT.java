package org.fieldready.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked outside the checkout under a path with spaces. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs the sh launcher.")
class PackageIT {
    @TempDir
    static Path folder;

    private static Unpacked zip;

    @BeforeAll
    static void unpack() throws IOException {
        zip = Unpacked.into(folder.resolve("My Programs"));
    }

    @Test
    void plansItsExample() throws Exception {
        assertThat(zip.run(
                        folder, "plan", zip.home().resolve("examples/harvest").toString(), "--out", "my plan"))
                .contains("Order");
        assertThat(folder.resolve("my plan/report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("echarts");
    }

    @Test
    void knowsItsVersion() throws Exception {
        assertThat(zip.run(folder, "--version")).isEqualTo("fieldready " + Unpacked.VERSION + "\n");
        assertThat(zip.home().resolve("bin/fieldready.cmd")).content().contains("fieldready.jar", "\r\n");
    }

    @Test
    void namesEachLibrarysLicenceAndNoneIsOnlyUnderTheGpl() throws IOException {
        List<String> lines = Files.readAllLines(zip.home().resolve("notices/THIRD-PARTY.txt"));
        assertThat(lines).anyMatch(line -> line.contains("picocli")).anyMatch(line -> line.contains("echarts"));
        assertThat(lines)
                .filteredOn(line -> line.matches("(?i).*(GPL|General Public).*"))
                .allMatch(line -> line.matches(".*(EPL|Eclipse|Apache).*"));
    }
}
