package org.fieldready.planner.internal.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fieldready.planner.internal.input.Candidates.Candidate;
import org.fieldready.planner.internal.input.columns.Layout;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.source.Sheet;
import org.fieldready.sheets.internal.table.Column;
import org.fieldready.sheets.internal.table.Conventions;
import org.fieldready.sheets.internal.table.Header;
import org.fieldready.sheets.internal.table.TableSchema;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/** Which table a sheet's columns would make. */
final class TableFit {
    private final Conventions conventions;

    TableFit(Conventions conventions) {
        this.conventions = conventions;
    }

    /** Whether it has the required columns under headers that we know. */
    boolean byHeader(Candidate candidate, TableSchema table) {
        if (isUnreadable(candidate)) {
            // Where it is the only hope of records, it is read, which says why it cannot be.
            return table.equals(Tables.REPAIRS) && TableNames.mentions(candidate.name(), table);
        }
        Header header = Header.find(candidate.sheet().get(), table, conventions);
        return header.missing().stream()
                .allMatch(column -> column.name().equals("part") && (header.has("part_name") || header.has("name")));
    }

    boolean byCells(Candidate candidate, TableSchema table) {
        return !byCells(List.of(candidate), table).isEmpty();
    }

    /** Those that have the table's columns, once the cells have been looked at. */
    List<Candidate> byCells(List<Candidate> candidates, TableSchema table) {
        return alike(candidates).stream()
                .filter(sheets -> {
                    Layout layout = layout(sheets, table);
                    return layout.isComplete() && (!table.equals(Tables.REPAIRS) || isTimed(layout.header()));
                })
                .flatMap(List::stream)
                .toList();
    }

    /** The candidates by the table that their columns make, with no name to go by. */
    Map<TableSchema, List<Candidate>> byColumns(List<Candidate> candidates) {
        Map<TableSchema, List<Candidate>> tables = new LinkedHashMap<>();
        for (List<Candidate> sheets : alike(candidates)) {
            tableOf(sheets)
                    .ifPresent(table -> tables.computeIfAbsent(table, key -> new ArrayList<>())
                            .addAll(sheets));
        }
        return tables;
    }

    TableSchema ofLoneSheet(Candidate candidate) {
        Optional<TableSchema> named = candidate.named().or(() -> TableNames.exactly(candidate.fileName()));
        if (isUnreadable(candidate)) {
            return named.orElse(Tables.REPAIRS);
        }
        if (named.filter(table -> TableFinder.RECORDS.contains(table) && byHeader(candidate, table))
                .isPresent()) {
            return named.get();
        }
        List<Candidate> alone = List.of(candidate);
        Optional<TableSchema> byColumns = tableOf(alone);
        return byColumns
                .filter(TableFinder.RECORDS::contains)
                .or(() -> named.filter(table -> TableFinder.RECORDS.contains(table) || byCells(candidate, table)))
                .or(() -> Optional.of(Tables.REPAIRS)
                        .filter(table -> byHeader(candidate, table) && byCells(candidate, table)))
                .or(() -> byColumns)
                .orElseGet(() -> nearestRecords(alone));
    }

    /** What keeps it from being a table of records, as a sentence. */
    Optional<String> whatItLacks(Candidate candidate) {
        if (isUnreadable(candidate)) {
            return Optional.empty();
        }
        TableSchema table = nearestRecords(List.of(candidate));
        Header header = layout(List.of(candidate), table).header();
        List<String> lacking = lacking(header);
        return lacking.isEmpty() || header.texts().isEmpty()
                ? Optional.empty()
                : Optional.of("To be " + table.name() + ", " + candidate.place() + " lacks "
                        + (lacking.size() == 1 ? "the column " : "the columns ") + Words.list(lacking) + ". "
                        + header.listing());
    }

    /** A list that lacks some of the machines would turn their repairs into bad rows. */
    boolean listsAllMachines(Candidate list, List<Candidate> repairs) {
        List<String> listed = ids(layout(List.of(list), Tables.MACHINES)).toList();
        List<String> repaired = alike(repairs).stream()
                .flatMap(sheets -> ids(layout(sheets, Tables.REPAIRS)))
                .toList();
        return !repaired.isEmpty() && new HashSet<>(listed).containsAll(repaired);
    }

    private static Stream<String> ids(Layout layout) {
        return layout.textsOf("machine").stream().map(Text::idKey);
    }

    boolean isUnreadable(Candidate candidate) {
        try {
            candidate.sheet().get().top();
            return false;
        } catch (ProblemException unreadable) {
            return true;
        }
    }

    private Optional<TableSchema> tableOf(List<Candidate> sheets) {
        return recordsOf(sheets).or(() -> listOf(sheets));
    }

