package org.fieldready.app.internal.calculators.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fieldready.models.policy.Comparison;
import org.fieldready.models.policy.Costs;
import org.fieldready.models.policy.Method;
import org.fieldready.models.policy.Optimum;
import org.fieldready.models.policy.PublishedRules;
import org.fieldready.sheets.internal.json.JsonObject;
import org.jspecify.annotations.Nullable;

/** The command's JSON. The first keys are those of the chosen method. */
public final class PolicyJson {
    private PolicyJson() {}

    /** With no life, the basis is "questions", and the method is the published one. */
    public static JsonObject of(PolicyCase part, Optional<Comparison> exact) {
        JsonObject chosen = exact.map(found -> row(found.method(), found.chosen(), found))
                .orElseGet(() -> row(part.publishedMethod(), Optional.empty(), null, null));
        return chosen.put("basis", exact.isPresent() ? "exact" : "questions")
                .put("planned_cost", part.costs().map(Costs::planned))
                .put("failure_cost", part.costs().map(Costs::failure))
                .put("cost_ratio", part.costs().map(Costs::ratio))
                .put("methods", exact.map(found -> rows(part, found)).orElse(List.of()))
                .put("published", published(part));
    }

    private static List<JsonObject> rows(PolicyCase part, Comparison exact) {
        List<JsonObject> rows = new ArrayList<>(List.of(
                row(Method.RUN_TO_FAILURE, Optional.empty(), exact),
                row(Method.FIXED_INTERVAL, exact.fixedInterval(), exact)));
        if (part.inspection().isPresent()) {
            rows.add(row(Method.INSPECTION, exact.inspection(), exact));
        }
        return rows;
    }

    /** A method at its best. With no interval that saves anything, it is running to failure. */
    private static JsonObject row(Method method, Optional<Optimum> best, Comparison exact) {
        double costRate = best.map(Optimum::costRate).orElse(exact.runToFailureRate());
        return row(method, best, costRate, best.map(Optimum::saving).orElse(0.0));
    }

    private static JsonObject row(
            Method method, Optional<Optimum> best, @Nullable Double costRate, @Nullable Double saving) {
        return new JsonObject()
                .put("method", JsonObject.word(method))
                .put("interval", best.map(Optimum::interval))
                .put("cost_rate", costRate)
                .put("saving", saving)
                .put(
                        "near_best",
                        best.map(found ->
                                new JsonObject().put("low", found.shortest()).put("high", found.longest())));
    }

    private static JsonObject published(PolicyCase part) {
        Optional<PublishedRules.FixedInterval> fixed = part.publishedFixedInterval();
        boolean isFixed = part.publishedMethod() == Method.FIXED_INTERVAL;
        JsonObject questions = new JsonObject()
                .put("inspectable", part.inspectable())
                .put("redundant", part.redundant())
                .put("failure_costs_double", part.costsDouble());
        return new JsonObject()
                .put("method", JsonObject.word(part.publishedMethod()))
                .put("interval", part.publishedInterval())
                .put("share_of_mean", part.publishedShare())
                .put("reliability", isFixed ? fixed.map(PublishedRules.FixedInterval::reliability) : null)
                .put("cost_rate", part.publishedCostRate())
                .put("questions", questions)
                .put("fixed_interval", fixed.map(rule -> fixedRule(part, rule)))
                .put("inspection", part.inspectionRatio().map(ratio -> inspectionRule(part, ratio)));
    }

    private static JsonObject fixedRule(PolicyCase part, PublishedRules.FixedInterval rule) {
        return new JsonObject()
                .put("interval", part.inUse(rule.shareOfMean()))
                .put("share_of_mean", rule.shareOfMean())
                .put("reliability", rule.reliability())
                .put("criterion", rule.criterion())
                .put("pays", rule.criterion() < part.costs().orElseThrow().ratio());
    }

    private static JsonObject inspectionRule(PolicyCase part, double ratio) {
        return new JsonObject()
                .put("inspection_ratio", ratio)
                .put("share_of_mean", part.publishedInspectionShare())
                .put("interval", part.publishedInspectionShare().flatMap(part::inUse));
    }
}
