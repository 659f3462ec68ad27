package org.fieldready.planner.internal.simulation.engine;

import java.util.List;

/**
 * Everything that a run needs. Sites, machines and parts go by their index. Time is in days from the start.
 *
 * @param parts a stop that needs no spare is a part with no stores
 */
public record Scenario(double days, List<Site> sites, List<Machine> machines, List<Item> parts) {
    /**
     * A place with a crew.
     *
     * @param duty the hours in which the site is at work. Repairs advance only in these.
     */
    public record Site(int mechanics, Pace duty) {}

    /**
     * A machine, which does {@code use} times its {@code work} for as long as it is sound. Time that it loses is not made up.
     *
     * @param hoursPerUnit the hours of operation in a unit of use
     * @param urgent whether it goes to the head of the queue for a mechanic
     */
    public record Machine(int site, Pace work, double use, double hoursPerUnit, boolean urgent) {}
}
