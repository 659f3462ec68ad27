package org.fieldready.planner.internal.usage;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Grouping;
import org.fieldready.planner.internal.fleet.Machine;
import org.fieldready.planner.internal.fleet.Readings;
import org.fieldready.planner.internal.fleet.Repairs;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.sheets.internal.cells.Absent;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.text.Words;

/** Gathers each machine's dated meters: its readings, its repairs, its meter now, and its start. */
final class MeterTracks {
    private final Fleet fleet;
    private final int today;
    private final Grouping repairsByMachine;
    private final Grouping readingsByMachine;
    private final MeterTrack[] tracks;

    MeterTracks(Fleet fleet, Grouping repairsByMachine, int today) {
        this.today = today;
        this.fleet = fleet;
        this.repairsByMachine = repairsByMachine;
        readingsByMachine =
                Grouping.of(fleet.readings().machine(), fleet.machines().size());
        tracks = IntStream.range(0, fleet.machines().size())
                .parallel()
                .mapToObj(this::track)
                .toArray(MeterTrack[]::new);
    }

    /** Adds the meter on each start_date, which can be known only once the other meters have been seen. */
    void startAt(double[] meters) {
        for (int machine = 0; machine < tracks.length; machine++) {
            LocalDate start = fleet.machines().get(machine).startDate();
            if (start != null) {
                tracks[machine] = tracks[machine].with((int) start.toEpochDay(), meters[machine]);
            }
        }
    }

    MeterTrack of(int machine) {
        return tracks[machine];
    }

    /** The highest meter of any reading, or NaN. */
    double highestReading(int machine) {
        return Arrays.stream(readingsByMachine.rows(machine))
                .mapToDouble(row -> fleet.readings().meter()[row])
                .max()
                .orElse(Double.NaN);
    }

    /** One warning for all repairs whose meter the machine did not show on their date. */
    void warnOfDatesOutOfStep(Notes notes) {
        Repairs repairs = fleet.repairs();
        int[] rows = IntStream.range(0, tracks.length)
                .parallel()
                .filter(machine -> !tracks[machine].isInStep())
                .flatMap(machine -> Arrays.stream(repairsByMachine.rows(machine)))
                .filter(this::isOutOfStep)
                .sorted()
                .toArray();
        if (rows.length > 0) {
            notes.warn("The date and the meter disagree in " + Words.count(rows.length, "repair") + " (the first is "
                    + repairs.source() + ", row " + repairs.sourceRow()[rows[0]]
                    + "). The meter was trusted for the order of events.");
        }
    }

    private boolean isOutOfStep(int row) {
        Repairs repairs = fleet.repairs();
        int day = repairs.day()[row];
        double meter = repairs.meter()[row];
        if (day == Absent.DAY || Double.isNaN(meter)) {
            return false;
        }
        MeterTrack track = of(repairs.machine()[row]);
        return meter > track.meterOn(day + 1, 0) + 1e-9 * meter || meter < track.meterOn(day - 2, 0) - 1e-9 * meter;
    }

    private MeterTrack track(int index) {
        Machine machine = fleet.machines().get(index);
        Repairs repairs = fleet.repairs();
        Readings readings = fleet.readings();
        int room = repairsByMachine.size(index) + readingsByMachine.size(index) + 1;
        int[] days = new int[room];
        double[] meters = new double[room];
        int size = 0;
        int lastDay = Absent.DAY;
        double highest = 0;
        for (int row : repairsByMachine.rows(index)) {
            lastDay = Math.max(lastDay, repairs.day()[row]);
            if (repairs.day()[row] != Absent.DAY && !Double.isNaN(repairs.meter()[row])) {
                days[size] = repairs.day()[row];
                highest = repairs.meter()[row] > highest ? repairs.meter()[row] : highest;
                meters[size++] = repairs.meter()[row];
            }
        }
        for (int row : readingsByMachine.rows(index)) {
            lastDay = Math.max(lastDay, readings.day()[row]);
            days[size] = readings.day()[row];
            highest = Math.max(highest, readings.meter()[row]);
            meters[size++] = readings.meter()[row];
        }
        // The meter "now" has a date only where the user gave one: the last date in the data may be long before it.
        LocalDate now = fleet.settings().find(GeneralSettings.AS_OF).orElse(null);
        if (machine.endDate() != null && machine.endDate().toEpochDay() <= today) {
            now = machine.endDate();
        }
        boolean started = now != null
                && (machine.startDate() == null || machine.startDate().isBefore(now));
        // A meter that dated records have passed is only out of date.
        if (now != null
                && started
                && machine.meter() != null
                && now.toEpochDay() >= lastDay
                && machine.meter() >= highest) {
            days[size] = (int) now.toEpochDay();
            meters[size++] = machine.meter();
        }
        return MeterTrack.of(days, meters, size);
    }
}
