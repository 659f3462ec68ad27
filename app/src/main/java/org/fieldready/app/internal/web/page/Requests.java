package org.fieldready.app.internal.web.page;

import io.javalin.http.Context;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fieldready.app.internal.language.Language;
import org.fieldready.planner.internal.input.schema.Tables;
import org.fieldready.sheets.internal.json.Json;
import org.fieldready.sheets.internal.table.TableSchema;
import org.fieldready.sheets.internal.text.Text;

/** Reads a request's parameters, and writes addresses and downloads. */
public final class Requests {
    private Requests() {}

    /** Empty where it is absent. */
    public static String query(Context request, String name) {
        return Text.tidy(Objects.requireNonNullElse(request.queryParam(name), ""));
    }

    /** As it was typed; empty where it is absent. */
    public static String posted(Context request, String name) {
        return Objects.requireNonNullElse(request.formParam(name), "");
    }

    /** Every field that was sent. */
    public static Map<String, String> posted(Context request) {
        return posted(request, List.copyOf(request.formParamMap().keySet()));
    }

    /** Those of these fields that were sent. */
    public static Map<String, String> posted(Context request, List<String> names) {
        Map<String, String> values = new LinkedHashMap<>();
        names.stream()
                .filter(name -> request.formParam(name) != null)
                .forEach(name -> values.put(name, posted(request, name)));
        return values;
    }

    /** Those of the table's cells that were sent, from a form in the browser's language. */
    public static Map<String, String> cells(Context request, TableSchema table) {
        return cells(request, table, language(request));
    }

    public static Map<String, String> cells(Context request, TableSchema table, Language language) {
        Map<String, String> cells = posted(request, table.columnNames());
        cells.replaceAll((name, typed) -> language.untyped(table.column(name).orElseThrow(), typed));
        return cells;
    }

    /** The browser's. */
    public static Language language(Context request) {
        return Language.accepted(Objects.requireNonNullElse(request.header("Accept-Language"), ""));
    }

    /** The path's {@code {id}}. */
    public static long id(Context request) {
        return number(request.pathParam("id")).orElseThrow(() -> Failure.noSuch("page"));
    }

    public static Optional<Long> number(String text) {
        return text.matches("\\d{1,15}") ? Optional.of(Long.valueOf(text)) : Optional.empty();
    }

    /** The path's {@code {table}}. */
    public static TableSchema table(Context request) {
        return Tables.named(request.pathParam("table"))
                .filter(table -> !table.equals(Tables.SETTINGS))
                .orElseThrow(() -> Failure.noSuch("table"));
    }

    public static boolean isApi(Context request) {
        return request.path().startsWith("/api/");
    }

    /** Leaves out empty values. */
    public static String address(String path, Map<String, String> query) {
        String pairs = new TreeMap<>(query)
                .entrySet().stream()
                        .filter(pair -> !pair.getValue().isEmpty())
                        .map(pair -> pair.getKey() + "=" + URLEncoder.encode(pair.getValue(), StandardCharsets.UTF_8))
                        .collect(Collectors.joining("&"));
        return pairs.isEmpty() ? path : path + "?" + pairs;
    }

    /** The name must be ours, not a user's. */
    public static Context download(Context request, String fileName) {
        String type = switch (fileName.substring(fileName.lastIndexOf('.') + 1)) {
            case "html" -> "text/html; charset=utf-8";
            case "csv" -> "text/csv; charset=utf-8";
            case "json" -> "application/json";
            case "zip" -> "application/zip";
            case "xlsx" -> "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
            default -> "application/octet-stream";
        };
        return request.contentType(type).header("Content-Disposition", "attachment; filename=\"" + fileName + "\"");
    }

    public static void json(Context request, Object value) {
        request.contentType("application/json").result((Json.text(value) + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
