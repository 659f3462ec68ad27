package org.fieldready.planner.internal.steps.reliability;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Grouping;
import org.fieldready.planner.internal.fleet.Repairs;
import org.fieldready.planner.internal.usage.RecordedDays;
import org.fieldready.sheets.internal.cells.Absent;

/** The repairs that name a cause or a kind of damage: their counts, and the rows behind the counts, latest first. */
public final class DamageRecords {
    private final Pareto causes;
    private final Pareto kinds;
    private final int[] latestFirst;
    private final Grouping byPart;
    private final Map<String, int[]> ofAssemblies = new HashMap<>();

    static DamageRecords of(Fleet fleet) {
        return new DamageRecords(fleet);
    }

    private DamageRecords(Fleet fleet) {
        Repairs repairs = fleet.repairs();
        causes = new Pareto(fleet, repairs.cause());
        kinds = new Pareto(fleet, repairs.damage());
        int[] rows = new int[repairs.size()];
        int size = 0;
        for (int row = 0; row < rows.length; row++) {
            if (repairs.cause().code(row) != Absent.INDEX || repairs.damage().code(row) != Absent.INDEX) {
                rows[size++] = row;
                ofAssemblies.computeIfAbsent(assembly(fleet, row), name -> new int[1])[0]++;
            }
        }
        latestFirst = latestFirst(Arrays.copyOf(rows, size), repairs.day());
        byPart = Grouping.of(latestFirst.length, fleet.parts().size(), at -> repairs.part()[latestFirst[at]]);
    }

    /** A counting sort by the day. Rows with no date come last, and rows of one day from the file's end. */
    private static int[] latestFirst(int[] rows, int[] days) {
        RecordedDays dated = RecordedDays.of(days);
        int undated = dated.any() ? dated.last() - dated.first() + 1 : 0;
        Grouping byDay = Grouping.of(rows.length, undated + 1, at -> {
            int day = days[rows[rows.length - 1 - at]];
            return day == Absent.DAY ? undated : dated.last() - day;
        });
        int[] sorted = new int[rows.length];
        int size = 0;
        for (int day = 0; day <= undated; day++) {
            for (int at : byDay.rows(day)) {
                sorted[size++] = rows[rows.length - 1 - at];
            }
        }
        return sorted;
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

    /** How many records each named assembly has, by name. */
    public Map<String, Integer> ofAssemblies() {
        Map<String, Integer> counts = new TreeMap<>();
        ofAssemblies.forEach((name, count) -> counts.put(name, count[0]));
        counts.remove("");
        return counts;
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
