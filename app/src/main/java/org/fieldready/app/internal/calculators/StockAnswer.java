package org.fieldready.app.internal.calculators;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fieldready.models.stock.StockRule;
import org.fieldready.models.stock.Store;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Document;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The {@code stock} command's result, as JSON and in words. At least one of the periods is there. */
record StockAnswer(
        int machines,
        int perMachine,
        StockRuleOptions.Rule rule,
        @Nullable PeriodStock campaign,
        @Nullable PeriodStock overhaul) {

    private static final int ROWS_EACH_SIDE = 3;

    Object json() {
        PeriodStock first = periods().get(0);
        long installed = first.store().installed();
        double normal = periods().stream()
                .mapToDouble(period -> period.store().normalStock())
                .sum();
        return new JsonObject()
                .put("rule", rule.toString())
                .put("installed", installed)
                .put("stock", stock())
                .put("normal_stock", normal)
                .put("safety_stock", (double) stock() - normal)
                .put("index", (double) stock() / (double) installed)
                .put("index_per_machine", (double) stock() / machines)
                .put("chance", first.chance())
                .put("deliveries", first.deliveries())
                .put("smallest_area", first.smallestArea())
                .put("campaign", campaign == null ? null : json(campaign))
                .put("overhaul", overhaul == null ? null : json(overhaul));
    }

    Document document() {
        List<Block> blocks = new ArrayList<>();
        if (campaign != null && overhaul != null) {
            blocks.add(new Block.Text("Keep " + Words.count(stock(), "piece") + " in all: "
                    + Words.whole(campaign.stock()) + " for the campaign and " + Words.whole(overhaul.stock())
                    + " for overhauls."));
        }
        for (PeriodStock period : periods()) {
            if (overhaul != null) {
                blocks.add(
                        new Block.Heading(period.store().period() == Store.Period.CAMPAIGN ? "Campaign" : "Overhauls"));
            }
            blocks.add(new Block.Text(decision(period)));
            addReasons(blocks, period);
            blocks.add(facts(period));
            blocks.add(neighbours(period));
            blocks.add(chart(period));
        }
        return new Document("Stock for the season, by the " + rule + " rule", blocks);
    }

    private List<PeriodStock> periods() {
        return Stream.of(campaign, overhaul).filter(Objects::nonNull).toList();
    }

    private long stock() {
        return periods().stream().mapToLong(PeriodStock::stock).sum();
    }

    private static JsonObject json(PeriodStock period) {
        Store store = period.store();
        return new JsonObject()
                .put("consumption", store.consumption())
                .put("trial", period.trial())
                .put(
                        "model",
                        store.intervals() == 1
                                ? "binomial"
                                : store.aboveLimit().name().toLowerCase(Locale.ROOT))
                .put("intervals", store.intervals())
                .put("variant", period.variant())
                .put("stock", period.stock())
                .put("chance", period.chance())
                .put("expected_shortage", period.expectedShortage())
                .put("chance_with_deliveries", period.neverShort())
                .put("smallest_area", period.smallestArea())
                .put("curve", period.curve());
    }

    private String decision(PeriodStock period) {
        if (period.stock() > 0) {
            return "Keep " + Words.count(period.stock(), "piece") + ", which is enough in "
                    + Words.percent(period.chance()) + " of seasons.";
        }
        if (period.store().consumption() == 0) {
            return "Keep none: none is used.";
        }
        String none = "Keep none here, although the part is needed in " + Words.percent(1 - period.chance())
                + " of seasons. ";
        Long area = period.smallestArea();
        return none
                + (area == null
                        ? "No larger area would keep one either by this rule: keep the part one level up."
                        : "Keep the part one level up, or serve a larger area: one with " + Words.count(area, "piece")
                                + " installed (" + Words.count((area + perMachine - 1) / perMachine, "machine")
                                + ") is the smallest that keeps a stock.");
    }

    private static void addReasons(List<Block> blocks, PeriodStock period) {
        Store store = period.store();
        PeriodStock.Trial trial = period.trial();
        if (trial != null) {
            blocks.add(new Block.Text("The trial replaced " + Words.whole(trial.replaced()) + " of "
                    + Words.count(trial.observed(), "piece") + ". To be safe, the stock rests on the index's upper "
                    + Words.percent(trial.confidence()) + " limit, " + Words.number(store.consumption()) + "."));
        }
        if (period.otherModelStock() != null) {
            String split = "into " + Words.whole(store.intervals()) + " intervals";
            String other = Words.whole(period.otherModelStock());
            blocks.add(new Block.Caution(
                    "Above an index of " + Words.number(store.period().limit())
                            + " a piece may be replaced more than once, so "
                            + (store.aboveLimit() == Store.AboveLimit.SPLIT
                                    ? "the season was split " + split + ". The renewal model gives " + other + "."
                                    : "the renewal model was used, with failures at random. Splitting the season "
                                            + split + " gives " + other + ".")));
        }
        if (period.deliveries().size() > 1 && period.stock() > 0) {
            Double chance = period.neverShort();
            blocks.add(new Block.Text("Deliveries at even gaps: "
                    + period.deliveries().stream().map(String::valueOf).collect(Collectors.joining(", "))
                    + ". The store can run short before any of them, so "
                    + (chance == null
                            ? "it is less safe than with one delivery."
                            : "it gets through " + Words.percent(chance) + " of seasons with no shortage.")));
        }
    }

    private Block facts(PeriodStock period) {
        Store store = period.store();
        List<Block.Fact> facts = new ArrayList<>(List.of(
                new Block.Fact("Pieces installed", Words.whole((double) store.installed())),
                new Block.Fact("Normal stock", Words.number(store.normalStock())),
                new Block.Fact("Safety stock", Words.number(period.stock() - store.normalStock())),
                new Block.Fact("Stock index per piece", Words.number(period.stock() / (double) store.installed())),
                new Block.Fact("Stock index per machine", Words.number((double) period.stock() / machines)),
                new Block.Fact("Pieces missing, on average", Words.number(period.expectedShortage()))));
        if (period.rule() instanceof StockRule.Material material) {
            Integer variant = period.variant();
            String over = variant == null
                    ? ""
                    : variant == 1 ? " (variant 1: over the working day)" : " (variant 2: over the repair time)";
            facts.add(new Block.Fact(
                    "Trip and wait ratios",
                    Words.number(material.tripRatio()) + " and " + Words.number(material.waitRatio()) + over));
        }
        return new Block.Facts(facts);
    }

    private Table neighbours(PeriodStock period) {
        List<PeriodStock.Point> curve = period.curve();
        int best = curve.stream().map(PeriodStock.Point::stock).toList().indexOf(period.stock());
        int end = Math.min(curve.size(), best + ROWS_EACH_SIDE + 1);
        Table.Kind kind = rule == StockRuleOptions.Rule.SERVICE ? Table.Kind.PERCENT : Table.Kind.PRECISE;
        return Table.of("Stocks nearby", curve.subList(Math.max(0, best - ROWS_EACH_SIDE), end))
                .count("Stock", PeriodStock.Point::stock)
                .percent("Enough", PeriodStock.Point::chance)
                .add(objectiveName(), kind, PeriodStock.Point::objective)
                .build();
    }

    private Chart chart(PeriodStock period) {
        Chart.Series curve = Chart.Series.of(
                objectiveName(),
                Chart.Style.LINE,
                period.curve(),
                PeriodStock.Point::stock,
                PeriodStock.Point::objective);
        return new Chart(
                objectiveName() + " at each stock",
                new Chart.Axis("Stock (pieces)", Chart.Scale.COUNT),
                new Chart.Axis(
                        objectiveName(),
                        rule == StockRuleOptions.Rule.SERVICE ? Chart.Scale.PERCENT : Chart.Scale.LINEAR),
                List.of(curve),
                List.of(new Chart.Mark("Keep " + Words.whole(period.stock()), period.stock())));
    }

    private String objectiveName() {
        return switch (rule) {
            case SERVICE -> "Chance of a shortage";
            case MATERIAL -> "Material × time";
            case COST -> "Expected cost";
        };
    }
}
