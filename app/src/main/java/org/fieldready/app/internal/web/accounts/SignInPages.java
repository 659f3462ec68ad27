package org.fieldready.app.internal.web.accounts;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.fieldready.app.internal.language.Language;
import org.fieldready.app.internal.language.Message;
import org.fieldready.app.internal.store.Accounts;
import org.fieldready.app.internal.store.Database;
import org.fieldready.app.internal.store.Role;
import org.fieldready.app.internal.store.Secrets;
import org.fieldready.app.internal.store.edit.Refusal;
import org.fieldready.app.internal.web.guard.Gate;
import org.fieldready.app.internal.web.page.Access;
import org.fieldready.app.internal.web.page.Failure;
import org.fieldready.app.internal.web.page.Field;
import org.fieldready.app.internal.web.page.Form;
import org.fieldready.app.internal.web.page.Requests;
import org.fieldready.app.internal.web.page.Views;
import org.fieldready.app.internal.web.page.Visitor;

/** Signing in and out, one's own password, and the first planner's account. */
public final class SignInPages {
    /** A page that is one short form. */
    public record Page(String intro, List<Field> fields, String button, Form form) {}

    private static final Field PASSWORD = Field.of("password", "Password", Field.Kind.PASSWORD, "");

    private final Database database;
    private final Gate gate;
    private final Attempts attempts = new Attempts();

    /** Shown only where the server was started, so that no passer-by can take the first account. */
    private final String setupCode = Secrets.random();

    public SignInPages(Database database, Gate gate) {
        this.database = database;
        this.gate = gate;
    }

    public void addTo(RoutesConfig routes) {
        if (!gate.signIn()) {
            routes.get("/sign-in", request -> Views.goTo(request, "/"));
            return;
        }
        routes.get("/sign-in", request -> showSignIn(request, Form.EMPTY), Access.ANYONE);
        routes.post("/sign-in", this::signIn, Access.ANYONE);
        routes.post("/sign-out", this::signOut, Access.ANYONE);
        routes.get("/setup", request -> showSetup(request, Form.EMPTY), Access.ANYONE);
        routes.post("/setup", this::setUp, Access.ANYONE);
        routes.get("/account", request -> showAccount(request, Form.EMPTY), Access.MECHANIC);
        routes.post("/account", this::changePassword, Access.MECHANIC);
    }

    /** Where the first planner makes an account; empty where there is one, or no sign-in. */
    public Optional<String> setupPath() {
        return gate.signIn() && !database.read(handle -> new Accounts(handle).hasPlanner())
                ? Optional.of("/setup?code=" + setupCode)
                : Optional.empty();
    }

    private void showSignIn(Context request, Form form) {
        Language language = Requests.language(request);
        Page page = new Page(
                setupPath().isEmpty() ? "" : language.text("signIn.noPlanner"),
                List.of(Credentials.NAME.in(language), PASSWORD.in(language)),
                language.text("signIn.button"),
                form.in(language));
        Views.show(request, "accounts/short", Message.of("signIn.title"), page);
    }

    private void signIn(Context request) {
        try {
            Accounts.User user = verified(request, Requests.posted(request, "name"), "password");
            gate.startSession(request, user.id());
            String next = Requests.query(request, "next");
            Views.goTo(request, next.matches("/(?![/\\\\])[!-~]*") ? next : "/");
        } catch (Refusal refusal) {
            showSignIn(request, refused(request, refusal));
        }
    }

    /** Keeps the status 429. */
    private static Form refused(Context request, Refusal refusal) {
        HttpStatus status = request.status();
        Form form = Form.refused(request, refusal);
        if (status == HttpStatus.TOO_MANY_REQUESTS) {
            request.status(status);
        }
        return form;
    }

    private Accounts.User verified(Context request, String name, String field) {
        if (!attempts.allow(attemptKey(name), address(request), Instant.now())) {
            request.status(HttpStatus.TOO_MANY_REQUESTS).header("Retry-After", "" + Attempts.WINDOW.toSeconds());
            throw new Refusal("", Message.of("signIn.tooMany", Attempts.WINDOW.toMinutes()));
        }
        Optional<Accounts.User> user = database.read(handle -> new Accounts(handle).user(name));
        String hash = user.map(Accounts.User::passwordHash).orElse(Secrets.NO_PASSWORD);
        if (!Secrets.matches(Requests.posted(request, field), hash)) {
            throw new Refusal(field, Message.of("signIn.wrong"));
        }
        attempts.succeeded(attemptKey(name));
        return user.orElseThrow();
    }

    private static String attemptKey(String name) {
        return Secrets.digest(Accounts.key(name));
    }

    /** Only a proxy on this computer is believed, and only in the address that it added itself. */
    private static String address(Context request) {
        String peer = request.req().getRemoteAddr();
        String forwarded = request.header("X-Forwarded-For");
        boolean local =
                peer.startsWith("127.") || peer.replaceAll("[\\[\\]]", "").equals("0:0:0:0:0:0:0:1");
        return local && forwarded != null
                ? forwarded.substring(forwarded.lastIndexOf(',') + 1).strip()
                : peer;
    }

    private void signOut(Context request) {
        gate.endSession(request);
        Views.goTo(request, "/sign-in", Message.of("signIn.signedOut"));
    }

    private void showSetup(Context request, Form form) {
        requireCode(request);
        Page page = new Page(
                "A planner can change everything, and adds the other people.",
                List.of(Credentials.NAME, Credentials.newPassword("Password")),
                "Create the account",
                form);
        Views.show(request, "accounts/short", "Create the first planner", page);
    }

    private void requireCode(Context request) {
        byte[] given = Requests.query(request, "code").getBytes(StandardCharsets.UTF_8);
        if (setupPath().isEmpty() || !MessageDigest.isEqual(given, setupCode.getBytes(StandardCharsets.UTF_8))) {
            throw new Failure(HttpStatus.FORBIDDEN, "This link is wrong, or has been used. Sign in instead.");
        }
    }

    private void setUp(Context request) {
        requireCode(request);
        try {
            String name = Credentials.name(request, "name");
            String hash = Credentials.passwordHash(request);
            Accounts.User user = database.write(handle -> {
                requireCode(request);
                return Credentials.add(new Accounts(handle), name, Role.PLANNER, hash);
            });
            gate.startSession(request, user.id());
            Views.goTo(request, "/", "Your account is ready. Add the others under People.");
        } catch (Refusal refusal) {
            showSetup(request, refused(request, refusal));
        }
    }

    private void showAccount(Context request, Form form) {
        Language language = Requests.language(request);
        List<Field> fields = List.of(
                Field.of("current", language.label("current"), Field.Kind.PASSWORD, ""),
                Credentials.newPassword(language.text("password.new"), language));
        Page page = new Page("", fields, language.text("password.button"), form.in(language));
        Views.show(request, "accounts/short", Message.of("password.title"), page);
    }

    private void changePassword(Context request) {
        try {
            Accounts.User user = verified(request, Visitor.of(request).name(), "current");
            String hash = Credentials.passwordHash(request);
            database.change(handle -> new Accounts(handle).setPassword(user.id(), hash));
            gate.startSession(request, user.id());
            Views.goTo(request, "/account", Message.of("password.changed"));
        } catch (Refusal refusal) {
            showAccount(request, refused(request, refusal));
        }
    }
}
