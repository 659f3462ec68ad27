package org.fieldready.sheets.internal.table;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fieldready.sheets.internal.cells.DateOrder;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The settings that say how to read the input, as against how to plan. A later value replaces an earlier one. */
public final class Conventions {
    /** One such setting. No choices means any text. */
    public record Known(String name, List<String> choices, String help) {
        public Choice choice(String value) {
            return Choice.setting(name, value);
        }
    }

    public static final Known DATE_ORDER = new Known(
            "date_order", List.of("dmy", "mdy", "ymd"), "The order of day, month and year in a date such as 03/04/25.");
    public static final Known DECIMAL =
            new Known("decimal", List.of("point", "comma"), "The decimal mark in a number such as 1.234.");
    public static final Known ENCODING =
            new Known("encoding", List.of(), "The encoding of text files that are not Unicode, such as windows-1250.");
    public static final Known ISSUE_SIGN = new Known(
            "issue_sign",
            List.of("positive", "negative"),
            "The sign of a quantity that was used. The other sign is a return.");
    public static final Known METER_REPLACED = new Known(
            "meter_replaced",
            List.of(),
            "The machines whose meter was replaced and began again at 0, with commas between; or all.");
    public static final Known CONSUMPTION_GAPS = new Known(
            "consumption_gaps",
            List.of("zero", "unknown"),
            "What a month with no row in consumption means: no demand, or no record.");
    public static final Known INFLOWS = new Known(
            "inflows",
            List.of("returns", "receipts"),
            "What a positive quantity is, in a store whose issues are negative.");
    public static final Known LISTS_IN_CELLS = new Known(
            "lists_in_cells",
            List.of("yes", "no"),
            "Whether a comma or \"and\" in a repair's part or machine always separates several, or never does.");
    public static final Known PARTS_IN_TEXT = new Known(
            "parts_in_text", List.of("yes", "no"), "Whether the parts of a repair are to be found in its description.");
    public static final Known AS_ABOVE = new Known(
            "as_above", List.of("yes", "no"), "Whether a log's blank machine or date stands for the one above it.");
    public static final List<Known> ALL = List.of(
            DATE_ORDER,
            DECIMAL,
            ENCODING,
            ISSUE_SIGN,
            METER_REPLACED,
            CONSUMPTION_GAPS,
            INFLOWS,
            LISTS_IN_CELLS,
            PARTS_IN_TEXT,
            AS_ABOVE);

    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, String> columns = new LinkedHashMap<>();
    private final Map<String, String> tables = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> codes = new LinkedHashMap<>();

    /**
     * Takes one of {@link #ALL}, {@code column.OURS}, {@code table.OURS} or {@code value.COLUMN.THEIRS}.
     *
     * @return false where the name is none of these
     * @throws ProblemException where the value is not allowed
     */
    public boolean take(String name, String value) {
        String[] parts = name.split("[.: ]+", 2);
        String family = parts[0].toLowerCase(Locale.ROOT);
        if (family.equals("column") && parts.length == 1 && value.contains("=")) {
            mapColumn(value.substring(0, value.indexOf('=')), value.substring(value.indexOf('=') + 1));
        } else if (family.equals("column") && parts.length == 2) {
            mapColumn(parts[1], value);
        } else if (family.equals("table") && parts.length == 2) {
            tables.put(parts[1].toLowerCase(Locale.ROOT), value);
        } else if (family.equals("value") && parts.length == 2 && parts[1].contains(".")) {
            String[] columnAndWord = parts[1].split("\\.", 2);
            codes.computeIfAbsent(columnAndWord[0].toLowerCase(Locale.ROOT), key -> new LinkedHashMap<>())
                    .put(columnAndWord[1], value);
        } else {
            return takeKnown(name, value);
        }
        return true;
    }

    private boolean takeKnown(String name, String value) {
        for (Known known : ALL) {
            if (Text.wordKey(known.name).equals(Text.wordKey(name))) {
                if (!value.isEmpty()) {
                    values.put(known.name, checked(known, value));
                }
                return true;
            }
        }
        return false;
    }

    private static String checked(Known known, String value) {
        if (known.equals(ENCODING)) {
            try {
                return Charset.forName(value.matches("\\d{4}") ? "windows-" + value : value)
                        .name();
            } catch (IllegalArgumentException e) {
                throw new ProblemException(
                        "The encoding " + Text.quoted(value)
                                + " is not known. Try windows-1252, windows-1250 or windows-1251.",
                        e);
            }
        }
        if (known.choices.isEmpty()) {
            return value;
        }
        String word = value.equals(".") ? "point" : value.equals(",") ? "comma" : Text.wordKey(value);
        if (!known.choices.contains(word)) {
            throw new ProblemException(known.name + " must be one of " + String.join(", ", known.choices) + ", but is "
                    + Text.quoted(value) + ".");
        }
        return word;
    }

    public void mapColumn(String ours, String theirs) {
        String key = ours.strip().toLowerCase(Locale.ROOT);
        columns.remove(key);
        columns.put(key, theirs.strip());
    }

    /** Empty where it is not given. */
    public String value(Known known) {
        return values.getOrDefault(known.name, "");
    }

    public @Nullable DateOrder dateOrder() {
        return value(DATE_ORDER).isEmpty()
                ? null
                : DateOrder.valueOf(value(DATE_ORDER).toUpperCase(Locale.ROOT));
    }

    public @Nullable Charset encoding() {
        return value(ENCODING).isEmpty() ? null : Charset.forName(value(ENCODING));
    }

    /** From {@code ours} or {@code table.ours} to the user's header, which is empty to leave the column unread. */
    public Map<String, String> columns() {
        return columns;
    }

    /** Whether the user said where this column is, or to leave it unread, in any table. */
    public boolean mentions(String column) {
        return columns.keySet().stream().anyMatch(name -> name.equals(column) || name.endsWith("." + column));
    }

    /** From our table to the user's file or sheet. */
    public Map<String, String> tables() {
        return tables;
    }

    /** From the user's word to our value. */
    public Map<String, String> codes(String column) {
        return codes.getOrDefault(column, Map.of());
    }

    public List<String> codedColumns() {
        return new ArrayList<>(codes.keySet());
    }
}
