package org.fieldready.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecordPagesTest extends OnSmallFleet {
    @Test
    void oneFormSentManyTimesAtOnceMakesOneRecord() {
        String token = client.get("/report").find("name=\"submission\" value=\"([^\"]+)\"");

        Set<String> saved = IntStream.range(0, 8)
                .parallel()
                .mapToObj(tap -> report(token, "1250").header("Location"))
                .collect(Collectors.toSet());

        assertThat(saved).containsExactly("/report?saved=5");
        assertThat(report(token, "1251").header("Location"))
                .as("other values, after the back button")
                .isEqualTo("/report?saved=6");
        assertThat(report("another form", "1251").header("Location"))
                .as("the same job again")
                .isEqualTo("/report?saved=7");
    }

    private Client.Reply report(String token, String meter) {
        return client.post(
                "/report", "submission", token, "machine", "T-1", "part", "B-7", "date", "2024-08-01", "meter", meter);
    }

    @Test
    void aRefusedFormKeepsWhatWasTypedAsText() {
        Client.Reply reply = client.post(
                "/report", "machine", "T-1", "meter", "\"><b>12", "note", "</textarea><script>", "damage", "wear");

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.find("(<input[^>]*name=\"meter\"[^>]*>)")).contains("&#34;");
        assertThat(reply.body())
                .contains("aria-invalid=\"true\"", "&lt;/textarea&gt;&lt;script&gt;", "value=\"wear\" checked")
                .doesNotContain("<b>", "<script>");
    }

    @Test
    void anEditOnAStaleCopyIsCaughtAndLosesNeitherChange() {
        String[] first = {"version", "1", "meter", "405", "note", "frayed at the edge"};
        assertThat(client.post("/records/repairs/1", first).status()).isEqualTo(303);
        assertThat(client.post("/records/repairs/1", first).status())
                .as("a double submit")
                .isEqualTo(303);

        Client.Reply stale = client.post("/records/repairs/1", "version", "1", "meter", "400", "note", "torn");

        assertThat(stale.status()).isEqualTo(409);
        assertThat(stale.body())
                .contains("value=\"405\"", ">torn</textarea>", "name=\"version\" value=\"2\"", "Meter: 400 → 405");
        assertThat(repair(1).get("note").asString()).isEqualTo("frayed at the edge");
        assertThat(client.post("/records/repairs/1/withdraw", "version", "1").status())
                .isEqualTo(409);
    }

    @Test
    void aWithdrawnRecordLeavesThePlanButNotTheHistory() {
        client.post("/records/repairs/1/withdraw", "version", "1");

        assertThat(repairCount()).isEqualTo(3);
        assertThat(client.get("/records/repairs?words=frayed").body()).contains("No record matches");
        assertThat(client.get("/records/repairs?withdrawn=yes").body()).contains("frayed");

        client.post("/records/repairs/1/restore", "version", "2");

        assertThat(repairCount()).isEqualTo(4);
        assertThat(client.get("/records/repairs/1").body()).containsSubsequence("Added", "Withdrawn", "Restored");
        assertThat(client.get("/records/changes").body()).containsSubsequence("Restored", "Withdrawn");
    }

    @Test
    void everyTableTakesANewRecord() {
        String[] cells = {
            "machine",
            "T-3",
            "part",
            "B-7",
            "site",
            "East",
            "date",
            "2024-08-01",
            "meter",
            "5",
            "on_hand",
            "2",
            "quantity",
            "1",
            "per_year",
            "3"
        };
        for (String table :
                List.of("sites", "machines", "readings", "parts", "stock", "consumption", "rates", "repairs")) {
            assertThat(client.get("/records/" + table + "/new").status()).isEqualTo(200);
            assertThat(client.post("/records/" + table + "/new", cells).status())
                    .as(table)
                    .isEqualTo(303);
            assertThat(client.get("/records/" + table).body()).contains("was added");
        }
    }

    @Test
    void thePickerOffersThePartsThatFitTheMachineFirst() {
        client.importFiles("parts.csv", "part,name,type\nA-1,Arm,Loader\n");

        assertThat(client.get("/pick/part?machine=T-1").json().findValuesAsString("id"))
                .containsExactly("B-7", "P-2", "A-1");
        assertThat(client.get("/pick/part?machine=T-2").json().findValuesAsString("id"))
                .containsExactly("A-1", "B-7", "P-2");
    }

    @Test
    void costsInTwoCurrenciesAreNotSubtracted() {
        client.plan("");
        client.plan("{\"currency\": \"USD\", \"service\": 0.999}");

        assertThat(client.get("/plans/compare?a=1&b=2").body())
                .contains("Cost of the order", " EUR<", " USD<")
                .doesNotContain("USD more");
    }

    @Test
    void aSettingChangedMeanwhileIsCaught() {
        assertThat(client.post("/settings", "service", "0.9", "unit", "hours", "was.unit", "hours")
                        .status())
                .isEqualTo(303);

        assertThat(client.post("/settings", "service", "0.99").body())
                .contains("Someone set this to \"0.9\"", "value=\"0.99\"");
        assertThat(client.post("/settings", "service", "", "horizon_days", "200")
                        .status())
                .isEqualTo(303);
        assertThat(client.get("/settings").body())
                .contains("name=\"service\" value=\"0.9\"", "name=\"horizon_days\" value=\"200\"");
    }
}
