package org.fieldready.app.internal.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.fieldready.app.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class PolicyCommandTest {
    private static final String LIFE = "--mean 1000 --cv 0.3 ";
    private static final String COSTS = "--planned-cost 100 --failure-cost 500 ";

    /** scipy: minimize_scalar on both criteria. */
    @Test
    void showsThePublishedAnswerBesideTheExactOne() {
        JsonNode answer = Run.json(line(LIFE + "--planned-cost 100 --failure-cost 200"));
        assertThat(answer.at("/interval").asDouble()).isCloseTo(842.52, within(0.01));
        assertThat(answer.at("/published/interval").asDouble()).isCloseTo(720.28, within(0.01));
        assertThat(answer.at("/published/reliability").asDouble()).isCloseTo(0.82444, within(1e-5));
        assertThat(answer.at("/published/cost_rate").asDouble())
                .isGreaterThan(answer.at("/cost_rate").asDouble());
    }

    @Test
    void componentsAddUpToTheTotals() {
        assertThat(
                        Run.json(
                                line(
                                        LIFE
                                                + "--price 60 --fitting-cost 30 --planned-downtime-loss 10 --downtime-loss 300 --damage-cost 110")))
                .isEqualTo(Run.json(line(LIFE + COSTS)));
    }

    @Test
    void inspectionIsComparedOnlyWithAWarning() {
        assertThat(Run.of(line(LIFE + COSTS + "--inspectable --inspection-cost 31"))
                        .out())
                .contains("--warning", "every 100 ");
        JsonNode answer = Run.json(line(LIFE + COSTS + "--inspection-cost 0.5 --warning 150 --miss-chance 0.1"));
        assertThat(answer.at("/method").asString()).isEqualTo("inspection");
        assertThat(answer.at("/methods")).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({
        "--inspectable, inspection",
        "--redundant, run-to-failure",
        "--planned-cost 1 --failure-cost 2, fixed-interval",
        "--planned-cost 1 --failure-cost 1.9, run-to-failure"
    })
    void withNoLifeTheQuestionsDecide(String flags, String method) {
        JsonNode answer = Run.json(line(flags));
        assertThat(answer.at("/method").asString()).isEqualTo(method);
        assertThat(answer.at("/published/method").asString()).isEqualTo(method);
        assertThat(answer.at("/interval").isNull()).isTrue();
    }

    @Test
    void onATerminalItAsksWhatItNeeds() {
        Run run = Run.typing("n\nmaybe\nNo\nyes\n", "policy");
        assertThat(run.err()).contains("by eye", "fallback", "yes or no", "twice");
        assertThat(run.out()).contains("Replace it at a fixed interval");
        assertThat(Run.typing("y\n", "policy").out()).contains("Inspect it");
        assertThat(Run.typing("n\nn\n", line(COSTS)).err()).doesNotContain("twice");
        assertThat(Run.typing("", line(LIFE + COSTS)).err()).isEmpty();
        assertThat(Run.typing("n\n", "policy").status()).isEqualTo(2);
    }

    @Test
    void thePlotHasTheCostsAndTheDesignCharts(@TempDir Path folder) {
        Path page = folder.resolve("policy.html");
        Run run = Run.of("policy", "--shape", 3, "--scale", 9, "--price", 1, "--damage-cost", 4, "--plot", page);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(page).content().contains("Cost against interval", "v = 0.2", "published inspection interval");
    }

    @ParameterizedTest
    @CsvSource({
        LIFE + "--planned-cost -1 --failure-cost 5, --planned-cost",
        LIFE + "--planned-cost 1 --failure-cost -5, --failure-cost",
        LIFE + "--planned-cost 1, --failure-cost",
        LIFE + "--price 5 --damage-cost -2, --damage-cost",
        LIFE + "--downtime-loss 5, --price",
        LIFE + COSTS + "--price 5, totals",
        LIFE + COSTS + "--inspection-cost -3, --inspection-cost",
        LIFE + COSTS + "--warning 0, --warning",
        LIFE + COSTS + "--miss-chance 30, --miss-chance",
        LIFE + ", --planned-cost",
        COSTS + "--shape 0 --scale 5, --shape",
        COSTS + "--shape NaN --scale 5, --shape",
        COSTS + "--shape 2 --scale Infinity, --scale",
        COSTS + "--shape 2, --scale",
        COSTS + "--mean -4 --cv 0.3, --mean",
        COSTS + "--mean 1000 --cv 30, --cv",
        COSTS + "--mean 1000 --shape 2, not both",
        "'', --inspectable"
    })
    void badInputIsRefusedByName(String flags, String named) {
        assertThat(Run.refusal(line(flags))).contains(named);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                COSTS + "--shape 0.1 --scale 1e15 --inspection-cost 0 --warning 1e-12",
                COSTS + "--shape 1000 --scale 1e-12 --inspection-cost 1 --warning 1e15",
                COSTS + "--mean 1 --cv 1 --inspection-cost 0 --warning 0.1 --miss-chance 0",
                "--mean 1 --cv 0.001 --planned-cost 1e-12 --failure-cost 1e15",
                "--shape 0.3 --scale 5 --planned-cost 1e-12 --failure-cost 1e15 --inspection-cost 1 --warning 1",
                LIFE + "--planned-cost 5 --failure-cost 1 --inspection-cost 1 --warning 50"
            })
    void extremeInputStillGetsAnAnswer(String flags) {
        assertThat(Run.json(line(flags)).at("/cost_rate").asDouble()).isPositive();
        Run run = Run.of(line(flags));
        assertThat(run.status()).as(run.err()).isZero();
    }

    private static Object[] line(String flags) {
        return ("policy " + flags).strip().split(" +");
    }
}
