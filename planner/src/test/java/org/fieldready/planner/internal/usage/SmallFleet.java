package org.fieldready.planner.internal.usage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fieldready.models.life.Lives;
import org.fieldready.planner.internal.input.FleetReader;
import org.fieldready.planner.internal.input.ReadOptions;
import org.fieldready.planner.internal.input.Reading;
import org.fieldready.planner.internal.steps.costs.JobCosts;
import org.fieldready.planner.internal.steps.forecast.Forecast;
import org.fieldready.planner.internal.steps.history.Histories;
import org.fieldready.planner.internal.steps.history.PartHistory;
import org.fieldready.planner.internal.steps.maintenance.Maintenance;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.internal.steps.plan.Planner;
import org.fieldready.planner.internal.steps.run.Progress;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.source.RowSink;
import org.fieldready.sheets.internal.table.TableSchema;
import org.jspecify.annotations.Nullable;

/** A fleet from small tables, taken through the steps up to the one under test. See {@link GeneratedFleet} for a ready one. */
public final class SmallFleet {
    public final Notes notes = new Notes();

    private final Map<String, String> tables = new HashMap<>();
    private final @Nullable Path folder;
    private ReadOptions options = ReadOptions.DEFAULT;

    /** In memory. The tables have our own names for their columns. */
    public SmallFleet() {
        folder = null;
    }

    /** Through files, for other layouts. */
    public SmallFleet(Path folder) {
        this.folder = folder;
    }

    /** The rows are parted by "; ". */
    public SmallFleet with(String table, String rows) {
        tables.put(table, rows);
        try {
            if (folder != null) {
                Files.writeString(folder.resolve(table + ".csv"), rows.replace("; ", "\n") + "\n");
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return this;
    }

    public SmallFleet set(String setting, Object value) {
        options = options.withSetting(setting, value.toString());
        return this;
    }

    /** Rewrites every table's text. */
    public SmallFleet changed(UnaryOperator<String> change) {
        Map.copyOf(tables).forEach((table, rows) -> with(table, change.apply(rows)));
        return this;
    }

    public Reading reading() {
        return folder == null
                ? FleetReader.read(this::rowsOf, options, notes)
                : FleetReader.read(folder, options, notes);
    }

    public Usage usage() {
        return Usage.of(Cutoff.atAsOf(reading().fleet(), notes), notes);
    }

    public Maintenance maintenance() {
        Forecast forecast = forecast();
        return Maintenance.of(forecast, JobCosts.of(forecast.estimates().usage()), notes, Progress.NONE);
    }

    public Plan plan() {
        return Planner.plan(reading(), notes, Progress.NONE);
    }

    private void rowsOf(TableSchema table, RowSink sink) {
        String[] rows = tables.getOrDefault(table.name(), "").split("; ", -1);
        List<String> header = List.of(rows[0].split(",", -1));
        for (int row = 1; row < rows.length; row++) {
            String[] cells = rows[row].split(",", -1);
            sink.accept(
                    row + 1,
                    table.columnNames().stream()
                            .map(name -> header.contains(name) ? cells[header.indexOf(name)] : "")
                            .toList());
        }
    }

    public PartHistory history() {
        return new Histories(usage()).of(0);
    }

    public Forecast forecast() {
        return Planner.forecast(reading().fleet(), notes, Progress.NONE);
    }

    /** Each life as "21", a suspension as "120+", late entry as "from 30", and several pieces as "×2". */
    public static List<String> shown(Lives lives) {
        return IntStream.range(0, lives.size())
                .mapToObj(row -> Math.round(lives.time(row))
                        + (lives.failed(row) ? "" : "+")
                        + (lives.entry(row) > 0 ? " from " + Math.round(lives.entry(row)) : "")
                        + (lives.count(row) > 1 ? " ×" + lives.count(row) : ""))
                .toList();
    }
}
