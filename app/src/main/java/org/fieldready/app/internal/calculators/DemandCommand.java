package org.fieldready.app.internal.calculators;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fieldready.app.internal.command.Calculator;
import org.fieldready.models.internal.check.Require;
import org.fieldready.models.internal.search.Search;
import org.fieldready.models.life.Weibull;
import org.fieldready.models.renewal.CountDistribution;
import org.fieldready.models.renewal.Renewal;
import org.fieldready.planner.internal.report.demand.DemandCharts;
import org.fieldready.sheets.internal.document.Answer;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Document;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "demand",
        description = "How many spares pieces of a known life will need.",
        footer = "  fieldready demand --shape 3 --scale 1000 --age 600 --usage 400 --pieces 20")
final class DemandCommand extends Calculator {
    private static final int CURVE_POINTS = 48;
    private static final double LEAST_SHAPE = 0.1;
    private static final double MOST_SHAPE = 200;

    @Option(
            names = "--shape",
            paramLabel = "SHAPE",
            description = "The Weibull shape: 1 for random failures, more for wear.")
    private @Nullable Double shape;

    @Option(
            names = "--scale",
            paramLabel = "USE",
            description = "The Weibull scale: the age by which 63 in 100 have failed.")
    private @Nullable Double scale;

    @Option(names = "--mean", paramLabel = "USE", description = "The mean life, in place of a shape and a scale.")
    private @Nullable Double mean;

    @Option(
            names = "--sd",
            paramLabel = "USE",
            description = "The standard deviation of the life, to go with the mean.")
    private @Nullable Double deviation;

    @Option(
            names = "--usage",
            required = true,
            paramLabel = "USE",
            description = "The use that each piece will see, in the unit of the life.")
    private double usage;

    @Option(names = "--age", paramLabel = "USE", description = "How long the pieces have already lasted. Default: 0")
    private double age;

    @Option(names = "--pieces", paramLabel = "N", description = "How many pieces are installed. Default: 1")
    private int pieces = 1;

    @Option(
            names = "--service",
            paramLabel = "CHANCE",
            description = "The chance that the stock is enough. Default: 0.95")
    private double service = 0.95;

    private record Result(
            double mean,
            double standardDeviation,
            int bound,
            double chanceEnough,
            double renewalFunction,
            Published published,
            List<Row> distribution) {}

    /** Equation 11 gives the one-sided {@code asymptotic}, and equation 9 the two-sided {@code low} and {@code high}. */
    private record Published(double asymptotic, long bound, double chanceEnough, double low, double high) {}

    private record Row(int stock, double chanceEnough) {}

    @Override
    public Answer answer(Notes notes) {
        Weibull life = life();
        Require.notNegative("--usage", usage);
        Require.notNegative("--age", age);
        Require.positive("--pieces", pieces);
        Require.level("--service", service);
        Renewal renewal = Renewal.of(life);
        CountDistribution demand = renewal.demand(usage, age, pieces);
        double asymptotic = renewal.asymptoticBound(usage, pieces, service);
        int rounded = (int) Math.max(0, Math.ceil(asymptotic));
        int bound = demand.quantile(service);
        List<Row> rows = DoubleStream.of(0.05, 0.25, 0.5, 0.75, 0.8, 0.9, 0.95, 0.975, 0.99, 0.999, service)
                .mapToInt(demand::quantile)
                .sorted()
                .distinct()
                .mapToObj(stock -> new Row(stock, demand.atMost(stock)))
                .toList();
        Result result = new Result(
                demand.mean(),
                Math.sqrt(demand.variance()),
                bound,
                demand.atMost(bound),
                age == 0 ? demand.mean() / pieces : renewal.expected(usage),
                new Published(
                        asymptotic,
                        rounded,
                        demand.atMost(rounded),
                        Math.max(0, renewal.asymptoticBound(usage, pieces, (1 - service) / 2)),
                        renewal.asymptoticBound(usage, pieces, (1 + service) / 2)),
                rows);
        return new Answer(() -> result, () -> document(result, demand, life));
    }

