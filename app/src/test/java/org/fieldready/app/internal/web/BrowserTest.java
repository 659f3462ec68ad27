package org.fieldready.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fieldready.app.internal.browser.InBrowser;
import org.fieldready.app.internal.store.StoredFleets;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.table.Column;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

class BrowserTest extends InBrowser {

    @TempDir
    Path folder;

    private WebServer server;
    private Visit visit;

    @AfterEach
    void stopServer() {
        browser.open("about:blank");
        server.close();
    }

    private Client start(boolean signIn) {
        server = WebServer.start(ServerOptions.local(folder.resolve("fleet.db"), signIn));
        visit = new Visit(browser, server.address());
        browser.desktop();
        browser.errors();
        return new Client(server.address());
    }

    @Test
    void aManagerImportsAFileRemapsAColumnAndCannotImportItTwice() throws IOException {
        Client client = start(false);
        Path file = Files.writeString(folder.resolve("workshop.csv"), """
                Maschine;Was;Datum;meter
                007;<b>Riemen</b>;13.05.2024;120,5
                007;Pumpe;14.06.2024;260
                008;Pumpe;15.06.2024;viel
                """);

        visit.open("/");
        visit.check("welcome", false);
        upload(file);
        assertThat(visit.text(".alert")).contains("workshop.csv, row 4", "viel");
        assertThat(browser.findAll("#store")).isEmpty();
        visit.check("import with a problem", false);
        remapAndSkip();
        browser.phone();
        visit.check("import", true);
        visit.follow("#store");

        assertThat(visit.text(".notice")).contains("2 rows added");
        assertThat(client.get("/api/records/repairs/1").json().get("part").asString())
                .isEqualTo("<b>Riemen</b>");
        visit.open("/import");
        upload(file);
        remapAndSkip();
        assertThat(visit.text("main")).contains("There is nothing to add");
    }

    @Test
    void aManagerAnswersTheQuestionsOnceAndNextMonthNeedsNone() throws IOException {
        start(false);
        String log = """
                machine;part;date;meter;reason;Zq
                A;belt;01/02/2023;1.100;failure;x
                A;belt;02/03/2024;1.500;<b>Z1;y
                """;
        visit.open("/import");
        upload(Files.writeString(folder.resolve("may.csv"), log));
        assertThat(visit.text(".asking")).contains("day first or the month first", "decimal mark", "<b>Z1");
        visit.check("import with questions", false);
        browser.phone();
        visit.check("import with questions", true);

        List.of("answer.1", "answer.2", "answer.3").forEach(field -> visit.tap("[name='" + field + "']"));
        visit.follow("#read-again");
        visit.follow("#store");
        visit.open("/import");
        assertThat(visit.text(".kept")).contains("Date order: dmy", "Decimal: comma");
        visit.check("kept answers", true);

        browser.desktop();
        upload(Files.writeString(folder.resolve("june.csv"), log + "A;belt;04/04/2024;1.900;<b>Z1;z\n"));
        visit.check("import with kept answers", false);
        visit.follow("#store");
        assertThat(visit.text(".notice")).contains("1 row added");
    }

    private void upload(Path file) {
        browser.find("[type=file]").sendKeys(file.toString());
        visit.follow("[action='/import'] button");
    }

    private void remapAndSkip() {
        visit.select("read.repairs.1", "part");
        visit.tap("[name=skip]");
        visit.follow("#read-again");
    }

    @Test
    void aMechanicReportsOnAPhoneAndTheMeterGuardCatchesATypo() {
        Client client = start(false);
        client.importFiles(StoredFleets.small());
        browser.phone();

        visit.open("/report");
        visit.tap("[name=machine]");
        visit.tap("#field-machine-picks li");
        browser.await(() -> visit.text("#last-meter").equals("Last reading: 1,300 hours"));
        visit.type("meter", "131");
        browser.find("[name=part]").sendKeys("belt");
        browser.await(() -> browser.findAll("#field-part-picks li").size() == 1);
        visit.check("report picking", true);
        visit.tap("#field-part-picks li");
        visit.tap("[name=damage][value=wear]");
        visit.check("report lower", true);
        visit.follow(".send button");

        assertThat(visit.text("[data-field=meter] .error")).contains("below this machine's 1,240 hours");
        assertThat(browser.driver().switchTo().activeElement().getDomAttribute("name"))
                .isEqualTo("meter");
        visit.check("report refused", true);
        visit.type("meter", "1310");
        visit.follow(".send button");

        assertThat(visit.text(".notice")).contains("B-7 Fan belt on T-1");
        visit.check("report saved", true);
        assertThat(client.get("/api/records/repairs/5").json().get("damage").asString())
                .isEqualTo("wear");
        assertThat(browser.findAll("form [name]").stream().map(field -> field.getDomAttribute("name")))
                .containsAll(
                        Tables.REPAIRS.mainColumns().stream().map(Column::name).toList());
        visit.follow(".notice .button");
        assertThat(browser.find("[name=meter]").getDomProperty("value")).isEqualTo("1310");
    }

