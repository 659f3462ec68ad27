package org.fieldready.app.internal.calculators;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.fieldready.app.internal.command.Calculator;
import org.fieldready.app.internal.command.Flags;
import org.fieldready.models.internal.check.Require;
import org.fieldready.models.stock.StockRule;
import org.fieldready.models.stock.Store;
import org.fieldready.sheets.internal.document.Answer;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Document;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.render.OutputFiles;
import org.fieldready.sheets.internal.render.Pages;
import org.fieldready.sheets.internal.render.Workbooks;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "stock-table",
        description = "Print planning tables, from which a storekeeper reads the season's stock.",
        footer = "  fieldready stock-table --installed 10,20,30,40 --trip-ratio 0.1 --wait-ratio 0.5,1,2")
final class StockTableCommand extends Calculator {
    private static final int MOST_CELLS = 20_000;
    private static final int ROWS_ON_A_SHEET = 50;
    private static final int INDICES_ON_A_SHEET = 11;
    private static final int LINES_IN_A_CHART = 6;
    private static final List<Integer> PRINTED_AREAS = List.of(10, 20, 30, 40);
    private static final List<Double> PRINTED_WAITS = List.of(0.5, 1.0, 1.5, 2.0, 3.0);
    private static final List<Double> PRINTED_INDICES =
            List.of(0.005, 0.01, 0.0125, 0.02, 0.025, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5);

    @Option(
            names = "--installed",
            split = ",",
            paramLabel = "N",
            description = "Pieces installed in the machines served, separated by commas. Default: 10,20,30,40")
    private @Nullable List<Integer> installed;

    @Option(
            names = "--consumption",
            split = ",",
            paramLabel = "INDEX",
            description = "Pieces replaced over pieces installed, a column each. Default: 11 steps from 0.005 to 0.5")
    private @Nullable List<Double> consumption;

    @Option(
            names = "--trip-ratio",
            paramLabel = "RATIO",
            description = "Material rule: the round trip to the store, over the working day. Default: 0.1")
    private double tripRatio = 0.1;

    @Option(
            names = "--wait-ratio",
            split = ",",
            paramLabel = "RATIO",
            description = "Material rule: waits for a missing part, over the working day. Default: 0.5,1,1.5,2,3")
    private @Nullable List<Double> waitRatios;

    @Option(
            names = "--service",
            split = ",",
            paramLabel = "CHANCE",
            description =
                    "For a table by the service rule instead: chances that the stock is enough, such as 0.9,0.95.")
    private @Nullable List<Double> services;

    @Option(
            names = "--shortage-ratio",
            split = ",",
            paramLabel = "RATIO",
            description =
                    "For a table by the cost rule instead: losses per missing piece, over the cost of keeping one.")
    private @Nullable List<Double> shortageRatios;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Also write the table as a workbook (.xlsx) or as a page to print (.html).")
    private @Nullable Path out;

    /** What varies from row to row beside the area. */
    private record Rows(
            String rule, String heading, Table.Kind kind, List<Double> values, Function<Double, StockRule> rules) {}

    private record Cell(
            int installed,
            @Nullable Double waitRatio,
            @Nullable Double service,
            @Nullable Double shortageRatio,
            double consumption,
            int stock,
            double index,
            double chance) {}

    private record Json(String rule, @Nullable Double tripRatio, List<Cell> cells) {}

    @Override
    public Answer answer(Notes notes) {
        Rows rows = rows();
        List<Cell> cells = cells(rows);
        if (indices().stream().anyMatch(index -> index > Store.Period.CAMPAIGN.limit())) {
            notes.warn("For an index above 0.5 the season was split into intervals, as the stock command does.");
        }
        return new Answer(
                () -> new Json(rows.rule, rows.rule.equals("material") ? tripRatio : null, cells),
                () -> page(rows, cells, true));
    }

    @Override
    public void run() {
        if (out != null) {
            write(out);
        }
        super.run();
    }

    private void write(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        Notes notes = new Notes(Flags.WORDING);
        if (name.endsWith(".xlsx")) {
            Rows rows = rows();
            Table guide = Table.titled("How to read it")
                    .column("Planning table, by the " + rows.rule + " rule", Table.Kind.TEXT)
                    .row(howToRead(rows))
                    .build();
            List<Table> sheets = List.of(table("Planning table", rows, cells(rows)), guide);
            OutputFiles.write(file, stream -> Workbooks.write(sheets, stream));
        } else if (name.endsWith(".html") || name.endsWith(".htm")) {
            Document page = page(rows(), cells(rows()), false);
            OutputFiles.write(file, stream -> Pages.write(page, stream));
            if (areas().size() * rows().values.size() > ROWS_ON_A_SHEET
                    || indices().size() > INDICES_ON_A_SHEET) {
                notes.warn("One sheet of paper holds " + ROWS_ON_A_SHEET + " rows of " + INDICES_ON_A_SHEET
                        + " indices. This table is larger.");
            }
        } else {
            throw new ProblemException("--out must end in .xlsx or .html, but is " + file + ".");
        }
        printWarnings(notes);
    }

