package org.fieldready.models.internal.check;

import java.math.BigDecimal;
import org.fieldready.models.check.BadParameterException;

/** Each check returns its value, or refuses it by name. None lets NaN or infinity through. */
public final class Require {
    private Require() {}

    /** The cause of each refusal here, for a caller that has its own name for the parameter. */
    public static final class Unmet extends Exception {
        public final String name;
        /** Continues a sentence that begins with the name. */
        public final String complaint;

        private Unmet(String name, String complaint) {
            super(name + complaint, null, false, false);
            this.name = name;
            this.complaint = complaint;
        }
    }

    public static double positive(String name, double value) {
        return that(value > 0, name, value, "be above 0");
    }

    public static int positive(String name, int value) {
        that(value > 0, name, value, "be at least 1");
        return value;
    }

    public static double notNegative(String name, double value) {
        return that(value >= 0, name, value, "be 0 or more");
    }

    public static int notNegative(String name, int value) {
        that(value >= 0, name, value, "be 0 or more");
        return value;
    }

    /** From 0 to 1, both included. */
    public static double probability(String name, double value) {
        return that(value >= 0 && value <= 1, name, value, "be from 0 to 1 (write 25 % as 0.25)");
    }

    /** Between 0 and 1, both excluded: a service or confidence level. */
    public static double level(String name, double value) {
        return that(value > 0 && value < 1, name, value, "be above 0 and below 1 (write 95 % as 0.95)");
    }

    /** {@code requirement} continues the sentence "name must …". */
    public static double that(boolean holds, String name, double value, String requirement) {
        // Short enough for the quick compiler to inline, since a large fleet's lives pass here millions of times.
        if (holds && Math.abs(value) <= Double.MAX_VALUE) {
            return value;
        }
        throw refusal(name, value, requirement);
    }

    private static BadParameterException refusal(String name, double value, String requirement) {
        if (!Double.isFinite(value)) {
            return refusal(name, " must be a finite number, but is " + value + ".");
        }
        String shown = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        return refusal(name, " must " + requirement + ", but is " + shown + ".");
    }

    private static BadParameterException refusal(String name, String complaint) {
        BadParameterException refusal = new BadParameterException(name + complaint);
        refusal.initCause(new Unmet(name, complaint));
        return refusal;
    }
}
