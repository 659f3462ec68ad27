package org.fieldready.planner.internal.input.meaning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.planner.internal.input.meaning.PartNames.Found;
import org.fieldready.planner.internal.input.meaning.Token.Role;
import org.jspecify.annotations.Nullable;

/** What a description of a job says was replaced. It is read clause by clause, each with its own verb or a neighbour's. */
final class WorkText {
    static final WordList SIDES = new WordList("text.side");

    private static final WordList GENITIVE = new WordList("text.genitive");
    private static final WordList REMOVAL = new WordList("work.remove");

    /** A larger figure before a part is its size or its number. */
    private static final double MOST_PIECES = 200;

    /**
     * @param verb null where it has none
     * @param verbFirst whether the verb stands before the things that it is about, as in English
     * @param hasNoun whether it is about something of its own, unlike "new one fitted"
     */
    private record Clause(
            int from, int to, int sentence, @Nullable Role verb, boolean verbFirst, boolean hasNoun) {}

    private final List<Token> tokens;
    private final List<Found> parts;
    private final BitSet inName = new BitSet();
    private final List<Clause> clauses = new ArrayList<>();

    WorkText(List<Token> tokens, List<Found> parts) {
        this.tokens = tokens;
        this.parts = parts;
        parts.forEach(part -> inName.set(part.from(), part.to()));
        int sentence = 0;
        for (int from = 0, at = 0; at <= tokens.size(); at++) {
            if (startsAnotherClause(from, at)) {
                clauses.add(clause(from, at, sentence));
                from = at;
            } else if (role(at) == Role.AND || role(at) == Role.STOP) {
                if (at > from) {
                    clauses.add(clause(from, at, sentence));
                }
                // A colon ends a complaint, but after a verb it starts that verb's list.
                sentence +=
                        role(at) == Role.STOP || (isColon(at) && !role(at - 1).isVerb()) ? 1 : 0;
                from = at + 1;
            }
        }
    }

    /** A word of a part's name is no verb, as in "check valve". */
    private Role role(int at) {
        return at < 0 || at >= tokens.size()
                ? Role.STOP
                : inName.get(at) ? Role.WORD : tokens.get(at).role();
    }

    private boolean isColon(int at) {
        return at < tokens.size() && tokens.get(at).text().equals(":");
    }

    /** With no mark between, as where a cell had several lines: "checked belt replaced filter", "Riemen geprüft Filter getauscht". */
    private boolean startsAnotherClause(int from, int at) {
        if (!role(at).isVerb() && !role(at - 1).isVerb()) {
            return false;
        }
        List<Role> before = IntStream.range(from, at).mapToObj(this::role).toList();
        List<Role> rest = IntStream.rangeClosed(at, tokens.size())
                .mapToObj(this::role)
                .takeWhile(role -> role != Role.AND && role != Role.STOP)
                .toList();
        Predicate<List<Role>> whole =
                roles -> roles.contains(Role.WORD) && (roles.contains(Role.REPLACE) || roles.contains(Role.CHECK));
        boolean verbFirst = before.stream().takeWhile(role -> role != Role.WORD).anyMatch(Role::isVerb);
        return whole.test(before) && whole.test(rest) && (verbFirst ? role(at - 1) == Role.WORD : !role(at).isVerb());
    }

    private Clause clause(int from, int to, int sentence) {
        List<Role> roles = IntStream.range(from, to).mapToObj(this::role).toList();
        Role verb = Stream.of(Role.REPLACE, Role.CHECK, Role.MEND, Role.DEFER)
                .filter(roles::contains)
                .findFirst()
                .orElse(null);
        boolean verbFirst = verb != null
                && (roles.indexOf(verb) < roles.indexOf(Role.WORD)
                        || (isColon(to) && role(to - 1).isVerb()));
        if (verb == Role.REPLACE && (isNegated(roles) || isDeferred(from, to) || isOnlyNew(from, to, roles))) {
            verb = Role.DEFER;
        } else if (verb == Role.CHECK && roles.contains(Role.NOT)) {
            verb = null;
        }
        return new Clause(from, to, sentence, verb, verbFirst, roles.contains(Role.WORD));
    }

