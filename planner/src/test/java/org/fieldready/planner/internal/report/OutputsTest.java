package org.fieldready.planner.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.internal.usage.GeneratedFleet;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.Json;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OutputsTest {
    private final Plan plan = GeneratedFleet.of(1, 3, "ha").plan();
    private final Outputs outputs = new Outputs(plan);

    @Test
    void theSummaryHasTheReportsDecisionsAndEveryPartHasAPage() {
        Report report = outputs.report();
        assertThat(report.decisions()).isNotEmpty().isEqualTo(outputs.summary().decisions());
        assertThat(report.parts()).extracting(Report.PartEntry::id).containsExactly("belt", "fuse");
    }

    @Test
    void livesAreLabelledWithTheFleetsUnit() {
        JsonNode json = Json.mapper().valueToTree(outputs.json());
        assertThat(json.get("unit").asString()).isEqualTo("ha");
        assertThat(json.get("horizon_days").asInt()).isEqualTo(365);
        assertThat(outputs.report().sections().stream()
                        .flatMap(section -> section.blocks().stream())
                        .flatMap(block -> block instanceof Table table ? table.columns().stream() : Stream.empty()))
                .extracting(Table.Column::name)
                .contains("9 in 10 last past (ha)", "Mean use between failures (ha)");
    }
}
