package org.fieldready.planner.internal.input.columns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.source.Sheet;
import org.fieldready.sheets.internal.table.Column;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.Header;
import org.fieldready.sheets.internal.table.TableSchema;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/** Finds the stock, or the parts' prices and lead times, in columns beside those of another table. */
public final class SharedSheets {
    /** For each table that a sheet may fill as well, the columns that make it worth reading. */
    public static final Map<TableSchema, List<String>> VALUES = Map.of(
            Tables.STOCK, List.of("on_hand", "on_order"),
            Tables.PARTS, List.of("price", "lead_time_days", "pack_size", "supplier"));

    private SharedSheets() {}

    /** The layout's sheets with their headers as the second table's; none unless they have its columns. Lists the assumption. */
    public static Map<Sheet, Header> find(Layout layout, TableSchema table, Context context) {
        Header own = layout.header();
        if (!own.has("part") || !layout.isComplete()) {
            return Map.of();
        }
        List<String> wanted = VALUES.getOrDefault(table, List.of());
        Map<String, String> shared = new LinkedHashMap<>(Map.of("part", "part"));
        if (table.equals(Tables.STOCK)) {
            shared.put("site", "site");
        } else {
            shared.put("name", "part_name");
        }
        Header header = own.forTable(lenient(table, shared.keySet(), wanted), shared, context.conventions());
        Guesses guesses =
                new Guesses(layout.guesses().place(), header, layout.guesses().sample(), Set::of);
        for (String column : wanted) {
            if (header.has(column) && !header.isTold(column) && isDoubtful(column, guesses, own)) {
                header.release(column);
            }
        }
        layout.balance()
                .filter(balance -> header.isOpen("on_hand"))
                .ifPresent(balance -> header.assign("on_hand", balance.cell()));
        ValueColumns values = new ValueColumns(guesses);
        values.takeSole("on_hand", Looks::likeStock, "");
        values.findPriceAndLeadTime();
        if (!header.has("on_hand") && !header.has("price") && !header.has("lead_time_days")) {
            return Map.of();
        }
        own.share(header);
        report(header, wanted, guesses.place(), context);
        Map<Sheet, Header> headers = new LinkedHashMap<>();
        layout.sheets().forEach((sheet, each) -> headers.put(sheet, header.asFor(each)));
        return headers;
    }

    /** A row that leaves these cells empty is still a good row of the sheet's own table, and a past balance may be below 0. */
    private static TableSchema lenient(TableSchema table, Set<String> shared, List<String> wanted) {
        List<Column> columns = table.columns().stream()
                .filter(column -> shared.contains(column.name()) || wanted.contains(column.name()))
                .map(column -> Column.of(
                                column.name(), column.name().equals("on_hand") ? Column.Kind.SIGNED : column.kind())
                        .in(column.measure())
                        .alias(column.aliases().toArray(String[]::new)))
                .toList();
        return new TableSchema(table.name(), table.help(), columns);
    }

    /** Beside issues, "Quantity" is their sum and "Cost" that of them all. A "Year-end count" is no sum. */
    private static boolean isDoubtful(String column, Guesses guesses, Header own) {
        var cells = guesses.cellsOf(column).orElseThrow();
        boolean besideRecords = own.schema().column("date").isPresent();
        return switch (column) {
            case "on_hand" ->
                !Looks.mostlyNumbers(cells)
                        || (!Topic.STOCK.heads(cells)
                                && Topic.QUANTITY.heads(cells)
                                && (guesses.header().isGuessed(column) || !Topic.KIND.heads(cells))
                                && (besideRecords || own.has("type")));
            case "price" ->
                !Looks.mostlyNumbers(cells)
                        || (besideRecords && guesses.header().isGuessed(column));
            case "supplier" -> false;
            default -> !Looks.mostlyNumbers(cells);
        };
    }

    private static void report(Header header, List<String> wanted, String place, Context context) {
        List<String> read = new ArrayList<>();
        List<Choice> choices = new ArrayList<>();
        for (String column : wanted.stream().filter(header::has).toList()) {
            read.add(Text.quoted(header.text(header.cellOf(column))) + " as " + column);
            choices.add(Choice.column(header.schema().name() + "." + column, ""));
        }
        context.notes()
                .assume(
                        place + " was read for the " + header.schema().name() + " table too: " + Words.list(read) + ".",
                        choices);
    }
}
