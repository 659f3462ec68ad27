package org.fieldready.app.internal.calculators.crew;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fieldready.models.crew.MachineGroup;
import org.fieldready.models.crew.Staffing;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Document;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The answer of the {@code crew} calculator. */
public record CrewChoicePage(CrewChoice choice) {

    private record TypeJson(String type, double availability, double meanWait) {}

    public Object json() {
        return new JsonObject()
                .put("best_by_cost", size(choice.cheapest()))
                .put("best_for_availability", size(choice.reaching()))
                .put("highest_availability", choice.ceiling())
                .put(
                        "options",
                        choice.options(),
                        option -> new JsonObject()
                                .put("mechanics", option.mechanics())
                                .put("availability", option.availability())
                                .put("utilisation", option.utilisation())
                                .put("mean_wait", option.meanWait())
                                .put("cost_per_working_machine", choice.cost(option))
                                .put("types", byType(option)));
    }

    public Document document() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Text(machines()));
        addAdvice(blocks);
        blocks.add(options());
        if (choice.types().size() > 1) {
            blocks.add(types());
        }
        blocks.add(chart(
                "What each size of crew achieves",
                new Chart.Axis("Share", Chart.Scale.PERCENT),
                List.of(
                        series("Machines working", Staffing::availability),
                        series("Mechanics' time on repairs", Staffing::utilisation))));
        if (choice.mechanicCost() != null) {
            blocks.add(chart(
                    "Wages and downtime losses",
                    new Chart.Axis("Cost an hour for each working machine", Chart.Scale.LINEAR),
                    List.of(series("Cost", option -> Objects.requireNonNull(choice.cost(option))))));
        }
        return new Document("Repair crew", blocks);
    }

    private String machines() {
        if (choice.types().size() == 1) {
            MachineGroup group = choice.types().get(0).group();
            return Words.count(group.machines(), "machine") + ", each working " + Words.number(group.mtbf())
                    + " h between failures. A repair takes " + Words.number(group.repairTime()) + " h.";
        }
        return Words.list(choice.types().stream()
                        .map(type -> type.group().machines() + " × " + type.name())
                        .toList())
                + " share the crew. "
                + (choice.priority() == null
                        ? "Repairs begin in order of arrival."
                        : "A waiting " + choice.priority() + " goes first, but no repair is interrupted.");
    }

    private void addAdvice(List<Block> blocks) {
        Staffing cheapest = choice.cheapest();
        if (cheapest != null) {
            blocks.add(new Block.Text("Cheapest: " + describe(cheapest) + " Wages and downtime cost "
                    + Words.money(Objects.requireNonNull(choice.cost(cheapest)), "")
                    + " an hour for each working machine."));
        }
        Double wanted = choice.wanted();
        Staffing reaching = choice.reaching();
        if (wanted != null && reaching != null) {
            blocks.add(new Block.Text("For an availability of " + Words.percent(wanted) + ": " + describe(reaching)));
        } else if (wanted != null) {
            blocks.add(new Block.Caution("No crew reaches an availability of " + Words.percent(wanted)
                    + ". Even with no waiting, the repairs alone hold it to " + Words.percent(choice.ceiling()) + "."));
        } else if (cheapest == null) {
            blocks.add(new Block.Text("With no waiting, availability would be " + Words.percent(choice.ceiling())
                    + ". To have a size chosen, add --downtime-cost and --mechanic-cost, or --availability."));
        }
    }

    private static String describe(Staffing staffing) {
        return Words.count(staffing.mechanics(), "mechanic") + ", busy " + Words.percent(staffing.utilisation())
                + " of the time, with " + Words.percent(staffing.availability()) + " of the machines working.";
    }

    private Table options() {
        return Table.of("", choice.options())
                .count("Mechanics", Staffing::mechanics)
                .percent("Availability", Staffing::availability)
                .percent("Utilisation", Staffing::utilisation)
                .number("Wait (h)", option -> shown(option.meanWait()))
                .precise("Cost an hour per working machine", choice::cost)
                .onlyIf(choice.mechanicCost() != null)
                .build();
    }

    private Table types() {
        Table.Builder table = Table.titled("Each type")
                .column("Mechanics", Table.Kind.COUNT)
                .column("Type", Table.Kind.TEXT)
                .column("Availability", Table.Kind.PERCENT)
                .column("Wait (h)", Table.Kind.NUMBER);
        choice.options()
                .forEach(option -> byType(option)
                        .forEach(type -> table.row(
                                option.mechanics(), type.type(), type.availability(), shown(type.meanWait()))));
        return table.build();
    }

    /** Hours to three decimals, so that an ample crew shows no string of zeros. */
    private static double shown(double wait) {
        return Math.rint(1000 * wait) / 1000;
    }

    private List<TypeJson> byType(Staffing option) {
        return IntStream.range(0, choice.types().size())
                .filter(type -> !choice.types().get(type).name().isEmpty())
                .mapToObj(type -> new TypeJson(
                        choice.types().get(type).name(),
                        option.availability(type),
                        option.waits().get(type)))
                .toList();
    }

    private Chart chart(String title, Chart.Axis y, List<Chart.Series> series) {
        List<Chart.Mark> marks = new ArrayList<>();
        Staffing best = choice.cheapest() != null ? choice.cheapest() : choice.reaching();
        if (best != null) {
            marks.add(new Chart.Mark(choice.cheapest() != null ? "Cheapest" : "Enough", best.mechanics()));
        }
        return new Chart(title, new Chart.Axis("Mechanics", Chart.Scale.COUNT), y, series, marks);
    }

    private Chart.Series series(String name, ToDoubleFunction<Staffing> value) {
        Chart.Style style = choice.options().size() > 1 ? Chart.Style.LINE : Chart.Style.POINTS;
        return Chart.Series.of(name, style, choice.options(), Staffing::mechanics, value);
    }

    private static @Nullable Integer size(@Nullable Staffing staffing) {
        return staffing == null ? null : staffing.mechanics();
    }
}
