package org.fieldready.app.internal.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fieldready.app.internal.browser.SampleReport.MARKUP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fieldready.sheets.internal.document.Document;
import org.fieldready.sheets.internal.render.Asset;
import org.fieldready.sheets.internal.render.OutputFiles;
import org.fieldready.sheets.internal.render.Pages;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The report's mechanics, whatever it says. */
class ReportPageTest extends InBrowser {
    private static final String COSTS = "#order td:nth-child(3)";

    @TempDir
    static Path folder;

    private static String report;

    @BeforeAll
    static void start() {

        OutputFiles.write(folder.resolve("report.html"), out -> Pages.write(SampleReport.of(9, 1200), out));
        report = folder.resolve("report.html").toUri().toString();
    }

    @AfterEach
    void nothingWentWrong() {
        browser.desktop();
        browser.allowScripts(true);
        assertThat(browser.errors()).isEmpty();
    }

    private static double number(String expression) {
        return ((Number) browser.script("return " + expression)).doubleValue();
    }

    private static void hoverOver(String chart) {
        browser.script("arguments[0].scrollIntoView({block: 'center'})", browser.find(chart));
        WebElement drawing = browser.find(chart + " :is(svg, canvas)");
        new Actions(browser.driver()).moveToElement(drawing, -60, 0).perform();
        browser.find(chart + " .fr-tip");
    }

    @Test
    void theDecisionsFitTheFirstScreenWithoutAScript() {
        browser.allowScripts(false);
        browser.open(report);

        assertThat(browser.findAll(".fr-card")).hasSize(7).allMatch(WebElement::isDisplayed);
        assertThat(number("document.querySelector('.fr-cards').getBoundingClientRect().bottom"))
                .isLessThan(800);
        assertThat(browser.texts(COSTS)).startsWith("0", "–", "1,400");
    }

    @Test
    void aLongTableSortsPagesAndSearchesByKeyboard() {
        browser.open(report);
        WebElement cost = browser.find("#order th:nth-child(3) button");

        cost.sendKeys(Keys.ENTER);
        assertThat(browser.texts(COSTS)).hasSize(15).startsWith("119,900", "119,800");
        browser.find("#order .fr-tools button:last-child").sendKeys(Keys.ENTER);
        assertThat(browser.texts(COSTS)).startsWith("118,400");
        assertThat(browser.texts("#order [role=status]")).containsExactly("16–30 of 1,200 rows");
        cost.sendKeys(Keys.ENTER);
        assertThat(browser.texts(COSTS)).startsWith("0", "100", "200");
        cost.sendKeys(Keys.ENTER);
        assertThat(browser.texts(COSTS)).startsWith("0", "–", "1,400");
        browser.find("#order th:nth-child(2) button").sendKeys(Keys.ENTER, Keys.ENTER);
        assertThat(browser.texts("#order td:nth-child(2)")).startsWith("Farm 1199", "Farm 1198");

        browser.find("#order input").sendKeys("olfilter 1199");
        assertThat(browser.texts("#order td:nth-child(2)")).containsExactly("Farm 1199");
        browser.find("#order input").sendKeys("x");
        assertThat(browser.texts("#order [role=status]")).containsExactly("Nothing found");
    }

    @Test
    void aPartOpensFromItsCellAndBackReturnsToThePlace() {
        browser.open(report);
        WebElement link = browser.find("#order tr:nth-child(4) a");
        browser.script("arguments[0].scrollIntoView({block: 'center'})", link);
        double place = number("scrollY");

        link.click();
        browser.find(".fr-part-view svg");
        assertThat(browser.driver().getCurrentUrl()).endsWith("#part=P-3");
        assertThat(browser.texts(".fr-part-page p")).containsExactly("About part 3");
        assertThat(link.isDisplayed()).isFalse();

        browser.driver().navigate().back();
        browser.await(link::isDisplayed);
        assertThat(number("scrollY")).isPositive().isEqualTo(place);
        assertThat(browser.driver().switchTo().activeElement()).isEqualTo(link);
    }

    @Test
    void aLinkToNoPartSaysSoAndLeadsToTheList() {
        browser.open(report + "#part=gone");
        assertThat(browser.find(".fr-part-view h2").getText()).contains("no part “gone”");

        browser.find(".fr-part-bar a").click();
        browser.await(() -> browser.find("#part-list").isDisplayed());
    }

