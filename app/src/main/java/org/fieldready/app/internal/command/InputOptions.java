package org.fieldready.app.internal.command;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fieldready.planner.internal.input.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that reads a user's file. */
public final class InputOptions {
    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Override a row of the settings table.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--column",
            paramLabel = "OURS=THEIRS",
            description = "Read your header THEIRS as our column OURS, or TABLE.OURS.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--skip-bad-rows", description = "Go on without the rows that cannot be read, and list them.")
    private boolean skipBadRows;

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy|ymd",
            description = "How to read a date such as 03/04/25, where the column does not show it.")
    private @Nullable String dateOrder;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark in a number such as 1.234, where the file does not show it.")
    private @Nullable String decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of text files that are not Unicode, such as windows-1250.")
    private @Nullable String encoding;

    public ReadOptions readOptions() {
        Map<String, String> all = new LinkedHashMap<>(settings);
        putIfGiven(all, "date_order", dateOrder);
        putIfGiven(all, "decimal", decimal);
        putIfGiven(all, "encoding", encoding);
        return new ReadOptions(all, columns, skipBadRows);
    }

    private static void putIfGiven(Map<String, String> all, String name, @Nullable String value) {
        if (value != null) {
            all.put(name, value);
        }
    }
}
