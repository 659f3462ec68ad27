package org.fieldready.planner.internal.input.meaning;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.cells.Labels;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Text;

/** An export with a row for each part of a job may repeat the job's hours and cost in all of them. They count once. */
public final class JobTotals {
    /** The column that tells the jobs apart. It is read only where some figure seems to be repeated. */
    public static final String JOB = "job_key";

    public static final List<String> FIGURES = List.of("downtime_hours", "repair_hours", "cost");

    private JobTotals() {}

    static void countOnce(TypedTable table, Context context) {
        if (!table.has(JOB)) {
            return;
        }
        Labels job = table.labels(JOB);
        Labels machine = table.labels("machine");
        Collection<List<Integer>> jobs = Arrays.stream(table.goodRows())
                .filter(row -> job.code(row) != Absent.INDEX)
                .boxed()
                .collect(Collectors.groupingBy(row -> List.of(job.code(row), machine.code(row))))
                .values();
        jobs.removeIf(rows -> rows.size() == 1);
        for (String column : FIGURES) {
            double[] numbers = table.numbers(column);
            List<List<Integer>> given = jobs.stream()
                    .filter(rows -> rows.stream().anyMatch(row -> numbers[row] > 0))
                    .toList();
            List<List<Integer>> repeated = given.stream()
                    .filter(rows -> rows.stream().allMatch(row -> numbers[row] == numbers[rows.get(0)]))
                    .toList();
            if (!repeated.isEmpty() && repeated.size() >= 0.9 * given.size()) {
                // One cost for several parts is the price of none.
                repeated.forEach(rows -> rows.forEach(
                        row -> numbers[row] = column.equals("cost") ? Double.NaN : numbers[row] / rows.size()));
                context.notes()
                        .assume(
                                "In " + table.place() + ", " + Text.quoted(table.header(column))
                                        + " is the same in all rows of a job, so it was taken as the whole job's.",
                                List.of(Choice.column("repairs." + JOB, "")));
            }
        }
    }
}
