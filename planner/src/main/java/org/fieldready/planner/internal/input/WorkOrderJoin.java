package org.fieldready.planner.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.input.Candidates.Candidate;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.cells.Labels;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.source.Row;
import org.fieldready.sheets.internal.source.Sheet;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.FormatEvidence;
import org.fieldready.sheets.internal.table.Header;
import org.fieldready.sheets.internal.table.TableScanner;
import org.fieldready.sheets.internal.table.TableTyper;
import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/** Work orders whose parts stand in a second file, as one sheet of repairs: a row for each part of each order. */
final class WorkOrderJoin extends RewrittenSheet {
    private final Header header;
    private final TypedTable parts;

    private final Context context;
    private final Map<String, List<Integer>> rowsOfOrder = new HashMap<>();

    private WorkOrderJoin(Sheet orders, Header header, Sheet partsSheet, Context context) {
        super(orders);
        this.header = header;
        this.context = context;
        parts = TableTyper.type(
                TableScanner.scan(partsSheet, Tables.WORK_ORDER_PARTS, context),
                new FormatEvidence(List.of()),
                context);
        int[] ofNoOrder = IntStream.range(0, parts.size())
                .filter(row -> parts.isBlank("work_order", row))
                .toArray();
        parts.excuse(ofNoOrder);
        if (ofNoOrder.length > 0) {
            context.notes()
                    .assume("In " + parts.place() + ", " + Words.count(ofNoOrder.length, "row")
                            + " with no work order, such as a restock, counted as no demand.");
        }

        for (int row : parts.goodRows()) {
            rowsOfOrder
                    .computeIfAbsent(key(parts.canonical("work_order", row)), key -> new ArrayList<>())
                    .add(row);
        }
        // Atlas writes a use as a negative quantity.
        if (2
                        * Arrays.stream(parts.goodRows())
                                .filter(row -> parts.numbers("quantity")[row] < 0)
                                .count()
                > parts.goodRows().length) {
            rowsOfOrder.values().forEach(this::netReturns);
            context.notes()
                    .assume("In " + parts.place()
                            + ", a negative quantity was read as a use, and a positive one as a return.");
        }
    }

    /** Where one candidate has work orders but no part, and one other has their parts, makes one candidate of the two. */
    static List<Candidate> joined(List<Candidate> candidates, Context context) {
        List<Candidate> orders = candidates.stream()
                .filter(candidate -> candidates.size() > 1 && TableNames.mentions(candidate.name(), Tables.REPAIRS))
                .filter(candidate -> header(candidate, false, context)
                        .filter(found -> found.has("work_order") && found.has("machine") && !found.has("part"))
                        .isPresent())
                .toList();
        List<Candidate> parts = orders.size() != 1
                ? List.of()
                : candidates.stream()
                        .filter(candidate -> header(candidate, true, context)
                                .filter(found -> found.missing().isEmpty())
                                .isPresent())
                        .toList();
        if (parts.size() != 1) {
            return candidates;
        }
        Candidate first = orders.get(0);
        Sheet sheet = new WorkOrderJoin(
                first.sheet().get(),
                header(first, false, context).orElseThrow(),
                parts.get(0).sheet().get(),
                context);
        context.notes()
                .assume("The parts in " + parts.get(0).place() + " were joined to " + first.place()
                        + " by work order.");
        List<Candidate> joined = new ArrayList<>(candidates);
        joined.removeAll(List.of(first, parts.get(0)));
        joined.add(first.as(sheet));
        return joined;
    }

    private static Optional<Header> header(Candidate candidate, boolean ofParts, Context context) {
        try {
            return Optional.of(Header.find(
                    candidate.sheet().get(),
                    ofParts ? Tables.WORK_ORDER_PARTS : Tables.WORK_ORDERS,
                    context.conventions()));
        } catch (ProblemException unreadable) {
            // It is reported when its table is read.
            return Optional.empty();
        }
    }

