package org.fieldready.planner.internal.fleet.shelf;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One part at one site, after all its movements. */
public final class Balance {
    /** A movement, and the pieces on hand after it. */
    public record Step(Movement movement, double onHand) {}

    private final int site;
    private final int part;
    private final List<Step> postings = new ArrayList<>(1);
    private final List<OpenOrder> orders = new ArrayList<>(0);
    private double onHand;
    private double atRepair;

    /** What the stock table has on order beyond the purchases. */
    private double unlistedOrders;

    private @Nullable Moment counted;
    private @Nullable ReorderLevels levels;

    Balance(int site, int part) {
        this.site = site;
        this.part = part;
    }

    void post(Movement movement) {
        onHand = Shelves.tidy(onHand + movement.changeAt(site));
        switch (movement.kind()) {
            case COUNT -> {
                onHand = Shelves.tidy(movement.quantity());
                counted = movement.moment();
            }
            case TO_REPAIR -> atRepair += movement.quantity();
            case FROM_REPAIR -> atRepair = Math.max(0, atRepair - movement.quantity());
            default -> {}
        }
        postings.add(new Step(movement, onHand));
    }

    /** The stock table's figure on order includes the purchases that were open when it was written. */
    void take(StockCount line) {
        double listed = outstanding(
                order -> order.purchase().placed().compareTo(line.count().moment()) <= 0);
        unlistedOrders = Math.max(0, line.onOrder() - listed);
        levels = line.levels();
    }

    void expect(OpenOrder order) {
        orders.add(order);
    }

    void receiveUnlisted(double quantity) {
        unlistedOrders = Math.max(0, unlistedOrders - quantity);
    }

    public int site() {
        return site;
    }

    public int part() {
        return part;
    }

    /** Below 0 where the paperwork lags. */
    public double onHand() {
        return onHand;
    }

    public double onOrder() {
        return comingBy(LocalDate.MAX);
    }

    /** What is on order, but for the purchases that are expected after that day. */
    public double comingBy(LocalDate day) {
        return Shelves.tidy(unlistedOrders + outstanding(order -> !order.isExpectedAfter(day)));
    }

    private double outstanding(Predicate<OpenOrder> which) {
        double sum = 0;
        for (OpenOrder order : orders) {
            sum += which.test(order) ? order.outstanding() : 0;
        }
        return sum;
    }

    /** Exchange units that were sent to repair and are not back. */
    public double atRepair() {
        return atRepair;
    }

    /** Of the last count; null if there was none. */
    public @Nullable Moment counted() {
        return counted;
    }

    /** Those of the stock table. */
    public @Nullable ReorderLevels levels() {
        return levels;
    }

    /** The oldest first. */
    public List<Step> postings() {
        return postings;
    }
}
