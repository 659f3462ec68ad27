package org.fieldready.planner.internal.report.reliability;

import java.util.List;
import org.fieldready.planner.internal.steps.reliability.LifeDifference;
import org.fieldready.planner.internal.steps.reliability.Requirement;
import org.fieldready.sheets.internal.text.Words;

/** Comparisons and requirements in plain words. */
final class FindingWords {
    private FindingWords() {}

    static String requirement(Requirement requirement) {
        return switch (requirement) {
            case FALLS_SHORT -> "falls short";
            case PROBABLY_SHORT -> "probably falls short";
            case PROBABLY_MET -> "probably reaches it";
            case MET -> "reaches it";
            case UNKNOWN -> "cannot be judged";
            case NOT_SET -> "";
        };
    }

    /** For a difference that stands. */
    static String difference(LifeDifference comparison) {
        Double ratio = comparison.lifeRatio();
        String others = switch (comparison.between()) {
            case NEW_AND_REPAIRED -> "new ones";
            case TYPES -> "on the other types";
            case SITES -> "at the other sites";
        };
        String pieces = switch (comparison.between()) {
            case NEW_AND_REPAIRED -> "Repaired pieces";
            case TYPES -> "Pieces on " + typeName(comparison.group());
            case SITES -> "Pieces at " + comparison.group();
        };
        String length = ratio == null
                ? (comparison.failures() < comparison.expected() ? "longer than " : "less long than ")
                : (ratio < 1 ? Words.significant(100 * ratio, 2) + " %" : Words.significant(ratio, 2) + " times")
                        + " as long as ";
        return pieces + " last " + length + others + ": " + Words.whole((double) comparison.failures())
                + " failed, where equal lives would give " + Words.number(Math.round(10 * comparison.expected()) / 10.0)
                + ".";
    }

    /** Empty where every comparison found a difference. */
    static String noDifference(List<LifeDifference> comparisons) {
        List<String> alike = comparisons.stream()
                .filter(comparison -> !comparison.differs())
                .map(comparison -> "between " + between(comparison.between()))
                .toList();
        return alike.isEmpty()
                ? ""
                : "The records show no difference beyond chance " + String.join(", or ", alike) + ".";
    }

    static String between(LifeDifference.Between between) {
        return switch (between) {
            case NEW_AND_REPAIRED -> "new and repaired pieces";
            case TYPES -> "machine types";
            case SITES -> "sites";
        };
    }

    static String typeName(String type) {
        return type.isEmpty() ? "machines with no type" : type;
    }
}
