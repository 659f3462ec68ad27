package org.fieldready.planner.internal.input.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fieldready.planner.internal.input.meaning.SideColumns;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.source.Sheet;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.Conventions;
import org.fieldready.sheets.internal.table.Header;
import org.fieldready.sheets.internal.table.Sample;
import org.fieldready.sheets.internal.table.SampledColumn;
import org.fieldready.sheets.internal.table.TableSchema;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Where a table's columns are in some sheets with the same header. They are judged together, so that all are read alike. */
public final class Layout {
    private final Map<Sheet, Header> sheets;
    private final Header header;
    private final Guesses guesses;

    /** For each column that no cell holds, its value in each sheet. */
    private final Map<String, Function<Sheet, String>> constants = new HashMap<>();

    private @Nullable SampledColumn balance;

    private Layout(Map<Sheet, Header> sheets, Supplier<Set<String>> idsElsewhere) {
        this.sheets = sheets;
        header = sheets.values().iterator().next();
        String place = Words.list(sheets.keySet().stream().map(Sheet::place).toList());
        guesses = new Guesses(place, header, new Sample(sheets), idsElsewhere);
    }

    /**
     * A layout for each different header among the sheets of one table.
     *
     * @param others the input's other sheets, whose ids show which of our columns hold the same
     */
    public static List<Layout> of(
            List<Sheet> sheets, TableSchema table, Conventions conventions, Supplier<List<Sheet>> others) {
        Map<List<String>, Map<Sheet, Header>> byHeader = new LinkedHashMap<>();
        for (Sheet sheet : sheets) {
            Header header =
                    Header.find(sheet, sheet.holdsOnlyRecords() ? table : SideColumns.addedTo(table), conventions);
            byHeader.computeIfAbsent(header.keys(), keys -> new LinkedHashMap<>())
                    .put(sheet, header);
        }
        List<Layout> layouts = new ArrayList<>();
        KnownIds known = new KnownIds(others, conventions);
        for (Map<Sheet, Header> alike : byHeader.values()) {
            Layout layout = new Layout(alike, known);
            // Stored rows have every column, and a row of records is no header to guess under.
            if (!sheets.get(0).holdsOnlyRecords()
                    && layout.header.width() > 0
                    && (layout.header.score() > 2 || !layout.header.holdsValues())) {
                layout.guess(sheets);
            }
            layouts.add(layout);
        }
        return layouts;
    }

    private void guess(List<Sheet> all) {
        TableSchema table = header.schema();
        boolean isLog = table.column("date").isPresent() && !header.isWide();
        IdColumns ids = new IdColumns(guesses);
        ValueColumns values = new ValueColumns(guesses);
        DateColumns dates = new DateColumns(guesses);
        CodedColumns coded = new CodedColumns(guesses);
        PartNumbers numbers = new PartNumbers(guesses, isLog);
        values.dropMisfits();
        coded.dropWorkAsChoice();
        numbers.placeRepeatedNote();
        numbers.takeNameAsPart();
        dates.findDate();
        coded.findCoded();
        dates.findDueDate();
        dates.findSerialDate();
        if (table.equals(Tables.REPAIRS)) {
            guessRepairs(ids, values, all);
        } else if (table.equals(Tables.READINGS)) {
            findMachine(ids, all);
            ids.findMachineOfLog(true);
            values.findMeter();
        } else if (table.equals(Tables.MACHINES)) {
            ids.findKeyOfList("machine", Topic.MACHINE);
            ids.followLogsMachines();
            values.findPresentMeter();
        } else if (isLog) {
            ids.findPartOfIssues();
            ids.findStoreOfLedger();
        } else {
            ids.findKeyOfList("part", Topic.PART);
        }
        numbers.settle();
        if (table.equals(Tables.CONSUMPTION)) {
            balance = isLog ? RunningBalance.find(guesses).orElse(null) : null;
            values.findAmount("quantity", Looks::likeQuantity);
            RunningBalance.findInAndOut(guesses);
            countEachRowAsOne();
        } else if (table.equals(Tables.STOCK)) {
            values.takeSole("on_hand", column -> Topic.ACTUAL.isAllOf(column.header()), "the pieces in store");
            values.takeSole("on_hand", Looks::likeStock, "the pieces in store");
            values.findAmount("on_hand", column -> Looks.likeStock(column) || Looks.likeQuantity(column));
        } else if (table.equals(Tables.PARTS)) {
            values.findPriceAndLeadTime();
        }
    }

    /** The surer guesses come first, since each leaves fewer candidates for the next. */
    private void guessRepairs(IdColumns ids, ValueColumns values, List<Sheet> all) {
        TextColumns texts = new TextColumns(guesses);
        ids.dropSerialOfPiece();
        ids.findMachineOfLog(false);
        ids.findPartOfRepairs(false);
        findMachine(ids, all);
        ids.findMachineUnderOtherHeader();
        if (header.isOpen("machine") && values.hasOneMeterToASheet()) {
            guesses.assume("machine", takeAsOneMachine(all));
        }
        ids.findMachineOfLog(true);
        ids.findPartOfRepairs(true);
        texts.findFreeText();
        ids.takeAssemblyAsPart();
        values.findMeter();
        values.findPiecesOfRepairs();
        values.findHoursOfRepairs();
        values.findJobs();
        if (header.isOpen("machine") && texts.isDiary()) {
            // With no meter, nothing bears the guess out.
            guesses.alert("machine", takeAsOneMachine(all));
        }
    }

