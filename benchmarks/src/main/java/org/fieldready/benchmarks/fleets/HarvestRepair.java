package org.fieldready.benchmarks.fleets;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fieldready.benchmarks.fleets.Replacement.Ending;
import org.fieldready.planner.internal.fleet.Cause;
import org.fieldready.planner.internal.fleet.Damage;
import org.jspecify.annotations.Nullable;

/** A row of the example's {@code repairs}. It has no {@code fitting} when it is a stoppage that took no part. */
record HarvestRepair(
        HarvestMachine machine, double meter, @Nullable Fitting fitting, Finding finding, Stop stop) {

    /** What was put in. */
    record Fitting(HarvestPart part, String position, boolean repaired, boolean preventive) {}

    /** What the mechanic wrote down. */
    record Finding(
            String assembly,
            @Nullable Cause cause,
            @Nullable Damage damage,
            String note) {}

    private static final String COLUMNS = "machine,part,date,meter,quantity,position,reason,fitted,cause,damage,"
            + "assembly,operating_hours,downtime_hours,repair_hours,note";
    private static final List<Finding> COMBINE_STOPPAGES = List.of(
            new Finding("Feeder", Cause.CLOGGING, null, "Feeder blocked with weeds"),
            new Finding("Threshing", Cause.CLOGGING, null, "Drum wrapped with damp straw"),
            new Finding("Straw chopper", Cause.CLOGGING, null, "Chopper blocked"),
            new Finding("Header", Cause.OPERATOR_ERROR, Damage.DEFORMATION, "Header grounded, skid straightened"),
            new Finding("Cleaning", Cause.OTHER, Damage.BREAK, "Sieve frame welded"));
    private static final List<Finding> TRACTOR_STOPPAGES = List.of(
            new Finding("Engine", Cause.CLOGGING, null, "Radiator blown out"),
            new Finding("Engine", Cause.OPERATOR_ERROR, null, "Ran dry, fuel system bled"),
            new Finding("Electrics", Cause.OTHER, Damage.CORROSION, "Earth strap cleaned"),
            new Finding("Hydraulics", Cause.OTHER, Damage.OTHER, "Leaking union tightened"));

    static List<HarvestRepair> draw(Draws draws, List<HarvestMachine> machines, List<HarvestPart> parts) {
        List<HarvestRepair> repairs = new ArrayList<>();
        for (HarvestMachine machine : machines) {
            for (HarvestPart part : parts) {
                if (part.fits(machine.type())) {
                    repairs.addAll(replacements(draws, machine, part));
                }
            }
            repairs.addAll(stoppages(draws, machine));
        }
        repairs.sort(Comparator.comparing(HarvestRepair::date)
                .thenComparing(repair -> repair.machine().id())
                .thenComparingDouble(HarvestRepair::meter));
        return repairs;
    }

    private static List<HarvestRepair> replacements(Draws draws, HarvestMachine machine, HarvestPart part) {
        List<HarvestRepair> repairs = new ArrayList<>();
        Wear wear = part.wear(machine.type());
        double hours = part.number("repair_hours");
        for (String position : part.positions()) {
            for (Replacement event : wear.replacements(draws, machine.usage(), machine.originalParts())) {
                boolean preventive = event.ending() == Ending.PREVENTIVE;
                repairs.add(new HarvestRepair(
                        machine,
                        event.meter(),
                        new Fitting(part, position, event.repairedFitted(), preventive),
                        finding(draws, part, wear, event),
                        preventive ? Stop.planned(draws, hours) : Stop.sudden(draws, hours, waitHours(machine))));
            }
        }
        return repairs;
    }

    private static Finding finding(Draws draws, HarvestPart part, Wear wear, Replacement event) {
        String assembly = part.text("assembly");
        if (event.ending() == Ending.PREVENTIVE) {
            return new Finding(assembly, null, null, "Due at " + part.text("replace_at") + " h");
        }
        Cause cause = event.cause(draws, wear);
        Damage damage = event.damage(draws, part.damage());
        String note = switch (cause) {
            case ACCIDENT -> draws.oneOf(List.of("Hit a stone", "Caught on a fence post"));
            case OPERATOR_ERROR -> "Overloaded";
            case CONSEQUENTIAL -> "Damaged by a part that came loose";
            default -> damage == part.damage() && draws.chance(0.5) ? part.text("note") : "";
        };
        return new Finding(assembly, cause, damage, note);
    }

    private static List<HarvestRepair> stoppages(Draws draws, HarvestMachine machine) {
        boolean combine = machine.type().isCombine();
        Wear atRandom = new Wear(1, combine ? 130 : 800, Wear.NEVER, Wear.NEVER, 0);
        List<HarvestRepair> stoppages = new ArrayList<>();
        for (Replacement event : atRandom.replacements(draws, machine.usage(), true)) {
            Finding finding = draws.oneOf(combine ? COMBINE_STOPPAGES : TRACTOR_STOPPAGES);
            stoppages.add(new HarvestRepair(machine, event.meter(), null, finding, Stop.sudden(draws, 0.8, 0.3)));
        }
        return stoppages;
    }

    /** In the harvest a mechanic is never far away. */
    private static double waitHours(HarvestMachine machine) {
        return machine.type().isCombine() ? 0.7 : 1.2;
    }

    LocalDate date() {
        return machine.usage().dayAt(meter);
    }

    static void write(Path folder, List<HarvestRepair> repairs) throws IOException {
        try (Csv table = new Csv(folder, "repairs", COLUMNS)) {
            repairs.forEach(repair -> repair.writeRow(table));
        }
    }

    private void writeRow(Csv table) {
        Cause cause = finding.cause();
        Damage damage = finding.damage();
        String fitted = fitting != null && fitting.repaired() ? "repaired" : "new";
        table.row(
                machine.id(),
                fitting == null ? null : fitting.part().id(),
                date(),
                meter,
                fitting == null ? null : fitting.part().quantity(),
                fitting == null ? null : fitting.position(),
                fitting != null && fitting.preventive() ? "preventive" : "failure",
                fitting == null ? null : fitted,
                cause == null ? null : cause.label(),
                damage == null ? null : damage.label(),
                finding.assembly(),
                machine.operatingHours(meter),
                stop.downtimeHours(),
                stop.repairHours(),
                finding.note());
    }
}
