package org.fieldready.sheets.internal.text;

import java.math.MathContext;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tidies, compares and quotes what users typed. */
public final class Text {
    private static final Set<String> EMPTY_WORDS = Set.of(
            "na",
            "n/a",
            "n.a.",
            "n.a",
            "#n/a",
            "#nv",
            "#н/д",
            "<na>",
            "nan",
            "nat",
            "null",
            "\\n",
            "none",
            "nil",
            "-",
            "--",
            "---",
            "–",
            "—",
            "−",
            "?",
            "00.00.0000",
            "0000-00-00",
            "(blank)",
            "(empty)",
            "(null)",
            "(leer)",
            "k.a.",
            "k. a.",
            "n.v.",
            "н/д",
            "н.д.",
            "нет данных",
            "(пусто)");
    private static final Pattern ZERO_DECIMALS = Pattern.compile("(\\d+|\\d{1,3}([., '])\\d{3})(?!\\2)[.,]00?");
    private static final int LONGEST_EMPTY_WORD = 10;
    private static final int LONGEST_QUOTE = 60;
    private static final int SHORTEST_JOINED_WORD = 4;

    private Text() {}

    /** With composed accents, single plain spaces and no control characters. Unwraps {@code ="007"} and {@code '=x}, which keep a cell as text in a spreadsheet. */
    public static String tidy(String text) {
        if (text.length() > 2 && text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1) {
            return tidy(text.substring(2, text.length() - 1));
        }
        String unguarded = FormulaGuard.unguarded(text);
        if (unguarded.length() < text.length()) {
            return tidy(unguarded);
        }
        if (isPlain(text)) {
            return text;
        }
        StringBuilder tidy = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (isSpace(c)) {
                if (!tidy.isEmpty() && tidy.charAt(tidy.length() - 1) != ' ') {
                    tidy.append(' ');
                }
            } else if (!Character.isISOControl(c) && "\u200b\u200e\u200f\ufeff\u00ad\ufffe\uffff".indexOf(c) < 0) {
                tidy.append(c);
            }
        }
        return Normalizer.normalize(tidy, Normalizer.Form.NFC).strip();
    }

    private static boolean isPlain(String text) {
        char before = ' ';
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c < ' ' || c > '~' || (c == ' ' && before == ' ')) {
                return false;
            }
            before = c;
        }
        return before != ' ';
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    /** Whether tidy text is empty, or a way to write "nothing". */
    public static boolean meansEmpty(String text) {
        return text.isEmpty()
                || (text.length() <= LONGEST_EMPTY_WORD && EMPTY_WORDS.contains(text.toLowerCase(Locale.ROOT)));
    }

    /** Whether it is a cross or a tick. */
    public static boolean isTick(String tidy) {
        return tidy.length() == 1 && "xXхХ✓✔√+".contains(tidy);
    }

    /** Whether it is a spreadsheet's error value, such as #REF!. */
    public static boolean isFormulaError(String text) {
        return text.startsWith("#")
                && (text.endsWith("!") || text.endsWith("?") || text.matches("#{3,}"))
                && !text.contains(" ");
    }

    /** The same for ids that differ only by letter case, letter width or spaces. */
    public static String idKey(String tidy) {
        return widthFolded(tidy).replace(" ", "").toLowerCase(Locale.ROOT);
    }

    /** 501 for 501.0 and 501,00, as a spreadsheet or a script may save a whole number. Any other text stays. */
    public static String withoutZeroDecimals(String tidy) {
        Matcher whole = tidy.endsWith("0") ? ZERO_DECIMALS.matcher(tidy) : null;
        return whole != null && whole.matches() ? whole.group(1) : tidy;
    }

    /** The same for words that differ only by case, spaces, punctuation, or umlauts written out. */
    public static String wordKey(String text) {
        String small = widthFolded(text).toLowerCase(Locale.ROOT);
        StringBuilder key = new StringBuilder(small.length());
        for (int at = 0; at < small.length(); at++) {
            char c = small.charAt(at);
            switch (c) {
                case 'ä' -> key.append("ae");
                case 'ö' -> key.append("oe");
                case 'ü' -> key.append("ue");
                case 'ß' -> key.append("ss");
                case 'ё' -> key.append('е');
                case '#', '№' -> key.append("no");
                default -> {
                    if (Character.isLetterOrDigit(c) || c == '%' || Character.getType(c) == Character.CURRENCY_SYMBOL) {
                        key.append(c);
                    }
                }
            }
        }
        return key.toString();
    }

    /** What a key may be without this ending, and without the letters that join German words. None if it lacks the ending. */
    public static List<String> withoutEnding(String key, String ending) {
        if (!key.endsWith(ending)) {
            return List.of();
        }
        String stem = key.substring(0, key.length() - ending.length());
        List<String> stems = new ArrayList<>(List.of(stem));
        for (String joint : List.of("n", "s", "e", "en")) {
            if (stem.endsWith(joint) && stem.length() - joint.length() >= SHORTEST_JOINED_WORD) {
                stems.add(stem.substring(0, stem.length() - joint.length()));
            }
        }
        return stems;
    }

    /** With full-width letters and digits as ordinary ones. */
    public static String widthFolded(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 0x300 && (text.charAt(at) < 0x400 || text.charAt(at) > 0x4ff)) {
                return Normalizer.normalize(text, Normalizer.Form.NFKC);
            }
        }
        return text;
    }

    /** In quotes, tidied, and cut short where it is long. */
    public static String quoted(String text) {
        String tidy = tidy(text);
        return "\"" + (tidy.length() > LONGEST_QUOTE ? tidy.substring(0, LONGEST_QUOTE) + "…" : tidy) + "\"";
    }

    /** With a decimal point, no exponent and no needless zeros; reads back as the same number. */
    public static String plain(double number) {
        return Decimals.plain(number, MathContext.UNLIMITED.getPrecision());
    }

    /** " Did you mean x?" where one of the candidates is close, else empty. */
    public static String didYouMean(String typed, Collection<String> candidates) {
        String best = nearest(typed, candidates);
        return best.isEmpty() ? "" : " Did you mean " + quoted(best) + "?";
    }

    /** The candidate that is close enough to suggest, else empty. */
    public static String nearest(String typed, Collection<String> candidates) {
        return closest(typed, candidates, Math.min(3, wordKey(typed).length() / 3), true);
    }

    /** The candidate that it differs from by a slip of the hand, else empty. */
    public static String misspelled(String typed, Collection<String> candidates) {
        return closest(typed, candidates, Math.min(2, (wordKey(typed).length() - 2) / 3), false);
    }

    private static String closest(String typed, Collection<String> candidates, int edits, boolean mayBeShortened) {
        String key = wordKey(typed);
        String best = "";
        int bestDistance = 1 + edits;
        for (String candidate : candidates) {
            String other = wordKey(candidate);
            int distance = Math.abs(key.length() - other.length()) < bestDistance ? distance(key, other) : bestDistance;
            if (mayBeShortened
                    && key.length() >= 4
                    && other.length() >= 4
                    && (other.startsWith(key) || key.startsWith(other))) {
                distance = Math.min(distance, 1);
            }
            if (distance < bestDistance) {
                best = candidate;
                bestDistance = distance;
            }
        }
        return best;
    }

    /** Levenshtein's edit distance. */
    private static int distance(String a, String b) {
        int[] costs = new int[b.length() + 1];
        Arrays.setAll(costs, at -> at);
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = costs[0];
            costs[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = costs[j];
                costs[j] = Math.min(replaced, 1 + Math.min(costs[j], costs[j - 1]));
            }
        }
        return costs[b.length()];
    }
}
