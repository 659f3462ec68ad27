package org.fieldready.planner.internal.fleet.shelf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.planner.internal.fleet.settings.Settings;
import org.fieldready.sheets.internal.text.Text;

/**
 * The shelf rule. On hand is the last count, plus the receipts, returns and transfers in after it, less the repairs,
 * issues, scrap and transfers out. An order is on order until a receipt or transfer names it. No part bears on another.
 */
public final class Shelves {
    private static final double DECIMALS = 1e6;

    private record OrderedPart(String order, int part) {
        OrderedPart {
            order = Text.idKey(order);
        }
    }

    private final Map<Long, Balance> balances = new LinkedHashMap<>();
    private final Map<OrderedPart, List<OpenOrder>> linesOfOrder = new HashMap<>();
    private final List<OpenOrder> orders = new ArrayList<>();

    /** On the day of the setting {@code as_of}, or else after all records. */
    public static Shelves onAsOf(Ledger ledger, Settings settings) {
        return new Shelves(settings.find(GeneralSettings.AS_OF)
                .map(day -> ledger.upTo((int) day.toEpochDay()))
                .orElse(ledger));
    }

    private Shelves(Ledger ledger) {
        List<Movement> movements = new ArrayList<>(ledger.movements());
        IdentityHashMap<Movement, StockCount> listed =
                new IdentityHashMap<>(ledger.stock().size());
        for (StockCount line : ledger.stock()) {
            at(line.count().site(), line.count().part());
            movements.add(line.count());
            listed.put(line.count(), line);
        }
        ledger.purchases().forEach(this::place);
        // The sort is stable, so the ledger's rows of one day keep their order.
        movements.sort((one, other) -> one.moment().compareTo(other.moment()));
        for (Movement movement : movements) {
            Balance shelf = at(movement.site(), movement.part());
            post(movement, shelf);
            StockCount line = listed.get(movement);
            if (line != null) {
                shelf.take(line);
            }
        }
    }

    private void place(Purchase purchase) {
        OpenOrder line = new OpenOrder(purchase);
        orders.add(line);
        at(purchase.site(), purchase.part()).expect(line);
        linesOfOrder
                .computeIfAbsent(new OrderedPart(purchase.order(), purchase.part()), key -> new ArrayList<>())
                .add(line);
    }

    private void post(Movement movement, Balance shelf) {
        shelf.post(movement);
        if (movement.toSite() != movement.site()) {
            at(movement.toSite(), movement.part()).post(movement);
        }
        if (movement.delivers()) {
            deliver(movement);
        }
    }

    /** The order's lines for the receiving site are filled first. Pieces may also arrive at another than was meant. */
    private void deliver(Movement delivery) {
        List<OpenOrder> lines = linesOfOrder.get(new OrderedPart(delivery.order(), delivery.part()));
        if (lines == null) {
            if (delivery.kind() == Movement.Kind.RECEIPT) {
                at(delivery.site(), delivery.part()).receiveUnlisted(delivery.quantity());
            }
            return;
        }
        double left = delivery.quantity();
        for (OpenOrder line : lines) {
            left = line.purchase().site() == delivery.toSite() ? line.deliver(left) : left;
        }
        // Passing on what a purchase brought is no second delivery of it.
        for (OpenOrder line : delivery.kind() == Movement.Kind.RECEIPT ? lines : List.<OpenOrder>of()) {
            left = line.deliver(left);
        }
    }

    private Balance at(int site, int part) {
        Long place = (long) site * Integer.MAX_VALUE + part;
        Balance shelf = balances.get(place);
        if (shelf == null) {
            shelf = new Balance(site, part);
            balances.put(place, shelf);
        }
        return shelf;
    }

    /** Every shelf that has a count, a movement or an order; those of the stock table first. */
    public List<Balance> all() {
        return List.copyOf(balances.values());
    }

    /** In the order of the purchases, the delivered ones too. */
    public List<OpenOrder> orders() {
        return orders;
    }

    public List<OpenOrder> openOrders() {
        return orders.stream().filter(line -> line.outstanding() > 0).toList();
    }

    /** Without the rounding errors that sums of litres and metres gather, so that an empty shelf is exactly 0. */
    static double tidy(double quantity) {
        return Math.rint(quantity * DECIMALS) / DECIMALS + 0.0;
    }
}
