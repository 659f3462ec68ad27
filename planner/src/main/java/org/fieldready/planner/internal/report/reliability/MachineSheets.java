package org.fieldready.planner.internal.report.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fieldready.models.internal.forecast.Lifetimes;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.history.PartHistory;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.internal.steps.reliability.AvailabilityStep;
import org.fieldready.planner.internal.steps.reliability.TypeReliability;
import org.fieldready.planner.internal.steps.reliability.WeakPoint;
import org.fieldready.planner.internal.usage.Usage;
import org.fieldready.sheets.internal.document.Table;

/** The paper's tables 2 and 3: each machine's lives and times. A large fleet's are cut, and the title says so. */
record MachineSheets(Plan plan, Phrases phrases) {
    private static final int MOST_ROWS = 10_000;

    /** Of the parts that failed, worst first. One part's lives are worked out at a time, and only while there is room. */
    Table lives() {
        Table.Builder table = Table.titled("")
                .column("Part", Table.Kind.PART)
                .column("Machine", Table.Kind.TEXT)
                .column("Position", Table.Kind.TEXT)
                .column("Piece", Table.Kind.TEXT)
                .column("Pieces", Table.Kind.COUNT)
                .column(phrases.inUse("Machine's use at the end"), Table.Kind.PRECISE)
                .column(phrases.inUse("Life"), Table.Kind.PRECISE)
                .column(phrases.inUse("Watched from"), Table.Kind.PRECISE)
                .column("Ended by", Table.Kind.TEXT);
        int rows = 0;
        for (WeakPoint point : plan.reliability().weakPoints()) {
            if (rows > MOST_ROWS) {
                break;
            }
            rows += addLives(table, plan.estimates().histories().of(point.part()));
        }
        return phrases.withUnitsOfParts(cut(table.build(), "Lives by machine"));
    }

    private int addLives(Table.Builder table, PartHistory history) {
        if (!history.hasLives()) {
            return 0;
        }
        Fleet fleet = plan.fleet();
        Lifetimes lives = history.lives();
        IntStream.range(0, lives.size())
                .boxed()
                .sorted(Comparator.comparingInt(lives::machine))
                .forEach(life -> table.row(
                        fleet.parts().get(history.part()).id(),
                        fleet.machines().get(lives.machine(life)).id(),
                        lives.position(life) == Lifetimes.NO_POSITION
                                ? null
                                : fleet.repairs().position().names().get(lives.position(life)),
                        lives.repaired(life) ? "repaired" : "new",
                        Math.round(lives.pieces(life)),
                        lives.clock(life),
                        lives.time(life),
                        lives.entry(life) > 0 ? lives.entry(life) : null,
                        switch (lives.ending(life)) {
                            case FAILURE -> "failure";
                            case PREVENTIVE -> "preventive work";
                            case OUTSIDE_CAUSE -> "outside cause";
                            case RUNNING -> "still working";
                        }));
        return lives.size();
    }

    /** Summed up to each step of work done. */
    Table times() {
        Usage usage = plan.usage();
        Map<String, TypeReliability> types = plan.reliability().types().stream()
                .filter(type -> !type.availability().isEmpty())
                .collect(Collectors.toMap(TypeReliability::type, type -> type));
        Table.Builder table = Table.titled("")
                .column("Machine", Table.Kind.TEXT)
                .column("Type", Table.Kind.TEXT)
                .column(phrases.inUse("Up to"), Table.Kind.NUMBER)
                .column("Operating (hours)", Table.Kind.NUMBER)
                .column("Operating and down (hours)", Table.Kind.NUMBER)
                .column("Servicing (hours)", Table.Kind.NUMBER)
                .column("Availability", Table.Kind.PERCENT);
        List<String> units = new ArrayList<>();
        for (int machine = 0; machine < plan.fleet().machines().size() && units.size() <= MOST_ROWS; machine++) {
            TypeReliability type = types.get(usage.types().get(usage.type(machine)));
            if (type != null) {
                for (AvailabilityStep step : type.availabilityOf(usage, machine)) {
                    units.add(type.clock().unit());
                    table.row(
                            plan.fleet().machines().get(machine).id(),
                            type.type().isEmpty() ? null : type.type(),
                            step.upTo(),
                            step.operatingHours(),
                            step.operatingHours() + step.downtimeHours(),
                            step.careHours(),
                            step.availability());
                }
            }
        }
        return phrases.withUnits(cut(table.build(), "Times by machine"), units::get);
    }

    private static Table cut(Table table, String title) {
        return table.firstRows(MOST_ROWS)
                .withTitle(table.rows().size() > MOST_ROWS ? title + ", first 10,000" : title)
                .withoutEmptyColumns();
    }
}
