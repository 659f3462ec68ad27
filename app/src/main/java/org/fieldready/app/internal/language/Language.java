package org.fieldready.app.internal.language;

import java.text.MessageFormat;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import org.fieldready.sheets.internal.cells.NumberParser;
import org.fieldready.sheets.internal.table.Column;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/** A language of the mechanic's pages: its words, and how it writes numbers and dates. */
public enum Language {
    ENGLISH("en", "uuuu-MM-dd"),
    GERMAN("de", "dd.MM.uuuu"),
    RUSSIAN("ru", "dd.MM.uuuu");

    private static final int MOST_DECIMALS = 6;
    private static final DateTimeFormatter TYPED_DATE =
            DateTimeFormatter.ofPattern("d.M.uuuu", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    private final String tag;
    private final DateTimeFormatter dates;

    @SuppressWarnings("ImmutableEnumChecker") // It is made by Map.copyOf.
    private final Map<String, String> patterns;

    Language(String tag, String dates) {
        this.tag = tag;
        this.dates = DateTimeFormatter.ofPattern(dates, Locale.ROOT);
        patterns = load(Locale.forLanguageTag(tag), List.of("messages", "season"));
    }

    private static Map<String, String> load(Locale locale, List<String> bundles) {
        Map<String, String> patterns = new HashMap<>();
        for (String name : bundles) {
            // With a fallback, English would give way to the language of the server's computer.
            ResourceBundle bundle = ResourceBundle.getBundle(
                    "org.fieldready.app.internal.language." + name,
                    locale,
                    ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
            // In the bundles an apostrophe is only that, where MessageFormat would take it as a quote.
            bundle.keySet()
                    .forEach(key -> patterns.put(key, bundle.getString(key).replace("'", "''")));
        }
        return Map.copyOf(patterns);
    }

    /** The most wanted of an Accept-Language header; English where it names none of these or cannot be read. */
    public static Language accepted(String header) {
        try {
            return Locale.LanguageRange.parse(header).stream()
                    .filter(range -> range.getWeight() > 0)
                    .flatMap(range -> Arrays.stream(values())
                            .filter(language -> (range.getRange() + "-").startsWith(language.tag + "-")))
                    .findFirst()
                    .orElse(ENGLISH);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return ENGLISH;
        }
    }

    public String tag() {
        return tag;
    }

    public boolean has(String key) {
        return patterns.containsKey(key);
    }

    /** The arguments are those of a {@link Message}. */
    public String text(String key, Object... arguments) {
        String pattern = Objects.requireNonNull(patterns.get(key), key);
        return MessageFormat.format(
                pattern, Arrays.stream(arguments).map(this::worded).toArray());
    }

    private String worded(Object argument) {
        if (argument instanceof Message message) {
            return message.in(this);
        }
        if (argument instanceof Number number) {
            return number(number.doubleValue());
        }
        return argument instanceof LocalDate date ? dates.format(date) : argument.toString();
    }

    /** What a column, a field or a table is called. One that no bundle has is called by its name. */
    public String label(String name) {
        return has("label." + name) ? text("label." + name) : Words.capital(name.replace('_', ' '));
    }

    /** A coded value, such as a kind of damage. A user's own category stays as it is. */
    public String choice(String value) {
        String key = "choice." + value.replace(' ', '_');
        return has(key) ? text(key) : value;
    }

    public String number(double value) {
        return number(value, 0, MOST_DECIMALS);
    }

    /** With cents only where the amount is small. */
    public String money(double amount, String currency) {
        int decimals = Math.abs(amount) < 100 && amount != Math.rint(amount) ? 2 : 0;
        return (number(amount, decimals, decimals) + " " + currency).strip();
    }

    private String number(double value, int fewestDecimals, int mostDecimals) {
        NumberFormat format = NumberFormat.getInstance(Locale.forLanguageTag(tag));
        format.setMinimumFractionDigits(fewestDecimals);
        format.setMaximumFractionDigits(mostDecimals);
        // Adding 0 turns -0 into 0.
        return format.format(value + 0.0);
    }

    /** From ISO form. Empty stays empty. */
    public String date(String iso) {
        return iso.isEmpty() ? "" : dates.format(LocalDate.parse(iso));
    }

    /** A stored cell as a list shows it. */
    public String shown(Column column, String cell) {
        return switch (column.kind()) {
            case DATE -> date(cell);
            case CHOICE, CATEGORY -> this == ENGLISH ? cell : choice(cell);
            default -> typed(column, cell);
        };
    }

    /** A stored cell as a form's field holds it. {@link #untyped} reads it back. */
    public String typed(Column column, String cell) {
        return column.kind().isNumber() ? decimal(cell) : cell;
    }

    /** A number in canonical text, with the language's decimal mark. */
    public String decimal(String plain) {
        return this == ENGLISH ? plain : plain.replace('.', ',');
    }

    /**
     * What was typed, rewritten where only the language says how to read it: 1,250 is one and a quarter in German and
     * Russian, and 1.250 is over a thousand in German. Anything else is left for the usual checks.
     */
    public String untyped(Column column, String typed) {
        String text = Text.tidy(typed);
        if (this != ENGLISH && column.kind().isNumber()) {
            return switch (new NumberParser().parse(text)) {
                case COMMA, UNCLEAR_COMMA -> text.contains(".") ? text : text.replace(',', '.');
                case UNCLEAR_POINT -> this == GERMAN ? text.replace(".", "") : text;
                default -> typed;
            };
        }
        try {
            boolean date = this != ENGLISH && column.kind() == Column.Kind.DATE;
            return date ? LocalDate.parse(text, TYPED_DATE).toString() : typed;
        } catch (DateTimeParseException otherForm) {
            return typed;
        }
    }
}
