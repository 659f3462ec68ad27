package org.fieldready.models.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurvesTest {
    /** R: survfit(Surv(time, event) ~ 1, conf.type = "log-log"); the published F(t) by hand from the paper's rule. */
    @ParameterizedTest
    @CsvSource({
        "0, 14, 0.07142857143, 0.01038017686, 0.4092331326, 0.5, 14",
        "6, 8, 0.5, 0.27787235033, 0.7714051859, 6.5, 14",
        "7, 5, 0.6, 0.35262608806, 0.8549733958, 7.5, 12",
        "8, 2, 0.8, 0.46003163581, 0.9850545288, 8.5, 10"
    })
    void kaplanMeierAgreesWithSurvfit(
            int index, long atRisk, double failed, double low, double high, double rank, int counted) {
        KaplanMeier.Step step = new KaplanMeier(SampleLives.ofThePaper()).step(index, 0.95);
        assertThat(step.atRisk()).isEqualTo(atRisk);
        assertThat(new double[] {
                    step.failed(), step.low(), step.high(), step.published().orElseThrow()
                })
                .containsExactly(new double[] {failed, low, high, rank / counted}, within(1e-9));
    }

    /** R: survfit(Surv(entry, time, event) ~ 1). */
    @Test
    void aPieceIsAtRiskOnlyAfterItsEntry() {
        KaplanMeier curve = new KaplanMeier(Lives.builder()
                .failure(5)
                .add(6, true, 1, 2)
                .add(8, false, 1, 4)
                .add(9, true, 1, 5)
                .failure(3)
                .build());
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(step -> curve.step(step, 0.95).failed())
                        .toArray())
                .containsExactly(new double[] {0.3333333333, 0.5555555556, 0.7037037037, 1}, within(1e-9));
        assertThat(curve.step(0, 0.95).published()).isEmpty();
    }

    /** R: survfit(Surv(from, to, event) ~ 1, id = machine, robust = TRUE), its cumhaz and std.chaz. */
    @Test
    void theMeanCumulativeAgreesWithSurvfit() {
        List<MeanCumulative> curve = MeanCumulative.at(
                List.of(
                        new RepairHistory(0, 10, new double[] {5, 2}),
                        new RepairHistory(0, 6, new double[] {3}),
                        new RepairHistory(1, 8, new double[] {4, 6, 7})),
                2,
                4,
                6,
                9);
        assertThat(curve.stream().mapToDouble(MeanCumulative::repairs).toArray())
                .containsExactly(new double[] {0.3333333333, 1, 1.6666666667, 2.1666666667}, within(1e-9));
        assertThat(curve.stream().mapToDouble(MeanCumulative::standardError).toArray())
                .containsExactly(new double[] {0.2721655270, 0, 0.2721655270, 0.4461771779}, within(1e-9));
    }

    /** Laplace's closed form: (Σ t − n·T/2)/(T·√(n/12)). */
    @Test
    void theTrendIsLaplacesForRegularGaps() {
        RepairTrend trend = RepairTrend.of(List.of(new RepairHistory(0, 100, new double[] {40, 65, 80, 90, 97})))
                .orElseThrow();
        assertThat(trend.score()).isCloseTo(122 / (100 * Math.sqrt(5.0 / 12)), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"3", "40"})
    void repairsInBurstsAreNoTrend(int machines) {
        Random random = new Random(4);
        int alarms = 0;
        for (int fleet = 0; fleet < 400; fleet++) {
            List<RepairHistory> histories = Stream.generate(() -> new RepairHistory(
                            0,
                            101,
                            random.doubles(12, 0, 100)
                                    .flatMap(at -> DoubleStream.of(at, at + 0.01, at + 0.02))
                                    .toArray()))
                    .limit(machines)
                    .toList();
            alarms += RepairTrend.of(histories).orElseThrow().pValue() < 0.05 ? 1 : 0;
        }
        assertThat(alarms).isBetween(5, 34);
    }

    /** By hand: the bands end at 5.5, 10.5 and 15, and the pieces spend 70, 37.5 and 12.5 in them. */
    @Test
    void theCheckOfFitHoldsEachBandAgainstItsExposure() {
        Lives.Builder lives = Lives.builder();
        IntStream.rangeClosed(1, 15).forEach(lives::failure);
        FitCheck check = FitCheck.of(lives.build(), new Exponential(8)).orElseThrow();
        double deviance = 2 * 5 * Math.log(40 / 70.0 * 40 / 37.5 * 40 / 12.5);
        assertThat(check.pValue()).isCloseTo(Math.exp(-deviance / 2), within(1e-12));
        assertThat(check.from()).isEqualTo(10.5);
    }

    @Test
    void theCheckOfFitFindsAMixtureAndPassesInspectedLives() {
        Random random = new Random(4);
        Lives mixed = Lives.pooled(List.of(
                SampleLives.drawn(new Weibull(3, 150), 100, random),
                SampleLives.drawn(new Weibull(3, 1000), 200, random)));
        assertThat(check(mixed).pValue()).isLessThan(0.001);
        Lives.Builder inspected = Lives.builder();
        for (int piece = 0; piece < 300; piece++) {
            double before = 200 * Math.floor(new Weibull(2, 1000).quantile(random.nextDouble()) / 200);
            inspected.failedBetween(before, before + 200, 1, 0);
        }
        assertThat(check(inspected.build()).pValue()).isGreaterThan(0.05);
    }

    private static FitCheck check(Lives lives) {
        return FitCheck.of(lives, LifeFitter.weibull(lives).orElseThrow()).orElseThrow();
    }
}