    @Test
    void aReportIsMadeAndCorrectedByKeyboardAlone() {
        Client client = start(false);
        client.importFiles(StoredFleets.small());

        visit.open("/report");
        visit.keys(Keys.TAB, Keys.ENTER);
        visit.tabTo("[name=machine]");
        visit.keys(Keys.ARROW_DOWN);
        browser.find("#field-machine-picks li");
        visit.keys(Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ENTER, Keys.TAB, "910");
        visit.tabTo("[name=reason]");
        visit.keys(Keys.ARROW_RIGHT);
        visit.tabTo(".send button");
        visit.leave(() -> visit.keys(Keys.ENTER));
        visit.tabTo("[href='/records/repairs/5']");
        visit.leave(() -> visit.keys(Keys.ENTER));
        visit.tabTo("[name=meter]");
        visit.leave(() -> visit.keys("920", Keys.ENTER));

        JsonNode saved = client.get("/api/records/repairs/5").json();
        assertThat(saved.get("machine").asString() + " " + saved.get("reason").asString())
                .isEqualTo("T-2 preventive");
        assertThat(visit.text(".history")).contains("Meter: 910 → 920");
        visit.check("record", false);
    }

    @Test
    void theExampleIsPlannedAndAWhatIfShowsTheDifference() {
        start(false);

        visit.open("/");
        visit.follow("#load-example");
        visit.tap("#make-plan");
        assertThat(visit.text(".fr-card")).contains("EUR");
        visit.check("plan", false);
        visit.tap(".fr-table a[href^='#part=']");
        assertThat(browser.find(".fr-part-page .fr-plot :is(svg, canvas)").isDisplayed())
                .isTrue();

        visit.follow("#what-if");
        visit.type("holding_rate", "0.1");
        visit.check("what if", false);
        visit.tap("main button.primary");
        browser.await(() -> browser.driver().getCurrentUrl().endsWith("/plans/compare?a=1&b=2"));
        // A chart is drawn only when it comes into sight.
        browser.script("arguments[0].scrollIntoView()", browser.find(".fr-plot"));
        browser.find(".fr-plot :is(svg, canvas)");
        assertThat(visit.text("main")).contains("What if: Holding rate 0.1.", "EUR more", "Min and max: ");
        visit.check("comparison", false);

        for (boolean phone : List.of(false, true)) {
            if (phone) {
                browser.phone();
            }
            for (String path : List.of(
                    "/",
                    "/plans",
                    "/plans/2",
                    "/plans/compare?a=1&b=2",
                    "/records/repairs",
                    "/records/parts/1",
                    "/settings",
                    "/people",
                    "/import",
                    "/calculators",
                    "/calculators/policy")) {
                visit.open(path);
                visit.check("page" + path, phone);
            }
        }
    }

    @Test
    void theFirstPlannerAddsAMechanicWhoSignsIn() {
        start(true);

        browser.open(server.setupAddress().orElseThrow());
        enter("planner", "a few long words");
        visit.open("/people");
        enter("mechanic", "some other words");
        visit.check("people", false);
        visit.follow(".who button");

        browser.phone();
        visit.open("/records/readings");
        enter("mechanic", "the wrong words");
        assertThat(visit.text(".alert")).contains("name or the password is wrong");
        assertThat(browser.findAll("[role=combobox]"))
                .as("only pickers send what is typed")
                .isEmpty();
        visit.check("sign in", true);
        enter("mechanic", "some other words");

        assertThat(visit.text("h1")).isEqualTo("Readings");
        assertThat(browser.texts(".top nav a"))
                .containsExactly("Today", "Report damage", "Shelves", "Orders", "Records", "Plans");
        visit.check("mechanic", true);
    }

    private void enter(String name, String password) {
        visit.type("name", name);
        visit.type("password", password);
        visit.leave(() -> visit.keys(Keys.ENTER));
    }
}
