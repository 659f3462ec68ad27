package org.fieldready.app.internal.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.fieldready.app.internal.browser.Browser;
import org.fieldready.app.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.print.PrintOptions;
import tools.jackson.databind.JsonNode;

class StockCalculatorsTest {
    private static final String ENGINES = "levels --machines 11400 --annual-usage 1000 --overhaul-rate 0.18"
            + " --level farm,587,0.6,75 --level district,22,1,125 --level central,1,4,250";

    private static Object[] words(String line) {
        return line.split(" ", -1);
    }

    @Test
    void bothVariantsFromTimes() {
        // The ratios are 0.1 and 1 for the campaign, and 0.1 and 1 again where a repair takes as long as the day.
        JsonNode both =
                Run.json(words("stock --machines 20 --per-machine 2 --consumption 0.5 --overhaul-consumption 0.1"
                        + " --trip-hours 1 --wait-hours 10 --daily-hours 10 --repair-hours 10 --deliveries 5"));
        assertThat(both.at("/campaign/variant").asInt()).isEqualTo(1);
        assertThat(both.at("/overhaul/variant").asInt()).isEqualTo(2);
        assertThat(both.get("stock").asInt()).isEqualTo(26 + 8);
        assertThat(both.get("safety_stock").asDouble()).isEqualTo(34 - 24);
        assertThat(both.get("index_per_machine").asDouble()).isEqualTo(1.7);
        assertThat(both.get("deliveries")).hasToString("[8,5,4,5,4]");
    }

    @Test
    void saysWhatItDid() {
        assertThat(text("stock --machines 5 --per-machine 2 --consumption 0.005 --trip-ratio 0.1 --wait-ratio 1"))
                .contains("Keep none", "16 pieces installed (8 machines)");
        assertThat(text("stock --machines 20 --consumption 0.8"))
                .contains("Keep 21", "split into 2 intervals", "renewal model gives 23");
        assertThat(text("stock --machines 20 --replaced 3 --observed 40")).contains("upper 95 % limit, 0.183");
        assertThat(text("stock --machines 20 --consumption 0.5 --holding-cost 1 --shortage-cost 20"))
                .contains("cost rule", "Keep 14");
    }

    @Test
    void exchangeWithACampaignAndAnUpperLimit() {
        JsonNode json =
                Run.json(words("exchange --machines 756 --replaced 159 --campaign-cycles 8 --campaign-share 0.6"));
        // scipy: beta.ppf(0.95, 160, 597)
        double limit = 0.23618089784669374;
        assertThat(json.get("demand_per_cycle").asDouble()).isCloseTo(limit * 756 * 0.6 / 8, within(1e-7));
        assertThat(json.at("/outside_campaign/demand_per_cycle").asDouble())
                .isCloseTo(limit * 756 * 0.4 / 44, within(1e-7));
    }

    @Test
    void levelsFromPricesWithTheLastStep() {
        JsonNode json = Run.json(words(ENGINES + " --price 5000 --downtime-cost 100 --request-shares 0.1,0.8,0.1"
                + " --reserve-share 0.02 --relative-wait 0.0032"));
        assertThat(json.get("best").asString()).isEqualTo("district");
        assertThat(json.get("abc_class").asString()).isEqualTo("B");
        // scipy's funds at that wait
        assertThat(json.at("/last_step/total").asDouble()).isCloseTo(400.758551 / 0.8 + 520.139666 * 0.2, within(1e-4));
    }

    @Test
    void theTableAsAWorkbook(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("table.xlsx");
        assertThat(Run.of("stock-table", "--out", file).status()).isZero();
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            List<Row> rows = workbook.getFirstSheet().read();
            assertThat(rows).hasSize(21);
            assertThat(rows.get(17).getCell(12).asNumber().intValue()).isEqualTo(26);
        }
    }

    @Test
    void theLargestTablePrintsOnOneSheetAndTheChartFitsAPhone(@TempDir Path folder) {
        Path table = folder.resolve("table.html");
        Path chart = folder.resolve("stock.html");
        Run run = Run.of("stock-table", "--installed", "10,20,30,40,60,80,100,200,500,1000", "--out", table);
        assertThat(run.err()).isEmpty();
        assertThat(Run.of("stock", "--machines", 20, "--consumption", 0.5, "--plot", chart)
                        .status())
                .isZero();
        try (Browser browser = Browser.start()) {
            browser.open(table.toUri().toString());
            byte[] pdf = Base64.getDecoder()
                    .decode(browser.driver().print(new PrintOptions()).getContent());
            assertThat(Pattern.compile("/Type\\s*/Page\\b")
                            .matcher(new String(pdf, StandardCharsets.ISO_8859_1))
                            .results())
                    .hasSize(1);
            browser.phone();
            browser.open(chart.toUri().toString());
            assertThat(browser.overflowsPhone()).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stock --machines 0 --consumption 0.1 | --machines
            stock --machines 5 --consumption -0.1 | --consumption
            stock --machines 5 --consumption NaN | --consumption
            stock --machines 5 | --consumption
            stock --machines 5 --consumption 0.1 --service 95 | --service
            stock --machines 5 --consumption 0.1 --rule material | --trip-ratio
            stock --machines 5 --consumption 0.1 --trip-hours 1 --wait-hours -2 --daily-hours 8 | --wait-hours
            stock --machines 5 --consumption 0.1 --service 0.9 --holding-cost 1 | --rule
            stock --machines 5 --overhaul-consumption 0.1 --trip-hours 1 --wait-hours 2 --daily-hours 8 | --repair-hours
            stock --machines 5 --replaced 2 | --observed
            stock --machines 2000000000 --per-machine 2000000000 --consumption 0.5 | consumption
            stock-table --installed 10,0 | --installed
            stock-table --service 0.9,1.5 | --service
            stock-table --out table.pdf | --out
            exchange --machines 5 --rate -1 | --rate
            exchange --machines 5 --rate 1 --cycles 0 | --cycles
            exchange --machines 5 --rate 1 --campaign-cycles 8 --campaign-share 60 | --campaign-share
            levels --machines 5 --annual-usage 9 --overhaul-rate 1 --cost-ratio 1 --level a,1,-1,5 | transport time
            levels --machines 5 --annual-usage 9 --overhaul-rate 1 --cost-ratio 1 --level a,1,0,6,5 | --level
            levels --machines 5 --annual-usage 9 --overhaul-rate 1 --price 1 --level a,1,1,5 | --downtime-cost
            """)
    void refusesByName(String line, String flag) {
        assertThat(Run.refusal(words(line))).contains(flag);
    }

    private static String text(String line) {
        return Run.of(words(line)).out().replaceAll("\\s+", " ");
    }

    @Test
    void thePlanningTableHasAChartExceptOnTheSheetToPrint(@TempDir Path pages) {
        Run.json("stock-table", "--plot", pages.resolve("plot.html"), "--out", pages.resolve("sheet.html"));
        assertThat(pages.resolve("plot.html")).content().contains("The stock at a wait ratio of 1.5", "40 installed");
        assertThat(pages.resolve("sheet.html")).content().contains("Wait ratio").doesNotContain("40 installed");
    }
}
