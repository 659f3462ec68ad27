package org.fieldready.planner.internal.report.trust;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.forecast.backtest.Backtest;
import org.fieldready.planner.internal.steps.forecast.backtest.BacktestScore;
import org.fieldready.planner.internal.steps.forecast.backtest.BoundMethod;
import org.fieldready.planner.internal.steps.forecast.backtest.SiteScore;
import org.fieldready.planner.internal.steps.forecast.backtest.Trial;
import org.fieldready.planner.internal.usage.Usage;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** A backtest in words, tables, a chart and JSON, for the report and for its own command. */
public final class BacktestView {
    /** Fewer trials than this cannot tell 95 % from 85 %. */
    private static final int FEW = 40;

    private static final List<BoundMethod> METHODS = List.of(BoundMethod.values());

    private final Backtest backtest;
    private final Fleet fleet;
    private final Phrases phrases;

    private record SeasonJson(
            @Nullable LocalDate cut,
            int seasonsBack,
            int trials,
            double coverage,
            double used,
            double expected,
            double stock,
            double unforeseen) {}

    public BacktestView(Backtest backtest, Usage usage) {
        this.backtest = backtest;
        fleet = usage.fleet();
        phrases = Phrases.of(usage);
    }

    public boolean isEmpty() {
        return backtest.seasons().isEmpty();
    }

    /** Why there is no test. */
    public String tooShort() {
        return "The records are too short to test the forecast on: that takes at least twice the "
                + phrases.horizonDays() + " days that the plan covers.";
    }

    String headline() {
        if (isEmpty()) {
            return "Too little history to test";
        }
        BacktestScore score = backtest.score(BoundMethod.FIELDREADY);
        return score.trials() < FEW
                ? "Enough in " + score.enough() + " of " + Words.count(score.trials(), "past test")
                : "Enough in " + share(score) + " of past tests";
    }

    String verdict() {
        if (isEmpty()) {
            return tooShort();
        }
        BacktestScore score = backtest.score(BoundMethod.FIELDREADY);
        String promise = Words.percent(backtest.service());
        String verdict;
        if (score.fallsShortOf(backtest.service())) {
            verdict = "That is below the " + promise
                    + " promised, so keep more than this plan says of the parts that matter most.";
        } else if (score.trials() < FEW) {
            verdict = "That is too few tests to confirm the " + promise + " promised.";
        } else {
            verdict = "That " + (score.coverage() >= backtest.service() ? "keeps" : "is within chance of") + " the "
                    + promise + " promised.";
        }
        return "Planning " + Words.count(backtest.seasons().size(), "past season")
                + " from what was known then, the stock was enough " + Words.whole(score.enough()) + " times in "
                + Words.whole(score.trials()) + ". " + verdict;
    }

    /** Nothing unless a site ran short beyond chance. */
    List<String> aboutSites() {
        List<SiteScore> worse = backtest.sitesServedWorse();
        return worse.stream()
                .limit(1)
                .map(site -> name(site) + " was served worse than promised: its own stock was enough "
                        + Words.whole(site.enough())
                        + " times in " + Words.whole(site.trials()) + ". Keep more there than this plan says"
                        + (worse.size() > 1 ? ", and at " + Words.count(worse.size() - 1, "other site") : "") + ".")
                .toList();
    }

    public List<Block> blocks() {
        if (isEmpty()) {
            return List.of(new Block.Text(tooShort()));
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                backtest.score(BoundMethod.FIELDREADY).fallsShortOf(backtest.service())
                        ? new Block.Caution(verdict())
                        : new Block.Text(verdict()));
        aboutSites().forEach(line -> blocks.add(new Block.Caution(line)));
        blocks.add(methods());
        blocks.add(
                new Block.Text("A test is one part in one season, for the whole fleet. The loss counts a piece short "
                        + Words.number(backtest.service() / (1 - backtest.service()))
                        + " times as much as a piece left over; lower is better." + limits()));
        blocks.add(chart());
        blocks.add(seasons(""));
        if (backtest.sites().size() > 1) {
            blocks.add(new Block.Text("Each site's own stock, held against what that site used:"));
            blocks.add(sites());
        }
        return blocks;
    }

    /** Null where there is no test. */
    public @Nullable Object json() {
        if (isEmpty()) {
            return null;
        }
        List<SiteScore> worse = backtest.sitesServedWorse();
        return new JsonObject()
                .put("service", backtest.service())
                .put("parts", backtest.partsDrawn())
                .put("trials", backtest.trials().size())
                .put("methods", METHODS, this::json)
                .put("cuts", backtest.seasons(), this::totals)
                .put(
                        "sites",
                        backtest.sites(),
                        site -> new JsonObject()
                                .put("site", name(site))
                                .put("trials", site.trials())
                                .put("coverage", site.coverage())
                                .put("served_worse", worse.contains(site)));
    }

