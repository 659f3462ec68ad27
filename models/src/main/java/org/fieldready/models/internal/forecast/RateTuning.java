package org.fieldready.models.internal.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * Chooses the {@link RateModel} that would have forecast the user's own past best: it stands at earlier dates, forecasts
 * the horizon from each, and scores the log of the chance given to what came. A mild prior decides where there is little past.
 */
public final class RateTuning {
    private static final double[] HALF_LIVES_IN_MONTHS = {2, 3, 4.5, 7, 12, 24, 60};
    private static final double[] PRIOR_LUMPS = {0.1, 0.3, 0.6, 1, 2};
    private static final double[] DRIFTS = {0.003, 0.015, 0.05, 0.15, 0.4};
    private static final double MOST_GROWTH = 2;
    private static final int MOST_CASES = 3000;
    private static final int MOST_ORIGINS = 12;

    private RateTuning() {}

    private record Trial(Series series, int origin, RateModel.Typical typical, double exposure, double count) {}

    private record Scored(RateModel model, double score) {}

    /**
     * Tunes on series that all have the same periods.
     *
     * @param horizon in periods
     */
    public static RateModel tune(List<Series> all, int horizon) {
        int periods = all.isEmpty() ? 0 : all.get(0).counts().length;
        int ahead = Math.max(1, Math.min(horizon, periods / 3));
        int stride = Math.max(1, ahead / 3);
        List<Trial> trials = trials(all, periods, ahead, stride);
        RateModel.Typical typical = RateModel.Typical.of(all, periods);
        // Windows that overlap repeat each other's news.
        double weight = (double) stride / ahead;
        RateModel level = Arrays.stream(HALF_LIVES_IN_MONTHS)
                .parallel()
                .mapToObj(halfLife -> best(trials, weight, halfLife, 1, typical))
                .toList()
                .stream()
                .max(Comparator.comparingDouble(Scored::score))
                .orElseThrow()
                .model();
        double growth = growth(level, trials, weight);
        // The drift had to cover the growth, so it is chosen again. The growth holds for this discount alone.
        return growth == 1
                ? level
                : best(trials, weight, Math.log(0.5) / Math.log(level.discount()), growth, typical)
                        .model();
    }

    /**
     * How far demand has outrun this model's forecasts, less two standard errors. A fall is not carried on: the fading past
     * follows it, and if it ended the stock would be short.
     */
    private static double growth(RateModel model, List<Trial> trials, double weight) {
        double came = 0;
        double due = 0;
        for (Trial trial : trials) {
            RateModel.Rate rate = new RateModel(model.discount(), model.priorLumps(), model.drift(), 1, trial.typical)
                    .rate(RateModel.Sums.of(trial.series, trial.origin, model.discount(), trial.typical));
            double mean = rate.rate() * trial.exposure;
            double precision = mean > 0 ? mean / rate.variance(mean) : 0;
            came += precision * trial.count;
            due += precision * mean;
        }
        return due > 0 ? Math.max(1, Math.min(MOST_GROWTH, came / due - 2 / Math.sqrt(weight * due))) : 1;
    }

    /** The latest origins first, and only as many as are needed. */
    private static List<Trial> trials(List<Series> all, int periods, int ahead, int stride) {
        List<Trial> trials = new ArrayList<>();
        int skip = Math.max(1, 3 * all.size() / MOST_CASES);
        int origin = periods - ahead;
        for (int round = 0;
                round < MOST_ORIGINS && origin >= Math.max(3, periods / 4) && trials.size() < MOST_CASES;
                round++) {
            RateModel.Typical typical = RateModel.Typical.of(all, origin);
            for (int i = round % skip; i < all.size(); i += skip) {
                Series series = all.get(i);
                double exposure = series.exposure(origin, origin + ahead);
                if (exposure > 0 && series.count(0, origin) > 0) {
                    trials.add(new Trial(series, origin, typical, exposure, series.count(origin, origin + ahead)));
                }
            }
            origin -= stride;
        }
        return trials;
    }

    private static Scored best(
            List<Trial> trials, double weight, double halfLife, double growth, RateModel.Typical typical) {
        double discount = Math.pow(0.5, 1 / halfLife);
        List<RateModel.Sums> sums = trials.stream()
                .map(trial -> RateModel.Sums.of(trial.series, trial.origin, discount, trial.typical))
                .toList();
        List<Scored> scored = new ArrayList<>();
        for (double lumps : PRIOR_LUMPS) {
            for (double drift : DRIFTS) {
                double score = 0;
                for (int i = 0; i < trials.size(); i++) {
                    Trial trial = trials.get(i);
                    score += logChance(
                            new RateModel(discount, lumps, drift, growth, trial.typical).rate(sums.get(i)), trial);
                }
                double prior = -(square(Math.log(halfLife / 12))
                                + square(Math.log(lumps / 0.6))
                                + square(Math.log(drift / 0.05) / 1.2))
                        / 2;
                scored.add(new Scored(new RateModel(discount, lumps, drift, growth, typical), weight * score + prior));
            }
        }
        return scored.stream().max(Comparator.comparingDouble(Scored::score)).orElseThrow();
    }

    /** The negative binomial's log mass, less the ln(count!) that all models share. */
    private static double logChance(RateModel.Rate rate, Trial trial) {
        double mean = rate.rate() * trial.exposure;
        if (!(mean > 0)) {
            return 0;
        }
        double variance = rate.variance(mean);
        double size = mean * mean / (variance - mean);
        double success = mean / variance;
        double rising = trial.count == 0
                ? 0
                : LogGamma.value(trial.count + size) - LogGamma.value(size) + trial.count * Math.log1p(-success);
        return rising + size * Math.log(success);
    }

    private static double square(double value) {
        return value * value;
    }
}
