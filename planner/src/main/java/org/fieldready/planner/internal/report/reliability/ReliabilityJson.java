package org.fieldready.planner.internal.report.reliability;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fieldready.models.internal.life.MixtureFit;
import org.fieldready.models.life.MeanCumulative;
import org.fieldready.models.life.RepairTrend;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.internal.steps.reliability.AvailabilityStep;
import org.fieldready.planner.internal.steps.reliability.Burden;
import org.fieldready.planner.internal.steps.reliability.DamageRecords;
import org.fieldready.planner.internal.steps.reliability.FailurePatterns;
import org.fieldready.planner.internal.steps.reliability.LifeDifference;
import org.fieldready.planner.internal.steps.reliability.Pareto;
import org.fieldready.planner.internal.steps.reliability.PartReliability;
import org.fieldready.planner.internal.steps.reliability.Reliability;
import org.fieldready.planner.internal.steps.reliability.Requirement;
import org.fieldready.planner.internal.steps.reliability.TypeReliability;
import org.fieldready.planner.internal.steps.reliability.WeakPoint;
import org.fieldready.sheets.internal.json.JsonObject;
import org.jspecify.annotations.Nullable;

/** The reliability analysis in plan.json. */
final class ReliabilityJson {
    private ReliabilityJson() {}

    static void addPart(Reliability reliability, int part, JsonObject entry) {
        PartReliability record = reliability.parts().get(part);
        Pareto causes = reliability.damage().causes();
        Pareto kinds = reliability.damage().kinds();
        FailurePatterns patterns = reliability.patternsOf(part);
        Map<String, JsonObject> byDamage = new TreeMap<>();
        patterns.kinds()
                .forEach((kind, lives) ->
                        byDamage.put(kind, LifeFigures.of(lives).json()));
        JsonObject findings = new JsonObject()
                .put("required_life", key(record.requirement()))
                .put("required_mean_life", key(record.meanRequirement()))
                .put("poor_fit", record.misfit() != null)
                .put("weak_share", early(patterns.weakShare()))
                .put("lives_by_damage", byDamage)
                .put("comparisons", record.comparisons(), ReliabilityJson::compared)
                .put("causes", causes.ranked(causes.ofPart(part)))
                .put("damage", kinds.ranked(kinds.ofPart(part)));
        entry.put("life", LifeFigures.of(record.ofNew()).json())
                .put("life_repaired", LifeFigures.of(record.ofRepaired()).json())
                .put("reliability", findings)
                .put("consumption_index", record.index());
    }

    private static @Nullable String key(Requirement requirement) {
        return requirement == Requirement.NOT_SET ? null : JsonObject.word(requirement);
    }

    private static @Nullable JsonObject early(@Nullable MixtureFit mixture) {
        if (mixture == null) {
            return null;
        }
        MixtureFit.Component weak = mixture.components().get(0);
        return new JsonObject()
                .put("share", weak.share().value())
                .put("low", weak.share().low())
                .put("high", weak.share().high())
                .put("median_life", weak.life().quantile(0.5));
    }

    static void addTop(Plan plan, JsonObject json) {
        Reliability reliability = plan.reliability();
        json.put("weak_points", reliability.weakPoints(), point -> weak(plan, point));
        json.put("assemblies", assemblies(reliability.damage()));
        json.put("machine_types", reliability.types(), ReliabilityJson::ofType);
        json.put(
                "availability",
                reliability.types().stream()
                        .flatMap(type -> type.availability().stream().map(step -> step(type, step)))
                        .toList());
    }

    private static JsonObject compared(LifeDifference comparison) {
        return new JsonObject()
                .put("between", JsonObject.word(comparison.between()))
                .put("p_value", comparison.pValue())
                .put("differs", comparison.differs())
                .put("group", comparison.group())
                .put("failures", comparison.failures())
                .put("expected", comparison.expected())
                .put("life_ratio", comparison.lifeRatio());
    }

    private static JsonObject weak(Plan plan, WeakPoint point) {
        Burden burden = plan.reliability().parts().get(point.part()).burden();
        return new JsonObject()
                .put("part", plan.fleet().parts().get(point.part()).id())
                .put("failed_pieces", burden.pieces())
                .put("cost", burden.cost())
                .put("cost_share", point.costShare())
                .put("downtime_hours", burden.downtimeHours())
                .put("downtime_share", point.downtimeShare());
    }

    private static List<JsonObject> assemblies(DamageRecords damage) {
        return Stream.of(damage.causes(), damage.kinds())
                .flatMap(pareto -> pareto.ofAssembly().keySet().stream())
                .distinct()
                .sorted()
                .map(name -> new JsonObject()
                        .put("assembly", LifeWords.orNull(name))
                        .put("causes", counts(damage.causes(), name))
                        .put("damage", counts(damage.kinds(), name)))
                .toList();
    }

    private static Map<String, Integer> counts(Pareto pareto, String assembly) {
        return pareto.ranked(pareto.ofAssembly().getOrDefault(assembly, new int[0]));
    }

    private static JsonObject step(TypeReliability type, AvailabilityStep step) {
        return new JsonObject()
                .put("type", LifeWords.orNull(type.type()))
                .put("up_to", step.upTo())
                .put("availability", step.availability())
                .put("step_availability", step.stepAvailability())
                .put("machines", step.machines())
                .put("operating_hours", step.operatingHours())
                .put("downtime_hours", step.downtimeHours())
                .put("care_hours", step.careHours());
    }

    private static JsonObject ofType(TypeReliability type) {
        RepairTrend trend = type.trend();
        return new JsonObject()
                .put("type", LifeWords.orNull(type.type()))
                .put("unit", type.clock().unit())
                .put("machines", type.machines())
                .put("breakdowns", type.breakdowns())
                .put("availability", type.overallAvailability())
                .put("use_between_failures", type.useBetweenFailures())
                .put("mtbf_hours", type.hoursBetweenFailures())
                .put("mean_repair_hours", type.repairHours())
                .put("mean_downtime_hours", type.downtimeHours())
                .put("trend", trend == null ? null : trend(trend, type.trendStands()))
                .put("mean_cumulative", type.breakdownsByAge(), ReliabilityJson::point);
    }

    private static JsonObject trend(RepairTrend trend, boolean stands) {
        return new JsonObject()
                .put("direction", !stands ? "none" : trend.score() > 0 ? "rising" : "falling")
                .put("score", trend.score())
                .put("p_value", trend.pValue());
    }

    private static JsonObject point(MeanCumulative point) {
        return new JsonObject()
                .put("use", point.age())
                .put("machines", point.machines())
                .put("breakdowns", point.repairs())
                .put("low", point.low(Reliability.CONFIDENCE))
                .put("high", point.high(Reliability.CONFIDENCE));
    }
}
