package org.fieldready.planner.internal.settings;

import java.util.List;

/** Settings of the season's stock. */
public final class StockSettings {
    public static final Setting<String> STOCK_RULE = Setting.choice(
            "stock_rule", List.of("service", "material", "cost"), "The rule that sets each stock target.");
    public static final Setting<Integer> DELIVERIES =
            Setting.whole("deliveries", 1, 1, 52, "Into how many deliveries the order is split.");

    static final List<Setting<?>> ALL = List.of(STOCK_RULE, DELIVERIES);

    private StockSettings() {}
}
