package org.fieldready.planner.internal.report.stock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fieldready.models.internal.levels.CostRates;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Replenishment;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.stock.SiteStock;
import org.fieldready.planner.internal.steps.stock.StockComparison;
import org.fieldready.planner.internal.steps.stock.Transfer;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.text.Words;

/** The order in a few sentences, for the first screen. */
final class OrderCard {
    private static final int MOST_LINES = 4;
    private static final int PARTS_NAMED = 3;
    private static final double WORTH_TELLING = 0.05;

    private final StockView view;
    private final OrderList orders;
    private final List<Integer> parts;

    /** By part. */
    private final double[] ordered;

    OrderCard(StockView view, OrderList orders) {
        this.view = view;
        this.orders = orders;
        parts = view.ordered.stream().map(SiteStock::part).distinct().toList();
        ordered = new double[view.plan.fleet().parts().size()];
        view.ordered.forEach(line -> ordered[line.part()] += line.order());
    }

    Report.Decision decision() {
        List<String> lines = new ArrayList<>(
                view.leastCost
                        ? List.of(timing(), moves(), largest(), surplus())
                        : List.of(promise(), moves(), timing(), largest(), surplus()));
        lines.removeIf(String::isEmpty);
        // A saving that rests on the costs of whole jobs would mislead as much as their sum.
        List<String> shown = jobCosts().isPresent()
                ? Stream.concat(jobCosts().stream(), lines.stream().limit(MOST_LINES))
                        .toList()
                : Stream.concat(lines.stream().limit(MOST_LINES), reordering().stream())
                        .toList();
        return new Report.Decision("Order", headline(), shown, "orders");
    }

    private Optional<String> jobCosts() {
        long count =
                parts.stream().filter(part -> view.part(part).pricedByJobs()).count();
        return count == 0
                ? Optional.empty()
                : Optional.of("The sum is no quote: for " + Words.count(count, "part")
                        + ", the log's cost of a whole job stands as the price, with any labour in it. Give prices in"
                        + " the parts table before you order.");
    }

    /** For a season plan: what reordering through the year would bring, and how to get it. */
    private Optional<String> reordering() {
        Fleet fleet = view.plan.fleet();
        if (view.forSeason
                && fleet.repairs().size() == 0
                && fleet.consumption().size() > 0
                && !Replenishment.hasPrices(fleet)) {
            return Optional.of(
                    "This is a whole season's stock. If you reorder through the year, set replenishment to continuous:"
                            + " each part then gets a min and a max.");
        }
        StockComparison comparison = view.stock.comparison().orElse(null);
        if (!view.forSeason || comparison == null) {
            return Optional.empty();
        }
        CostRates rates = comparison.rates();
        double season = comparison.season().cost(rates);
        double saving = season - comparison.leastCost().cost(rates);
        if (saving <= WORTH_TELLING * season) {
            return Optional.empty();
        }
        List<String> missing = Replenishment.missingCosts(view.plan.fleet().settings());
        return Optional.of("Reordering through the year would save about "
                + (Words.significant(saving, 2) + " " + view.phrases.currency()).strip()
                + " a year, if an hour of downtime costs " + view.phrases.money(rates.downtimeCost())
                + " and a shipment " + view.phrases.money(rates.shipmentCost()) + ". For that plan, set "
                + (missing.isEmpty() ? "replenishment to least-cost" : Words.list(missing)) + ".");
    }

    /** The chance that the stocks are enough, as the plan has it and not merely as it was asked for. */
    String promise() {
        if (view.leastCost) {
            return "The order takes today's shelves to their levels for the season's start. From then on, reorder by the"
                    + " min and max.";
        }
        if (view.plan.serviceLevels().isPresent()) {
            return "This fills each shelf that is at or below its min. From then on, reorder by the min and max.";
        }
        if (view.plan.resupply().isPresent()) {
            return "This brings each site to its resupply level. From then on, reorder each piece as it is used.";
        }
        DoubleSummaryStatistics chances = view.lines.stream()
                .filter(line -> line.mean() > 0)
                .mapToDouble(line -> Objects.requireNonNullElse(line.chance(), 1.0))
                .summaryStatistics();
        if (chances.getCount() == 0) {
            return "No demand is expected in " + view.phrases.horizon() + ".";
        }
        String subject = chances.getCount() == 1
                ? "The stock"
                : view.severalSites ? "Each site's stock of each part" : "Each part's stock";
        String lasts = subject + (view.ordered.isEmpty() ? " is enough " : " is then enough ");
        double shortages = (double) chances.getCount() - chances.getSum();
        String expected = chances.getCount() == 1 || shortages < 0.5
                ? ""
                : " Expect about " + Words.whole(shortages) + " of the " + Words.whole((double) chances.getCount())
                        + " stocks to run short.";
        if (view.byService && view.keepsPromise(chances.getMin())) {
            return lasts + Phrases.seasons(view.service) + "." + expected;
        }
        return lasts + "in " + Words.percent(chances.getAverage()) + " of seasons"
                + (chances.getCount() == 1
                        ? ""
                        : " on average, and in " + Words.percent(chances.getMin()) + " at worst")
                + "." + expected;
    }