    /** Headers that we know count for more than guesses, and sure guesses for more than doubtful ones. */
    private Optional<TableSchema> recordsOf(List<Candidate> sheets) {
        Candidate first = sheets.get(0);
        Layout repairs = layout(sheets, Tables.REPAIRS);
        Layout issues = layout(sheets, Tables.CONSUMPTION);
        Header header = repairs.header();
        boolean areRepairs = repairs.isComplete() && isTimed(header) && (header.has("part") || header.has("note"));
        boolean areCounted = issues.isComplete()
                && (issues.header().has("quantity")
                        || issues.header().isTold("quantity")
                        || issues.header().isWide());
        boolean namesMachine = byHeader(first, Tables.REPAIRS) || header.has("meter") || repairs.numbersMachines();
        if (issues.isComplete() && (issues.header().isWide() || isOfAStore(first, repairs, issues))) {
            return Optional.of(Tables.CONSUMPTION);
        }
        if (areRepairs && namesMachine) {
            return Optional.of(Tables.REPAIRS);
        }
        Optional<TableSchema> known = Stream.of(Tables.CONSUMPTION, Tables.RATES)
                .filter(table -> byHeader(first, table))
                .findFirst();
        if (known.isPresent()) {
            return known;
        }
        if (areRepairs && (!areCounted || (repairs.isSure() && repairs.showsMachines()))) {
            return Optional.of(Tables.REPAIRS);
        }
        boolean isStockCount =
                !areCounted && layout(sheets, Tables.STOCK).header().has("on_hand");
        return issues.isComplete() && !isStockCount ? Optional.of(Tables.CONSUMPTION) : Optional.empty();
    }

    /** A store's ledger may name the machine of each issue, but its receipts have none. */
    private boolean isOfAStore(Candidate sheet, Layout repairs, Layout issues) {
        return byHeader(sheet, Tables.REPAIRS)
                ? repairs.hasBlanks("machine") && (issues.hasBalance() || issues.hasInflows())
                : issues.hasBalance();
    }

    /** Nearly any sheet has a column whose cells differ, so a list must show what it is by a second column. */
    private Optional<TableSchema> listOf(List<Candidate> sheets) {
        return Stream.of(Tables.READINGS, Tables.STOCK, Tables.PARTS, Tables.MACHINES)
                .filter(table -> {
                    Layout layout = layout(sheets, table);
                    Header header = layout.header();
                    return layout.isComplete()
                            && layout.isSure()
                            && switch (table.name()) {
                                case "stock" -> layout.showsStock();
                                case "parts" ->
                                    (header.has("price") && !header.isGuessed("price")) || header.has("lead_time_days");
                                case "machines" ->
                                    Stream.of("type", "meter", "site").anyMatch(header::has) && layout.isKey("machine");
                                default -> true;
                            };
                })
                .findFirst();
    }

    private TableSchema nearestRecords(List<Candidate> sheets) {
        Header issues = layout(sheets, Tables.CONSUMPTION).header();
        Header repairs = layout(sheets, Tables.REPAIRS).header();
        boolean ofAStore = issues.isWide() || (!repairs.has("machine") && !repairs.has("meter") && issues.has("part"));
        return ofAStore ? Tables.CONSUMPTION : Tables.REPAIRS;
    }

    private static List<String> lacking(Header header) {
        List<String> lacking =
                new ArrayList<>(header.missing().stream().map(Column::name).toList());
        if (header.schema().equals(Tables.REPAIRS)) {
            if (!header.has("part") && !header.has("note")) {
                lacking.add("part");
            }
            if (!isTimed(header)) {
                lacking.add("date (or meter)");
            }
        }
        return lacking;
    }

    private static boolean isTimed(Header repairs) {
        return repairs.has("date") || repairs.has("meter");
    }

    private Layout layout(List<Candidate> alike, TableSchema table) {
        List<Sheet> sheets =
                alike.stream().map(candidate -> candidate.sheet().get()).toList();
        return Layout.of(sheets, table, conventions, List::of).get(0);
    }

    /** The readable ones, grouped by their headers. */
    private List<List<Candidate>> alike(List<Candidate> candidates) {
        Map<List<String>, List<Candidate>> groups = new LinkedHashMap<>();
        for (Candidate candidate : candidates) {
            if (!isUnreadable(candidate)) {
                Header header = Header.find(candidate.sheet().get(), Tables.REPAIRS, conventions);
                groups.computeIfAbsent(header.keys(), keys -> new ArrayList<>()).add(candidate);
            }
        }
        return List.copyOf(groups.values());
    }
}
