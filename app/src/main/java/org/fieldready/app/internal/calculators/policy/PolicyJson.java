package org.fieldready.app.internal.calculators.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fieldready.models.policy.Comparison;
import org.fieldready.models.policy.Costs;
import org.fieldready.models.policy.Method;
import org.fieldready.models.policy.Optimum;
import org.fieldready.planner.internal.report.maintenance.MethodNames;
import org.jspecify.annotations.Nullable;

/**
 * The command's JSON. The first keys are those of the chosen method.
 *
 * @param basis "exact", or "questions" where no life is given and the method is the published one
 */
public record PolicyJson(
        String method,
        @Nullable Double interval,
        @Nullable Double costRate,
        @Nullable Double saving,
        @Nullable Range nearBest,
        String basis,
        @Nullable Double plannedCost,
        @Nullable Double failureCost,
        @Nullable Double costRatio,
        List<Row> methods,
        Published published) {

    public record Range(double low, @Nullable Double high) {}

    /** A method at its best. With no interval that saves anything, it is running to failure. */
    public record Row(
            String method,
            @Nullable Double interval,
            double costRate,
            double saving,
            @Nullable Range nearBest) {}

    public record Published(
            String method,
            @Nullable Double interval,
            @Nullable Double shareOfMean,
            @Nullable Double reliability,
            @Nullable Double costRate,
            Answers questions,
            @Nullable FixedRule fixedInterval,
            @Nullable InspectionRule inspection) {}

    public record Answers(
            boolean inspectable,
            boolean redundant,
            @Nullable Boolean failureCostsDouble) {}

    public record FixedRule(double interval, double shareOfMean, double reliability, double criterion, boolean pays) {}

    public record InspectionRule(
            double inspectionRatio,
            @Nullable Double shareOfMean,
            @Nullable Double interval) {}

    public static PolicyJson of(PolicyCase part, Optional<Comparison> exact) {
        Optional<Row> chosen = exact.map(found -> row(found.method(), found.chosen(), found));
        return new PolicyJson(
                MethodNames.key(exact.map(Comparison::method).orElse(part.publishedMethod())),
                chosen.map(Row::interval).orElse(null),
                chosen.map(Row::costRate).orElse(null),
                chosen.map(Row::saving).orElse(null),
                chosen.map(Row::nearBest).orElse(null),
                exact.isPresent() ? "exact" : "questions",
                part.costs().map(Costs::planned).orElse(null),
                part.costs().map(Costs::failure).orElse(null),
                part.costs().map(Costs::ratio).orElse(null),
                exact.map(found -> rows(part, found)).orElse(List.of()),
                published(part));
    }

    static List<Row> rows(PolicyCase part, Comparison exact) {
        List<Row> rows = new ArrayList<>(List.of(
                row(Method.RUN_TO_FAILURE, Optional.empty(), exact),
                row(Method.FIXED_INTERVAL, exact.fixedInterval(), exact)));
        if (part.inspection().isPresent()) {
            rows.add(row(Method.INSPECTION, exact.inspection(), exact));
        }
        return rows;
    }

    private static Row row(Method method, Optional<Optimum> best, Comparison exact) {
        String key = MethodNames.key(method);
        return best.map(found -> new Row(key, found.interval(), found.costRate(), found.saving(), range(found)))
                .orElseGet(() -> new Row(key, null, exact.runToFailureRate(), 0, null));
    }

    private static Range range(Optimum best) {
        return new Range(
                best.shortest(), best.longest().isPresent() ? best.longest().getAsDouble() : null);
    }

    private static Published published(PolicyCase part) {
        Optional<FixedRule> fixed = part.publishedFixedInterval()
                .map(rule -> new FixedRule(
                        part.inUse(rule.shareOfMean()).orElseThrow(),
                        rule.shareOfMean(),
                        rule.reliability(),
                        rule.criterion(),
                        rule.criterion() < part.costs().orElseThrow().ratio()));
        return new Published(
                MethodNames.key(part.publishedMethod()),
                part.publishedInterval().orElse(null),
                part.publishedShare().orElse(null),
                fixed.filter(rule -> part.publishedMethod() == Method.FIXED_INTERVAL)
                        .map(FixedRule::reliability)
                        .orElse(null),
                part.publishedCostRate().orElse(null),
                new Answers(
                        part.inspectable(), part.redundant(), part.costsDouble().orElse(null)),
                fixed.orElse(null),
                part.inspectionRatio()
                        .map(ratio -> new InspectionRule(
                                ratio,
                                part.publishedInspectionShare().orElse(null),
                                part.publishedInspectionShare()
                                        .flatMap(part::inUse)
                                        .orElse(null)))
                        .orElse(null));
    }
}
