package org.fieldready.planner.internal.report.status;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.planner.internal.steps.status.DueJobs;
import org.fieldready.planner.internal.steps.status.PlanInForce;
import org.fieldready.planner.internal.steps.status.Spending;
import org.fieldready.planner.internal.steps.status.Status;
import org.fieldready.planner.result.DueJob;
import org.fieldready.planner.result.OrderStatus;
import org.fieldready.planner.result.PartUse;
import org.fieldready.planner.result.Reorder;
import org.fieldready.planner.result.ShelfStatus;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Document;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.text.Words;

/** All that the status command says. */
public final class StatusView {
    /** Unless it is in full, the text lists the jobs of so many days ahead, and so many rows of a table. The JSON has all. */
    private static final int DAYS_AHEAD = 30;

    private static final int MOST_ROWS = 40;

    private final Status status;
    private final boolean inFull;
    private final Notes notes;
    private final List<ShelfStatus> shelves;
    private final List<Reorder> reorders;
    private final List<OrderStatus> orders;
    private final List<DueJob> due;
    private final List<PartUse> uses;
    private final Map<String, String> labels = new HashMap<>();

    private record SpendingRow(double spent, double expected, double low, double high, boolean above) {}

    private record UseRow(String part, double used, double expected, int low, int high, boolean above) {}

    public StatusView(Status status, boolean inFull, Notes notes) {
        this.inFull = inFull;
        this.status = status;
        this.notes = notes;
        shelves = status.stores().shelves();
        reorders = status.stores().reorders();
        orders = status.stores().openOrders();
        due = status.due(notes);
        uses = status.use();
        status.fleet().parts().forEach(part -> labels.put(part.id(), part.label()));
        status.warnOfUnfitPlan(notes);
    }

    public JsonObject json() {
        PlanInForce plan = status.plan();
        Spending spending = plan == null ? null : Spending.until(plan.within(status.day()), plan, uses, status.day());
        return new JsonObject()
                .put("as_of", status.day())
                .put("stock", shelves, StatusView::withWholeNumbers)
                .put("reorder", reorders)
                .put("orders", orders)
                .put("due", due)
                .put(
                        "use",
                        uses,
                        use -> new UseRow(use.part(), use.used(), use.expected(), use.low(), use.high(), use.isAbove()))
                .put("spending", spending == null ? null : row(spending))
                .put("warnings", notes.warnings())
                .put("assumptions", notes.assumptions());
    }

    private static SpendingRow row(Spending now) {
        return new SpendingRow(now.spent(), now.expected(), now.low(), now.high(), now.isAbove());
    }

    /** Pieces read as 3, as they do in plan.json, and only litres or metres have decimals. */
    private static JsonObject withWholeNumbers(ShelfStatus shelf) {
        return new JsonObject()
                .put("site", shelf.site())
                .put("part", shelf.part())
                .put("on_hand", amount(shelf.onHand()))
                .put("on_order", amount(shelf.onOrder()))
                .put("at_repair", amount(shelf.atRepair()))
                .put("counted_on", shelf.countedOn())
                .put("min", shelf.min() == null ? null : amount(shelf.min()))
                .put("max", shelf.max() == null ? null : amount(shelf.max()))
                .put("needs_count", shelf.needsCount());
    }

    private static Number amount(double quantity) {
        if (quantity == Math.rint(quantity)) {
            return (long) quantity;
        }
        return quantity;
    }

    public Document document() {
        List<Block> blocks = new ArrayList<>();
        section(blocks, "Reorder", reorder());
        section(blocks, "Due", due());
        if (!orders.isEmpty()) {
            section(blocks, "Open orders", orders());
        }
        if (status.plan() != null) {
            section(blocks, "Plan against actual", AgainstActual.blocks(status.plan(), uses, status.day()));
        }
        if (!shelves.isEmpty()) {
            section(blocks, "Shelves", shelves());
        }
        if (!notes.assumptions().isEmpty()) {
            section(blocks, "Assumed", List.of(new Block.Bullets(notes.assumptions())));
        }
        return new Document("Where things stand on " + status.day(), blocks);
    }

    private void section(List<Block> blocks, String heading, List<Block> body) {
        blocks.add(new Block.Heading(heading));
        for (Block block : body) {
            if (!inFull && block instanceof Table table && table.rows().size() > MOST_ROWS) {
                blocks.add(table.firstRows(MOST_ROWS));
                blocks.add(new Block.Text(
                        "And " + Words.whole(table.rows().size() - MOST_ROWS) + " more. To see them, add --all."));
            } else {
                blocks.add(block);
            }
        }
    }