    private Rows rows() {
        StockFlags.notBoth("--wait-ratio", waitRatios, "--service", services);
        StockFlags.notBoth("--wait-ratio", waitRatios, "--shortage-ratio", shortageRatios);
        StockFlags.notBoth("--service", services, "--shortage-ratio", shortageRatios);
        Require.notNegative("--trip-ratio", tripRatio);
        if (services != null) {
            return new Rows(
                    "service",
                    "Chance",
                    Table.Kind.PERCENT,
                    services,
                    level -> new StockRule.Service(Require.level("--service", level)));
        }
        if (shortageRatios != null) {
            return new Rows(
                    "cost",
                    "Loss ratio",
                    Table.Kind.NUMBER,
                    shortageRatios,
                    ratio -> new StockRule.Cost(1, Require.notNegative("--shortage-ratio", ratio)));
        }
        return new Rows(
                "material",
                "Wait ratio",
                Table.Kind.NUMBER,
                waitRatios == null ? PRINTED_WAITS : waitRatios,
                wait -> new StockRule.Material(tripRatio, Require.notNegative("--wait-ratio", wait)));
    }

    private List<Cell> cells(Rows rows) {
        double count = (double) areas().size() * rows.values.size() * indices().size();
        Require.that(count >= 1 && count <= MOST_CELLS, "the number of cells", count, "be from 1 to 20,000");
        List<Cell> cells = new ArrayList<>();
        for (int area : areas()) {
            for (double value : rows.values) {
                StockRule rule = rows.rules.apply(value);
                for (double index : indices()) {
                    Store store = Store.of(
                            Require.positive("--installed", area), Require.notNegative("--consumption", index));
                    int stock = store.stock(rule);
                    cells.add(new Cell(
                            area,
                            rule instanceof StockRule.Material ? value : null,
                            rule instanceof StockRule.Service ? value : null,
                            rule instanceof StockRule.Cost ? value : null,
                            index,
                            stock,
                            (double) stock / area,
                            store.demand().atMost(stock)));
                }
            }
        }
        return cells;
    }

    /** The sheet to hang up in the store has no chart, which leaves its room to the table. */
    private Document page(Rows rows, List<Cell> cells, boolean withChart) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Text(howToRead(rows)), table("", rows, cells)));
        if (withChart) {
            blocks.add(chart(rows, cells));
        }
        return new Document("Planning table, by the " + rows.rule + " rule", blocks);
    }

    /** A line for each area, from its middle row. */
    private Chart chart(Rows rows, List<Cell> cells) {
        int middle = (rows.values.size() - 1) / 2;
        int width = indices().size();
        int lines = Math.min(LINES_IN_A_CHART, areas().size());
        List<Chart.Series> series = new ArrayList<>();
        for (int line = 0; line < lines; line++) {
            int area = line * (areas().size() - 1) / Math.max(1, lines - 1);
            int first = (area * rows.values.size() + middle) * width;
            List<Cell> row = cells.subList(first, first + width).stream()
                    .sorted(Comparator.comparingDouble(Cell::consumption))
                    .toList();
            series.add(Chart.Series.of(
                    Words.whole(areas().get(area)) + " installed",
                    width > 1 ? Chart.Style.LINE : Chart.Style.POINTS,
                    row,
                    Cell::consumption,
                    Cell::stock));
        }
        double value = rows.values.get(middle);
        return new Chart(
                "The stock at a " + rows.heading.toLowerCase(Locale.ROOT) + " of "
                        + (rows.kind == Table.Kind.PERCENT ? Words.percent(value) : Words.number(value)),
                new Chart.Axis("Pieces replaced for each one installed", Chart.Scale.LINEAR),
                new Chart.Axis("Pieces to keep", Chart.Scale.COUNT),
                series);
    }

    private Table table(String title, Rows rows, List<Cell> cells) {
        Table.Builder table =
                Table.titled(title).column("Installed", Table.Kind.COUNT).column(rows.heading, rows.kind);
        indices().forEach(index -> table.column(Words.significant(index, 6), Table.Kind.COUNT));
        int width = indices().size();
        for (int row = 0; row < cells.size() / width; row++) {
            List<Object> line = new ArrayList<>(
                    List.of(cells.get(row * width).installed, rows.values.get(row % rows.values.size())));
            cells.subList(row * width, (row + 1) * width).forEach(cell -> line.add(cell.stock));
            table.row(line.toArray());
        }
        return table.build();
    }

    private String howToRead(Rows rows) {
        String row = switch (rows.rule) {
            case "service" -> "the chance that the stock is to be enough.";
            case "cost" -> "the loss for a missing piece, divided by the cost of keeping one.";
            default ->
                "the wait for a missing part, in working days. The trip to the store takes " + Words.number(tripRatio)
                        + " of a day.";
        };
        return "Each figure is the pieces to keep for the season. Choose the column by the pieces replaced for each one"
                + " installed. Choose the row by the pieces installed (machines × pieces in each) and by " + row
                + " 0 means: serve a larger area, or keep the part one level up."
                + (rows.rule.equals("material")
                        ? " A 0 for a part that is often needed means that waiting for it costs less than stocking it."
                        : "");
    }

    private List<Integer> areas() {
        return installed == null ? PRINTED_AREAS : installed;
    }

    private List<Double> indices() {
        return consumption == null ? PRINTED_INDICES : consumption;
    }
}
