package org.fieldready.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.app.internal.cli.Run;
import org.fieldready.app.internal.web.season.Links;
import org.fieldready.app.internal.web.season.OrderPages;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class SeasonPagesTest {
    private static final String SUPPLIER = "/orders/new?from=Agro+%3Cb%3EParts";

    @TempDir
    Path folder;

    private final String today = TwoFarms.today().toString();
    private WebServer server;
    private Client client;

    @BeforeEach
    void start() {
        server = WebServer.start(ServerOptions.local(folder.resolve("fleet.db"), false));
        client = new Client(server.address());
        client.importFiles(TwoFarms.files());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void aReportTakesItsPiecesAndCorrectingOrWithdrawingItPutsThemBack() {
        move("count", "B-7", "North", "5");
        String record = "/records/repairs/" + report("T-1");
        assertThat(figure("on_hand", "B-7", "North")).isEqualTo(4);

        client.post(record, "version", "1", "part", "P-2");
        assertThat(List.of(figure("on_hand", "B-7", "North"), figure("on_hand", "P-2", "North")))
                .containsExactly(5, 0);
        client.post(record + "/withdraw", "version", "2");
        assertThat(figure("on_hand", "P-2", "North")).isEqualTo(1);
    }

    @Test
    void twoPeopleTakeTheLastPieceAndTheShelfAsksForACount() {
        assertThat(IntStream.range(0, 2)
                        .parallel()
                        .mapToObj(each -> report("T-2"))
                        .toList())
                .doesNotHaveDuplicates();

        assertThat(figure("on_hand", "B-7", "South")).isEqualTo(-1);
        assertThat(client.get("/today").body()).contains("Count these shelves");
        move("count", "B-7", "South", "0");
        assertThat(client.get("/today").body()).doesNotContain("Count these shelves");
    }

    @Test
    void anExchangeUnitGoesToRepairAndComesBack() {
        assertThat(client.get("/shelf?part=p-2").body()).contains("Send to repair");
        assertThat(client.get("/shelf?part=B-7").body()).doesNotContain("Send to repair");
        move("to_repair", "P-2", "North", "1");
        assertThat(List.of(figure("on_hand", "P-2", "North"), figure("at_repair", "P-2", "North")))
                .containsExactly(1, 1);
        move("from_repair", "P-2", "North", "1");
        assertThat(List.of(figure("on_hand", "P-2", "North"), figure("at_repair", "P-2", "North")))
                .containsExactly(2, 0);
    }

    @Test
    void aDoubleClickOrASecondPlannerMakesOneOrder() {
        adopt();
        String order = client.post(SUPPLIER, "submission", "a").header("Location");

        assertThat(client.post(SUPPLIER, "submission", "a").header("Location"))
                .isEqualTo(order)
                .endsWith("PO-1");
        assertThat(client.post(SUPPLIER, "submission", "b").body()).contains("Nothing of this is needed any more");
        assertThat(client.get("/api/status").json().findValuesAsString("order")).containsOnly("PO-1");
        assertThat(figure("on_order", "B-7", "North") % 5).as("whole packs").isZero();
        assertThat(client.get("/orders/one/download?order=PO-1").body())
                .contains("PO-1,Agro <b>Parts,B-7,Fan belt,North");
    }

    @Test
    void aLateOrderShowsIsReceivedOnceAndItsRestIsCancelled() {
        client.postJson(
                "/api/records/purchases",
                "{'order': 'A/7', 'part': 'B-7', 'quantity': 5, 'site': 'North', 'placed_on': '%s', 'expected_on': '%s'}"
                        .formatted(
                                TwoFarms.today().minusDays(9), TwoFarms.today().minusDays(2)));
        assertThat(client.get("/today").body()).contains("A/7", "2 days late");

        String field = OrderPages.field("B-7", "North");
        String receive = Links.order("A/7", "/receive");
        client.post(receive, "submission", "a", "date", today, field, "3");
        client.post(receive, "submission", "a", "date", today, field, "3");
        assertThat(client.post(receive, "submission", "b", "date", today, field, "3")
                        .body())
                .contains("only 2 still to come");
        client.post(Links.order("A/7", "/cancel"));

        assertThat(List.of(figure("on_hand", "B-7", "North"), figure("on_order", "B-7", "North")))
                .containsExactly(3, 0);
        assertThat(client.get("/today").body()).doesNotContain("days late");
    }

    @Test
    void twoPeopleWhoTickOffOneJobRecordItOnce() {
        String job = client.get("/today").find("name=\"job\" value=\"([^\"]+)");
        List<Integer> answers = Stream.of("a", "a", "b")
                .map(form -> client.post(
                                "/jobs/done",
                                "submission",
                                form,
                                "job",
                                job,
                                "machine",
                                "T-2",
                                "part",
                                "F-1",
                                "reason",
                                "preventive",
                                "date",
                                today,
                                "meter",
                                "1600")
                        .status())
                .toList();

        assertThat(answers).containsExactly(303, 303, 409);
        assertThat(client.post("/jobs/done").status()).as("no job at all").isEqualTo(409);
        assertThat(figure("on_hand", "F-1", "South")).isZero();
        assertThat(client.get("/api/status").json().get("due")).isEmpty();
    }

    @Test
    void aBadMovementIsShownAgainAndMovesNothing() {
        assertThat(move("issue", "B-7", "South", "many").body()).contains("is not a number");
        assertThat(move("issue", "B-7", "", "1").body()).contains("Choose the site");
        assertThat(move("transfer", "B-7", "South", "1").status()).isEqualTo(422);
        assertThat(move("issue", "B-7", "Nowhere", "1").status()).isEqualTo(422);
        assertThat(figure("on_hand", "B-7", "South")).isEqualTo(1);
    }

    @Test
    void theExportGivesTheSameShelvesAndOrders() throws IOException, InterruptedException {
        adopt();
        client.post(SUPPLIER, "submission", "a");
        report("T-2");
        move("count", "B-7", "South", "4");
        report("T-2");
        JsonNode status = Run.json(
                "status",
                client.download("/api/export", folder.resolve("export.zip")),
                "--plan",
                client.download("/api/plan", folder.resolve("plan.json")));

        assertThat(figure("on_hand", "B-7", "South")).isEqualTo(3);
        assertThat(shelves(status))
                .containsExactlyInAnyOrderElementsOf(
                        shelves(client.get("/api/status").json()));
    }

    @Test
    void aDeletedPlanAndAFreshStartLeaveNoPlanInForce() {
        adopt();
        client.post("/plans/1/delete");
        assertThat(client.get("/api/status").json().get("plan").isNull()).isTrue();

        adopt();
        client.post("/import/afresh", "word", "delete");
        assertThat(client.get("/api/status").json().get("plan").isNull()).isTrue();
    }

    @Test
    void aPlanThatHasEndedVouchesForNoShelf() {
        String past =
                "{'as_of': '%s', 'horizon_days': 10}".formatted(TwoFarms.today().minusDays(30));
        client.postJson("/api/plans/" + client.plan(past).get("plan") + "/adopt", "");
        assertThat(client.get("/today").body())
                .contains("ended on", "Adopt a plan, and its stock levels")
                .doesNotContain("is in force until", "Every shelf is at its level");
    }

    private static List<String> shelves(JsonNode status) {
        return status.get("stock")
                .valueStream()
                .map(shelf -> shelf.get("site") + " " + shelf.get("part") + " "
                        + shelf.get("on_hand").asInt() + " "
                        + shelf.get("on_order").asInt())
                .toList();
    }

    private void adopt() {
        assertThat(client.postJson("/api/plans/" + client.plan("").get("plan") + "/adopt", "")
                        .status())
                .isEqualTo(200);
    }

    private long report(String machine) {
        return client.postJson(
                        "/api/records/repairs",
                        "{'machine': '%s', 'part': 'B-7', 'date': '%s'}".formatted(machine, today))
                .json()
                .at("/ids/0")
                .asLong();
    }

    private Client.Reply move(String kind, String part, String site, String quantity) {
        return client.post(
                "/shelf/move", "kind", kind, "part", part, "site", site, "quantity", quantity, "date", today);
    }

    private int figure(String key, String part, String site) {
        return TwoFarms.figure(client, key, part, site);
    }
}
