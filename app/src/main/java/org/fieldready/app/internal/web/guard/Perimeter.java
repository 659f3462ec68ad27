package org.fieldready.app.internal.web.guard;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fieldready.app.internal.web.page.Failure;

/**
 * The checks that every request passes first. A foreign Host is how a page elsewhere reaches this server by rebinding
 * its own name, and a foreign origin is how it posts with the user's rights.
 */
public final class Perimeter {
    /** The most that a request may hold, unless it is an upload. */
    public static final long FORM_BYTES = 4 << 20;

    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
                    + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");
    private static final Pattern HOST = Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9._-]+)(:\\d{1,5})?");
    private static final Pattern ORIGIN = Pattern.compile("https?://([^/?#]+)([/?#].*)?");

    private final Set<String> names;
    private final boolean signIn;
    private final long uploadBytes;

    /** The names are those that the server has besides loopback's and its own address. */
    public Perimeter(List<String> names, boolean signIn, long uploadBytes) {
        this.names = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        this.signIn = signIn;
        this.uploadBytes = uploadBytes;
    }

    public void check(Context request) {
        request.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        String host = header(request, "Host");
        if (!isOurs(nameIn(host), request.req().getLocalAddr())) {
            throw forbidden("This server does not answer to that name. To allow it, start it with --allow-host NAME.");
        }
        if (!signIn && Stream.of("Forwarded", "X-Forwarded-For").anyMatch(name -> request.header(name) != null)) {
            throw forbidden("Behind a proxy everyone must sign in. Start the server with --allow-host NAME.");
        }
        if (!request.method().equals(HandlerType.GET) && !request.method().equals(HandlerType.HEAD)) {
            if (isCrossSite(request, host)) {
                throw forbidden("This was sent from another site, so nothing was changed.");
            }
            checkSize(request);
        }
    }

    private boolean isOurs(String name, String localAddress) {
        if (LOOPBACK.contains(name) || names.contains(name) || name.equals(localAddress)) {
            return true;
        }
        try {
            // In brackets it is a literal, which has many spellings and is never looked up.
            return name.startsWith("[") && InetAddress.getByName(name).equals(InetAddress.getByName(localAddress));
        } catch (UnknownHostException malformed) {
            return false;
        }
    }

    /** A program sends none of these headers, and a browser at least one. */
    private boolean isCrossSite(Context request, String host) {
        String site = header(request, "Sec-Fetch-Site");
        if (!List.of("", "same-origin", "none").contains(site)) {
            return true;
        }
        String origin = request.header("Origin") != null ? header(request, "Origin") : header(request, "Referer");
        if (origin.isEmpty()) {
            return false;
        }
        Matcher parts = ORIGIN.matcher(origin);
        // A proxy may have dropped the port from Host, or put our address there. The browser's word then counts.
        return !parts.matches()
                || !(parts.group(1).equals(host) || (!site.isEmpty() && names.contains(nameIn(parts.group(1)))));
    }

    private void checkSize(Context request) {
        boolean takesFiles = request.path().equals("/import") || request.path().startsWith("/calculators/");
        if (request.isMultipart() && !takesFiles) {
            throw new Failure(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "This address takes no files.");
        }
        if (request.req().getContentLengthLong() > (request.isMultipart() ? uploadBytes : FORM_BYTES)) {
            throw tooLarge(request);
        }
    }

    public Failure tooLarge(Context request) {
        return new Failure(
                HttpStatus.CONTENT_TOO_LARGE,
                request.isMultipart()
                        ? "The files are over the limit of " + (uploadBytes >> 20) + " MB. Send them as a zip or in"
                                + " turn, or start the server with a larger --max-upload."
                        : "The request is over the limit of " + (FORM_BYTES >> 20) + " MB. Send it in parts.");
    }

    private static String nameIn(String host) {
        Matcher parts = HOST.matcher(host);
        return parts.matches() ? parts.group(1) : "";
    }

    private static String header(Context request, String name) {
        return Objects.requireNonNullElse(request.header(name), "").toLowerCase(Locale.ROOT);
    }

    private static Failure forbidden(String message) {
        return new Failure(HttpStatus.FORBIDDEN, message);
    }
}
