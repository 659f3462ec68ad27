package org.fieldready.app.internal.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fieldready.planner.internal.input.schema.Tables;
import org.jdbi.v3.core.Handle;

/**
 * Finds the repairs that have each word either in their own text or in their part's name. The full-text index knows no
 * names, so the parts are grouped by the words that their names lack, and each group is one query.
 *
 * @param ids exact values, by column, which the conditions already require
 */
record WordSearch(Handle handle, Conditions conditions, Map<String, String> ids) {
    /** Up to this many parts are looked up in an index. More are met sooner by reading from the newest repair back. */
    private static final int FEW_PARTS = 40;

    /** The last stored come first. */
    List<Entry> page(List<String> words, int limit, long offset) {
        Map<String, String> terms = words.stream()
                .distinct()
                .collect(Collectors.toMap(word -> word, word -> RepairWords.word(handle, word)));
        SortedSet<Long> found = new TreeSet<>(Comparator.reverseOrder());
        found.addAll(newest(List.copyOf(terms.values()), List.of(), offset + limit));
        partsByTermsLacking(terms).forEach((lacking, parts) -> found.addAll(newest(lacking, parts, offset + limit)));
        List<Long> shown = found.stream().skip(offset).limit(limit).toList();
        return new Records(handle, Tables.REPAIRS)
                .entries("id IN " + Sql.LISTED + " ORDER BY id DESC", Sql.json(shown));
    }

    /** Without the parts whose names have none of the words. */
    private Map<List<String>, List<String>> partsByTermsLacking(Map<String, String> terms) {
        Map<String, List<String>> lacking = new HashMap<>();
        terms.forEach((word, term) -> partsNamed(word)
                .forEach(part -> lacking.computeIfAbsent(part, first -> new ArrayList<>(terms.values()))
                        .remove(term)));
        return lacking.keySet().stream().collect(Collectors.groupingBy(lacking::get));
    }

    private Set<String> partsNamed(String word) {
        Conditions named = Conditions.containing(List.of("name"), word);
        return handle.select(
                        "SELECT part FROM parts NOT INDEXED WHERE withdrawn = 0 AND " + named.sql(), named.valuesAnd())
                .mapTo(String.class)
                .set();
    }

    /** The repairs that match all the terms and, unless there are none, are of one of the parts. */
    private List<Long> newest(List<String> terms, List<String> parts, long most) {
        boolean few = parts.size() <= FEW_PARTS;
        boolean byId = ids.values().stream().anyMatch(id -> !id.isEmpty());
        Conditions all = parts.isEmpty()
                ? conditions
                : conditions.and(Conditions.of((few && !byId ? "" : "+") + "part IN " + Sql.LISTED, Sql.json(parts)));
        String query = "SELECT id FROM repairs" + (few || byId ? "" : " NOT INDEXED");
        if (!terms.isEmpty()) {
            query = "SELECT found FROM (SELECT rowid AS found FROM repair_words WHERE repair_words MATCH ?)"
                    + " CROSS JOIN repairs ON id = found";
            all = Conditions.of("1", fullText(terms, few ? parts : List.of())).and(all);
        }
        return handle.select(query + " WHERE " + all.sql() + " ORDER BY 1 DESC LIMIT ?", all.valuesAnd(most))
                .mapTo(long.class)
                .list();
    }

    /** The ids are in it only to spare reading the rows that lack them. */
    private String fullText(List<String> terms, List<String> parts) {
        List<String> all = new ArrayList<>(terms);
        if (!parts.isEmpty() && parts.stream().allMatch(RepairWords::hasWord)) {
            all.add(RepairWords.in("part", parts));
        }
        for (String column : List.of("machine", "part")) {
            String id = ids.getOrDefault(column, "");
            if (RepairWords.hasWord(id)) {
                all.add(RepairWords.in(column, List.of(id)));
            }
        }
        return String.join(" AND ", all);
    }
}
