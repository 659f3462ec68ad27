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
                "Serial no,Running hours,Status/7,100,Failed/8,300,Failed/9,600,Running",
                "Operating hours,age,failed/900,100,1/900,300,1/900,600,0",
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
    @CsvSource({"--model, cubic", "--shape, 0", "--confidence, 95", "--by, time", "--modes, colour", "--factor, event"})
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

    /** Closed form: each kind's exponential mean is all the use seen over that kind's failures. */
    @Test
    void fitsEachKindOfDamageWithinEachGroup() throws IOException {
        Path lives = file("make,time,event,count,damage/A,100,1,2,wear/A,300,1,1,/A,500,0,1,wear/B,50,1,1,crack");
        JsonNode fits = Run.json("life", lives, "--by", "make", "--modes", "damage", "--model", "exponential")
                .get("fits");
        assertThat(fits.findValuesAsString("group")).containsExactly("A: wear", "A: not given", "B: crack");
        assertThat(fits.at("/0/scale").asDouble()).isCloseTo(500, within(1e-9));
        assertThat(fits.at("/1/scale").asDouble()).isCloseTo(1000, within(1e-9));
    }

    @Test
    void aFactorIsANumberUnlessItIsTextOrSaidToBeLevels() throws IOException {
        Path lives = file("time;event;site/100;1;1,5/180;1;1,5/210;1;2,5/390;1;2,5/300;0;2,5");
        JsonNode number = Run.json("life", lives, "--factor", "site").at("/fits/0/effects/0");
        JsonNode level = Run.json("life", lives, "--factor", "site:levels").at("/fits/0/effects/0");
        assertThat(number.get("level").isNull()).isTrue();
        assertThat(level.get("level").asString()).isEqualTo("2,5");
        assertThat(level.get("coefficient").asDouble())
                .isCloseTo(number.get("coefficient").asDouble(), within(1e-6));
        assertThat(Run.refusal("life", file("time,event,load/5,1,1/7,1,2/9,1,high"), "--factor", "load"))
                .contains("row 4, load");
    }

    @Test
    void givesNoVerdictOnWearWhereTheRegressionDoesNotFit() {
        Path bearings = Run.ROOT.resolve("examples/lives/bearings.csv");
        assertThat(Run.of("life", bearings, "--modes", "damage", "--factor", "load")
                        .out())
                .contains("One curve does not describe these lives", "Wears out")
                .doesNotContain("Fails early");
    }

    @Test
    void takesAFactorInTheUnitOfItsHeader() throws IOException {
        Path lives = file("time,event,Temp (C)/100,1,80/180,1,60/210,1,70/390,1,50");
        Run run = Run.of("life", lives, "--factor", "Temp (C)");
        assertThat(run.out()).contains("Temp (C) 65 (its mean)");
        assertThat(run.err()).doesNotContain("not a unit");
    }

    @Test
    void saysWhereTheLivesCannotCarryTheModel() throws IOException {
        Path lives = file("time,event,make,site/100,1,A,x/180,1,A,x/210,1,B,y/390,1,B,y/300,0,C,y");
        assertThat(Run.of("life", lives, "--factor", "make").err()).contains("Nothing has failed where make is C");
        assertThat(Run.json("life", lives, "--factor", "make", "--factor", "site")
                        .at("/fits/0/reason")
                        .asString())
                .isEqualTo("confounded-factors");
        assertThat(Run.of("life", BELTS, "--by", "make", "--model", "mixture").err())
                .contains("one Weibull");
        assertThat(Run.refusal("life", lives, "--factor", "make", "--model", "mixture"))
                .contains("does not go with");
    }

    /** The paper's example: at 130 the 8th of 12 pieces fails, since 2 of the 14 were suspended before. */
    @Test
    void listsBothOfThePapersFormsOfTheShareFailed() throws IOException {
        Path lives = file("time,event/9,1/10,1/21,1/23,1/40,1/100,1/120,1/130,1/140,1/120,0/125,0/130,0/137,0/140,0");
        JsonNode point = Run.json("life", lives, "--curve").at("/fits/0/curve/7");
        assertThat(point.get("published").asDouble()).isCloseTo(7.5 / 12, within(1e-12));
        assertThat(point.get("mean_rank").asDouble()).isCloseTo(8.0 / 13, within(1e-12));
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
