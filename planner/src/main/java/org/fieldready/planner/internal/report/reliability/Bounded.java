package org.fieldready.planner.internal.report.reliability;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.fieldready.models.life.Estimate;
import org.fieldready.sheets.internal.document.Columns;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.json.JsonObject;
import org.jspecify.annotations.Nullable;

/** An estimate with its confidence bounds, as tables and JSON show it: null stands for what is not known. */
record Bounded(
        @Nullable Double value,
        @Nullable Double low,
        @Nullable Double high) {
    static final Bounded NONE = new Bounded(null, null, null);

    static Bounded of(Estimate estimate) {
        return new Bounded(estimate.value(), LifeWords.orNull(estimate.low()), LifeWords.orNull(estimate.high()));
    }

    /** Three columns, with these heads. */
    static <T> UnaryOperator<Columns<T>> columns(
            Table.Kind kind, String value, String low, String high, Function<T, Bounded> figure) {
        return columns -> columns.add(value, kind, row -> figure.apply(row).value)
                .add(low, kind, row -> figure.apply(row).low)
                .add(high, kind, row -> figure.apply(row).high);
    }

    JsonObject json(String key) {
        return new JsonObject().put(key, value).put(key + "_low", low).put(key + "_high", high);
    }
}
