package org.fieldready.app.internal.calculators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fieldready.models.stock.ExchangePoint;
import org.fieldready.models.stock.ExchangePoint.Measure;
import org.fieldready.models.stock.ExchangePoint.Service;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Columns;
import org.fieldready.sheets.internal.document.Document;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The {@code exchange} command's result, as JSON and in words. */
final class ExchangeAnswer {
    private static final int MOST_ROWS = 25;
    /** An exchange point that carries shortages over takes no more. */
    private static final double MOST_CHARTED_DEMAND = 10_000;

    private final Rate rate;
    private final double level;
    private final ExchangePoint.Shortages shortages;
    private final Period busy;
    private final @Nullable Period quiet;

    record Rate(
            double estimate,
            @Nullable Double upperLimit,
            @Nullable Double confidence) {}

    private record Stocks(int noShortage, int cycleShare, int fillRate) {}

    private record Period(double demandPerCycle, Stocks stock, List<Service> measures) {}

    private record Json(
            double demandPerCycle,
            Stocks stock,
            double service,
            String shortages,
            Rate rate,
            List<Service> measures,
            @Nullable Period outsideCampaign) {}

    /** With a campaign, {@code busy} is the campaign and {@code quiet} the rest of the year. */
    ExchangeAnswer(
            Rate rate,
            double level,
            ExchangePoint.Shortages shortages,
            ExchangePoint busy,
            @Nullable ExchangePoint quiet) {
        this.rate = rate;
        this.level = level;
        this.shortages = shortages;
        this.busy = period(busy, level);
        this.quiet = quiet == null ? null : period(quiet, level);
    }

    Object json() {
        String fate = shortages.name().toLowerCase(Locale.ROOT);
        return new Json(busy.demandPerCycle, busy.stock, level, fate, rate, busy.measures, quiet);
    }

    Document document() {
        List<Block> blocks = new ArrayList<>();
        if (rate.upperLimit != null && rate.confidence != null) {
            blocks.add(
                    new Block.Text("The rate is " + Words.number(rate.estimate) + " exchanges per machine. To be safe,"
                            + " the stock rests on its upper " + Words.percent(rate.confidence) + " limit, "
                            + Words.number(rate.upperLimit) + "."));
        }
        if (quiet == null) {
            describe(blocks, busy);
        } else {
            blocks.add(new Block.Heading("In the campaign"));
            describe(blocks, busy);
            blocks.add(new Block.Heading("Outside it"));
            describe(blocks, quiet);
        }
        blocks.add(new Block.Text((shortages == ExchangePoint.Shortages.LOST
                        ? "A machine that finds no unit is served elsewhere."
                        : "A machine that finds no unit waits, and takes one of the next cycle's.")
                + " The first measure fits the published model M1, and the second M2. That match is a reconstruction:"
                + " the pages that define them are missing."));
        return new Document("Stock at an exchange point", blocks);
    }

    private static Period period(ExchangePoint point, double level) {
        Stocks stocks = new Stocks(
                point.stock(Measure.NO_SHORTAGE, level),
                point.stock(Measure.CYCLE_SHARE, level),
                point.stock(Measure.FILL_RATE, level));
        int last = Math.max(stocks.noShortage + 1, point.stock(Measure.NO_SHORTAGE, 0.999));
        int first = last <= MOST_ROWS ? 0 : Math.max(0, Math.min(stocks.cycleShare, stocks.fillRate) - 3);
        int gap = (last - first) / (MOST_ROWS + 1) + 1;
        List<Service> measures = IntStream.concat(
                        IntStream.of(stocks.noShortage, stocks.cycleShare, stocks.fillRate),
                        IntStream.iterate(first, stock -> stock <= last, stock -> stock + gap))
                .sorted()
                .distinct()
                .mapToObj(point::service)
                .toList();
        return new Period(point.demandPerCycle(), stocks, measures);
    }

    private void describe(List<Block> blocks, Period period) {
        if (period.demandPerCycle == 0) {
            blocks.add(new Block.Text("No exchange is expected, so no stock is needed."));
            return;
        }
        String percent = Words.percent(level);
        blocks.add(new Block.Text("A cycle brings " + Words.number(period.demandPerCycle)
                + " exchanges on average. At each delivery, top the stock up to:"));
        blocks.add(new Block.Bullets(List.of(
                Words.count(period.stock.noShortage, "unit") + " for no shortage in " + percent + " of cycles",
                Words.count(period.stock.cycleShare, "unit") + " to serve " + percent
                        + " of a cycle's requests, on average",
                Words.count(period.stock.fillRate, "unit") + " to serve " + percent
                        + " of all requests without delay")));
        Columns<Service> table = Table.of("", period.measures).count("Stock", Service::stock);
        Arrays.stream(Measure.values()).forEach(measure -> table.percent(name(measure), at -> at.of(measure)));
        blocks.add(chart(period));
        blocks.add(table.build());
        blocks.add(atOtherDemands(period.demandPerCycle));
    }

    /** The paper's figure 4, around the user's own demand. */
    private Chart atOtherDemands(double demand) {
        int last = new ExchangePoint(demand, shortages).stock(Measure.CYCLE_SHARE, 0.99) * 2 + 1;
        double[] stocks = IntStream.rangeClosed(0, MOST_ROWS)
                .mapToDouble(at -> Math.floor((double) last * at / MOST_ROWS))
                .distinct()
                .toArray();
        List<Chart.Series> series = DoubleStream.of(1 / 3.0, 2 / 3.0, 1, 1.5, 2)
                .filter(times -> times <= 1 || times * demand <= MOST_CHARTED_DEMAND)
                .mapToObj(times -> {
                    ExchangePoint point = new ExchangePoint(times * demand, shortages);
                    return Chart.Series.curve(
                            Words.number(times * demand) + " a cycle" + (times == 1 ? " (yours)" : ""),
                            times == 1 ? Chart.Style.LINE : Chart.Style.DASHED,
                            stocks,
                            stock -> point.service((int) stock).cycleShare());
                })
                .toList();
        return chart("Mean share served, at other demands", series);
    }

    private static Chart chart(Period period) {
        List<Chart.Series> series = Arrays.stream(Measure.values())
                .map(measure -> Chart.Series.of(
                        name(measure), Chart.Style.LINE, period.measures, Service::stock, at -> at.of(measure)))
                .toList();
        return chart("Service at each stock", series);
    }

    private static Chart chart(String title, List<Chart.Series> series) {
        return new Chart(
                title,
                new Chart.Axis("Stock (units)", Chart.Scale.COUNT),
                new Chart.Axis("Service", Chart.Scale.PERCENT),
                series);
    }

    private static String name(Measure measure) {
        return switch (measure) {
            case NO_SHORTAGE -> "No shortage in a cycle";
            case CYCLE_SHARE -> "Mean share served";
            case FILL_RATE -> "Fill rate";
        };
    }
}
