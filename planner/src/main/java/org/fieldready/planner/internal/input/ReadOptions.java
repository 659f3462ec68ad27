package org.fieldready.planner.internal.input;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What the user said about reading, over whatever the {@code settings} table says.
 *
 * @param settings as given by {@code --set name=value}; the flags that settle an ambiguity are settings too
 * @param columns from our name, or {@code table.name}, to the user's header
 * @param skipBadRows whether to go on without the rows that cannot be read
 */
public record ReadOptions(Map<String, String> settings, Map<String, String> columns, boolean skipBadRows) {
    public static final ReadOptions DEFAULT = new ReadOptions(Map.of(), Map.of(), false);

    public ReadOptions withSetting(String name, String value) {
        return new ReadOptions(with(settings, name, value), columns, skipBadRows);
    }

    public ReadOptions withColumn(String ours, String theirs) {
        return new ReadOptions(settings, with(columns, ours, theirs), skipBadRows);
    }

    public ReadOptions skippingBadRows() {
        return new ReadOptions(settings, columns, true);
    }

    private static Map<String, String> with(Map<String, String> map, String key, String value) {
        Map<String, String> changed = new LinkedHashMap<>(map);
        changed.put(key, value);
        return changed;
    }
}
