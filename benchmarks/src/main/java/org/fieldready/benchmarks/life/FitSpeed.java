package org.fieldready.benchmarks.life;

import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.fieldready.models.life.LifeEstimate;
import org.fieldready.models.life.LifeFitter;
import org.fieldready.models.life.LifeModel;
import org.fieldready.models.life.Lives;
import org.fieldready.models.life.Weibull;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** One Weibull fit of 200 lives, of which about half have failed. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
// A first touch of heap memory can cost more than the fit, so all of it is touched beforehand.
@Fork(
        value = 2,
        jvmArgsAppend = {"-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class FitSpeed {
    private final Lives lives = lives();
    private final LifeFitter fitter = new LifeFitter(0.95);

    /** The lives that are fitted, for a peer to fit as well. */
    public static Lives lives() {
        return Samples.inService(200, 1800, new Weibull(2.5, 1000), new Random(200));
    }

    @Benchmark
    public Optional<Weibull> fit() {
        return LifeFitter.weibull(lives);
    }

    @Benchmark
    public LifeEstimate fitWithBounds() {
        return fitter.fit(LifeModel.WEIBULL, lives);
    }

    public static void main(String[] args) throws RunnerException {
        new Runner(new OptionsBuilder().include(FitSpeed.class.getName()).build()).run();
    }
}