    /** Unlike "replaced belt as it was not gripping". */
    private static boolean isNegated(List<Role> roles) {
        return roles.subList(0, roles.lastIndexOf(Role.REPLACE)).contains(Role.NOT);
    }

    /** Unlike "replaced belt due to wear". */
    private boolean isDeferred(int from, int to) {
        return IntStream.range(from, to)
                .anyMatch(at -> role(at) == Role.DEFER
                        && !(tokens.get(at).key().equals("due")
                                && at + 1 < to
                                && tokens.get(at + 1).key().equals("to")));
    }

    /** In "checked the new belt", new is no verb. */
    private boolean isOnlyNew(int from, int to, List<Role> roles) {
        return roles.contains(Role.CHECK)
                && IntStream.range(from, to)
                        .filter(at -> role(at) == Role.REPLACE)
                        .allMatch(at -> tokens.get(at).key().matches("ne[wu].*|нов.*"));
    }

    /** Each part once, in the text's order. */
    List<Mention> replaced() {
        Map<String, Mention> replaced = new LinkedHashMap<>();
        for (Found part : parts) {
            int clause = 0;
            while (clauses.get(clause).to <= part.from()) {
                clause++;
            }
            if (verbOf(clause) == Role.REPLACE && !isOnlyAPlace(part, clauses.get(clause)) && !isOnlyAnOwner(part)) {
                replaced.merge(
                        part.id(),
                        new Mention(part.id(), quantity(part)),
                        (first, again) -> Double.isNaN(first.quantity()) ? again : first);
            }
        }
        return List.copyOf(replaced.values());
    }

    /** Whether some clause says outright that a thing was replaced. */
    boolean saysReplaced() {
        return clauses.stream().anyMatch(clause -> clause.verb == Role.REPLACE);
    }

    /** What a verb is about: the first thing in its clause, or in one that shares the verb. Debris is removed too. */
    List<String> saidReplaced() {
        return IntStream.range(0, clauses.size())
                .filter(at -> saidOf(at) == Role.REPLACE)
                .mapToObj(clauses::get)
                .filter(clause -> clause.verb == null
                        || tokens.subList(clause.from, clause.to).stream()
                                .anyMatch(token -> token.role() == Role.REPLACE && !REMOVAL.has(token.key())))
                .flatMap(clause -> parts.stream()
                        .filter(part -> part.from() >= clause.from && part.from() < clause.to)
                        .limit(1))
                .map(Found::id)
                .toList();
    }

    /** Whether it also replaced something that is no listed part. */
    boolean replacesMore() {
        return IntStream.range(0, clauses.size())
                .anyMatch(at -> clauses.get(at).hasNoun
                        && verbOf(at) == Role.REPLACE
                        && inName.get(clauses.get(at).from, clauses.get(at).to).isEmpty());
    }

    /** Whether all of it is a check, a wash or the like, and no breakdown. */
    boolean isRoutine() {
        return !clauses.isEmpty()
                && IntStream.range(0, clauses.size()).allMatch(clause -> verbOf(clause) == Role.CHECK);
    }

    /** A part that a repair log names with no verb at all was replaced. */
    private Role verbOf(int at) {
        return Objects.requireNonNullElse(saidOf(at), Role.REPLACE);
    }

    private @Nullable Role saidOf(int at) {
        Clause clause = clauses.get(at);
        Role verb = clause.verb != null ? clause.verb : sharedVerb(at);
        for (int later = at + 1; later < clauses.size() && !clauses.get(later).hasNoun; later++) {
            // "Checked belt, worn, replaced", or "belt worn, ordered a new one".
            Role then = clauses.get(later).verb;
            verb = then == Role.REPLACE || (verb == null && then != null) ? then : verb;
        }
        return verb;
    }

