package org.fieldready.app.internal.calculators.policy;

import org.fieldready.models.internal.check.Require;

/** Checks an amount of use or money. The bounds keep every product and quotient of two of them far from overflow. */
final class Amounts {
    private Amounts() {}

    static double positive(String flag, double value) {
        return notNegative(flag, Require.positive(flag, value));
    }

    static double notNegative(String flag, double value) {
        Require.notNegative(flag, value);
        return Require.that(
                value == 0 || (value >= 1e-12 && value <= 1e15),
                flag,
                value,
                "lie from 1e-12 to 1e15 (choose another unit)");
    }
}
