/** A discrete-event simulation of machines, stores and crews. It knows no stock or queue formula, so that it can check them. */
@NullMarked
package org.fieldready.planner.internal.simulation.engine;

import org.jspecify.annotations.NullMarked;
