package org.fieldready.models.check;

/** A parameter lies outside its domain. The message names the parameter, what it must be, and its value. */
public final class BadParameterException extends IllegalArgumentException {
    /**
     * Refuses a parameter.
     *
     * @param message names the parameter, what it must be, and its value
     */
    public BadParameterException(String message) {
        super(message);
    }
}