    private JsonObject json(BoundMethod method) {
        BacktestScore score = backtest.score(method);
        return new JsonObject()
                .put("method", JsonObject.word(method))
                .put("coverage", score.coverage())
                .put("pinball_loss", score.pinballLoss())
                .put("stock_held", score.stockHeld());
    }

    Table seasons(String title) {
        return Table.of(title, backtest.seasons().stream().map(this::totals).toList())
                .text("Season", season -> label(season.cut, season.seasonsBack))
                .count("Parts", SeasonJson::trials)
                .percent("Enough", SeasonJson::coverage)
                .number("Expected", SeasonJson::expected)
                .count("Used", SeasonJson::used)
                .count("Stocked", SeasonJson::stock)
                .build();
    }

    private Table sites() {
        List<SiteScore> worstFirst = backtest.sites().stream()
                .sorted(Comparator.comparingDouble(SiteScore::coverage))
                .toList();
        return Table.of("", worstFirst)
                .text("Site", this::name)
                .count("Tests", SiteScore::trials)
                .percent("Enough", SiteScore::coverage)
                .build();
    }

    private String name(SiteScore score) {
        return fleet.sites().get(score.site()).id();
    }

    private String limits() {
        double unforeseen = backtest.seasons().stream()
                .mapToDouble(Backtest.Season::unforeseen)
                .sum();
        String limits = unforeseen == 0
                ? ""
                : " Left out: " + Words.count(Math.round(unforeseen), "piece")
                        + " of parts that had never been used before their season.";
        if (backtest.partsDrawn() < fleet.parts().size()) {
            limits += " This is an even sample of " + Words.count(backtest.partsDrawn(), "part")
                    + "; the backtest command tests all.";
        }
        return backtest.seasons().get(0).cut() == null
                ? limits + " The repairs have no dates, so a season is each machine's planned use."
                : limits;
    }

    private Table methods() {
        return Table.of("", METHODS)
                .text("Way to set the stock", method -> name(method))
                .percent("Enough", method -> backtest.score(method).coverage())
                .number("Stock of a part", method -> backtest.score(method).stockHeld())
                .number("Loss", method -> backtest.score(method).pinballLoss())
                .build();
    }

    /** With many parts, how often each method was enough; with few, the pieces themselves. */
    private Chart chart() {
        List<Backtest.Season> seasons = backtest.seasons();

        boolean many = backtest.trials().size() >= 8 * seasons.size();
        List<Chart.Series> series = new ArrayList<>();
        if (!many) {
            series.add(Chart.Series.byCategory(
                    "Used", Chart.Style.BARS, seasons, season -> totals(season).used()));
        }
        for (BoundMethod method : METHODS) {
            List<BacktestScore> scores = seasons.stream()
                    .map(season -> BacktestScore.of(season.trials(), method, backtest.service()))
                    .toList();
            ToDoubleFunction<BacktestScore> y = score -> many ? score.coverage() : score.stockHeld() * score.trials();
            series.add(Chart.Series.byCategory(name(method), Chart.Style.LINE, scores, y));
            series.add(Chart.Series.byCategory(name(method), Chart.Style.POINTS, scores, y));
        }
        if (many) {
            series.add(Chart.Series.byCategory("Promised", Chart.Style.DASHED, seasons, season -> backtest.service()));
        }
        return new Chart(
                many
                        ? "How often the stock would have been enough"
                        : "What each way would have stocked, and what was used",
                Chart.Axis.of("Season", seasons, season -> label(season.cut(), season.seasonsBack())),
                many
                        ? new Chart.Axis("Parts with enough", Chart.Scale.PERCENT)
                        : new Chart.Axis("Pieces", Chart.Scale.COUNT),
                series);
    }

    private SeasonJson totals(Backtest.Season season) {
        List<Trial> trials = season.trials();
        return new SeasonJson(
                season.cut(),
                season.seasonsBack(),
                trials.size(),
                BacktestScore.of(trials, BoundMethod.FIELDREADY, backtest.service())
                        .coverage(),
                trials.stream().mapToDouble(Trial::used).sum(),
                trials.stream().mapToDouble(Trial::expected).sum(),
                trials.stream().mapToDouble(Trial::stock).sum(),
                season.unforeseen());
    }

    private static String share(BacktestScore score) {
        return (int) Math.floor(100 * score.coverage() + 1e-9) + " %";
    }

    private static String label(@Nullable LocalDate cut, int seasonsBack) {
        return cut == null ? seasonsBack + " back" : "from " + cut.plusDays(1);
    }

    private static String name(BoundMethod method) {
        return switch (method) {
            case FIELDREADY -> "Fieldready";
            case SAME_AS_LAST_YEAR -> "Same as last year";
            case PAST_RATE_POISSON -> "Past rate with Poisson";
        };
    }
}