    private List<Block> reorder() {
        if (reorders.isEmpty()) {
            boolean hasLevels = status.plan() != null || shelves.stream().anyMatch(shelf -> shelf.min() != null);
            return List.of(new Block.Text(
                    hasLevels
                            ? "Nothing is to be reordered."
                            : "No levels are in force. Give min and max in the stock table, or a plan with --plan."));
        }
        Table table = Table.of("", reorders)
                .text("From", line -> line.from().isEmpty() ? "your supplier" : line.from())
                .text("For", Reorder::site)
                .text("Part", line -> label(line.part()))
                .count("Quantity", Reorder::quantity)
                .money("Cost", Reorder::cost)
                .build();
        double cost = reorders.stream()
                .flatMap(line -> Stream.ofNullable(line.cost()))
                .mapToDouble(one -> one)
                .sum();
        long moves = reorders.stream().filter(Reorder::fromSite).count();
        String currency =
                status.fleet().settings().find(GeneralSettings.CURRENCY).orElse("");
        List<String> work = new ArrayList<>();
        if (moves < reorders.size()) {
            work.add(Words.count(reorders.size() - moves, "line") + " to buy"
                    + (cost > 0 ? " for " + Words.money(cost, currency) : ""));
        }
        if (moves > 0) {
            work.add(Words.count(moves, "line") + " to move between sites");
        }
        return List.of(new Block.Text(String.join(", and ", work) + ". Open orders are allowed for."), table);
    }

    private List<Block> due() {
        if (due.isEmpty()) {
            return List.of(new Block.Text(
                    DueJobs.any(status.fleet(), status.plan()) || status.plan() != null
                            ? "No job is listed."
                            : "No part has an interval. Give replace_at in the parts table, or a plan with --plan."));
        }
        List<DueJob> soon = due.stream()
                .filter(job -> job.overdue() || (job.days() != null && job.days() <= DAYS_AHEAD))
                .toList();
        long overdue = soon.stream().filter(DueJob::overdue).count();
        String lead = (overdue == 0 ? "No job is" : Words.count(overdue, "job is", "jobs are")) + " overdue, and "
                + (soon.size() == overdue ? "none falls" : Words.count(soon.size() - overdue, "job falls", "jobs fall"))
                + " due within " + DAYS_AHEAD + " days." + (soon.isEmpty() && !inFull ? " This is the next." : "");
        Table table = Table.of("", inFull ? due : soon.isEmpty() ? due.subList(0, 1) : soon)
                .text("Machine", DueJob::machine)
                .text("Part", job -> label(job.part()) + (job.position().isEmpty() ? "" : ", " + job.position()))
                .text("Job", DueJob::job)
                .count("Due at", job -> Math.round(job.dueMeter()))
                .count("Meter", job -> Math.round(job.meter()))
                .text("When", StatusView::when)
                .build();
        return List.of(new Block.Text(lead), table);
    }

    private static String when(DueJob job) {
        if (job.days() == null) {
            return job.overdue() ? "overdue" : "";
        }
        if (job.days() == 0) {
            return job.overdue() ? "overdue" : "now";
        }
        return job.overdue() ? Words.count(-job.days(), "day") + " overdue" : "in " + Words.count(job.days(), "day");
    }

    private List<Block> orders() {
        Table table = Table.of("", orders)
                .text("Order", OrderStatus::order)
                .text("From", OrderStatus::supplier)
                .text("For", OrderStatus::site)
                .text("Part", line -> label(line.part()))
                .precise("To come", OrderStatus::outstanding)
                .date("Expected", OrderStatus::expectedOn)
                .count("Days late", line -> line.daysLate() > 0 ? line.daysLate() : null)
                .build();
        long late = orders.stream().filter(line -> line.daysLate() > 0).count();
        return List.of(
                new Block.Text(late == 0 ? "None is late." : Words.count(late, "line is", "lines are") + " late."),
                table);
    }

    /** Those that need a count come first, and then the empty ones. */
    private List<Block> shelves() {
        List<ShelfStatus> emptiestFirst = shelves.stream()
                .sorted(Comparator.comparingDouble(shelf -> Math.signum(shelf.onHand())))
                .toList();
        return List.of(Table.of("", emptiestFirst)
                .text("Part", shelf -> label(shelf.part()))
                .text("Site", ShelfStatus::site)
                .precise("On hand", ShelfStatus::onHand)
                .precise("On order", ShelfStatus::onOrder)
                .precise("Min", ShelfStatus::min)
                .precise("Max", ShelfStatus::max)
                .text(
                        "Note",
                        shelf -> shelf.needsCount()
                                ? "count it"
                                : shelf.atRepair() > 0 ? Words.number(shelf.atRepair()) + " at repair" : "")
                .build());
    }

    private String label(String part) {
        return labels.getOrDefault(part, part);
    }
}
