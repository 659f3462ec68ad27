package org.fieldready.planner.internal.report.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fieldready.models.network.SiteService;
import org.fieldready.planner.internal.steps.stock.network.Goal;
import org.fieldready.planner.internal.steps.stock.network.PredictedService;
import org.fieldready.planner.internal.steps.stock.network.Resupply;
import org.fieldready.planner.internal.steps.stock.network.ServiceTotals;
import org.fieldready.planner.internal.steps.stock.network.Supply;
import org.fieldready.sheets.internal.json.JsonObject;
import org.jspecify.annotations.Nullable;

/** The result of the network command, and the key {@code resupply} of plan.json. */
public final class ResupplyJson {
    private record StockJson(
            String site,
            String part,
            int target,
            double backorders,
            @Nullable Double fillRate,
            @Nullable Double waitDays) {}

    private ResupplyJson() {}

    public static JsonObject of(Resupply resupply, List<String> assumptions) {
        Supply supply = resupply.supply();
        PredictedService planned = resupply.planned();
        Goal goal = resupply.goal();
        Resupply.Rival today = resupply.today();
        List<StockJson> stock = IntStream.range(0, supply.parts().size())
                .parallel()
                .mapToObj(part -> stock(resupply, part))
                .flatMap(List::stream)
                .toList();
        JsonObject wanted = new JsonObject()
                .put("kind", JsonObject.word(goal.kind()))
                .put("value", goal.kind() == Goal.Kind.EVALUATE ? null : goal.value());
        return new JsonObject()
                .put("goal", wanted)
                .put("cost", planned.cost())
                .put("lower_bound", resupply.lowerBound())
                .put("optimal", resupply.optimal())
                .put("pruned_parts", resupply.prunedParts())
                .put("backorders", planned.backorders())
                .put("fill_rate", planned.total().fillRate())
                .put("wait_days", planned.total().waitDays())
                .put("availability", planned.availability())
                .put("machines", supply.machines() > 0 ? supply.machines() : null)
                .put("today", today == null ? null : rival(today))
                .put("usual_rule", rival(resupply.usualRule()))
                .put(
                        "curve",
                        resupply.curve(),
                        at -> new JsonObject()
                                .put("cost", at.cost())
                                .put("backorders", at.backorders())
                                .put("availability", supply.availability(at.backorders())))
                .put("sites", IntStream.range(0, supply.tree().size()).boxed().toList(), site -> site(resupply, site))
                .put("stock", stock)
                .put("assumptions", assumptions);
    }

    private static JsonObject rival(Resupply.Rival rival) {
        return new JsonObject()
                .put("cost", rival.score().cost())
                .put("backorders", rival.score().backorders())
                .put("fill_rate", rival.score().total().fillRate())
                .put("availability", rival.score().availability())
                .put("cost_if_optimised", rival.sameForCost());
    }

    private static JsonObject site(Resupply resupply, int site) {
        ServiceTotals tally = resupply.planned().sites().get(site);
        return new JsonObject()
                .put("site", resupply.supply().fleet().sites().get(site).id())
                .put("pieces", tally.pieces())
                .put("cost", tally.cost())
                .put("backorders", resupply.planned().siteBackorders().get(site))
                .put("fill_rate", tally.fillRate())
                .put("wait_days", tally.waitDays());
    }

    private static List<StockJson> stock(Resupply resupply, int part) {
        String id = resupply.supply().fleet().parts().get(part).id();
        List<StockJson> lines = new ArrayList<>();
        for (StockRow row : StockRow.of(resupply, part, false)) {
            SiteService service = row.service();
            lines.add(new StockJson(
                    row.site().id(),
                    id,
                    row.level(),
                    service == null ? 0 : service.backorders(),
                    row.fillRate(),
                    row.waitDays()));
        }
        return lines;
    }
}
