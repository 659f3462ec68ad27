package org.fieldready.planner.internal.report.status;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fieldready.planner.internal.fleet.shelf.ReorderLevels;
import org.fieldready.planner.internal.steps.status.DemandOutlook;
import org.fieldready.planner.internal.steps.status.PlanInForce;
import org.fieldready.planner.internal.steps.status.PlannedPart;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** What a later plan does differently, over the days that it covers. */
public record PlanChanges(PlanInForce earlier, PlanInForce later) {
    private static final int MOST_ROWS = 20;

    /** A forecast has moved if it differs by a piece and by this share. */
    private static final double NOTABLE = 0.15;

    private record Pair(String label, PlannedPart before, PlannedPart now) {}

    public List<Block> blocks() {
        List<Pair> pairs = new ArrayList<>();
        List<String> added = new ArrayList<>();
        later.parts().forEach((key, now) -> {
            PlannedPart before = earlier.parts().get(key);
            if (before == null) {
                added.add(later.label(now.id()));
            } else {
                pairs.add(new Pair(later.label(now.id()), before, now));
            }
        });
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Text("This plan covers " + later.asOf().plusDays(1) + " to " + later.end()
                + ". The earlier one was made on the records up to " + earlier.asOf() + "."));
        blocks.add(new Block.Text("It orders " + order(later) + ", from the shelves and open orders of " + later.asOf()
                + ". The earlier one ordered " + order(earlier) + "."));
        add(blocks, demand(pairs), "The forecast has changed for ", "part", "parts");
        add(blocks, levels(pairs), "The levels for its first day have changed on ", "shelf", "shelves");
        add(blocks, jobs(pairs), "The maintenance has changed for ", "part", "parts");
        if (!added.isEmpty()) {
            blocks.add(new Block.Text("New in this plan: " + Words.list(added) + "."));
        }
        if (blocks.size() == 2) {
            blocks.add(new Block.Text("The levels and the maintenance are the same, and no forecast has moved much."));
        }
        return blocks;
    }

    private static String order(PlanInForce plan) {
        long pieces = 0;
        double cost = 0;
        for (PlannedPart part : plan.parts().values()) {
            long bought =
                    part.buys().stream().mapToLong(PlannedPart.Buy::pieces).sum();
            pieces += bought;
            cost += part.price() == null ? 0 : bought * part.price();
        }
        return pieces == 0
                ? "nothing"
                : Words.count(pieces, "piece") + (cost > 0 ? " for " + Words.money(cost, plan.currency()) : "");
    }

    private static void add(List<Block> blocks, Table table, String lead, String one, String many) {
        int rows = table.rows().size();
        if (rows > 0) {
            blocks.add(new Block.Text(lead + Words.count(rows, one, many) + "."
                    + (rows > MOST_ROWS ? " These " + MOST_ROWS + " come first by their value." : "")));
            blocks.add(table.firstRows(MOST_ROWS));
        }
    }

    /** Over the days that both plans cover, or over each one's whole horizon if there are none. */
    private Table demand(List<Pair> pairs) {
        ToDoubleFunction<Pair> before = pair -> expected(earlier, pair.before, pair.now);
        ToDoubleFunction<Pair> now = pair -> expected(later, pair.now, pair.now);
        ToDoubleFunction<Pair> moved = pair -> Math.abs(now.applyAsDouble(pair) - before.applyAsDouble(pair));
        List<Pair> changed = pairs.stream()
                .filter(pair -> moved.applyAsDouble(pair) >= Math.max(1, NOTABLE * before.applyAsDouble(pair)))
                .sorted(Comparator.comparingDouble(pair -> -moved.applyAsDouble(pair) * price(pair)))
                .toList();
        return Table.of("", changed)
                .text("Part", Pair::label)
                .number("Expected before", before::applyAsDouble)
                .number("Expected now", now::applyAsDouble)
                .build();
    }

    /** The first release's plans hold no seasons, so those of the later plan stand in. */
    private double expected(PlanInForce plan, PlannedPart part, PlannedPart latest) {
        if (!later.asOf().isBefore(earlier.end())) {
            return part.demand().mean();
        }
        DemandOutlook seasons = part.demand().months().isEmpty() ? latest.demand() : part.demand();
        LocalDate from = later.within(earlier.asOf());
        return part.demand().mean() * (seasons.share(plan, earlier.within(later.end())) - seasons.share(plan, from));
    }

    private Table levels(List<Pair> pairs) {
        Table.Builder table = Table.titled("")
                .column("Part", Table.Kind.TEXT)
                .column("Site", Table.Kind.TEXT)
                .column("Min and max before", Table.Kind.TEXT)
                .column("Min and max now", Table.Kind.TEXT);
        LocalDate day = later.asOf().plusDays(1);
        for (Pair pair : dearestFirst(pairs)) {
            Map<String, ReorderLevels> before = pair.before.levelsOn(day);
            Map<String, ReorderLevels> now = pair.now.levelsOn(day);
            Stream.concat(before.keySet().stream(), now.keySet().stream())
                    .distinct()
                    .filter(site -> !Objects.equals(before.get(site), now.get(site)))
                    .forEach(site -> table.row(pair.label, site, words(before.get(site)), words(now.get(site))));
        }
        return table.build();
    }

    private Table jobs(List<Pair> pairs) {
        List<Pair> changed = dearestFirst(pairs).stream()
                .filter(pair -> !Objects.equals(pair.before.replaceAt(), pair.now.replaceAt())
                        || !Objects.equals(pair.before.inspectEvery(), pair.now.inspectEvery()))
                .toList();
        return Table.of("", changed)
                .text("Part", Pair::label)
                .text("Before", pair -> routine(pair.before))
                .text("Now", pair -> routine(pair.now))
                .build();
    }

    private static List<Pair> dearestFirst(List<Pair> pairs) {
        return pairs.stream()
                .sorted(Comparator.comparingDouble(
                        pair -> -price(pair) * pair.now.demand().mean()))
                .toList();
    }

    private static double price(Pair pair) {
        return pair.now.price() == null ? 1 : pair.now.price();
    }

    private static String words(@Nullable ReorderLevels levels) {
        return levels == null ? "none" : Words.whole(levels.min()) + " and " + Words.whole(levels.max());
    }

    private static String routine(PlannedPart part) {
        if (part.replaceAt() != null) {
            return "replace at " + Words.number(part.replaceAt());
        }
        return part.inspectEvery() == null ? "run to failure" : "inspect every " + Words.number(part.inspectEvery());
    }
}
