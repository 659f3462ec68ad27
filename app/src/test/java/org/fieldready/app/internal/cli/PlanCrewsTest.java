package org.fieldready.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The plan's crews, mostly on the paper's 20 combines that work 14 h between repairs of 1.4 h. */
class PlanCrewsTest {
    private static final String COSTS = "downtime_cost,180\nmechanic_cost,38\n";

    @TempDir
    private Path folder;

    private String part = "belt";

    @Test
    void withNoDatesItIsPalmsModel() throws IOException {
        writeCombines(10, 1, false, "repair_hours");
        JsonNode crew = plan("unit,hours\n" + COSTS).at("/crews/0");
        assertThat(crew.get("mechanics").asInt()).isEqualTo(4);
        assertThat(crew.get("mechanics_today").asInt()).isEqualTo(2);
        assertThat(crew.get("availability").asDouble()).isCloseTo(0.905984718, within(1e-8));
        assertThat(crew.get("availability_today").asDouble()).isCloseTo(0.827395288, within(1e-8));
    }

    @Test
    void hectaresNeedOperatingHours() throws IOException {
        writeCombines(10, 2, true, "repair_hours");
        assertThat(plan("unit,ha\n" + COSTS).at("/crews/0/availability").asDouble())
                .isCloseTo(0.905984718, within(1e-8));
        writeCombines(10, 2, false, "repair_hours");
        JsonNode plan = plan("unit,ha\n" + COSTS);
        assertThat(plan.get("crews")).isEmpty();
        assertThat(plan.toString()).contains("Add operating_hours to the machines");
    }

    /** Waiting takes 1.7 % of the time with 3 mechanics, and 0.3 % with 4. */
    @Test
    void withNoCostsWaitingIsKeptLowAndDowntimeStandsIn() throws IOException {
        writeCombines(10, 1, false, "downtime_hours");
        JsonNode plan = plan("unit,hours\n");
        assertThat(plan.at("/crews/0/mechanics").asInt()).isEqualTo(4);
        assertThat(plan.at("/crews/0/cost").isNull()).isTrue();
        assertThat(plan.toString())
                .contains("busy for all of downtime_hours", "Set both downtime_cost and mechanic_cost");
    }

    @Test
    void theStopsAskedForSettleTheSize() throws IOException {
        // With no part there is no life, whose forecast would move the rate as the records grow.
        part = "";
        writeCombines(2, 1, false, "repair_hours");
        JsonNode few = plan("unit,hours\n" + COSTS).at("/crews/0");
        assertThat(few.get("settled").asBoolean()).isFalse();
        int eachMachine = (40 + few.get("more_stops").asInt() + 19) / 20;
        writeCombines(eachMachine, 1, false, "repair_hours");
        assertThat(plan("unit,hours\n" + COSTS).at("/crews/0/settled").asBoolean())
                .isTrue();
        writeCombines(eachMachine - 1, 1, false, "repair_hours");
        assertThat(plan("unit,hours\n" + COSTS).at("/crews/0/settled").asBoolean())
                .isFalse();
    }

    @Test
    void theSameWorkInAShortSeasonNeedsMoreMechanics() throws IOException {
        writeYears(day -> true);
        JsonNode allYear = plan("unit,hours\nas_of,2024-12-31\n" + COSTS).at("/crews/0");
        writeYears(day -> day.getMonthValue() == 7 || day.getMonthValue() == 8);
        JsonNode harvest = plan("unit,hours\nas_of,2024-12-31\n" + COSTS).at("/crews/0");
        assertThat(allYear.get("duty_hours").asDouble()).isCloseTo(365 * 8, within(1e-6));
        assertThat(harvest.get("duty_hours").asDouble()).isBetween(62 * 8.0, 1.05 * 62 * 8);
        assertThat(harvest.get("busiest_month").asInt()).isBetween(7, 8);
        assertThat(harvest.get("mechanics").asInt())
                .isGreaterThan(allYear.get("mechanics").asInt());
    }

    @Test
    void freeWeekendsShowInTheDates() throws IOException {
        writeYears(day -> day.getDayOfWeek().getValue() <= 5);
        JsonNode crew =
                plan("unit,km\nas_of,2024-12-31\nhours_per_day,10\n" + COSTS).at("/crews/0");
        assertThat(crew.get("duty_hours").asDouble() / 3650).isCloseTo(5.0 / 7, within(0.05));
        // With no operating hours, the 20 stops of a year fall in its working days.
        assertThat(crew.get("mtbf_hours").asDouble()).isCloseTo(3650 * 5.0 / 7 / 20, within(12.0));
    }

    private void writeCombines(int stopsEach, int unitsAnHour, boolean withHours, String timeColumn)
            throws IOException {
        StringBuilder machines = new StringBuilder("machine,site,meter,planned_usage,operating_hours\n");
        StringBuilder repairs = new StringBuilder("machine,meter,part," + timeColumn + "\n");
        for (int machine = 0; machine < 20; machine++) {
            machines.append("C" + machine + ",farm," + 14 * stopsEach * unitsAnHour + ",300,"
                    + (withHours ? 14 * stopsEach : "") + "\n");
            for (int stop = 0; stop < stopsEach; stop++) {
                // Two rows of one stop.
                String place = "C" + machine + "," + (14 * stop + 7) * unitsAnHour;
                repairs.append(place + "," + part + ",1.0\n" + place + ",,0.4\n");
            }
        }
        write(machines, repairs);
    }

    /** Three years of 280 units and 20 stops for each machine, on days of the given kind. */
    private void writeYears(Predicate<LocalDate> works) throws IOException {
        List<LocalDate> days = LocalDate.of(2022, 1, 1)
                .datesUntil(LocalDate.of(2025, 1, 1))
                .filter(works)
                .toList();
        SplittableRandom random = new SplittableRandom(9);
        StringBuilder machines = new StringBuilder("machine,site,meter,planned_usage,start_date\n");
        StringBuilder repairs = new StringBuilder("machine,meter,date,part,repair_hours\n");
        for (int machine = 0; machine < 20; machine++) {
            machines.append("C" + machine + ",farm,840,280,2022-01-01\n");
            List<Double> shares =
                    new ArrayList<>(random.doubles(60).sorted().boxed().toList());
            for (double share : shares) {
                repairs.append("C" + machine + "," + (1 + Math.round(838 * share)) + ","
                        + days.get((int) (share * days.size())) + ",belt,1.4\n");
            }
        }
        write(machines, repairs);
    }

    private void write(CharSequence machines, CharSequence repairs) throws IOException {
        Files.createDirectories(folder.resolve("in"));
        Files.writeString(folder.resolve("in/machines.csv"), machines);
        Files.writeString(folder.resolve("in/repairs.csv"), repairs);
        Files.writeString(folder.resolve("in/sites.csv"), "site,mechanics\nfarm,2\n");
    }

    private JsonNode plan(String settings) throws IOException {
        Files.writeString(folder.resolve("in/settings.csv"), "setting,value\n" + settings);
        return Run.json("plan", folder.resolve("in"), "--out", folder.resolve("out"));
    }
}
