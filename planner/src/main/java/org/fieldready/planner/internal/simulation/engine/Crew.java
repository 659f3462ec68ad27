package org.fieldready.planner.internal.simulation.engine;

import java.util.ArrayDeque;
import java.util.Queue;

/** A site's mechanics in one run, and the machines that wait for them. */
final class Crew {
    final Pace duty;

    private final Queue<MachineInPlay> urgent = new ArrayDeque<>();
    private final Queue<MachineInPlay> others = new ArrayDeque<>();
    private int idle;

    Crew(Scenario.Site site) {
        duty = site.duty();
        idle = site.mechanics();
    }

    void call(MachineInPlay machine) {
        if (idle > 0) {
            idle--;
            machine.beginRepair();
        } else {
            (machine.spec.urgent() ? urgent : others).add(machine);
        }
    }

    void release() {
        MachineInPlay next = urgent.isEmpty() ? others.poll() : urgent.poll();
        if (next == null) {
            idle++;
        } else {
            next.beginRepair();
        }
    }
}
