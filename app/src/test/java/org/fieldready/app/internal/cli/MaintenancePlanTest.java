package org.fieldready.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fieldready.models.life.Weibull;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** 200 generated machines, each with one failure of each part at evenly spaced quantiles, and then a piece of known age. */
class MaintenancePlanTest {
    private static final int MACHINES = 200;
    private static final Weibull WEARS = new Weibull(2.5, 1000);

    @TempDir
    Path folder;

    @BeforeEach
    void writeRecords() throws IOException {
        StringBuilder machines = new StringBuilder("machine,meter,planned_usage\n");
        StringBuilder repairs = new StringBuilder("machine,meter,part\n");
        for (int machine = 0; machine < MACHINES; machine++) {
            double life = WEARS.quantile((machine + 0.5) / MACHINES);
            machines.append("M" + machine + "," + Math.round(life + (machine == 7 ? 900 : 10)) + ",100\n");
            repairs.append("M" + machine + "," + Math.round(life) + ",belt\n");
        }
        Files.writeString(folder.resolve("machines.csv"), machines);
        Files.writeString(folder.resolve("repairs.csv"), repairs);
    }

    /** scipy, on the true life: 493 is best, at 0.346 a unit against 0.5635 for running to failure. */
    @Test
    void aWearingPartGetsItsIntervalAndSaving() throws IOException {
        JsonNode policy = plan("price,fitting_cost,failure_cost", "70,30,400").at("/parts/0/policy");
        assertThat(policy.at("/method").asString()).isEqualTo("fixed-interval");
        assertThat(policy.at("/interval").asDouble()).isCloseTo(493, withinPercentage(7));
        assertThat(policy.at("/yearly_saving").asDouble())
                .isCloseTo((0.5635 - 0.3462) * 100 * MACHINES, withinPercentage(3));
        assertThat(policy.at("/reason").asString()).contains("wears out", "500", "100");
    }

    @Test
    void theYearlySavingDoesNotDependOnTheHorizon() throws IOException {
        double year = plan("price,failure_cost", "100,400")
                .at("/maintenance/yearly_saving")
                .asDouble();
        assertThat(plan("price,failure_cost", "100,400", "horizon_days=73")
                        .at("/maintenance/yearly_saving")
                        .asDouble())
                .as("the same use in a fifth of the time")
                .isCloseTo(5 * year, withinPercentage(1e-6));
    }

    /** Closed form: 1 − R(1000)/R(900) = 0.207. */
    @Test
    void theOffSeasonListNamesTheOldPieceAlone() throws IOException {
        JsonNode jobs = plan("price,failure_cost", "100,400").at("/off_season");
        assertThat(jobs).hasSize(1);
        assertThat(jobs.at("/0/machine").asString()).isEqualTo("M7");
        assertThat(jobs.at("/0/failure_chance").asDouble()).isCloseTo(0.207, within(0.015));
        assertThat(folder.resolve("out/off-season.csv"))
                .content()
                .contains("site,machine,part,name,position,which,pieces,age,age_known,failure_chance,saving", "M7,belt")
                .doesNotContainPattern("\\.\\d{4}");
    }

    @Test
    void aJobSheetHasNoColumnForWhichPieceWhereThereIsOnlyOne() throws IOException {
        plan("price,failure_cost", "100,400");
        assertThat(folder.resolve("out/job-sheets.html"))
                .content()
                .contains("M7", ">Pieces<")
                .doesNotContain(">Which<");
    }

