package org.fieldready.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.fieldready.app.internal.cli.Run;
import org.junit.jupiter.api.Test;

class PerimeterTest extends OnSmallFleet {
    private static final String[] REPORT = {"machine", "T-1", "meter", "1250"};

    @Test
    void aForeignHostIsRefused() throws IOException {
        for (String host : List.of("other.example", "localhost.other.example:80", "127.0.0.1.other.example")) {
            assertThat(client.statusOf("GET /records/repairs HTTP/1.1", "Host: " + host))
                    .isEqualTo(403);
        }
        assertThat(client.statusOf("GET /records/repairs HTTP/1.1", "Host: localhost:8080"))
                .isEqualTo(200);
        assertThat(client.with("X-Forwarded-For", "127.0.0.1").get("/").status())
                .as("a proxy, and no sign-in")
                .isEqualTo(403);
    }

    @Test
    void aPostFromAnotherSiteChangesNothing() {
        for (Client foreign : List.of(
                client.with("Origin", "https://other.example"),
                client.with("Origin", "null"),
                client.with("Origin", "http://127.0.0.1:1"),
                client.with("Referer", "https://other.example/page"),
                client.with("Sec-Fetch-Site", "cross-site"),
                client.with("Sec-Fetch-Site", "same-site"))) {
            assertThat(foreign.post("/report", REPORT).status()).isEqualTo(403);
            assertThat(foreign.postJson("/api/records/repairs", "{'machine':'T-1','meter':1250}")
                            .status())
                    .isEqualTo(403);
        }
        assertThat(repairCount()).isEqualTo(4);
        assertThat(client.with("Origin", server.address())
                        .post("/report", REPORT)
                        .status())
                .isEqualTo(303);
    }

    @Test
    void everyAnswerHasTheSecurityPolicy() {
        for (String path : List.of("/", "/no-such-page", "/api/plan", "/assets/app.js", "/records/repairs/x")) {
            Client.Reply reply = client.get(path);
            assertThat(reply.status()).isIn(200, 404);
            assertThat(reply.header("Content-Security-Policy"))
                    .startsWith("default-src 'none'")
                    .doesNotContain("unsafe");
        }
    }

    @Test
    void sizesAreLimited() throws IOException {
        assertThat(client.statusOf(
                        "POST /import HTTP/1.1",
                        "Host: localhost",
                        "Content-Type: multipart/form-data; boundary=cut",
                        "Content-Length: 2000000"))
                .isEqualTo(413);
        assertThat(client.statusOf("POST /api/records/repairs HTTP/1.1", "Host: localhost", "Content-Length: 5000000"))
                .isEqualTo(413);
        assertThat(client.upload("/import", "repairs.csv", "x".repeat((1 << 20) + 1))
                        .status())
                .isEqualTo(413);
    }

    @Test
    void othersCanReachItOnlyWithSignIn() {
        Path file = Path.of("unused.db");
        assertThat(ServerOptions.local(file, false).requiresSignIn()).isFalse();
        assertThat(new ServerOptions(file, "127.0.0.1", 0, List.of("fleet.example"), false, 1).requiresSignIn())
                .isTrue();
        for (String host : List.of("0.0.0.0", "::", "192.0.2.1", "127.0.0.1.example", "")) {
            assertThat(new ServerOptions(file, host, 0, List.of(), false, 1).requiresSignIn())
                    .isTrue();
        }
    }

    @Test
    void theCommandExplainsABusyPortAndBadFlags() {
        int busy = URI.create(server.address()).getPort();
        assertThat(Run.refusal("serve", "--port", busy, "--database", folder.resolve("b.db")))
                .contains("cannot listen", "--port");
        assertThat(Run.refusal("serve", "--port", 70_000)).contains("--port must be");
        assertThat(Run.refusal("serve", "--allow-host", "https://fleet.example"))
                .contains("the name alone");
    }
}
