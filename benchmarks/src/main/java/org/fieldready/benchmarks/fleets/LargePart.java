package org.fieldready.benchmarks.fleets;

import java.util.List;
import org.fieldready.planner.internal.fleet.Damage;

/** A part of the large fleet. It fits one machine type, once, and is always replaced by a new piece. */
record LargePart(String id, String assembly, Wear wear, Damage damage, double price, double repairHours) {
    static final String COLUMNS = "part,name,assembly,type,per_machine,price,pack_size,lead_time_days,fitting_cost,"
            + "failure_cost,planned_cost,inspection_cost,inspectable,warning,required_life,repair_days";

    private static final List<String> ASSEMBLIES = List.of(
            "Engine", "Cooling", "Gearbox", "Axles", "Brakes", "Steering", "Hydraulics", "Electrics", "Cab", "Frame");
    private static final List<String> NOUNS =
            List.of("bearing", "seal", "belt", "hose", "pump", "shaft", "valve", "sensor", "bracket", "coupling");

    /** The median scale over a machine's usual meter. It is set so that a part is replaced 0.4 times a machine. */
    private static final double SCALE_PER_METER = 2.1;

    static LargePart draw(Draws draws, String id, double usualMeter) {
        double scale = draws.around(SCALE_PER_METER * usualMeter, 0.55);
        double hoursBetweenAccidents = draws.chance(0.2) ? 15 * scale : Wear.NEVER;
        return new LargePart(
                id,
                draws.oneOf(ASSEMBLIES),
                new Wear(draws.between(0.8, 3.5), scale, hoursBetweenAccidents, Wear.NEVER, 0),
                draws.oneOf(List.of(Damage.values())),
                Csv.tenths(2 + draws.around(120, 1.2)),
                draws.around(1.8, 0.5));
    }

    /** Draws the costs and terms of supply, on which the records do not depend. */
    void writeRow(Csv table, Draws draws, String type) {
        boolean inspectable = draws.chance(0.2);
        table.row(
                id,
                assembly + " " + draws.oneOf(NOUNS),
                assembly,
                type,
                1,
                price,
                price < 30 ? draws.oneOf(List.of(1, 5, 10)) : 1,
                draws.oneOf(List.of(3, 7, 14, 30, 60)),
                Math.round(45 * repairHours),
                Math.round(draws.around(400, 1)),
                0,
                inspectable ? draws.whole(5, 30) : null,
                inspectable,
                inspectable ? Math.round(0.15 * wear.scale()) : null,
                draws.chance(0.1) ? Math.round(wear.scale() * draws.between(0.2, 0.6)) : null,
                price > 800 ? draws.whole(10, 30) : null);
    }
}