    private Weibull life() {
        if (mean == null && deviation == null) {
            double given =
                    StockFlags.needed("--shape", shape, "give it and {}, or {} and {}", "--scale", "--mean", "--sd");
            return new Weibull(
                    Require.that(given >= LEAST_SHAPE && given <= MOST_SHAPE, "--shape", given, "be from 0.1 to 200"),
                    Require.positive(
                            "--scale", StockFlags.needed("--scale", scale, "the age by which 63 in 100 have failed")));
        }
        if (shape != null || scale != null) {
            throw ProblemException.ofOptions(
                    "Give one life: {} and {}, or {} and {}, but not both.", "--shape", "--scale", "--mean", "--sd");
        }
        double centre = Require.positive("--mean", StockFlags.needed("--mean", mean, "the mean life"));
        double spread = StockFlags.needed("--sd", deviation, "the standard deviation of the life");
        double variation = spread / centre;
        Require.that(
                variation >= 0.01 && variation <= 100,
                "--sd",
                spread,
                "be from a hundredth of the mean to 100 times it");
        double matching = Search.root(
                tried -> new Weibull(tried, 1).standardDeviation() / new Weibull(tried, 1).mean() - variation,
                LEAST_SHAPE,
                MOST_SHAPE,
                1e-13);
        return new Weibull(matching, centre / new Weibull(matching, 1).mean());
    }

    private Document document(Result result, CountDistribution demand, Weibull life) {
        Table table = Table.of("", result.distribution())
                .count("Stock", Row::stock)
                .percent("Chance that it is enough", Row::chanceEnough)
                .build();
        Published published = result.published();
        return new Document(
                "Spare demand",
                List.of(
                        new Block.Text(
                                "Keep " + Words.count(result.bound(), "spare") + ". That is enough with a chance of "
                                        + Words.percent(result.chanceEnough()) + ", if the life is "
                                        + (mean == null
                                                ? "as given."
                                                : "the Weibull with this mean and standard deviation (shape "
                                                        + Words.number(life.shape()) + ", scale "
                                                        + Words.number(life.scale()) + ").")),
                        new Block.Facts(List.of(
                                new Block.Fact("Expected replacements", Words.number(result.mean())),
                                new Block.Fact("Standard deviation", Words.number(result.standardDeviation())),
                                new Block.Fact(
                                        "Renewal function (one piece from new)",
                                        Words.significant(result.renewalFunction(), 5)),
                                new Block.Fact(
                                        "The paper's formula for long use",
                                        Words.number(published.asymptotic()) + ", so "
                                                + Words.whole((double) published.bound()) + " (enough with a chance of "
                                                + Words.percent(published.chanceEnough()) + ")"),
                                new Block.Fact(
                                        "The paper's range, " + Words.percent(service) + " of the time",
                                        Words.number(published.low()) + " to " + Words.number(published.high())))),
                        table,
                        DemandCharts.distribution("Replacements", demand, result.bound()),
                        curve(life)));
    }

    /** The function takes its shape in the first few lives. */
    private Chart curve(Weibull life) {
        Renewal renewal = Renewal.of(life);
        double reach = Math.min(Math.max(usage, 2 * life.mean()), 4 * life.mean());
        double[] uses = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> reach * i / CURVE_POINTS)
                .toArray();
        return new Chart(
                "The renewal function",
                new Chart.Axis("Use", Chart.Scale.LINEAR),
                new Chart.Axis("Replacements of one piece", Chart.Scale.LINEAR),
                List.of(
                        new Chart.Series(
                                "Exact, from new",
                                Chart.Style.LINE,
                                uses,
                                Arrays.stream(uses)
                                        .parallel()
                                        .map(renewal::expected)
                                        .toArray()),
                        Chart.Series.curve(
                                "Use ÷ mean life",
                                Chart.Style.DASHED,
                                new double[] {0, reach},
                                use -> use / life.mean())),
                usage <= reach ? List.of(new Chart.Mark("usage", usage)) : List.of());
    }
}
