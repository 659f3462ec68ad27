package org.fieldready.planner.internal.input.columns;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fieldready.planner.internal.input.meaning.WordList;
import org.fieldready.sheets.internal.table.SampledColumn;
import org.fieldready.sheets.internal.text.Text;

/** What a header, a cell or a file's name may be about, as its words show. */
public enum Topic {
    MACHINE,
    PART,
    ID,
    TEXT,
    DATE,
    /** A day on which nothing was repaired: due, bought. */
    OTHER_DATE,
    METER,
    DURATION,
    LABOUR,
    DOWNTIME,
    QUANTITY,
    RECEIPT,
    MONEY,
    COST,
    /** Money that buys no part. */
    OTHER_COST,
    PRICE,
    SUM,
    TOTAL,
    STOCK,
    /** What is, as against what should be. */
    ACTUAL,
    /** A level of stock that is not the present one. */
    LIMIT,
    LEAD_TIME,
    STATUS,
    PERSON,
    PLACE,
    KIND,
    JOB,
    /** A part's number that is not its present id. */
    OTHER_NUMBER,
    FORMER,
    SUCCESSOR,
    /** What was done, or what was wrong. */
    WORK,
    GRADE,
    /** What is done to a piece that is followed by its serial number. */
    FITTING,
    STORE,
    ASIDE,
    FAILURES;

    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}#№]+|(?<=\\p{Ll})(?=\\p{Lu})|(?=[#№])|(?<=[#№])");

    /** "No. issued" is a count, where "Issue no." is an id. */
    private static final Pattern COUNT =
            Pattern.compile("(?i)(no|num|number|#)[. _]*(of|off|in|on|issued|used|sold|fitted|held)([ _].*)?");

    private static final Map<String, WordList> WORDS = new ConcurrentHashMap<>();

    private boolean isIn(String text, String where) {
        WordList list =
                WORDS.computeIfAbsent(where + name(), entry -> WordList.ofTopic(entry.toLowerCase(Locale.ROOT)));
        return words(text).anyMatch(list::has);
    }

    boolean heads(SampledColumn column) {
        boolean counts = (this == ID || this == QUANTITY)
                && COUNT.matcher(column.header()).matches();
        return counts ? this == QUANTITY : inHeader(column.header());
    }

    /** Whether the header says nothing else, as "Vehicle no" does and "Vehicle age" does not. */
    boolean isAllOf(String header) {
        return inHeader(header)
                && words(header)
                        .allMatch(word -> inHeader(word)
                                || ID.inHeader(word)
                                || TEXT.inHeader(word)
                                || WORK.inCell(word)
                                || FITTING.inHeader(word)
                                || word.length() <= 2);
    }

    public boolean inHeader(String header) {
        return isIn(header, "header.");
    }

    public boolean inName(String name) {
        return isIn(name, "name.");
    }

    public boolean inCell(String text) {
        return isIn(text, "cells.");
    }

    /** The share of the column's cells with such a word. */
    double shareOf(SampledColumn column) {
        return column.share(this::inCell);
    }

    /** Whether nearly all its cells are a word or two of this kind. */
    boolean fills(SampledColumn column) {
        return column.share(text -> text.chars().noneMatch(Character::isDigit)
                        && words(text).count() <= 2
                        && inCell(text))
                >= 0.8;
    }

    static boolean anyHeads(SampledColumn column, Topic... topics) {
        return Stream.of(topics).anyMatch(topic -> topic.heads(column));
    }

    static Stream<String> words(String text) {
        return BETWEEN_WORDS.splitAsStream(text).map(Text::wordKey).filter(word -> !word.isEmpty());
    }
}
