package org.fieldready.planner.internal.steps.reliability;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fieldready.models.internal.life.FalseDiscoveryRate;
import org.fieldready.models.internal.life.MixtureFit;
import org.fieldready.models.internal.life.WeakShare;
import org.fieldready.planner.internal.steps.forecast.Estimates;
import org.fieldready.planner.internal.steps.history.PartHistory;
import org.jspecify.annotations.Nullable;

/**
 * What one life curve hides about a part's new pieces. Each finding stands beyond chance over all parts.
 *
 * @param kinds the life until each kind of damage, where the kinds come at different ages; else empty
 * @param weakShare null unless a minority of the pieces fails far earlier than the rest
 */
public record FailurePatterns(
        Map<String, LifeSummary> kinds, @Nullable MixtureFit weakShare) {
    public static final FailurePatterns NONE = new FailurePatterns(Map.of(), null);

    /** The closer look takes many fits, so only so many parts get it, the worst weak points first. */
    private static final int MOST_PARTS = 30;

    /** By part, for those that got the closer look. A weak share is sought only where one curve does not fit. */
    static Map<Integer, FailurePatterns> find(
            Estimates estimates, PartAnalysis analysis, List<PartReliability> parts, List<WeakPoint> worstFirst) {
        double kindsLimit = FalseDiscoveryRate.limit(parts.stream()
                .flatMap(part -> Stream.ofNullable(part.kindsPValue()))
                .mapToDouble(Double::doubleValue)
                .toArray());
        IntPredicate kindsDiffer =
                part -> Objects.requireNonNullElse(parts.get(part).kindsPValue(), 1.0) <= kindsLimit;
        IntPredicate fitsPoorly = part -> parts.get(part).misfit() != null;
        long tested = parts.stream()
                .filter(part -> part.ofNew().failures() >= MixtureFit.LEAST_FAILURES)
                .count();
        List<Integer> suspects = worstFirst.stream()
                .map(WeakPoint::part)
                .filter(kindsDiffer.or(fitsPoorly)::test)
                .limit(MOST_PARTS)
                .toList();
        return suspects.parallelStream().collect(Collectors.toMap(part -> part, part -> {
            PartHistory history = estimates.histories().of(part);
            return new FailurePatterns(
                    kindsDiffer.test(part) ? analysis.byKind(history) : Map.of(),
                    fitsPoorly.test(part)
                            ? WeakShare.of(
                                            history.lives(false),
                                            Reliability.CONFIDENCE,
                                            PartAnalysis.clump(history),
                                            FalseDiscoveryRate.FALSE_SHARE / tested)
                                    .orElse(null)
                            : null);
        }));
    }
}