    private String headline() {
        if (parts.isEmpty()) {
            return "Nothing to buy";
        }
        long pieces = view.ordered.stream().mapToLong(SiteStock::order).sum();
        double cost = parts.stream().mapToDouble(this::cost).sum();
        long unpriced =
                parts.stream().filter(part -> view.part(part).price() == null).count();
        return Words.count(pieces, "piece") + " of "
                + (parts.size() == 1 ? view.part(parts.get(0)).label() : Words.count(parts.size(), "part"))
                + view.forMoney(cost)
                + (cost > 0 && unpriced > 0
                        ? ", not counting " + Words.whole((double) unpriced) + " with no price"
                        : "")
                + (view.leastCost ? ", to start the season" : "");
    }

    private String moves() {
        // Passing on what the top store buys is ordinary resupply.
        List<Transfer> moves = view.transfers.stream()
                .filter(move -> !view.leastCost || !move.fromOrder())
                .toList();
        if (moves.isEmpty()) {
            return "";
        }
        long pieces = moves.stream().mapToLong(Transfer::pieces).sum();
        double value = moves.stream()
                .mapToDouble(move -> view.valueOrZero(move.part(), move.pieces()))
                .sum();
        return "First move " + Words.count(pieces, "spare piece") + worth(value)
                + " between sites: the order counts on that.";
    }

    private String timing() {
        String hurry = hurry();
        if (!view.split && !view.leastCost) {
            return hurry;
        }
        List<OrderList.Row> later = orders.rows().stream()
                .filter(row -> row.delivery().orderDay() > 0)
                .toList();
        if (later.isEmpty()) {
            return hurry;
        }
        List<OrderList.Row> now = orders.rows().stream()
                .filter(row -> row.delivery().orderDay() == 0)
                .toList();
        long pieces = now.stream().mapToLong(row -> row.delivery().pieces()).sum();
        String first = pieces == 0
                ? "The first order"
                : "Order " + Words.count(pieces, "piece") + " now"
                        + view.forMoney(
                                now.stream().mapToDouble(OrderList.Row::cost).sum()) + "; the next order";
        return (first + " is due by " + view.day(OrderList.firstOrderDay(later)) + ". " + hurry).strip();
    }

    private String hurry() {
        List<String> urgent = view.ordered.stream()
                .filter(view::isUrgent)
                .map(line -> view.part(line.part()).name() + (view.severalSites ? " at " + view.site(line.site()) : ""))
                .toList();
        if (urgent.isEmpty()) {
            return "";
        }
        String which =
                urgent.size() > PARTS_NAMED ? Words.count(urgent.size(), "line") + " of the order" : Words.list(urgent);
        return "Urgent, since the shelf may be empty before the order comes: " + which + ".";
    }

    private String largest() {
        if (parts.size() < 2) {
            return "";
        }
        boolean byCost = parts.stream().anyMatch(part -> cost(part) > 0);
        List<String> items = parts.stream()
                .sorted(Comparator.comparingDouble(part -> byCost ? -cost(part) : -pieces(part)))
                .limit(PARTS_NAMED)
                .map(part -> Words.whole(pieces(part)) + " × " + view.part(part).name() + view.forMoney(cost(part)))
                .toList();
        return (parts.size() > PARTS_NAMED ? "Largest: " : "Buy ") + Words.list(items) + ".";
    }

    private String surplus() {
        long pieces = view.lines.stream().mapToLong(SiteStock::surplus).sum();
        double value = view.lines.stream()
                .mapToDouble(line -> view.valueOrZero(line.part(), line.surplus()))
                .sum();
        return pieces == 0
                ? ""
                : "You hold " + Words.count(pieces, "piece") + worth(value) + " more than the plan needs.";
    }

    private String worth(double value) {
        return value > 0 ? " (" + view.phrases.money(value) + ")" : "";
    }

    private double pieces(int part) {
        return ordered[part];
    }

    private double cost(int part) {
        return view.valueOrZero(part, pieces(part));
    }
}