    @Test
    void demandFollowsTheAdviceOnlyWhenAsked() throws IOException {
        JsonNode untouched = plan("price", "100");
        JsonNode today = plan("price,failure_cost", "100,400");
        JsonNode advised = plan("price,failure_cost", "100,400", "policy=recommended");
        assertThat(today.at("/parts/0/demand")).isEqualTo(untouched.at("/parts/0/demand"));
        assertThat(advised.at("/parts/0/demand/mean").asDouble()
                        - today.at("/parts/0/demand/mean").asDouble())
                .as("the old piece goes for certain, and not with a chance of 0.2")
                .isCloseTo(0.8, within(0.05));
        int extra = advised.at("/parts/0/demand/bound").asInt()
                - today.at("/parts/0/demand/bound").asInt();
        assertThat(advised.at("/maintenance/extra_stock_value").asDouble()).isEqualTo(100.0 * extra);
        assertThat(folder.resolve("out/report.html")).content().contains("What the advice changes in stock and cost");
    }

    @Test
    void anIntervalInForceIsKeptOrChanged() throws IOException {
        JsonNode kept = plan("price,failure_cost,replace_at", "100,400,505").at("/parts/0/policy");
        assertThat(kept.at("/interval").asDouble()).isEqualTo(505);
        assertThat(kept.at("/changes").asBoolean()).isFalse();
        JsonNode stopped = plan("price,failure_cost,replace_at", "100,0,100", "policy=recommended");
        assertThat(stopped.at("/parts/0/policy/method").asString()).isEqualTo("run-to-failure");
        assertThat(stopped.at("/maintenance/extra_stock").asInt()).isLessThan(-MACHINES / 2);
    }

    @Test
    void aCheapInspectionWinsUnlessItMissesNearlyAll() throws IOException {
        String columns = "price,failure_cost,inspectable,inspection_cost,warning";
        assertThat(plan(columns, "100,400,yes,1,200")
                        .at("/parts/0/policy/method")
                        .asString())
                .isEqualTo("inspection");
        assertThat(plan(columns, "100,400,yes,1,200", "miss_chance=0.95")
                        .at("/parts/0/policy/method")
                        .asString())
                .isEqualTo("fixed-interval");
    }

    /** scipy, on the true life: 1.454. */
    @Test
    void withNoCostsItGivesTheRatioFromWhichItWouldPay() throws IOException {
        JsonNode policy = plan("price", "100").at("/parts/0/policy");
        assertThat(policy.at("/method").asString()).isEqualTo("run-to-failure");
        assertThat(policy.at("/yearly_saving").isNull()).isTrue();
        assertThat(policy.at("/break_even_ratio").asDouble()).isCloseTo(1.454, withinPercentage(4));
    }

    @Test
    void twoFailuresSettleNothing() throws IOException {
        Files.writeString(folder.resolve("repairs.csv"), "machine,meter,part\nM198,1700,belt\nM199,1900,belt\n");
        JsonNode policy = plan("price,failure_cost", "100,9000").at("/parts/0/policy");
        assertThat(policy.at("/method").asString()).isEqualTo("run-to-failure");
        assertThat(policy.at("/reason").asString()).contains("do not settle");
    }

    @Test
    void aLongListIsCutAndSaysSo() {
        Path out = folder.resolve("out");
        JsonNode plan =
                Run.json("plan", Run.ROOT.resolve("examples/harvest"), "--out", out, "--set", "off_season_rows=10");
        assertThat(plan.at("/off_season")).hasSize(10);
        assertThat(plan.at("/maintenance/off_season_jobs").asInt()).isGreaterThan(10);
        assertThat(out.resolve("report.html")).content().contains("the 10 that save most", "off_season_rows");
        assertThat(plan.at("/parts"))
                .allSatisfy(
                        part -> assertThat(part.at("/policy/method").asString()).isNotEmpty());
    }

    private JsonNode plan(String columns, String values, String... settings) throws IOException {
        Files.writeString(folder.resolve("parts.csv"), "part," + columns + "\nbelt," + values + "\n");
        List<Object> line = new ArrayList<>(List.of("plan", folder, "--out", folder.resolve("out")));
        for (String setting : settings) {
            line.addAll(List.of("--set", setting));
        }
        return Run.json(line.toArray());
    }
}
