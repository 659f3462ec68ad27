package org.fieldready.app.internal.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fieldready.app.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class LifeCommandTest {
    private static final Path BELTS = Run.ROOT.resolve("examples/lives/belts.csv");

    @TempDir
    Path folder;

    private Path file(String rows) throws IOException {
        return Files.writeString(folder.resolve("lives.csv"), rows.replace('/', '\n'));
    }

    /** Closed form: the exponential's mean is the use seen, 1,000, over the failures, 2. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,event/100,1/300,1/600,0",
                "hours,status,count/100,Failed,1/300,F,/200,Censored,3/999,Failed,0",
                "Age (km),censored/100,0/300,0/600,1",
                "time,event,entry/150,1.0,50/300,1.0,/900,0.0,300",
                "Laufzeit;Ausfall/99,5;ja/300,5;ja/600;nein"
            })
    void readsTheSameLivesHoweverTheyAreKept(String rows) throws IOException {
        JsonNode fit = Run.json("life", file(rows), "--model", "exponential").at("/fits/0");
        assertThat(fit.get("scale").asDouble()).isCloseTo(500, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,event/5,1/-4,1 | row 3, time",
                "time,event/5,1/0,1 | row 3, time: a failure at 0",
                "time,event,entry/5,1,7 | row 2, entry: 7 is after the time, 5",
                "time,event,last_ok/5,1,7 | row 2, last_ok",
                "time,event,last_ok/5,0,3 | row 2, last_ok",
                "time,event/5,1/6,2 | row 3, event",
                "time,event/5,1/6, | row 3, event: it is empty",
                "time (km),event,entry (miles)/5,1,1 | Use one unit"
            })
    void refusesByRow(String rows, String message) throws IOException {
        assertThat(Run.refusal("life", file(rows))).contains(message);
    }

    @ParameterizedTest
    @CsvSource({"--model, cubic", "--shape, 0", "--confidence, 95", "--by, time"})
    void aRefusalNamesItsFlag(String flag, String value) {
        assertThat(Run.refusal("life", BELTS, flag, value)).contains(flag);
    }

    @Test
    void fitsAndComparesGroupsAndDrawsThem() throws IOException {
        JsonNode study = Run.json("life", BELTS, "--by", "make", "--curve", "--plot", folder.resolve("page.html"));
        assertThat(study.at("/fits/1/group").asString()).isEqualTo("Reinforced");
        assertThat(study.at("/fits/0/curve/0/failures").asInt()).isPositive();
        assertThat(study.at("/comparison/p_value").asDouble(1)).isLessThan(0.001);
        assertThat(Files.readString(folder.resolve("page.html"))).contains("Probability plot");
    }

    @Test
    void warnsOfWhatItDidNotReadOrFind() throws IOException {
        assertThat(Run.of("life", BELTS).err()).contains("\"make\"");
        assertThat(Run.of("life", file("time/5/7/9")).err()).contains("every row counts as a failure");
    }

    @Test
    void namesEachResultThatIsNoFit() throws IOException {
        Path running = file("time,event/400,0/300,0");
        assertThat(Run.json("life", running, "--model", "best")
                        .at("/fits/0/reason")
                        .asString())
                .isEqualTo("no-failures");
        JsonNode bound = Run.json("life", running, "--shape", "2").at("/fits/0");
        assertThat(bound.get("scale").isNull()).isTrue();
        assertThat(bound.get("scale_low").asDouble()).isCloseTo(500 / Math.sqrt(-Math.log(0.05)), within(1e-9));
        assertThat(Run.of("life", file("time,event/940,1/310,0")).out()).contains("No finite estimate");
    }
}
