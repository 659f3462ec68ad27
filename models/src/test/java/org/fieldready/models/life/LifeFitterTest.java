package org.fieldready.models.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LifeFitterTest {
    private static final LifeFitter FITTER = new LifeFitter(0.95);
    private static final Percentage SIX_DIGITS = withinPercentage(1e-4);

    /** R: survreg(Surv(time, event) ~ 1, dist = …). */
    @ParameterizedTest
    @CsvSource({
        "WEIBULL, 1.017205491, 137.8228407, -53.36537525",
        "LOGNORMAL, 1.401109457, 89.19905747, -53.37866377",
        "NORMAL, 0.6866312927, 107.1797107, -55.54916701",
        "EXPONENTIAL, 1, 138.3333333, -53.36699608"
    })
    void agreesWithSurvreg(LifeModel model, double shape, double scale, double logLikelihood) {
        LifeEstimate.Fitted fit = fit(model, SampleLives.ofThePaper());
        assertThat(fit.shape().value()).isCloseTo(shape, SIX_DIGITS);
        assertThat(fit.scale().value()).isCloseTo(scale, SIX_DIGITS);
        assertThat(fit.logLikelihood()).isCloseTo(logLikelihood, within(1e-7));
    }

    /** The likelihood from scipy.stats, with each profile maximised by minimize_scalar and cut by brentq. 0 is no bound. */
    @ParameterizedTest
    @CsvSource({
        "WEIBULL, 1.41894487, 758.244933, -61.3391266, 0.757990028, 2.31802744, 487.739268, 1294.70118, 35.3621838, 318.5937",
        "LOGNORMAL, 0.874855651, 550.755307, -61.2211935, 0.571488027, 1.55704663, 328.945727, 968.706866, 63.1960568, 305.17633",
        "NORMAL, 0.685080633, 629.419585, -62.4619788, 0.42301712, 1.601711, 370.464029, 906.274357, 0, 342.688725",
        "GAMMA, 1.78398187, 394.695685, -61.2637027, 0.680173475, 3.88416036, 160.036326, 1469.87881, 32.9124808, 317.975157",
        "EXPONENTIAL, 1, 764.751584, -62.008154, 0, 0, 446.006191, 1473.94208, 46.9914423, 155.295298"
    })
    void agreesWithScipyUnderEveryKindOfCensoringInAnyUnit(
            LifeModel model,
            double shape,
            double scale,
            double logLikelihood,
            double shapeLow,
            double shapeHigh,
            double scaleLow,
            double scaleHigh,
            double b10Low,
            double b10High) {
        for (double unit : new double[] {1, 3.6e9, 1e-7}) {
            LifeEstimate.Fitted fit = fit(model, SampleLives.ofEveryKind(unit));
            assertThat(fit.shape().value()).isCloseTo(shape, SIX_DIGITS);
            assertThat(fit.scale().value()).isCloseTo(scale * unit, SIX_DIGITS);
            assertThat(fit.logLikelihood()).isCloseTo(logLikelihood - 7 * Math.log(unit), within(1e-6));
            assertBounds(fit.shape(), shapeLow, shapeHigh);
            assertBounds(fit.scale(), scaleLow * unit, scaleHigh * unit);
            assertBounds(fit.b10(), b10Low * unit, b10High * unit);
        }
    }

    /** One interval too narrow to matter sends the same lives through the general search. */
    @Property(seed = "4", tries = 25)
    void theQuickWeibullAgreesWithTheGeneralSearch(
            @ForAll @DoubleRange(min = 0.5, max = 12) double shape,
            @ForAll @IntRange(min = 20, max = 150) int pieces,
            @ForAll long seed) {
        Lives drawn = SampleLives.drawn(new Weibull(shape, 100), pieces, new Random(seed));
        LifeEstimate.Fitted quick = fit(
                LifeModel.WEIBULL,
                Lives.pooled(List.of(drawn, Lives.builder().failure(90).build())));
        LifeEstimate.Fitted general = fit(
                LifeModel.WEIBULL,
                Lives.pooled(List.of(
                        drawn,
                        Lives.builder().failedBetween(89.995, 90.005, 1, 0).build())));
        assertThat(quick.shape().value()).isCloseTo(general.shape().value(), SIX_DIGITS);
        assertBounds(
                quick.shape(),
                general.shape().low().orElse(0),
                general.shape().high().orElse(0));
        assertBounds(
                quick.b10(), general.b10().low().orElse(0), general.b10().high().orElse(0));
        assertBounds(
                quick.scale(),
                general.scale().low().orElse(0),
                general.scale().high().orElse(0));
    }

    @Property(seed = "4", tries = 150)
    void aFewOddLivesGiveOrderedBoundsOrANamedResult(
            @ForAll LifeModel model, @ForAll @IntRange(max = 1_000_000) int seed) {
        Random random = new Random(seed);
        Lives.Builder lives = Lives.builder();
        for (int row = random.nextInt(6); row >= 0; row--) {
            double time = 1 + random.nextInt(random.nextBoolean() ? 4 : 1000);
            double entry = random.nextInt(4) == 0 ? Math.floor((time + 1) * random.nextDouble()) : 0;
            if (random.nextInt(4) == 0) {
                lives.failedBetween(Math.floor(time * random.nextDouble()), time, 1, entry);
            } else {
                lives.add(time, random.nextBoolean(), 1 + random.nextInt(2), entry);
            }
        }
        LifeEstimate estimate = FITTER.fit(model, lives.build());
        if (estimate instanceof LifeEstimate.Fitted fit) {
            assertThat(fit.life().survival(1)).isBetween(0.0, 1.0);
            for (Estimate figure : List.of(fit.shape(), fit.scale(), fit.b10())) {
                assertThat(figure.value())
                        .isBetween(figure.low().orElse(0), figure.high().orElse(Double.MAX_VALUE));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = "EXPONENTIAL", mode = EnumSource.Mode.EXCLUDE)
    void namesWhyThereIsNoEstimate(LifeModel model) {
        assertThat(FITTER.fit(model, Lives.builder().suspension(5).build()))
                .isEqualTo(new LifeEstimate.NoFiniteEstimate(LifeEstimate.Reason.NO_FAILURES));
        for (Lives.Builder lives : List.of(
                Lives.builder().add(940, true, 3, 0).suspension(310),
                Lives.builder().failedBetween(10, 30, 1, 0).failedBetween(20, 40, 1, 0),
                Lives.builder().failedBetween(0, 30, 1, 0).failedBetween(0, 40, 1, 0))) {
            assertThat(FITTER.fit(model, lives.build()))
                    .isEqualTo(new LifeEstimate.NoFiniteEstimate(LifeEstimate.Reason.FAILURES_AT_ONE_AGE));
        }
    }

    /** Closed forms: η² = Σ t²/r, and with no failure Σ t²/−ln 0.05. */
    @Test
    void aGivenShapeNeedsNoFailure() {
        Lives.Builder lives = Lives.builder().suspension(300).suspension(400);
        LifeEstimate.LowerBound bound = (LifeEstimate.LowerBound) FITTER.fitWeibull(2, lives.build());
        assertThat(bound.shortest().scale()).isCloseTo(500 / Math.sqrt(-Math.log(0.05)), SIX_DIGITS);
        LifeEstimate.Fitted fit =
                (LifeEstimate.Fitted) FITTER.fitWeibull(2, lives.failure(1200).build());
        assertThat(fit.scale().value()).isCloseTo(1300, SIX_DIGITS);
    }

    /** Where nearly all pieces are still running at T, the unbiased shape is (r − 1)/Σ ln(T/t). */
    @Test
    void correctsTheShapeAsTheClosedFormDoesUnderHeavyCensoring() {
        Lives lives = Lives.builder()
                .failure(20)
                .failure(50)
                .failure(80)
                .add(100, false, 100_000_000, 0)
                .build();
        assertThat(fit(LifeModel.WEIBULL, lives).correctedShape().orElseThrow())
                .isCloseTo(2 / Math.log(5 * 2 * 1.25), SIX_DIGITS);
    }

    @Test
    void piecesThatFailTogetherTellOnlyAsMuchAsOne() {
        Lives single = SampleLives.ofThePaper();
        LifeEstimate.Fitted once = fit(LifeModel.WEIBULL, single);
        LifeEstimate.Fitted inPairs = (LifeEstimate.Fitted)
                new LifeFitter(0.95, 2).fit(LifeModel.WEIBULL, Lives.pooled(List.of(single, single)));
        assertBounds(
                inPairs.b10(), once.b10().low().orElseThrow(), once.b10().high().orElseThrow());
    }

    /** From survreg's log-likelihoods above, with 14 pieces. */
    @Test
    void ranksByAicc() {
        List<LifeFitter.Ranked> ranked = LifeFitter.rank(SampleLives.ofThePaper());
        assertThat(ranked).hasSize(5);
        assertThat(ranked.get(0).model()).isEqualTo(LifeModel.EXPONENTIAL);
        assertThat(ranked.get(0).aicc()).isCloseTo(2 * 53.36699608 + 2 + 4.0 / 12, SIX_DIGITS);
        assertThat(ranked.get(4).aicc()).isCloseTo(2 * 55.54916701 + 4 + 12.0 / 11, SIX_DIGITS);
    }

    private static LifeEstimate.Fitted fit(LifeModel model, Lives lives) {
        return (LifeEstimate.Fitted) FITTER.fit(model, lives);
    }

    private static void assertBounds(Estimate estimate, double low, double high) {
        assertThat(estimate.low().orElse(0)).isCloseTo(low, within(1e-6 * low));
        assertThat(estimate.high().orElse(0)).isCloseTo(high, within(1e-6 * high));
    }
}
