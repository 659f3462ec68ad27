package org.fieldready.app.internal.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fieldready.app.internal.cli.Run;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class DemandCommandTest {
    @Test
    void thePapersExampleNeedsFourSpares() {
        JsonNode answer = Run.json("demand", "--shape", 1, "--scale", 1000, "--usage", 2000, "--service", 0.9);
        assertThat(answer.get("bound").asInt()).isEqualTo(4);
        assertThat(answer.get("renewal_function").asDouble()).isCloseTo(2, within(1e-6));
        assertThat(answer.at("/published/asymptotic").asDouble()).isCloseTo(3.8124, within(1e-4));
    }

    @Test
    void aRefusalNamesTheFlag() {
        assertThat(Run.refusal("demand", "--shape", 2, "--scale", 1000, "--usage", 500, "--service", 95))
                .contains("--service", "0.95");
        assertThat(Run.refusal("demand", "--shape", 2, "--scale", "NaN", "--usage", 500))
                .contains("--scale");
    }
}
