package org.fieldready.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.fieldready.models.life.LifeFitter;
import org.fieldready.models.life.Lives;
import org.fieldready.models.life.Weibull;
import org.fieldready.models.renewal.CountDistribution;
import org.fieldready.models.renewal.Renewal;
import org.fieldready.planner.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code that docs/library.md shows. */
class LibraryTest {
    @Test
    void fromLivesToSpares() {
        Lives lives = Lives.builder()
                .failure(21)
                .failure(9)
                .failure(23)
                .failure(40)
                .suspension(120)
                .build();
        Weibull life = LifeFitter.weibull(lives).orElseThrow();
        CountDistribution demand = Renewal.of(life).demand(100, 0, 12);
        int spares = demand.quantile(0.95);

        // R: survreg(Surv(c(21, 9, 23, 40, 120), c(1, 1, 1, 1, 0)) ~ 1).
        assertThat(life.shape()).isCloseTo(0.939541608, within(1e-6));
        assertThat(demand.atMost(spares - 1)).isLessThan(0.95);
        assertThat(demand.atMost(spares)).isGreaterThanOrEqualTo(0.95);
    }

    @Test
    void fromRecordsToAPlan(@TempDir Path folder) {
        Path records = Path.of(System.getProperty("fieldready.root"), "examples/harvest");

        SeasonPlan plan = SeasonPlan.of(records, Map.of("service", "0.9"));
        int knives = plan.demand("HD-1010", "Mill Farm").quantile(0.9);
        plan.write(folder);

        assertThat(knives).isBetween(1, plan.demand("HD-1010").quantile(0.9));
        assertThat(folder.resolve("plan.json")).content(StandardCharsets.UTF_8).isEqualTo(plan.json());
        assertThat(plan.warnings()).isEmpty();
        assertThatThrownBy(() -> plan.demand("knife"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("HD-1010");
    }
}
