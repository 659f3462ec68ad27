package org.fieldready.planner.internal.input;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fieldready.planner.error.BadInputException;
import org.fieldready.planner.internal.fleet.Absent;
import org.fieldready.planner.internal.fleet.Consumption;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Labels;
import org.fieldready.planner.internal.fleet.Machine;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.fleet.Rate;
import org.fieldready.planner.internal.fleet.Readings;
import org.fieldready.planner.internal.fleet.Repairs;
import org.fieldready.planner.internal.fleet.Site;
import org.fieldready.planner.internal.fleet.StockLine;
import org.fieldready.planner.internal.notes.Notes;
import org.fieldready.planner.internal.settings.Setting;
import org.fieldready.planner.internal.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Reads a fleet from plain UTF-8 CSV files with our own headers. */
public final class FleetReader {
    private final Path input;
    private final Map<String, Integer> machineIds = new LinkedHashMap<>();
    private final Map<String, Integer> partIds = new LinkedHashMap<>();
    private final Map<String, Integer> siteIds = new LinkedHashMap<>();

    private FleetReader(Path input) {
        this.input = input;
    }

    public static Reading read(Path input, ReadOptions options, Notes notes) {
        if (!Files.exists(input)) {
            throw new BadInputException(input + " does not exist.");
        }
        return new Reading(new FleetReader(input).fleet(options), List.of());
    }

    private Fleet fleet(ReadOptions options) {
        Map<String, String> given = new LinkedHashMap<>();
        rows("settings").forEach(row -> given.put(row.text("setting"), row.text("value")));
        given.putAll(options.settings());
        Settings settings = Settings.DEFAULTS;
        for (var entry : given.entrySet()) {
            Setting<?> setting = Settings.named(entry.getKey())
                    .orElseThrow(() -> new BadInputException("Unknown setting " + entry.getKey()));
            settings = with(settings, setting, entry.getValue());
        }
        List<Site> sites = new ArrayList<>();
        rows("sites").forEach(row -> id(siteIds, row.text("site")));
        for (Row row : rows("sites")) {
            sites.add(new Site(
                    row.text("site"),
                    id(siteIds, row.text("parent")),
                    row.number("transport_days"),
                    row.parsed("mechanics", Integer::valueOf)));
        }
        List<Machine> machines = new ArrayList<>();
        for (Row row : rows("machines")) {
            id(machineIds, row.text("machine"));
            machines.add(new Machine(
                    row.text("machine"),
                    row.text("type"),
                    site(row),
                    row.number("meter"),
                    row.number("operating_hours"),
                    row.or("meter_start", 0),
                    row.yes("original_parts"),
                    row.parsed("start_date", LocalDate::parse),
                    row.parsed("end_date", LocalDate::parse),
                    row.number("planned_usage")));
        }
        boolean listed = !machines.isEmpty();
        List<Part> parts = new ArrayList<>();
        for (Row row : rows("parts")) {
            String id = row.text("part");
            int index = id(partIds, id);
            var fitment = new Part.Fitment(row.text("type"), row.parsed("per_machine", Integer::valueOf));
            if (index < parts.size()) {
                parts.get(index).fitments().add(fitment);
                continue;
            }
            parts.add(new Part(
                    id,
                    row.text("name").isEmpty() ? id : row.text("name"),
                    row.text("assembly"),
                    new ArrayList<>(List.of(fitment)),
                    row.number("price"),
                    (int) row.or("pack_size", 1),
                    row.number("lead_time_days"),
                    row.number("fitting_cost"),
                    row.number("failure_cost"),
                    row.number("planned_cost"),
                    row.number("inspection_cost"),
                    row.yes("inspectable"),
                    row.number("warning"),
                    row.yes("redundant"),
                    row.number("replace_at"),
                    row.number("required_life"),
                    row.number("repair_days"),
                    row.number("local_repair_share"),
                    row.number("local_repair_days")));
        }
        List<Row> log = rows("repairs");
        boolean[] preventive = new boolean[log.size()];
        boolean[] repaired = new boolean[log.size()];
        for (int at = 0; at < log.size(); at++) {
            preventive[at] = log.get(at).text("reason").equals("preventive");
            repaired[at] = log.get(at).text("fitted").equals("repaired");
        }
        Repairs repairs = new Repairs(
                "repairs.csv",
                log.stream().mapToInt(Row::line).toArray(),
                ids(log, machineIds, "machine"),
                ids(log, partIds, "part"),
                days(log),
                numbers(log, "meter"),
                log.stream().mapToInt(row -> (int) row.or("quantity", 1)).toArray(),
                preventive,
                repaired,
                labels(log, "position"),
                labels(log, "cause"),
                labels(log, "damage"),
                labels(log, "assembly"),
                labels(log, "note"),
                numbers(log, "operating_hours"),
                numbers(log, "downtime_hours"),
                numbers(log, "repair_hours"));
        List<Row> read = rows("readings");
        Readings readings = new Readings(
                ids(read, machineIds, "machine"), days(read), numbers(read, "meter"), numbers(read, "operating_hours"));
        List<Row> used = rows("consumption");
        boolean monthly = !used.isEmpty() && !used.get(0).header().contains("date");
        if (monthly) {
            used = used.stream()
                    .flatMap(row -> row.header().stream()
                            .filter(month -> month.matches("\\d{4}-\\d\\d")
                                    && !row.text(month).isEmpty())
                            .map(month -> new Row(
                                    row.file(),
                                    row.line(),
                                    List.of("part", "site", "date", "quantity"),
                                    List.of(
                                            row.text("part"),
                                            row.text("site"),
                                            YearMonth.parse(month)
                                                    .atEndOfMonth()
                                                    .toString(),
                                            row.text(month)))))
                    .toList();
        }
        Consumption consumption = new Consumption(
                ids(used, partIds, "part"),
                used.stream().mapToInt(this::site).toArray(),
                days(used),
                numbers(used, "quantity"),
                monthly);
        List<StockLine> stock = rows("stock").stream()
                .map(row -> new StockLine(site(row), id(partIds, row.text("part")), (int) row.or("on_hand", 0), (int)
                        row.or("on_order", 0)))
                .toList();
        List<Rate> rates = rows("rates").stream()
                .map(row -> new Rate(site(row), id(partIds, row.text("part")), row.or("per_year", 0)))
                .toList();
        for (String id : machineIds.keySet().stream().skip(machines.size()).toList()) {
            machines.add(new Machine(
                    id, "", site(new Row("", 0, List.of(), List.of())), null, null, 0, false, null, null, null));
        }
        partIds.keySet().stream().skip(parts.size()).forEach(id -> parts.add(Part.unlisted(id, "")));
        siteIds.keySet().stream().skip(sites.size()).forEach(id -> sites.add(new Site(id, Absent.INDEX, null, null)));
        return new Fleet(settings, machines, parts, sites, repairs, readings, consumption, stock, rates, listed);
    }

