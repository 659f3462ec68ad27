package org.fieldready.planner.internal.report.reliability;

import java.util.OptionalDouble;
import org.fieldready.models.internal.life.MixtureFit;
import org.fieldready.models.life.Estimate;
import org.fieldready.models.life.FitCheck;
import org.fieldready.models.life.LifeEstimate;
import org.fieldready.planner.internal.steps.reliability.WearPattern;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** A fitted life in plain words, for the plan and for the life command. The unit may be empty. */
record LifeWords(String unit) {

    /** An estimate, to two digits. */
    String age(double age) {
        return (Words.significant(age, 2) + " " + unit).strip();
    }

    /** "Wears out: 9 in 10 last past 1,400 ha." */
    String headline(LifeEstimate.Fitted fit) {
        String pattern = pattern(fit);
        String b10 = fit.b10().value() > 0
                ? "9 in 10 last past " + age(fit.b10().value())
                : "over 1 in 10 would fail at once, so this model does not suit";
        return (pattern.isEmpty() ? Words.capital(b10) : pattern + ": " + b10) + ".";
    }

    /** Empty for a model whose shape does not say whether the hazard rises. */
    static String pattern(LifeEstimate.Fitted fit) {
        return switch (WearPattern.of(fit)) {
            case WEARS_OUT -> "Wears out";
            case FAILS_EARLY -> "Fails early rather than by wear";
            case ANY_AGE -> "Fails at any age alike";
            case UNCLEAR -> "No clear sign of wear";
            case NOT_SHOWN -> "";
        };
    }

    /** "from 1,200 to 1,600 ha". */
    String range(Estimate age) {
        if (age.high().isEmpty()) {
            return age.low().isEmpty()
                    ? "anything"
                    : "anything above " + age(age.low().getAsDouble());
        }
        String high = age(age.high().getAsDouble());
        return age.low().isEmpty()
                ? "anything up to " + high
                : "from " + Words.significant(age.low().getAsDouble(), 2) + " to " + high;
    }

    /** "About 23 % of the pieces (from 18 to 29 %) are weaker: …". */
    String populations(MixtureFit fit) {
        MixtureFit.Component weak = fit.components().get(0);
        Estimate share = weak.share();
        return "About " + Words.significant(100 * share.value(), 2) + " % of the pieces (from "
                + Words.significant(100 * share.low().orElse(0), 2) + " to "
                + Words.significant(100 * share.high().orElse(1), 2) + " %) are weaker: half of those fail by "
                + age(weak.life().quantile(0.5)) + ", and half of the others by "
                + age(fit.components().get(1).life().quantile(0.5)) + ".";
    }

    /** A table of estimates with their bounds, to be filled by {@link #addEstimate}. */
    static Table.Builder estimates(String title) {
        return Table.titled(title)
                .column("Figure", Table.Kind.TEXT)
                .column("Estimate", Table.Kind.PRECISE)
                .column("Low", Table.Kind.PRECISE)
                .column("High", Table.Kind.PRECISE);
    }

    static void addEstimate(Table.Builder table, String name, Estimate estimate) {
        table.row(name, estimate.value(), orNull(estimate.low()), orNull(estimate.high()));
    }

    String misfit(FitCheck check) {
        return "From " + Words.significant(check.from(), 2) + " to " + age(check.to()) + " there were "
                + Words.count(Math.round(check.observed()), "failure") + " where the fitted life expects "
                + Words.significant(check.expected(), 2) + " (" + chance(check.pValue())
                + "). That often means a mixed population: two makes, batches, uses or ways of failing.";
    }

    static String chance(double pValue) {
        return pValue < 0.001 ? "p < 0.001" : "p = " + Words.significant(pValue, 2);
    }

    /** "Age (ha)". */
    String inUnit(String column) {
        return Words.inUnit(column, unit);
    }

    static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }

    static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }

    /** A mean or spread can overflow where the shape is tiny. */
    static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
