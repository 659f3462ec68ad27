package org.fieldready.planner.internal.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fieldready.models.renewal.CountDistribution;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Grouping;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.fleet.StockLine;
import org.fieldready.planner.internal.forecast.Forecast;
import org.fieldready.planner.internal.network.Resupply;
import org.fieldready.planner.internal.notes.Notes;
import org.fieldready.planner.internal.notes.Parallel;
import org.fieldready.planner.internal.notes.Progress;
import org.fieldready.planner.internal.settings.GeneralSettings;
import org.jspecify.annotations.Nullable;

/** Each site's target and order for each part. */
public record StockPlan(List<List<Line>> byPart) {

    /** One part at one site. The order is in pieces, rounded up to whole packs. */
    public record Line(
            int site,
            int part,
            double mean,
            int target,
            int onHand,
            int onOrder,
            int order,
            @Nullable Double cost) {}

    public static StockPlan of(Forecast forecast, Optional<Resupply> resupply, Notes notes, Progress progress) {
        Fleet fleet = forecast.estimates().fleet();
        Grouping held = Grouping.of(
                fleet.stock().size(),
                fleet.parts().size(),
                row -> fleet.stock().get(row).part());
        if (fleet.stock().isEmpty()) {
            notes.assume("Nothing is in stock or on order.");
            notes.suggest("Add a stock table, and the order will leave out what you already have.");
        }
        if (fleet.parts().stream().anyMatch(part -> part.price() == null)) {
            notes.suggest("Give each part's price in parts, to see what the order costs.");
        }
        return new StockPlan(Parallel.map(
                "Setting stock", fleet.parts().size(), progress, part -> lines(forecast, part, held.rows(part))));
    }

    public List<Line> lines() {
        return byPart.stream().flatMap(List::stream).toList();
    }

    private static List<Line> lines(Forecast forecast, int index, int[] stockRows) {
        Fleet fleet = forecast.estimates().fleet();
        Part part = fleet.parts().get(index);
        Map<Integer, StockLine> held = new TreeMap<>();
        forecast.of(index)
                .stores()
                .forEach(store -> held.put(store.store(), new StockLine(store.store(), index, 0, 0)));
        Arrays.stream(stockRows).mapToObj(fleet.stock()::get).forEach(line -> held.put(line.site(), line));
        List<Line> lines = new ArrayList<>();
        for (StockLine line : held.values()) {
            CountDistribution demand = forecast.of(index).at(line.site()).count();
            int target = demand.quantile(fleet.settings().get(GeneralSettings.SERVICE));
            int missing = Math.max(0, target - line.onHand() - line.onOrder());
            int order = (missing + part.packSize() - 1) / part.packSize() * part.packSize();
            Double cost = part.price() == null ? null : order * part.price();
            lines.add(new Line(line.site(), index, demand.mean(), target, line.onHand(), line.onOrder(), order, cost));
        }
        return lines;
    }
}