    private static <T> Settings with(Settings settings, Setting<T> setting, String text) {
        Object value = switch (setting.type().getSimpleName()) {
            case "Double" -> (Object) Double.valueOf(text);
            case "Integer" -> (Object) Integer.valueOf(text);
            case "Boolean" -> (Object) text.equals("yes");
            case "LocalDate" -> LocalDate.parse(text);
            default -> text;
        };
        return settings.with(setting, setting.type().cast(value));
    }

    private int site(Row row) {
        String site = row.text("site");
        return site.isEmpty() && siteIds.size() == 1 ? 0 : id(siteIds, site.isEmpty() ? Site.DEFAULT : site);
    }

    private static int id(Map<String, Integer> ids, String text) {
        return text.isEmpty() ? Absent.INDEX : ids.computeIfAbsent(text, key -> ids.size());
    }

    private static int[] ids(List<Row> rows, Map<String, Integer> ids, String column) {
        return rows.stream().mapToInt(row -> id(ids, row.text(column))).toArray();
    }

    private static Labels labels(List<Row> rows, String column) {
        Map<String, Integer> ids = new LinkedHashMap<>();
        return new Labels(ids(rows, ids, column), List.copyOf(ids.keySet()));
    }

    private static double[] numbers(List<Row> rows, String column) {
        return rows.stream().mapToDouble(row -> row.or(column, Double.NaN)).toArray();
    }

    private static int[] days(List<Row> rows) {
        return rows.stream()
                .mapToInt(row -> {
                    LocalDate date = row.parsed("date", LocalDate::parse);
                    return date == null ? Absent.DAY : (int) date.toEpochDay();
                })
                .toArray();
    }

    private List<Row> rows(String table) {
        Path file = Files.isRegularFile(input) && table.equals("repairs") ? input : input.resolve(table + ".csv");
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(file)) {
            List<CsvRecord> records = csv.stream().toList();
            List<String> header = records.get(0).getFields();
            return records.stream()
                    .skip(1)
                    .map(line -> new Row(table + ".csv", (int) line.getStartingLineNumber(), header, line.getFields()))
                    .toList();
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read.", e);
        }
    }

    private record Row(String file, int line, List<String> header, List<String> cells) {
        String text(String column) {
            int at = header.indexOf(column);
            return at < 0 ? "" : cells.get(at).strip();
        }

        <T> @Nullable T parsed(String column, Function<String, T> parser) {
            try {
                return text(column).isEmpty() ? null : parser.apply(text(column));
            } catch (RuntimeException e) {
                throw new BadInputException(
                        file + ", row " + line + ", " + column + ": \"" + text(column) + "\" cannot be read.", e);
            }
        }

        @Nullable
        Double number(String column) {
            return parsed(column, Double::valueOf);
        }

        double or(String column, double fallback) {
            Double value = number(column);
            return value == null ? fallback : value;
        }

        boolean yes(String column) {
            return text(column).equals("yes");
        }
    }
}
