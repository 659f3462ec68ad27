package org.fieldready.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.fieldready.app.internal.browser.InBrowser;
import org.fieldready.app.internal.web.season.OrderPages;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A season in Chromium: adopt, order, receive, break down, borrow, reorder, count, and plan again. */
class SeasonBrowserTest extends InBrowser {

    @TempDir
    Path folder;

    private Visit visit;
    private Client client;
    private boolean phone;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWorkshopRunsASeason(boolean onAPhone) {
        phone = onAPhone;
        try (WebServer server = WebServer.start(ServerOptions.local(folder.resolve("fleet.db"), false))) {
            visit = new Visit(browser, server.address());
            client = new Client(server.address());
            client.importFiles(TwoFarms.files());
            client.plan("");
            if (phone) {
                browser.phone();
            } else {
                browser.desktop();
            }
            adopt();
            orderAndReceive();
            breakDownAndBorrow();
            reorderAndCount();
            tickOffAJob();
            planAgain();
            browser.open("about:blank");
        }
    }

    private void adopt() {
        visit.open("/");
        assertThat(browser.findAll(".order")).isEmpty();
        visit.follow("#adopt");
        assertThat(visit.text("#to-order")).contains("Agro <b>Parts", "Fan belt");
        visit.check("today", phone);
    }

    private void orderAndReceive() {
        visit.follow("#to-order a");
        visit.check("order to review", phone);
        visit.type(OrderPages.field("B-7", "North"), "10");
        visit.follow("#order");
        assertThat(visit.text("h1")).isEqualTo("Purchase order PO-1");
        visit.check("purchase order", phone);
        assertThat(belts("on_order", "North")).isEqualTo(10);

        visit.type(OrderPages.field("B-7", "North"), "6");
        visit.follow("#receive");
        assertThat(List.of(belts("on_hand", "North"), belts("on_order", "North")))
                .containsExactly(6, 4);
        visit.open("/orders");
        visit.check("orders", phone);
    }

    private void breakDownAndBorrow() {
        breakABelt();
        visit.open("/shelf?part=B-7&site=South");
        assertThat(visit.text("#on-hand")).isEqualTo("0");
        visit.follow(".borrow");
        visit.check("transfer", phone);
        visit.follow("#save");
        assertThat(visit.text("#movements")).contains("Repair", "From North");
        visit.check("shelf", phone);
        assertThat(List.of(belts("on_hand", "North"), belts("on_hand", "South")))
                .containsExactly(5, 1);
    }

    private void breakABelt() {
        visit.open("/machine?machine=T-2");
        visit.follow("#report");
        visit.type("part", "B-7");
        visit.follow(".send button");
    }

    private void reorderAndCount() {
        breakABelt();
        breakABelt();
        visit.open("/");
        assertThat(visit.text("#to-count")).contains("Fan belt at South");
        visit.follow("#to-count .button");
        visit.type("quantity", "0");
        visit.follow("#save");
        assertThat(visit.text("#on-hand")).isEqualTo("0");

        visit.open("/");
        assertThat(browser.findAll("#to-count")).isEmpty();
        visit.follow("[aria-label='Order: North to South']");
        assertThat(visit.text("h1")).isEqualTo("Transfer order PO-2");
        int sent = Math.min(5, belts("on_order", "South"));
        visit.check("transfer order", phone);
        visit.follow("#receive");
        assertThat(belts("on_hand", "South")).isEqualTo(sent).isPositive();
        assertThat(belts("on_hand", "North")).isEqualTo(5 - sent);
        visit.open("/shelf");
        visit.check("shelves", phone);
    }

    private void tickOffAJob() {
        visit.open("/machine?machine=T-2");
        visit.type("meter", "1610");
        visit.follow("#read");
        assertThat(visit.text("#meter")).isEqualTo("1,610 hours");
        assertThat(visit.text("#jobs")).contains("Oil filter", "Overdue by 38 hours");
        visit.check("machine", phone);
        visit.follow("[aria-label*='Oil filter']");
        assertThat(visit.text("#jobs")).contains("Due at 1,860 hours").doesNotContain("Overdue");
    }

    private void planAgain() {
        visit.open("/");
        visit.follow("#actual");
        browser.await(() -> !browser.findAll("main svg, main canvas").isEmpty());
        visit.check("plan against actual", phone);
        visit.follow("#plan-again");
        browser.await(() -> !browser.findAll("#adopt").isEmpty());
        visit.check("planned again", phone);
        visit.follow("#adopt");
        assertThat(visit.text("main")).contains("Plan 2 is in force");
    }

    private int belts(String key, String site) {
        return TwoFarms.figure(client, key, "B-7", site);
    }
}