    @Test
    void chartsAreDrawnOnlyWhenNearAndTheirLabelsKeepApartOnAPhone() {
        browser.phone();
        browser.open(report);
        assertThat(browser.findAll("svg")).isEmpty();
        assertThat(browser.overflowsPhone()).isFalse();

        browser.open(report + "#part=P-1");
        for (WebElement chart : browser.findAll(".fr-part-page .fr-chart")) {
            browser.script("arguments[0].scrollIntoView()", chart);
            browser.await(() -> chart.getText().matches("(?s).*\\d.*"));
        }
        assertThat(browser.texts(".fr-part-page text")).contains("1 %", "50 %", "90 %", "1,000", "Stock target: 19");
        assertThat(browser.script("""
                        const boxes = [...document.querySelectorAll('.fr-part-page text')]
                          .map(text => [text.textContent, text.getBoundingClientRect()]);
                        const meet = (a, b) => a !== b && a.left < b.right && b.left < a.right
                          && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
                        return boxes.filter(([, a]) => boxes.some(([, b]) => meet(a, b))).map(([text]) => text);
                        """)).isEqualTo(List.of());
        assertThat(browser.overflowsPhone()).isFalse();
    }

    @Test
    void everyScaleCopesWithAwkwardValues() {
        Path page = folder.resolve("awkward.html");
        OutputFiles.write(page, out -> Pages.write(new Document("Charts", SampleReport.awkwardCharts()), out));
        browser.open(page.toUri().toString());

        browser.script("dispatchEvent(new Event('beforeprint'))");

        assertThat(browser.texts(".fr-chart:not(:has(text)) figcaption")).isEmpty();
        assertThat(browser.texts(".fr-chart:has([d*=NaN], [transform*=NaN]) figcaption"))
                .isEmpty();
        assertThat(browser.texts("text")).noneMatch(label -> label.matches(".*(NaN|∞|Infinity|undefined).*|-0( %)?"));
    }

    @Test
    void markupStaysTextInSectionsPartsChartsAndTooltips() {
        browser.open(report);
        assertMarkupIsText("#markup");

        browser.find("#part-list tr:last-child a").click();
        assertMarkupIsText(".fr-part-page");
    }

    private static void assertMarkupIsText(String place) {
        hoverOver(place + " .fr-chart");
        assertThat(browser.texts(place + " :is(h3, p, li, dt, dd, summary, figcaption, th, td, .fr-axis)"))
                .hasSize(13)
                .containsOnly(MARKUP);
        assertThat(browser.texts(place + " text")).contains("{a|b} {c}", "<i>x</i>", "<b>{a}</b>");
        assertThat(browser.texts(place + " .fr-tip div")).contains(MARKUP + ": 1");
        assertThat(browser.findAll("img, b, i")).isEmpty();
    }

    @Test
    void printingShowsEverythingAndThenPutsThePageBack() {
        browser.open(report);

        browser.script("dispatchEvent(new Event('beforeprint'))");
        assertThat(browser.texts(COSTS)).hasSize(1000);
        assertThat(browser.texts("#order .fr-print-only").get(0)).startsWith("The first 1,000 of 1,200 rows");
        assertThat(browser.texts(".fr-part-page")).hasSize(9);
        assertThat(browser.texts(".fr-plot:empty, .fr-fold:not([open])")).isEmpty();

        browser.script("dispatchEvent(new Event('afterprint'))");
        assertThat(browser.texts(COSTS)).hasSize(15);
        assertThat(browser.texts(".fr-part-page, .fr-fold[open]")).isEmpty();
    }

    @Test
    void aFragmentWorksUnderAStrictSecurityPolicy() throws IOException {
        for (Asset asset : Asset.values()) {
            Files.writeString(folder.resolve(asset.fileName()), asset.text());
        }
        Path host = Files.writeString(folder.resolve("host.html"), """
                <!DOCTYPE html><meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src file:; style-src file:">
                <link rel="stylesheet" href="fieldready.css">
                <script defer src="echarts.min.js"></script><script defer src="fieldready.js"></script>
                """ + Pages.fragment(SampleReport.of(9, 60)));

        browser.open(host.toUri() + "#part=P-1");
        hoverOver(".fr-part-page .fr-chart");

        assertThat(browser.texts(".fr-tip").get(0)).startsWith("Age (ha): ").contains(" %");
        assertThat(browser.errors()).isEmpty();
    }
}
