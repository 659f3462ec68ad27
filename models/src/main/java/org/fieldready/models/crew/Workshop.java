package org.fieldready.models.crew;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.fieldready.models.internal.check.Require;
import org.fieldready.models.internal.crew.CrewSearch;
import org.fieldready.models.internal.crew.MixedChain;
import org.fieldready.models.internal.crew.MixedFlows;
import org.fieldready.models.internal.crew.Palm;
import org.fieldready.models.internal.crew.Source;

/**
 * Machines that share a crew: the finite-source queue M/M/s//m, known as Palm's model. A machine that stands cannot fail,
 * and each repair takes one mechanic.
 *
 * <p>One group is solved exactly. Several groups are solved as a Markov chain while that is small, and else by an
 * approximation that is exact in the limit of overload.
 */
public final class Workshop {
    private static final int MOST_MACHINES = 10_000_000;

    private final List<MachineGroup> groups;
    private final int first;
    private final int machines;

    private Workshop(List<MachineGroup> groups, int first) {
        this.groups = List.copyOf(groups);
        this.first = first;
        Require.positive("the number of groups", groups.size());
        double all = groups.stream().mapToDouble(MachineGroup::machines).sum();
        machines = (int) Require.that(all <= MOST_MACHINES, "machines", all, "be at most 10,000,000");
    }

    /** Repairs begin in the order of the failures. */
    public static Workshop of(MachineGroup... groups) {
        return new Workshop(List.of(groups), Source.NO_PRIORITY);
    }

    /** The same machines, where the group with this index goes to the head of the queue. No repair is interrupted. */
    public Workshop withPriorityFor(int group) {
        Require.that(group >= 0 && group < groups.size(), "group", group, "be the index of a group");
        return new Workshop(groups, group);
    }

    /** All machines together. With as many mechanics, none ever waits. */
    public int machines() {
        return machines;
    }

    /** The long-run state with this many mechanics, at least 1. */
    public Staffing staffedBy(int mechanics) {
        if (Require.positive("mechanics", mechanics) >= machines) {
            return new Staffing(mechanics, groups, Collections.nCopies(groups.size(), 0.0));
        }
        List<Source> sources = groups.stream()
                .map(group -> new Source(group.machines(), group.mtbf(), group.repairTime()))
                .toList();
        Source only = sources.get(0);
        double[] waits = sources.size() == 1
                ? new double[] {
                    Palm.solve(only.machines(), only.mtbf(), only.repairTime(), mechanics)
                            .meanWait()
                }
                : MixedChain.waits(sources, mechanics, first)
                        .orElseGet(() -> MixedFlows.waits(sources, mechanics, first));
        return new Staffing(mechanics, groups, Arrays.stream(waits).boxed().toList());
    }

    /** The crew with the least {@link Staffing#costPerWorkingMachine}; the smaller of two that tie. */
    public Staffing cheapest(double mechanicCost, double... downtimeCosts) {
        Map<Integer, Staffing> solved = new HashMap<>();
        IntToDoubleFunction cost = size ->
                solved.computeIfAbsent(size, this::staffedBy).costPerWorkingMachine(mechanicCost, downtimeCosts);
        return staffedBy(CrewSearch.cheapest(machines, cost));
    }

    /** The smallest crew that reaches this availability; empty where the repairs alone take more than it allows. */
    public Optional<Staffing> smallestReaching(double availability) {
        Require.level("availability", availability);
        Staffing found =
                staffedBy(CrewSearch.smallest(machines, size -> staffedBy(size).availability() >= availability));
        return found.availability() >= availability ? Optional.of(found) : Optional.empty();
    }
}
