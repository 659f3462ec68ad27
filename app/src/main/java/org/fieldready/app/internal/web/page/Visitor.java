package org.fieldready.app.internal.web.page;

import io.javalin.http.Context;
import java.util.Optional;
import org.fieldready.app.internal.store.Role;

/**
 * Who sent a request.
 *
 * @param name empty where nobody has to sign in
 */
public record Visitor(String name, Role role) {
    /** Whoever sits at this computer, where there is no sign-in. */
    public static final Visitor OWNER = new Visitor("", Role.PLANNER);

    private static final String ATTRIBUTE = "visitor";

    public static Optional<Visitor> find(Context request) {
        return Optional.ofNullable(request.attribute(ATTRIBUTE));
    }

    /** On a route that is not for anyone. */
    public static Visitor of(Context request) {
        return find(request).orElseThrow();
    }

    public void attachTo(Context request) {
        request.attribute(ATTRIBUTE, this);
    }

    public boolean isPlanner() {
        return role == Role.PLANNER;
    }
}
