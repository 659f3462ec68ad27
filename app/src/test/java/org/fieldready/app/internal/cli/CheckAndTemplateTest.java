package org.fieldready.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class CheckAndTemplateTest {
    @TempDir
    Path folder;

    @Test
    void checkShowsWhatWasReadAsWhat() throws IOException {
        Path file = Files.writeString(
                folder.resolve("log.csv"), "Asset;When;Ersatzteil;Zählerstand\nA;03/04/2023;belt;1.234\n");
        Run run = Run.of("check", file, "--column", "date=When", "--date-order", "dmy", "--decimal", "comma");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("03/04/2023 → 2023-04-03", "1.234 → 1234", "The input can be used");
    }

    @Test
    void checkListsEveryProblemAndExitsWithTwo() throws IOException {
        Path file = Files.writeString(
                folder.resolve("log.csv"), "machine,meter,part\nA,1,belt\n" + "A,x,belt\n".repeat(30));
        Run run = Run.of("check", file);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).contains("row 32, meter");
        assertThat(run.err()).contains("30 problems");
        JsonNode json = Run.json("check", file, "--skip-bad-rows");
        assertThat(json.get("usable").asBoolean()).isTrue();
        assertThat(json.get("problems").size()).isEqualTo(30);
        assertThat(json.at("/tables/0/columns/1/read_as").asString()).isEqualTo("meter");
    }

    @Test
    void templateNeverOverwritesRecords() {
        assertThat(Run.of("template", folder).status()).isZero();
        assertThat(Run.refusal("check", folder.resolve("fleet.xlsx"))).contains("no rows");
        assertThat(Run.refusal("template", folder.resolve("fleet.xlsx"))).contains("exists already");
        assertThat(Run.refusal("template", folder.resolve("fleet.csv"))).contains(".xlsx");
    }
}