    /** From "replaced A and B", or from "A und B ersetzt". */
    private @Nullable Role sharedVerb(int at) {
        Clause before = nearestWithVerb(at, -1);
        if (before != null && before.verbFirst) {
            return before.verb;
        }
        Clause after = nearestWithVerb(at, 1);
        boolean complaint = IntStream.range(clauses.get(at).from, clauses.get(at).to)
                .anyMatch(word -> (role(word) == Role.FILLER || role(word) == Role.NOT)
                        && role(word - 1) == Role.WORD
                        && !SIDES.has(tokens.get(word).key())
                        && !GENITIVE.has(tokens.get(word).key()));
        return after != null && after.hasNoun && !after.verbFirst && !complaint ? after.verb : null;
    }

    private @Nullable Clause nearestWithVerb(int at, int step) {
        for (int other = at + step; other >= 0 && other < clauses.size(); other += step) {
            Clause clause = clauses.get(other);
            if (clause.verb != null && clause.sentence == clauses.get(at).sentence) {
                return clause;
            }
        }
        return null;
    }

    /** The pump of "replaced seal on the pump". */
    private boolean isOnlyAPlace(Found part, Clause clause) {
        int at = part.from() - 1;
        while (role(at) == Role.FILLER) {
            at--;
        }
        int preposition = at;
        return role(at) == Role.PLACE
                && role(at - 1) != Role.REPLACE
                && role(at - 1) != Role.PIECES
                && IntStream.range(clause.from, preposition)
                        .anyMatch(word -> role(word) == Role.WORD
                                && !tokens.get(word).key().matches("sets?|satz"))
                && (clause.verb != Role.REPLACE
                        || IntStream.range(preposition, part.from()).noneMatch(word -> role(word) == Role.REPLACE));
    }

    /** The pump of "pump seal", "Dichtung der Pumpe" and "сальник насоса". A capital may start a list's next line. */
    private boolean isOnlyAnOwner(Found part) {
        Token first = tokens.get(part.from());
        if (first.key().matches("[а-я]+")) {
            return role(part.from() - 1) == Role.WORD
                    && isPart(part.from() - 1)
                    && tokens.get(part.to() - 1).text().matches("[а-яё]+(а|я|ы|и|ов)");
        }
        if (role(part.from() - 2) == Role.WORD
                && GENITIVE.has(tokens.get(part.from() - 1).key())) {
            return true;
        }
        return role(part.to()) == Role.WORD
                && part.to() - part.from() == 1
                && isPart(part.to())
                && tokens.get(part.to()).text().matches("[a-z]+|[A-Z]+");
    }

    private boolean isPart(int at) {
        return inName.get(at) || Token.PARTS.has(tokens.get(at).key());
    }

    /** From "2 new hoses", "7.5 l of oil", "hose x2" or "шланг 2 шт". NaN where there is none. */
    private double quantity(Found part) {
        int at = part.from() - 1;
        while (role(at) == Role.FILLER
                || role(at) == Role.PIECES
                || (role(at) == Role.REPLACE && role(at - 1) == Role.NUMBER && role(at - 2) != Role.WORD)
                || (role(at) == Role.PLACE && tokens.get(at).key().equals("of"))) {
            at--;
        }
        // In "Tractor 2 belt", the figure belongs to the word before it.
        if (isCount(at) && (role(at - 1) != Role.WORD || role(at + 1) == Role.PIECES)) {
            return tokens.get(at).number();
        }
        at = part.to();
        while (role(at) == Role.REPLACE
                || role(at) == Role.FILLER
                || (role(at) == Role.AND
                        && tokens.get(at).isMark()
                        && role(at + 2) == Role.PIECES
                        && role(at + 3) != Role.WORD)) {
            at++;
        }
        if (role(at) == Role.PIECES && isCount(at + 1)) {
            return tokens.get(at + 1).number();
        }
        return isCount(at) && role(at + 1) == Role.PIECES ? tokens.get(at).number() : Double.NaN;
    }

    private boolean isCount(int at) {
        return role(at) == Role.NUMBER
                && tokens.get(at).number() > 0
                && tokens.get(at).number() <= MOST_PIECES;
    }
}