    @Override
    public List<Line> top() {
        List<String> cells = new ArrayList<>(List.of("part", "quantity", "part_name", "cost"));
        original().top().stream()
                .filter(line -> line.number() == header.row())
                .forEach(line -> cells.addAll(line.cells()));
        // A column that the parts do not have stays without a header, so that the order's own can be read.
        cells.set(2, parts.has("part_id") ? cells.get(2) : "");
        cells.set(3, parts.has("cost") ? cells.get(3) : "");
        return List.of(new Line(header.row(), cells));
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        Row joined = new Row(place());
        Set<String> seen = new HashSet<>();
        List<String> ofNoMachine = new ArrayList<>();
        boolean[] stopped = {false};
        original().scan(row -> {
            if (row.number() <= header.row()) {
                return true;
            }
            String order = Text.tidy(row.text(header.cellOf("work_order")));
            // An order may have a row for each of its tasks, but its parts were used once.
            List<Integer> own = seen.add(key(order)) ? usesOf(order) : List.of();
            if (row.isEmpty(header.cellOf("machine")) && !order.isEmpty()) {
                ofNoMachine.add(Text.quoted(order) + (own.isEmpty() ? "" : " (with parts)"));
            } else {
                stopped[0] = !(own.isEmpty() ? List.of(Absent.INDEX) : own)
                        .stream().allMatch(part -> visitor.test(fill(joined, part, row)));
            }
            return !stopped[0];
        });
        if (!stopped[0]) {
            warn(
                    ofNoMachine,
                    rowsOfOrder.keySet().stream()
                            .filter(order -> !seen.contains(order))
                            .count());
        }
    }

    private static String key(String order) {
        return Text.idKey(Text.withoutZeroDecimals(order));
    }

    /** The rows of an order's parts, except those that went back into store. */
    private List<Integer> usesOf(String order) {
        return rowsOfOrder.getOrDefault(key(order), List.of()).stream()
                .filter(row -> parts.numbers("quantity")[row] != 0)
                .toList();
    }

    /** Makes the uses positive, and takes what went back into store off the order's uses of that part. */
    private void netReturns(List<Integer> rows) {
        double[] quantity = parts.numbers("quantity");
        double[] cost = parts.numbers("cost");
        Labels part = parts.labels("part");
        for (int row : rows) {
            quantity[row] = -quantity[row];
            cost[row] = Math.abs(cost[row]);
        }
        for (int back : rows) {
            for (int use : rows) {
                if (quantity[back] < 0 && quantity[use] > 0 && part.code(use) == part.code(back)) {
                    double taken = Math.min(quantity[use], -quantity[back]);
                    cost[use] *= 1 - taken / quantity[use];
                    quantity[use] -= taken;
                    quantity[back] += taken;
                }
            }
            quantity[back] = Math.max(0, quantity[back]);
        }
    }

    private void warn(List<String> ofNoMachine, long strays) {
        if (!ofNoMachine.isEmpty()) {
            context.notes()
                    .warn("In " + place() + ", the work orders that name no machine were left out: "
                            + Words.list(ofNoMachine) + ".");
        }
        if (strays > 0) {
            context.notes()
                    .warn(parts.place() + " has parts of " + Words.count(strays, "work order") + " that " + place()
                            + " lacks. They were left out.");
        }
    }

    /** The row of the parts is absent for an order that used none. */
    private Row fill(Row joined, int part, Row order) {
        Function<String, String> cell = column -> part == Absent.INDEX ? "" : parts.canonical(column, part);
        boolean numbered = !cell.apply("part_id").isEmpty();
        joined.begin(order.number());
        joined.add(cell.apply(numbered ? "part_id" : "part"), false);
        joined.add(cell.apply("quantity"), true);
        joined.add(numbered ? cell.apply("part") : "", false);
        joined.add(cell.apply("cost"), true);
        for (int at = 0; at < order.size(); at++) {
            joined.add(order.text(at), order.isTyped(at));
        }
        return joined;
    }

    @Override
    public String format() {
        return original().format() + "; part and quantity from " + parts.place();
    }
}
