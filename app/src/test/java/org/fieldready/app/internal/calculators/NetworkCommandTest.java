package org.fieldready.app.internal.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fieldready.app.internal.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class NetworkCommandTest {
    private static final Path EXAMPLE = Run.ROOT.resolve("examples/network");
    private static final Path HARVEST = Run.ROOT.resolve("examples/harvest");

    private Path folder = Path.of("");

    @BeforeEach
    void threePartsInOneStore(@TempDir Path temporary) throws IOException {
        folder = temporary;
        write("sites", "site", "store");
        write("parts", "part,price,lead_time_days", "a,1000,60.833333", "b,3000,60.833333", "c,20000,60.833333");
        write("rates", "site,part,per_year", "store,a,15", "store,b,5", "store,c,1");
    }

    private void write(String table, String... lines) throws IOException {
        Files.write(folder.resolve(table + ".csv"), List.of(lines));
    }

    /** By enumeration with scipy; marginal analysis alone spends 36,000. */
    @Test
    void findsTheExactOptimum() {
        JsonNode answer = Run.json("network", folder, "--backorders", 0.1);
        assertThat(answer.get("cost").asDouble()).isEqualTo(32_000);
        assertThat(answer.get("lower_bound").asDouble()).isEqualTo(32_000);
        assertThat(answer.get("backorders").asDouble()).isCloseTo(0.097772, within(1e-6));
        assertThat(answer.get("machines").isNull()).isTrue();
        assertThat(answer.get("availability").asDouble()).isCloseTo(Math.exp(-0.097772), within(1e-6));
    }

    @Test
    void meetsEachGoal() {
        assertThat(Run.json("network", EXAMPLE, "--budget", 5000).get("cost").asDouble())
                .isBetween(4955.0, 5000.0);
        assertThat(Run.json("network", EXAMPLE, "--fill-rate", 0.95)
                        .get("fill_rate")
                        .asDouble())
                .isBetween(0.95, 0.96);
        JsonNode answer = Run.json("network", EXAMPLE, "--availability", 0.99);
        assertThat(answer.get("availability").asDouble()).isBetween(0.99, 0.991);
        assertThat(answer.get("backorders").asDouble())
                .isCloseTo(-21 * Math.log(answer.get("availability").asDouble()), within(1e-9));
        assertThat(answer.at("/sites/0/backorders").asDouble()).isZero();
        assertThat(answer.at("/sites/0/wait_days").asDouble()).isPositive();
        JsonNode unasked = Run.json("network", EXAMPLE);
        assertThat(unasked.get("backorders").asDouble())
                .isLessThanOrEqualTo(unasked.at("/usual_rule/backorders").asDouble());
        assertThat(unasked.get("assumptions").toString()).contains("neither budget nor target_availability");
    }

    /** Closed form: a's pipeline of 2.5 against 1 piece leaves 1.5 + exp(−2.5); b and c add their whole pipelines. */
    @Test
    void scoresTheStockOnHand() throws IOException {
        assertThat(Run.refusal("network", folder, "--evaluate")).contains("--evaluate", "stock table");
        write("stock", "part,on_hand", "a,1");
        JsonNode answer = Run.json("network", folder, "--evaluate");
        assertThat(answer.get("cost").asDouble()).isEqualTo(1000);
        assertThat(answer.get("backorders").asDouble()).isCloseTo(2.5 + Math.exp(-2.5), within(1e-6));
        assertThat(answer.at("/stock/0/fill_rate").asDouble()).isCloseTo(Math.exp(-2.5), within(1e-6));
    }

    @Test
    void aBusySeasonRaisesThePace() {
        assertThat(Run.json("network", folder, "--budget", 0, "--set", "busy_days=73")
                        .get("backorders")
                        .asDouble())
                .isCloseTo(5 * 3.5, within(1e-5));
    }

    @Test
    void ratesWinOverRecordsPartByPart() throws IOException {
        write("rates", "site,part,per_year", "store,a,15");
        write(
                "consumption",
                "part,date,quantity",
                "a,2024-01-15,900",
                "b,2024-01-15,4",
                "b,2024-06-15,4",
                "b,2024-12-15,4");
        JsonNode stock = Run.json("network", folder, "--budget", 0).get("stock");
        assertThat(stock.at("/0/backorders").asDouble()).isCloseTo(2.5, within(1e-6));
        assertThat(stock.at("/1/part").asString()).isEqualTo("b");
        double forecast = Run.json("plan", folder, "--out", folder.resolve("out"))
                .at("/parts/1/demand/mean")
                .asDouble();
        assertThat(stock.at("/1/backorders").asDouble()).isCloseTo(forecast / 6, within(1e-4));
    }

    @Test
    void namesWhatIsWrong() throws IOException {
        assertThat(Run.refusal("network", folder, "--backorders", 0)).contains("--backorders 0 cannot be reached");
        assertThat(Run.refusal("network", folder, "--backorders", 1e-30)).contains("cannot be reached");
        assertThat(Run.refusal("network", folder, "--fill-rate", 1)).contains("--fill-rate 1 cannot be reached");
        assertThat(Run.refusal("network", folder, "--availability", 95)).contains("--availability", "0.95");
        assertThat(Run.refusal("network", folder, "--budget", "NaN")).contains("--budget");
        assertThat(Run.refusal("network", folder, "--budget", 1, "--evaluate")).contains("--budget and --evaluate");
        write("parts", "part,price", "a,10", "b,", "c,0", "idle,");
        assertThat(Run.refusal("network", folder)).contains("b and c have no price");
        write("sites", "site,parent", "store,depot");
        assertThat(Run.refusal("network", folder)).contains("depot");
        write("sites", "site,parent", "store,depot", "depot,store");
        assertThat(Run.refusal("network", folder)).contains("loop", "depot");
    }

    @Test
    void thePlanWritesLevelsThatPacksCannotUndercut() throws IOException {
        write("sites", "site,parent,transport_days", "depot,,", "store,depot,2");
        write("parts", "part,price,lead_time_days,pack_size", "a,10,30,6", "idle,5,30,1");
        write("rates", "site,part,per_year", "store,a,30", "depot,a,30");
        write("stock", "part,site,on_hand", "idle,store,3");
        Path out = folder.resolve("out");
        JsonNode resupply = Run.json(
                        "plan", folder, "--out", out, "--set", "replenishment=continuous", "--set", "budget=100")
                .get("resupply");
        int depot = resupply.at("/stock/0/target").asInt();
        int store = resupply.at("/stock/1/target").asInt();
        assertThat(depot + store).isEqualTo(10);
        assertThat(Files.readAllLines(out.resolve("min-max.csv")))
                .endsWith(
                        "depot,a,a," + (depot - 1) + "," + (depot + 5) + "," + depot + ",",
                        "store,a,a," + (store - 1) + "," + store + "," + store + ",depot",
                        "store,idle,idle,0,0,0,depot");
    }

    @Test
    void thePlanKeepsToTheBudgetAndSaysSo() throws IOException {
        Path out = folder.resolve("out");
        JsonNode plan = Run.json(
                "plan",
                HARVEST,
                "--out",
                out,
                "--set",
                "replenishment=continuous",
                "--set",
                "budget=9000",
                "--set",
                "target_availability=0.999");
        assertThat(plan.at("/resupply/cost").asDouble()).isBetween(8900.0, 9000.0);
        assertThat(plan.get("warnings").toString()).contains("cannot be reached within the budget");
        assertThat(plan.get("assumptions").toString()).contains("the pace of its season");
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("What availability costs", "Where each part belongs");
    }

    @Test
    void aSeasonsPlanHasNoResupply() {
        Path out = folder.resolve("out");
        assertThat(Run.json("plan", folder, "--out", out).get("resupply").isNull())
                .isTrue();
        assertThat(out.resolve("min-max.csv")).doesNotExist();
    }
}
