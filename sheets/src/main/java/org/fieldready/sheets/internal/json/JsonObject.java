package org.fieldready.sheets.internal.json;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keys beside their values, in order. A long list's rows are better made as records, which take less memory. */
public final class JsonObject {
    private final Map<String, @Nullable Object> entries = new LinkedHashMap<>();

    /** An enum's constant as it stands in JSON: "run-to-failure". */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** An empty optional is written as null, as is a number that is not finite. */
    public JsonObject put(String key, @Nullable Object value) {
        entries.put(key, value instanceof OptionalDouble number ? Double.valueOf(number.orElse(Double.NaN)) : value);
        return this;
    }

    /** A list, with an entry for each item. */
    public <T> JsonObject put(String key, Collection<T> items, Function<T, Object> entry) {
        return put(key, items.stream().map(entry).toList());
    }

    public JsonObject putAll(JsonObject more) {
        entries.putAll(more.entries);
        return this;
    }

    @JsonValue
    public Map<String, @Nullable Object> entries() {
        return entries;
    }
}
