package org.fieldready.app.internal.web.page;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fieldready.app.internal.language.Language;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.text.Words;

/** Names and times as the pages show them. */
public final class Wording {

    private static final Map<String, String> LABELS = Map.of(
            "service", "Service level",
            "as_of", "Plan from (as of)",
            "mtbf", "Time between failures",
            "cv", "Scatter (cv)",
            "decimal", "Decimal mark",
            "parent", "Supplied by");

    private static final Map<String, String> SINGULARS = Map.of(
            "stock",
            "stock line",
            "consumption",
            "store issue",
            "readings",
            "meter reading",
            "ledger",
            "stock movement",
            "purchases",
            "order line");

    private Wording() {}

    /** "lead_time_days" is "Lead time days". */
    public static String label(String name) {
        return LABELS.getOrDefault(name, Words.capital(name.replace('_', ' ').replace('-', ' ')));
    }

    public static String label(String name, Language language) {
        return language == Language.ENGLISH ? label(name) : language.label(name);
    }

    /** What one row of the table is called. */
    public static String one(String table) {
        return SINGULARS.getOrDefault(table, table.substring(0, table.length() - 1));
    }

    public static String stamp(Instant at, String author) {
        return stamp(at, author, Language.ENGLISH);
    }

    /** In the server's time zone. */
    public static String stamp(Instant at, String author, Language language) {
        ZonedDateTime local = at.atZone(ZoneId.systemDefault());
        String when = language.date(local.toLocalDate().toString()) + " "
                + local.toLocalTime().truncatedTo(ChronoUnit.MINUTES);
        return author.isEmpty() ? when : language.text("history.by", when, author);
    }

    /** A phrase for each cell that differs, such as "Meter: 98 → 980". */
    public static List<String> differences(Map<String, String> before, Map<String, String> after) {
        return differences("", before, after, Language.ENGLISH);
    }

    /** With the values as the language writes them in this table. */
    public static List<String> differences(
            String table, Map<String, String> before, Map<String, String> after, Language language) {
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(name -> !before.getOrDefault(name, "").equals(after.getOrDefault(name, "")))
                .map(name -> label(name, language) + ": " + cell(table, name, before, language) + " → "
                        + cell(table, name, after, language))
                .toList();
    }

    private static String cell(String table, String name, Map<String, String> cells, Language language) {
        String cell = cells.get(name);
        return cell == null
                ? language.text("history.empty")
                : Tables.named(table)
                        .flatMap(schema -> schema.column(name))
                        .map(column -> language.shown(column, cell))
                        .orElse(cell);
    }

    /** "Service level 0.99, Policy recommended". */
    public static String settings(Map<String, String> settings) {
        return settings.entrySet().stream()
                .map(pair -> label(pair.getKey()) + " " + (pair.getValue().isEmpty() ? "(default)" : pair.getValue()))
                .collect(Collectors.joining(", "));
    }
}
