package org.fieldready.planner.error;

/** The input cannot be planned as it stands. The message is for the user: it gives each place and a likely fix. */
public final class BadInputException extends RuntimeException {
    /**
     * Refuses the input.
     *
     * @param message what is wrong, where, and a likely fix
     */
    public BadInputException(String message) {
        super(message);
    }

    /**
     * Refuses the input.
     *
     * @param message what is wrong, where, and a likely fix
     * @param cause the fault that showed it
     */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
