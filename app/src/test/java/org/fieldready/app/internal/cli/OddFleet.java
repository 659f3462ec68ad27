package org.fieldready.app.internal.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A generated fleet that is valid cell by cell, and often odd as a whole. */
final class OddFleet {
    private static final LocalDate START = LocalDate.of(2020, 1, 1);

    private final SplittableRandom random;
    private final int machines;
    private final int parts;
    private final int days;
    private final double perDay;

    private record Column(String name, double chance, IntFunction<Object> cell) {}

    OddFleet(long seed) {
        random = new SplittableRandom(seed);
        machines = pick(1, 2, 5, 30);
        parts = pick(1, 2, 6);
        days = pick(3, 200, 1500, 6000);
        perDay = pick(0.01, 1.0, 3.0, 5000.0);
    }

    void write(Path folder) throws IOException {
        int repairs = pick(1, 2, 6, 40, 300);
        int[] day = random.ints(repairs, 0, days + 1)
                .map(at -> random.nextInt(8) == 0 ? days / 2 : at)
                .toArray();
        boolean dated = random.nextInt(3) > 0;
        table(
                folder,
                "repairs",
                repairs,
                new Column("machine", 1, row -> "M" + random.nextInt(machines)),
                new Column("part", 1, row -> random.nextInt(12) == 0 ? "" : "P" + random.nextInt(parts)),
                new Column("date", dated ? 1 : 0, row -> START.plusDays(day[row])),
                new Column("meter", dated ? 0.6 : 1, row -> use(day[row])),
                new Column("quantity", 0.3, row -> pick(1, 1, 1, 1, 2, 4, 50)),
                new Column("position", 0.2, row -> pick("left", "right", "")),
                new Column("reason", 0.3, row -> pick("failure", "preventive")),
                new Column("fitted", 0.3, row -> pick("new", "repaired")),
                new Column("cause", 0.3, row -> pick("accident", "clogging", "")),
                new Column("downtime_hours", 0.5, row -> pick(0, 2, 500, "")),
                new Column("repair_hours", 0.5, row -> pick(0, 1, 2, "")));
        table(
                folder,
                "machines",
                random.nextInt(8) == 0 ? 0 : machines + 1,
                new Column("machine", 1, row -> "M" + row),
                new Column("type", 0.5, row -> "T" + row % 3),
                new Column("site", 0.5, row -> "S" + row % 3),
                new Column("meter", 0.8, row -> use(row == machines ? 0 : days)),
                new Column("meter_start", 0.3, row -> use(row == machines ? 0 : random.nextInt(days))),
                new Column("original_parts", 0.3, row -> pick("yes", "no")),
                new Column("start_date", 0.3, row -> START.plusDays(row == machines ? days + 50 : 0)),
                new Column(
                        "end_date",
                        0.2,
                        row -> row == machines ? "" : pick("", START.plusDays(days), START.plusDays(days + 30L))),
                new Column("planned_usage", 0.7, row -> use(pick(0, 1, 365, 365, 4000))));
        table(
                folder,
                "parts",
                pick(0, parts + 1, parts + 1),
                new Column("part", 1, row -> "P" + row),
                new Column("per_machine", 0.5, row -> pick(1, 2, 16, 400)),
                new Column("price", 0.8, row -> pick(0, 5, 90_000)),
                new Column("pack_size", 0.3, row -> pick(1, 100)),
                new Column("lead_time_days", 0.5, row -> pick(0, 14, 900)),
                new Column("failure_cost", 0.6, row -> pick(0, 50, 1_000_000)),
                new Column("inspection_cost", 0.4, row -> pick(0, 3)),
                new Column("inspectable", 0.4, row -> pick("yes", "no")),
                new Column("warning", 0.4, row -> use(pick(1, 100))),
                new Column("replace_at", 0.3, row -> pick("", use(2), use(300))),
                new Column("required_life", 0.3, row -> use(200)),
                new Column("repair_days", 0.3, row -> pick("", 1, 60)));
        table(
                folder,
                "consumption",
                pick(0, 0, 1, 30),
                new Column("part", 1, row -> pick("P0", "oil")),
                new Column("date", 1, row -> START.plusDays(random.nextInt(days))),
                new Column("quantity", 1, row -> pick(0, 1, 2.5, 20_000)));
        List<String> settings = Stream.of(
                        "unit,hours",
                        "horizon_days," + pick(1, 90, 3000),
                        "service," + pick(0.5, 0.999),
                        "policy,recommended",
                        "deliveries,4",
                        "stock_rule," + pick("material", "cost"),
                        "replenishment,continuous",
                        "downtime_cost,80\nmechanic_cost,30",
                        "as_of," + START.plusDays(days / pick(1, 2)))
                .filter(setting -> random.nextInt(4) == 0)
                .toList();
        table(folder, "settings", settings.size(), new Column("setting,value", 1, settings::get));
    }

    private void table(Path folder, String name, int rows, Column... all) throws IOException {
        List<Column> columns = Arrays.stream(all)
                .filter(column -> random.nextDouble() < column.chance)
                .toList();
        List<String> lines =
                new ArrayList<>(List.of(columns.stream().map(Column::name).collect(Collectors.joining(","))));
        for (int row = 0; row < rows; row++) {
            int at = row;
            lines.add(columns.stream()
                    .map(column -> String.valueOf(column.cell.apply(at)))
                    .collect(Collectors.joining(",")));
        }
        if (rows > 0) {
            Files.write(folder.resolve(name + ".csv"), lines);
        }
    }

    private String use(int day) {
        return BigDecimal.valueOf(perDay).multiply(BigDecimal.valueOf(day)).toPlainString();
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
