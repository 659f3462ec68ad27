package org.fieldready.planner.internal.report.stock;

import java.time.LocalDate;
import java.util.List;
import org.fieldready.planner.internal.steps.stock.PartClasses;
import org.fieldready.planner.internal.steps.stock.PartStock;
import org.fieldready.planner.internal.steps.stock.SiteStock;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.document.MappedList;
import org.fieldready.sheets.internal.json.JsonObject;
import org.jspecify.annotations.Nullable;

/** The stock plan's keys in plan.json. */
record StockJson(StockView view) {
    private record Line(
            String site,
            String part,
            int target,
            int onHand,
            int onOrder,
            int movedIn,
            int movedOut,
            int order,
            @Nullable Double cost,
            @Nullable Double chance,
            boolean urgent,
            @Nullable List<Delivery> deliveries) {}

    private record Delivery(
            int number,
            int pieces,
            @Nullable LocalDate orderBy,
            @Nullable LocalDate arrives) {}

    private record Move(String part, String from, String to, int pieces, boolean fromOrder) {}

    private record Exchange(String site, String part, int units, double turnaroundDays, double servedAtOnce) {}

    private record Need(
            @Nullable String dealer,
            String part,
            double mean,
            long targets,
            long orders,
            @Nullable Integer pooled) {}

    private record OfPart(
            String rule,
            long target,
            long order,
            long surplus,
            @Nullable String abcClass,
            @Nullable Double costRatio) {}

    void addTo(JsonObject json) {
        json.put("stock", new MappedList<>(view.lines, this::line));
        json.put(
                "transfers",
                view.transfers.stream()
                        .map(move -> new Move(
                                id(move.part()),
                                view.site(move.from()),
                                view.site(move.to()),
                                move.pieces(),
                                move.fromOrder()))
                        .toList());
        json.put("exchange_stock", exchange());
        json.put("supplier_need", needs());
    }

    Object ofPart(int part) {
        PartStock stock = view.stock.of(part);
        PartClasses.Classed classed = view.stock.classes().of(part).orElse(null);
        return new OfPart(
                stock.sizing().key(),
                stock.total(SiteStock::target),
                stock.total(SiteStock::order),
                stock.total(SiteStock::surplus),
                classed == null ? null : classed.abc().name(),
                classed == null ? null : classed.costRatio());
    }

    private Line line(SiteStock line) {
        return new Line(
                view.site(line.site()),
                id(line.part()),
                line.target(),
                line.onHand(),
                line.onOrder(),
                line.movedIn(),
                line.movedOut(),
                line.order(),
                line.cost(),
                line.chance(),
                line.order() > 0 && view.isUrgent(line),
                view.split || (view.leastCost && line.order() > 0) ? deliveries(line) : null);
    }

    private List<Delivery> deliveries(SiteStock line) {
        return line.deliveries().stream()
                .map(one -> new Delivery(
                        one.number(), one.pieces(), view.date(one.orderDay()), view.date(one.arrivalDay())))
                .toList();
    }

    private List<Exchange> exchange() {
        return view.lines.stream()
                .<Exchange>mapMulti((line, each) -> {
                    SiteStock.Exchange units = line.exchange();
                    if (units != null && line.mean() > 0) {
                        each.accept(new Exchange(
                                view.site(line.site()),
                                id(line.part()),
                                line.target(),
                                units.turnaroundDays(),
                                units.servedAtOnce()));
                    }
                })
                .toList();
    }

    private List<Need> needs() {
        return view.stock.parts().stream()
                .flatMap(part -> part.needs().stream())
                .map(need -> new Need(
                        need.dealer() == Absent.INDEX ? null : view.site(need.dealer()),
                        id(need.part()),
                        need.mean(),
                        need.targets(),
                        need.orders(),
                        need.pooled()))
                .toList();
    }

    private String id(int part) {
        return view.part(part).id();
    }
}
