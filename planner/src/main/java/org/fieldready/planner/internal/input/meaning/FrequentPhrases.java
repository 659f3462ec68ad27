package org.fieldready.planner.internal.input.meaning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fieldready.planner.internal.input.meaning.PartNames.Found;
import org.fieldready.planner.internal.input.meaning.Token.Role;
import org.fieldready.sheets.internal.text.Text;

/** Proposes a parts list from a log's texts: the things that several rows say were replaced. */
final class FrequentPhrases {
    private static final int FEWEST_ROWS = 2;

    /** In a long log, a phrase must also be in one of so many rows, or chance repeats would fill the list. */
    private static final int ONE_ROW_IN = 1000;

    /** So few rows may well name each part only once. */
    private static final int SHORT_LOG = 100;

    private static final double TELLING_SHARE = 0.2;
    private static final int MOST_WORDS = 4;

    /** In so many different texts, a word that nearly all have is the machine's name or the writer's. */
    private static final int TEXTS_FOR_A_SIGNATURE = 8;

    /** Russian puts the part in the genitive after these, which is not how it is listed. */
    private static final WordList BEFORE_GENITIVE = new WordList("text.of");

    /** Sizes, prices and remarks. */
    private static final Pattern ASIDE = Pattern.compile("\\([^()]*\\)");

    private static final Pattern GERMAN_ADJECTIVE =
            Pattern.compile("(\\p{Ll}+|(Ver|Zer|Ent|Ge|\\p{L}{2,5}ge)\\p{L}{3,}(t|en)|\\p{L}+end)e[mnrs]?");
    private static final Pattern GERMAN_PARTICIPLE = Pattern.compile("(\\p{Ll}{0,5}ge|ent|ver|zer)\\p{Ll}{2,}t");

    private static final class Phrase {
        final Map<String, Integer> spellings = new TreeMap<>();
        int rows;
        int rowsSayingReplaced;

        /** Whether some row's verb is about this very phrase. */
        boolean saidReplaced;

        /** Whether some row says nothing else. */
        boolean standsAlone;

        /** The commonest spelling; of equals the shortest, which is most often the singular. */
        String name() {
            return spellings.keySet().stream()
                    .min(Comparator.<String>comparingInt(name -> -spellings.getOrDefault(name, 0))
                            .thenComparingInt(String::length))
                    .orElseThrow();
        }

        boolean soundsLikeAPart() {
            return Token.PARTS.occursIn(name());
        }
    }

    private final Map<String, Phrase> phrasesByKey = new TreeMap<>();

    /** The names of the machines, with and without their numbers. */
    private final Set<String> machines;

    private final Set<String> signature = new HashSet<>();
    private int rows;
    private int rowsSayingReplaced;

    /** Takes each different text, and how many rows have it. */
    FrequentPhrases(List<String> texts, int[] counts, List<String> machines) {
        this.machines = machines.stream()
                .flatMap(name -> Stream.of(name, name.replaceAll("[\\d\\s-]+$", "")))
                .map(Text::wordKey)
                .collect(Collectors.toSet());
        List<List<Token>> tokens = texts.stream()
                .map(text -> Token.of(ASIDE.matcher(text).replaceAll(" ")))
                .toList();
        findSignature(tokens);
        for (int at = 0; at < counts.length; at++) {
            if (counts[at] > 0) {
                add(tokens.get(at), counts[at]);
            }
        }
    }

    private void findSignature(List<List<Token>> texts) {
        Map<String, Long> counts = texts.stream()
                .flatMap(text -> text.stream().map(Token::key).distinct())
                .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
        counts.forEach((key, count) -> {
            if (count >= Math.max(TEXTS_FOR_A_SIGNATURE, 0.7 * texts.size()) && !Token.PARTS.has(key)) {
                signature.add(key);
            }
        });
    }

