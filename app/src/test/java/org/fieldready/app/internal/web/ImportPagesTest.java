package org.fieldready.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ImportPagesTest extends OnSmallFleet {
    @Test
    void aFileWithAProblemIsNotStoredInPart() {
        String preview = upload("machine,part,date,meter\nT-2,B-7,2024-08-01,600\nT-2,B-7,2024-09-01,lots\n");

        assertThat(client.get(preview).body()).contains("row 3", "lots").doesNotContain("id=\"store\"");
        assertThat(client.post(preview, "store", "yes").header("Location")).isEqualTo(preview);
        assertThat(repairCount()).isEqualTo(4);

        assertThat(client.post(preview, "store", "yes", "skip", "yes").header("Location"))
                .as("new choices are shown first")
                .isEqualTo(preview);
        assertThat(client.post(preview, "store", "yes", "skip", "yes").header("Location"))
                .isEqualTo("/");
        assertThat(repairCount()).isEqualTo(5);
    }

    @Test
    void ambiguitiesAreSettledOnThePageNotByFlags() {
        String preview = upload("machine,part,date,reason\nT-2,B-7,03/04/2024,Z1\n");

        assertThat(client.get(preview).body())
                .contains("Choose the date order under", "name=\"set.value.reason.Z1\"")
                .doesNotContain("--");
        client.post(preview, "set.date_order", "dmy", "set.value.reason.Z1", "preventive");
        client.post(preview, "store", "yes");

        assertThat(repair(5).get("date").asString()).isEqualTo("2024-04-03");
        assertThat(repair(5).get("reason").asString()).isEqualTo("preventive");
    }

    @Test
    void aFileWithAnyNameCanBeGivenItsTable() {
        String preview = client.upload("/import", "../../list 7.csv", "machine,type\nT-8,Bus\n")
                .header("Location");

        assertThat(client.get(preview).body()).contains("value=\"list 7.csv\"");
        client.post(preview, "set.table.machines", "list 7.csv");
        client.post(preview, "store", "yes");

        assertThat(client.get("/records/machines").body()).contains("T-8");
    }

    @Test
    void whatIsNoTableGetsASentence() {
        assertThat(client.get(upload("")).body())
                .contains("repairs.csv is empty")
                .doesNotContain("fieldready-");
        assertThat(client.upload("/import", "broken.zip", "no zip").body()).contains("No file came");
        assertThat(client.upload("/import", "", "").status()).isEqualTo(422);
        assertThat(client.get("/import/gone").status()).isEqualTo(404);
    }

    @Test
    void theBackupHoldsWhatStartingAfreshDeletes() throws Exception {
        Path backup = client.download("/api/backup", folder.resolve("backup.db"));

        assertThat(client.post("/import/afresh", "word", "no").status()).isEqualTo(422);
        client.post("/import/afresh", "word", "delete");

        assertThat(client.get("/").body()).contains("Load the example");
        try (WebServer restored = WebServer.start(ServerOptions.local(backup, false))) {
            assertThat(new Client(restored.address())
                            .get("/records/repairs?words=frayed")
                            .body())
                    .contains("2023-05-01");
        }
    }

    private String upload(String repairs) {
        return client.upload("/import", "repairs.csv", repairs).header("Location");
    }
}
