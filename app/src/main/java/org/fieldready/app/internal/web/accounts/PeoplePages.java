package org.fieldready.app.internal.web.accounts;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fieldready.app.internal.store.Accounts;
import org.fieldready.app.internal.store.Database;
import org.fieldready.app.internal.store.Role;
import org.fieldready.app.internal.store.edit.Refusal;
import org.fieldready.app.internal.web.page.Failure;
import org.fieldready.app.internal.web.page.Field;
import org.fieldready.app.internal.web.page.Form;
import org.fieldready.app.internal.web.page.Requests;
import org.fieldready.app.internal.web.page.Views;

/** Where a planner manages users and API tokens. */
public record PeoplePages(Database database, boolean signIn) {
    public static final List<Field> NEW_USER = List.of(
            Field.of(
                    "name",
                    "Name",
                    Field.Kind.TEXT,
                    "What they type to sign in. It is shown in each record's history."),
            Credentials.newPassword("Password"),
            role("role"));

    public static final List<Field> NEW_TOKEN = List.of(
            Field.of("program", "Program", Field.Kind.TEXT, "What will use it, such as Telematics."), role("rights"));

    public static final List<Field> USER = List.of(
            role("role"),
            Credentials.newPassword("New password").worded("New password", "Leave it empty to keep the present one."));

    /** The secret is that of a token just made, or empty. */
    public record Page(
            List<Accounts.User> users, List<Accounts.Token> tokens, boolean signIn, String secret, Form form) {}

    public record UserPage(Accounts.User user, Form form) {}

    private static Field role(String name) {
        return Field.select(
                name,
                "Role",
                "Mechanics report. Planners change everything.",
                "",
                Stream.of(Role.values()).map(Role::word).toList());
    }

    public void addTo(RoutesConfig routes) {
        routes.get("/people", request -> show(request, "", Form.EMPTY));
        routes.post("/people", this::addUser);
        routes.post("/people/tokens", this::addToken);
        routes.post("/people/tokens/{id}/revoke", this::revoke);
        routes.get(
                "/people/users/{id}",
                request -> showUser(
                        request, Form.of(Map.of("role", user(request).role().word()))));
        routes.post("/people/users/{id}", this::changeUser);
        routes.post("/people/users/{id}/remove", this::removeUser);
    }

    private void show(Context request, String secret, Form form) {
        Page page = database.read(
                handle -> new Page(new Accounts(handle).users(), new Accounts(handle).tokens(), signIn, secret, form));
        Views.show(request, "accounts/people", "People", page);
    }

    private void showUser(Context request, Form form) {
        Accounts.User user = user(request);
        Views.show(request, "accounts/user", user.name(), new UserPage(user, form));
    }

    private void addUser(Context request) {
        try {
            String name = Credentials.name(request, "name");
            Role role = role(request, "role");
            String hash = Credentials.passwordHash(request);
            database.change(handle -> Credentials.add(new Accounts(handle), name, role, hash));
            Views.goTo(request, "/people", name + " was added as a " + role.word() + ".");
        } catch (Refusal refusal) {
            show(request, "", Form.refused(request, refusal));
        }
    }

    private void changeUser(Context request) {
        Accounts.User user = user(request);
        try {
            Role role = role(request, "role");
            String hash = Requests.posted(request, "password").isEmpty() ? "" : Credentials.passwordHash(request);
            keepingAPlanner(user, accounts -> {
                accounts.setRole(user.id(), role);
                if (!hash.isEmpty()) {
                    accounts.setPassword(user.id(), hash);
                }
            });
            Views.goTo(request, "/people", "The account of " + user.name() + " was changed.");
        } catch (Refusal refusal) {
            showUser(request, Form.refused(request, refusal));
        }
    }

    private void removeUser(Context request) {
        Accounts.User user = user(request);
        try {
            keepingAPlanner(user, accounts -> accounts.removeUser(user.id()));
            Views.goTo(request, "/people", user.name() + " was removed. Their reports stay.");
        } catch (Refusal refusal) {

            showUser(
                    request,
                    Form.refused(request, refusal, Map.of("role", user.role().word())));
        }
    }

    private void keepingAPlanner(Accounts.User user, Consumer<Accounts> change) {
        database.change(handle -> {
            change.accept(new Accounts(handle));
            if (signIn && !new Accounts(handle).hasPlanner()) {
                throw new Refusal("role", user.name() + " is the only planner. First make someone else a planner.");
            }
        });
    }

    private void addToken(Context request) {
        try {
            String name = Credentials.name(request, "program");
            Role role = role(request, "rights");
            String secret = database.write(handle -> {
                if (new Accounts(handle)
                        .tokens().stream().anyMatch(token -> token.name().equalsIgnoreCase(name))) {
                    throw new Refusal("program", "This program has a token. Revoke that one, or use another name.");
                }
                return new Accounts(handle).addToken(name, role);
            });
            show(request, secret, Form.EMPTY);
        } catch (Refusal refusal) {
            show(request, "", Form.refused(request, refusal));
        }
    }

    private void revoke(Context request) {
        database.change(handle -> new Accounts(handle).revokeToken(Requests.id(request)));
        Views.goTo(request, "/people", "The token was revoked.");
    }

    private Accounts.User user(Context request) {
        return database.read(handle -> new Accounts(handle).user(Requests.id(request)))
                .orElseThrow(() -> Failure.noSuch("user"));
    }

    private static Role role(Context request, String field) {
        return Role.of(Requests.posted(request, field)).orElseThrow(() -> new Refusal(field, "Choose a role."));
    }
}