    private void add(List<Token> text, int count) {
        rows += count;
        List<Found> phrases = new ArrayList<>();
        Map<String, String> written = new HashMap<>();
        for (int from = 0, at = 0; at <= text.size(); at++) {
            if (at < text.size() && mayName(text, at)) {
                continue;
            }
            List<Token> words = text.subList(from, at);
            if (words.size() <= MOST_WORDS
                    && words.stream().anyMatch(word -> word.key().matches(".*\\p{L}{3}.*"))
                    && !machines.contains(words.stream().map(Token::key).collect(Collectors.joining()))) {
                phrases.add(new Found(PartNames.unordered(words), from, at));
                written.put(PartNames.unordered(words), asName(words, isInflected(text, from, at)));
            }
            from = at + 1;
        }
        WorkText job = new WorkText(text, phrases);
        int saying = job.saysReplaced() ? count : 0;
        rowsSayingReplaced += saying;
        List<String> said = job.saidReplaced();
        for (Mention replaced : job.replaced()) {
            Phrase phrase = phrasesByKey.computeIfAbsent(replaced.id(), key -> new Phrase());
            phrase.rows += count;
            phrase.rowsSayingReplaced += saying;
            phrase.saidReplaced |= said.contains(replaced.id());
            phrase.standsAlone |= phrases.size() == 1 && text.stream().noneMatch(Token::isParticiple);
            phrase.spellings.merge(written.getOrDefault(replaced.id(), ""), count, Integer::sum);
        }
    }

    private boolean mayName(List<Token> text, int at) {
        Token word = text.get(at);
        boolean beforeNoun = at + 1 < text.size()
                && text.get(at + 1).role() == Role.WORD
                && text.get(at + 1).text().matches("\\p{Lu}\\p{Ll}+");
        boolean describes = word.isParticiple()
                || (word.key().endsWith("ing")
                        && at > 0
                        && Token.PARTS.has(text.get(at - 1).key()))
                || (beforeNoun ? GERMAN_ADJECTIVE : GERMAN_PARTICIPLE)
                        .matcher(word.text())
                        .matches();
        boolean ofMachine = machines.contains(word.key())
                || signature.contains(word.key())
                || !Text.misspelled(word.key(), signature).isEmpty();
        return word.role() == Role.WORD && (Token.PARTS.has(word.key()) || !(describes || ofMachine));
    }

    /** After a count, after "замена" and what is joined to its object, or with the accusative's ending. */
    private static boolean isInflected(List<Token> text, int from, int to) {
        int verb = from - 1;
        while (verb >= 0 && !text.get(verb).role().isVerb() && text.get(verb).role() != Role.STOP) {
            verb--;
        }
        return (from > 0 && text.get(from - 1).role() == Role.NUMBER)
                || (verb >= 0 && BEFORE_GENITIVE.has(text.get(verb).key()))
                || text.subList(from, to).stream().anyMatch(word -> word.key().matches(".*[ую]"));
    }

    /** With a capital first. Other capitals stay, as in "ремень ГРМ", unless it is all capitals. */
    private static String asName(List<Token> words, boolean inflected) {
        List<String> texts = words.stream().map(Token::text).toList();
        String name = String.join(" ", inflected ? Nominative.of(texts) : texts);
        String rest = name.substring(1);
        return name.substring(0, 1).toUpperCase(Locale.ROOT)
                + (name.chars().anyMatch(Character::isLowerCase) ? rest : rest.toLowerCase(Locale.ROOT));
    }

    private boolean isFrequent(Phrase phrase) {
        return phrase.rows >= Math.max(FEWEST_ROWS, rows / ONE_ROW_IN);
    }

    /** Whether the frequent phrases would leave most replacements with no part. */
    private boolean repeatsLittle() {
        return 2
                        * phrasesByKey.values().stream()
                                .filter(phrase -> isFrequent(phrase) && phrase.saidReplaced)
                                .mapToInt(phrase -> phrase.rowsSayingReplaced)
                                .sum()
                < rowsSayingReplaced;
    }

    /** In a log that says when something was replaced, a phrase that seldom is, such as "jump start", is no part. */
    private boolean isPart(Phrase phrase) {
        if (rowsSayingReplaced >= TELLING_SHARE * rows) {
            return phrase.rowsSayingReplaced >= TELLING_SHARE * phrase.rows
                    && (phrase.saidReplaced || phrase.soundsLikeAPart());
        }
        return phrase.saidReplaced || phrase.soundsLikeAPart() || phrase.standsAlone;
    }

    /** The most frequent first. Of "Fanbelt" and "Fan belt", only one. */
    List<String> names() {
        Set<String> seen = new HashSet<>();
        boolean repeatsLittle = repeatsLittle();
        return phrasesByKey.values().stream()
                .filter(phrase -> isFrequent(phrase)
                        || (rows <= SHORT_LOG && phrase.saidReplaced && (repeatsLittle || phrase.soundsLikeAPart())))
                .filter(this::isPart)
                .sorted(Comparator.comparingInt(phrase -> -phrase.rows))
                .map(Phrase::name)
                .filter(name -> seen.add(Stems.of(Text.wordKey(name))))
                .toList();
    }
}
