package org.fieldready.planner.internal.reliability;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.fleet.Absent;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Grouping;
import org.fieldready.planner.internal.fleet.Repairs;

/** The repairs that name a cause or a kind of damage: their counts, and the rows behind the counts, latest first. */
public final class DamageRecords {
    private final Pareto causes;
    private final Pareto kinds;
    private final int[] latestFirst;
    private final Grouping byPart;

    static DamageRecords of(Fleet fleet) {
        return new DamageRecords(fleet);
    }

    private DamageRecords(Fleet fleet) {
        Repairs repairs = fleet.repairs();
        causes = new Pareto(fleet, repairs.cause());
        kinds = new Pareto(fleet, repairs.damage());
        long[] dayAndRow = IntStream.range(0, repairs.size())
                .filter(row -> causes.categoryOf(row) != Absent.INDEX || kinds.categoryOf(row) != Absent.INDEX)
                .mapToLong(row -> ((long) repairs.day()[row] << Integer.SIZE) + row)
                .toArray();
        Arrays.sort(dayAndRow);
        latestFirst = new int[dayAndRow.length];
        Arrays.setAll(latestFirst, at -> (int) dayAndRow[dayAndRow.length - 1 - at]);
        byPart = Grouping.of(latestFirst.length, fleet.parts().size(), at -> repairs.part()[latestFirst[at]]);
    }

    /** The row's own assembly, or else its part's. */
    public static String assembly(Fleet fleet, int row) {
        String own = fleet.repairs().assembly().text(row);
        int part = fleet.repairs().part()[row];
        return own.isEmpty() && part != Absent.INDEX ? fleet.parts().get(part).assembly() : own;
    }

    public Pareto causes() {
        return causes;
    }

    public Pareto kinds() {
        return kinds;
    }

    public int size() {
        return latestFirst.length;
    }

    public int size(int part) {
        return byPart.size(part);
    }

    /** Rows of the repairs. */
    public int[] latest(IntPredicate wanted, int most) {
        return Arrays.stream(latestFirst).filter(wanted).limit(most).toArray();
    }

    public int[] latestOfPart(int part, int most) {
        return Arrays.stream(byPart.rows(part))
                .limit(most)
                .map(at -> latestFirst[at])
                .toArray();
    }
}
