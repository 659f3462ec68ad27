package org.fieldready.app.internal.web.page;

import io.javalin.http.HttpStatus;

/** Ends a request with a status and a sentence for the user. */
public final class Failure extends RuntimeException {
    private final HttpStatus status;

    public Failure(HttpStatus status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    public static Failure noSuch(String what) {
        return new Failure(HttpStatus.NOT_FOUND, "There is no such " + what + ". Check the address.");
    }

    public HttpStatus status() {
        return status;
    }
}
