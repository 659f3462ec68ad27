package org.fieldready.models.crew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.fieldready.models.internal.crew.MixedChain;
import org.fieldready.models.internal.crew.MixedFlows;
import org.fieldready.models.internal.crew.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkshopTest {
    /** The state probabilities summed in logarithms with scipy's gammaln and logsumexp. The first four are the paper's table. */
    @ParameterizedTest
    @CsvSource({
        "20, 1, 0.499065475, 0.99813095",
        "20, 2, 0.827395288, 0.827395288",
        "20, 3, 0.893688419, 0.595792279",
        "20, 4, 0.905984718, 0.452992359",
        "5, 1, 0.872095646, 0.436047823",
        "10000, 500, 0.500000000, 1.000000000",
        "10000, 909, 0.903748823, 0.994223127",
        "10000, 950, 0.908923124, 0.956761183"
    })
    void matchesPalm(int machines, int mechanics, double availability, double utilisation) {
        Staffing staffing = Workshop.of(new MachineGroup(machines, 14, 1.4)).staffedBy(mechanics);
        assertThat(staffing.availability()).isCloseTo(availability, within(1e-8));
        assertThat(staffing.utilisation()).isCloseTo(utilisation, within(1e-8));
    }

    /** Closed form: the other machine is in repair with chance ρ/(1 + ρ) = 1/5, and then takes 2 h more. */
    @Test
    void twoMachinesAndOneMechanic() {
        Staffing staffing = Workshop.of(new MachineGroup(2, 8, 2)).staffedBy(1);
        assertThat(staffing.meanWait()).isCloseTo(0.4, within(1e-12));
        double working = 2 * 8 / 10.4;
        assertThat(staffing.costPerWorkingMachine(30, 100))
                .isCloseTo((30 + 100 * (2 - working)) / working, within(1e-9));
    }

    @Property(seed = "9", tries = 100)
    void searchesAgreeWithTryingEverySize(
            @ForAll @IntRange(min = 1, max = 60) int machines,
            @ForAll @DoubleRange(min = 0.05, max = 20) double repairTime,
            @ForAll @DoubleRange(min = 1, max = 500) double downtimeCost,
            @ForAll @DoubleRange(min = 0.3, max = 0.99) double wanted) {
        Workshop workshop = Workshop.of(new MachineGroup(machines, 14.01, repairTime));
        List<Staffing> all =
                IntStream.rangeClosed(1, machines).mapToObj(workshop::staffedBy).toList();
        double least = all.stream()
                .mapToDouble(one -> one.costPerWorkingMachine(38, downtimeCost))
                .min()
                .orElseThrow();
        assertThat(workshop.cheapest(38, downtimeCost).costPerWorkingMachine(38, downtimeCost))
                .isCloseTo(least, within(1e-7 * least));
        assertThat(workshop.smallestReaching(wanted))
                .isEqualTo(
                        all.stream().filter(one -> one.availability() >= wanted).findFirst());
        assertThat(all).isSortedAccordingTo(Comparator.comparingDouble(Staffing::availability));
    }

    @Property(seed = "9", tries = 30)
    void oneTypeUnderTwoNamesIsPalm(
            @ForAll @IntRange(min = 1, max = 120) int machines, @ForAll @IntRange(min = 1, max = 12) int mechanics) {
        MachineGroup half = new MachineGroup(machines, 14, 1.4);
        double whole = Workshop.of(new MachineGroup(2 * machines, 14, 1.4))
                .staffedBy(mechanics)
                .availability();
        assertThat(Workshop.of(half, half).staffedBy(mechanics).availability()).isCloseTo(whole, within(1e-6));
    }

    /** The balance equations of the chain with its whole queue as the state, solved by numpy.linalg.solve. */
    @Test
    void priorityMatchesTheExactChain() {
        Staffing staffing = Workshop.of(new MachineGroup(2, 10, 1.5), new MachineGroup(4, 8, 0.7))
                .withPriorityFor(0)
                .staffedBy(1);
        assertThat(staffing.availability(0)).isCloseTo(0.836774824, within(1e-7));
        assertThat(staffing.availability(1)).isCloseTo(0.836197855, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"2, -1", "4, -1", "5, -1", "7, -1", "2, 0", "4, 0", "5, 0", "7, 0"})
    void theApproximationIsWithinAPointOfTheChain(int mechanics, int first) {
        List<Source> sources = List.of(new Source(10, 12, 2), new Source(40, 15, 1));
        double[] exact = MixedChain.waits(sources, mechanics, first).orElseThrow();
        double[] approximate = MixedFlows.waits(sources, mechanics, first);
        for (int type = 0; type < 2; type++) {
            MachineGroup group = new MachineGroup(
                    1, sources.get(type).mtbf(), sources.get(type).repairTime());
            assertThat(group.availability(approximate[type])).isCloseTo(group.availability(exact[type]), within(0.01));
        }
    }

    /** In overload the crew is never idle, so the repairs under way equal the mechanics. */
    @Test
    void aLargeMixedFleetInOverloadKeepsEveryMechanicBusy() {
        Workshop workshop = Workshop.of(new MachineGroup(2000, 10, 2), new MachineGroup(8000, 30, 1))
                .withPriorityFor(0);
        Staffing staffing = workshop.staffedBy(450);
        double busy = 2000 * staffing.availability(0) / 10 * 2 + 8000 * staffing.availability(1) / 30;
        assertThat(busy).isCloseTo(450, within(0.01));
        assertThat(staffing.waits().get(0)).isLessThan(0.05);
    }

    @Test
    void refusesByName() {
        assertThatThrownBy(() -> new MachineGroup(3, 0, 1)).hasMessageContaining("mtbf");
        assertThatThrownBy(() -> new MachineGroup(3, 1, Double.NaN)).hasMessageContaining("repair time");
        assertThatThrownBy(() -> Workshop.of(new MachineGroup(3, 1, 1)).staffedBy(0))
                .hasMessageContaining("mechanics");
    }
}
