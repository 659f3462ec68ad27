package org.fieldready.app.internal.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fieldready.app.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class CrewCommandTest {
    private static final String COMBINES = "crew --machines 20 --mtbf 14 --repair-time 1.4 ";

    /** From the paper's table: (38·s + 180·20·(1 − A))/(20·A) is 27.79 for 3 and 27.07 for 4. */
    @Test
    void choosesByCostAndByAvailabilityBeyondTheListedSizes() {
        JsonNode json =
                Run.json(words(COMBINES + "--mechanics 3 --downtime-cost 180 --mechanic-cost 38 --availability 0.8"));
        assertThat(json.get("best_by_cost").asInt()).isEqualTo(4);
        assertThat(json.get("best_for_availability").asInt()).isEqualTo(2);
        assertThat(json.at("/options/0/cost_per_working_machine").asDouble()).isCloseTo(27.79, within(0.005));
    }

    @Test
    void saysWhenNoCrewIsEnough() {
        assertThat(Run.of(words(COMBINES + "--availability 0.95")).out()).contains("No crew reaches", "90.9 %");
    }

    @Test
    void priorityMovesWaitingToTheOthers() {
        String chain = "crew --type chopper:2:10:1.5 --type truck:8:12:1 --mechanics 1";
        JsonNode inOrder = Run.json(words(chain)).at("/options/0/types");
        JsonNode first = Run.json(words(chain + " --priority chopper")).at("/options/0/types");
        assertThat(first.at("/0/mean_wait").asDouble())
                .isLessThan(inOrder.at("/0/mean_wait").asDouble());
        assertThat(first.at("/1/mean_wait").asDouble())
                .isGreaterThan(inOrder.at("/1/mean_wait").asDouble());
    }

    @Test
    void sampleSizeCountsWhatIsStillMissing() {
        JsonNode json = Run.json(words("sample-size --machines 10 --mtbf 14 --repair-time 1.4 --observed 60"));
        assertThat(json.at("/mtbf/samples").asInt()).isEqualTo(35);
        assertThat(json.get("more_samples").asInt()).isEqualTo(312 - 60);
        assertThat(json.get("settled").asBoolean()).isFalse();
        assertThat(Run.json(words("sample-size --error 0.1"))
                        .get("classical_samples")
                        .asInt())
                .isEqualTo(385);
    }

    @ParameterizedTest
    @CsvSource({
        "crew --machines 0 --mtbf 14 --repair-time 1, --machines",
        "crew --machines 5 --mtbf -14 --repair-time 1, --mtbf",
        "crew --machines 5 --mtbf 14 --repair-time NaN, --repair-time",
        "crew --machines 5 --mtbf 14, --repair-time",
        "crew --machines 5 --mtbf 14 --repair-time 1 --mechanics 0, --mechanics",
        "crew --machines 5 --mtbf 14 --repair-time 1 --availability 90, --availability",
        "crew --machines 5 --mtbf 14 --repair-time 1 --downtime-cost 5, Add --mechanic-cost",
        "crew --type a:2:10, --type a:2:10",
        "crew --type a:2:0:1, the mtbf",
        "crew --type a:2:10:1 --priority b, --priority",
        "sample-size --machines 10 --mtbf 0 --repair-time 1, --mtbf",
        "sample-size --utilisation 0, --utilisation",
        "sample-size --observed 0, --observed"
    })
    void refusesByName(String line, String named) {
        assertThat(Run.refusal(words(line))).contains(named);
    }

    private static Object[] words(String line) {
        return line.split(" ", -1);
    }
}