    /** Returns the sentence that says so. */
    private String takeAsOneMachine(List<Sheet> all) {
        String only = all.get(0).name();
        header.supply("machine");
        constants.put("machine", sheet -> only);
        return "no column names a machine, so all rows were taken for one, " + Text.quoted(only) + ".";
    }

    private void findMachine(IdColumns ids, List<Sheet> all) {
        ids.findMachineOfLog(false);
        if (header.isOpen("machine")) {
            Map<Sheet, String> titled = MachineNames.inTitles(sheets);
            Map<Sheet, String> machines = titled.isEmpty() ? MachineNames.inNames(all) : titled;
            if (!machines.isEmpty()) {
                List<String> names = sheets.keySet().stream()
                        .map(sheet -> Text.quoted(machines.getOrDefault(sheet, "")))
                        .distinct()
                        .toList();
                supply(
                        "machine",
                        sheet -> machines.getOrDefault(sheet, ""),
                        "the machine was taken from the " + (titled.isEmpty() ? "name" : "title") + ": "
                                + Words.list(names) + ".");
            }
        }
    }

    private void countEachRowAsOne() {
        if (!header.has("quantity")
                && !header.isWide()
                && header.has("part")
                && header.has("date")
                && (header.isTold("quantity") || listsSingleIssues())) {
            supply("quantity", sheet -> "1", "no column gives a quantity, so each row counts as one piece.");
        }
    }

    private boolean listsSingleIssues() {
        return guesses.isSure()
                && !isKey("part")
                && guesses.cellsOf("part").filter(Looks::likeFreeText).isEmpty();
    }

    private void supply(String column, Function<Sheet, String> value, String assumption) {
        header.supply(column);
        constants.put(column, value);
        guesses.assume(column, assumption);
    }

    /** That of the first sheet, which the others follow. */
    public Header header() {
        return header;
    }

    public boolean hasBalance() {
        return balance != null;
    }

    /** Whether pieces come in as well as go out, in a column of their own or by their sign. */
    public boolean hasInflows() {
        return guesses.cellsOf("received").filter(SampledColumn::holdsNumbers).isPresent()
                || guesses.cellsOf("quantity")
                        .map(cells -> cells.share(text -> SampledColumn.number(text) < 0))
                        .filter(negative -> negative > 0.5 && negative < 1)
                        .isPresent();
    }

    public boolean hasBlanks(String column) {
        return guesses.cellsOf(column)
                .filter(cells -> cells.filled() < cells.cells().size())
                .isPresent();
    }

    /** The column that a ledger's sums show to be its stock. */
    Optional<SampledColumn> balance() {
        return Optional.ofNullable(balance);
    }

    Guesses guesses() {
        return guesses;
    }

    /** The sheets, each with its header as it is to be scanned. */
    public Map<Sheet, Header> sheets() {
        Map<Sheet, Header> headers = new LinkedHashMap<>();
        sheets.forEach((sheet, own) -> headers.put(sheet, headers.isEmpty() ? header : header.asFor(own)));
        return headers;
    }

    /** The columns that no cell holds, with their value in this sheet. */
    public Map<String, String> constants(Sheet sheet) {
        Map<String, String> values = new HashMap<>();
        constants.forEach((column, value) -> values.put(column, value.apply(sheet)));
        return values;
    }

    public boolean isComplete() {
        return header.missing().isEmpty();
    }

    /** The different texts near the top of one of our columns. */
    public Set<String> textsOf(String column) {
        return guesses.cellsOf(column).map(SampledColumn::texts).orElse(Set.of());
    }

    /** Whether no two rows agree in the column. */
    public boolean isKey(String column) {
        return guesses.cellsOf(column)
                .filter(cells -> cells.distinct() == cells.filled())
                .isPresent();
    }

    /** Whether what is read as on hand is called stock. A mere quantity may as well be ordered, or fitted. */
    public boolean showsStock() {
        return guesses.cellsOf("on_hand")
                .filter(cells -> !Topic.QUANTITY.heads(cells) || Topic.STOCK.heads(cells))
                .isPresent();
    }

    /** Whether more than its recurring codes speaks for the machine's column. A store's export has many such columns. */
    public boolean showsMachines() {
        return guesses.cellsOf("machine")
                .filter(cells -> Topic.MACHINE.isAllOf(cells.header())
                        || Topic.MACHINE.shareOf(cells) >= 0.5
                        || (Topic.ID.heads(cells) && !Topic.STORE.heads(cells) && header.has("part")))
                .isPresent();
    }

    /** Whether the header says machine. "Unit" must stand over numbers of machines, and not over "box" and "roll". */
    public boolean numbersMachines() {
        return guesses.cellsOf("machine")
                .filter(cells -> Topic.MACHINE.isAllOf(cells.header())
                        && cells.isFull()
                        && (Looks.likeCodes(cells)
                                || Topic.words(cells.header()).noneMatch(word -> word.matches("units?")))
                        && !cells.holdsNumbers())
                .isPresent();
    }

    /** Whether no question is open, and something spoke for each guess. */
    public boolean isSure() {
        return guesses.isSure();
    }

    /** Reads a log's prices or costs with the log. It is for an input whose parts have no price elsewhere. */
    public void findPiecePrices() {
        new ValueColumns(guesses).findCostsOfLog();
    }

    /** Lists the guesses, and asks the questions. */
    public void report(Context context) {
        guesses.report(context);
    }
}
