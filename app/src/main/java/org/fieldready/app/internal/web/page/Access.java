package org.fieldready.app.internal.web.page;

import io.javalin.security.RouteRole;

/** Who may use a route. One that names none is for planners. */
public enum Access implements RouteRole {
    /** Without signing in. */
    ANYONE,
    /** Mechanics and planners. */
    MECHANIC,
    PLANNER
}
