package org.fieldready.planner.internal.input.meaning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fieldready.planner.internal.input.meaning.StoredLists.ListedPart;
import org.fieldready.planner.internal.input.meaning.Token.Role;
import org.fieldready.sheets.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Finds the listed parts in a text, by number or name, in any inflection and word order, longest name first. */
final class PartNames {
    /** A part named by the tokens from {@code from} up to, but not including, {@code to}. */
    record Found(String id, int from, int to) {}

    /** Stands for the id where several parts have the name. */
    static final String SEVERAL = "";

    /** A shorter figure in a text is more likely a count or a size than a part's number. */
    private static final int SHORTEST_NUMBER = 4;

    private static final int MOST_WORDS = 8;

    private final Map<String, String> inOrder = new HashMap<>();
    private final Map<String, String> inAnyOrder = new HashMap<>();
    private int longest = 1;

    PartNames(List<ListedPart> parts) {
        for (ListedPart part : parts) {
            add(part.name(), part.id());
            add(part.id(), part.id());
        }
    }

    private void add(String name, String id) {
        List<Token> words =
                Token.of(name).stream().filter(token -> !token.isMark()).toList();
        if (words.isEmpty() || (name.length() < SHORTEST_NUMBER && name.chars().noneMatch(Character::isLetter))) {
            return;
        }
        // One more, as the text may write Ölfilter as Öl-Filter.
        longest = Math.min(MOST_WORDS, Math.max(longest, words.size() + 1));
        inOrder.merge(runTogether(words), id, PartNames::oneOrSeveral);
        inAnyOrder.merge(unordered(words), id, PartNames::oneOrSeveral);
    }

    private static String oneOrSeveral(String id, String other) {
        return Text.idKey(id).equals(Text.idKey(other)) ? id : SEVERAL;
    }

    private static String runTogether(List<Token> words) {
        return Stems.of(words.stream().map(Token::key).collect(Collectors.joining()));
    }

    /** The same for "фильтр масляный" and "масляного фильтра". */
    static String unordered(List<Token> words) {
        return words.size() == 1
                ? runTogether(words)
                : words.stream()
                        .map(word -> Stems.ofAnyWord(word.key()))
                        .sorted()
                        .collect(Collectors.joining(" "));
    }

    /** In the text's order. */
    List<Found> in(List<Token> text) {
        List<Found> found = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int length = Math.min(longest, text.size()); length > 0; length--) {
            for (boolean ordered : new boolean[] {true, false}) {
                for (int from = 0; from + length <= text.size(); from++) {
                    String id = taken.get(from, from + length).isEmpty()
                            ? named(text.subList(from, from + length), ordered)
                            : null;
                    if (id != null) {
                        found.add(new Found(id, from, from + length));
                        taken.set(from, from + length);
                    }
                }
            }
        }
        List.copyOf(found).forEach(part -> addSharingItsEnd(part, text, found));
        found.sort(Comparator.comparingInt(Found::from));
        return found;
    }

    private @Nullable String named(List<Token> words, boolean ordered) {
        if (words.get(0).isMark()
                || words.get(words.size() - 1).isMark()
                || words.get(words.size() - 1).role() == Role.AND
                || (words.size() == 1 && words.get(0).role().isVerb())) {
            return null;
        }
        if (ordered) {
            return inOrder.get(runTogether(words));
        }
        return words.stream().anyMatch(Token::isMark) ? null : inAnyOrder.get(unordered(words));
    }

    /** Finds the oil filter of "oil and air filters", and of "Öl- und Luftfilter". */
    private void addSharingItsEnd(Found part, List<Token> text, List<Found> found) {
        String last = text.get(part.to - 1).key();
        int longestEnd = part.to - part.from > 1 ? 0 : 1;
        int shortestEnd = part.to - part.from > 1 ? 0 : last.length() - SHORTEST_NUMBER;
        for (int at = part.from - 2;
                at >= 0 && text.get(at + 1).role() == Role.AND && text.get(at).role() == Role.WORD;
                at -= 2) {
            int word = at;
            // "Changed oil and air filter" names the oil itself, if that is listed.
            if (found.stream().anyMatch(other -> other.from <= word && word < other.to)) {
                return;
            }
            for (int cut = longestEnd; cut <= shortestEnd; cut++) {
                List<Token> name = List.of(text.get(at), new Token("", last.substring(cut), Role.WORD, Double.NaN));
                String id = inOrder.getOrDefault(runTogether(name), inAnyOrder.get(unordered(name)));
                if (id != null) {
                    found.add(new Found(id, at, at + 1));
                    break;
                }
            }
        }
    }
}
