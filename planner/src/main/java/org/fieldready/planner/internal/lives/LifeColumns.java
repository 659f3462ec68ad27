package org.fieldready.planner.internal.lives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fieldready.sheets.internal.cells.Vocabulary;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.table.Column;
import org.fieldready.sheets.internal.table.TableSchema;
import org.fieldready.sheets.internal.text.Text;

/** The columns of a file of lives. */
final class LifeColumns {
    static final String TIME = "time";
    static final String EVENT = "event";
    static final String CENSORED = "censored";
    static final String COUNT = "count";
    static final String ENTRY = "entry";
    static final String LAST_OK = "last_ok";

    static final String FAILED = "failed";
    private static final String SUSPENDED = "suspended";

    private static final String[] FAILED_WORDS = {
        "failure", "fail", "broken", "dead", "Ausfall", "ausgefallen", "defekt", "отказ", "отказал"
    };
    private static final String[] SUSPENDED_WORDS = {
        "suspension",
        "s",
        "c",
        "censored",
        "right censored",
        "running",
        "working",
        "in service",
        "ok",
        "survived",
        "alive",
        "preventive",
        "zensiert",
        "intakt",
        "läuft",
        "работает",
        "исправен",
        "приостановка"
    };

    private LifeColumns() {}

    /** The columns that the request names go by the user's own headers. The factors in {@code numbers} hold numbers. */
    static TableSchema schema(LifeRequest request, Set<String> numbers) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.of(TIME, Column.Kind.NUMBER)
                        .asRequired()
                        .alias("age", "life", "lifetime", "time to failure", "ttf", "failure time", "duration")
                        .alias(
                                "Zeit",
                                "Alter",
                                "Lebensdauer",
                                "Nutzungsdauer",
                                "Laufzeit",
                                "наработка",
                                "время",
                                "ресурс")
                        .alias(unitNames())
                        .alias("mileage", "meter?", "usage?")
                        .alias(
                                "hours to failure?",
                                "hours at failure?",
                                "age at failure?",
                                "cycles to failure?",
                                "service life?")
                        .alias(
                                "running hours?",
                                "run hours?",
                                "hours run?",
                                "operating hours?",
                                "service hours?",
                                "hours in service?")
                        .alias("time in service?", "operating time?", "running time?", "run time?")
                        .withHelp("The age at the failure, or when the piece was last seen working."),
                // "F" is a failure here, though it is false among the words for no.
                Column.of(EVENT, Column.Kind.CHOICE)
                        .code(FAILED, with(FAILED_WORDS, "1", "f", "yes", "y", "true", "ja", "wahr", "да", "истина"))
                        .code(
                                SUSPENDED,
                                with(SUSPENDED_WORDS, "0", "no", "n", "false", "nein", "falsch", "нет", "ложь"))
                        .alias(
                                "failed",
                                "failure",
                                "status",
                                "state",
                                "outcome",
                                "Ereignis",
                                "Ausfall",
                                "событие",
                                "отказ")
                        .withHelp("1 or Failed for a failure; 0 or Censored for a piece that still worked."),
                Column.of(CENSORED, Column.Kind.CHOICE)
                        .code(FAILED, with(FAILED_WORDS, "0", "no", "n", "false", "nein", "нет"))
                        .code(SUSPENDED, with(SUSPENDED_WORDS, "1", "yes", "y", "true", "ja", "да"))
                        .alias("is censored", "suspended", "zensiert")
                        .withHelp("In place of event: 1 for a piece that still worked."),
                Column.of(COUNT, Column.Kind.WHOLE)
                        .alias(
                                "quantity",
                                "qty",
                                "frequency",
                                "freq",
                                "pieces",
                                "Anzahl",
                                "количество",
                                "n?",
                                "weight?")
                        .withHelp("How many pieces the row stands for."),
                Column.of(ENTRY, Column.Kind.NUMBER)
                        .alias("entry age", "entry time", "age at entry", "truncation", "Eintritt", "start?")
                        .withHelp("The age at which observation began."),
                Column.of(LAST_OK, Column.Kind.NUMBER)
                        .alias("last good", "last seen ok", "last inspection", "last inspected")
                        .withHelp("The failure came between this age and the time.")));
        if (request.by() != null) {
            addOwn(columns, "--by", Column.of(request.by(), Column.Kind.ID).asRequired(), "groups, such as part");
        }
        if (request.modes() != null) {
            addOwn(columns, "--modes", Column.of(request.modes(), Column.Kind.ID), "kinds of damage");
        }
        for (String factor : request.factorColumns()) {
            Column.Kind kind = numbers.contains(factor) ? Column.Kind.SIGNED : Column.Kind.ID;
            addOwn(columns, "--factor", Column.of(factor, kind).asRequired(), "conditions, such as load");
        }
        return new TableSchema("lives", "One row for each piece, or each set of equal pieces.", columns);
    }

    private static void addOwn(List<Column> columns, String flag, Column own, String holding) {
        String name = own.name();
        if (name.isBlank()
                || columns.stream()
                        .anyMatch(column -> Text.wordKey(column.name()).equals(Text.wordKey(name)))) {
            throw ProblemException.ofOptions(
                    "{} must name a column of " + holding + ", that has no other use, but is \"" + name + "\".", flag);
        }
        columns.add(0, own.withHelp("The column of " + holding + "."));
    }

    private static String[] unitNames() {
        List<String> names = new ArrayList<>();
        for (String family : List.of("unit.work.", "unit.time.")) {
            Vocabulary.COMMON.under(family).forEach((name, words) -> {
                names.add(name);
                // "Year" and "month" are more often dates than ages.
                words.forEach(word -> names.add(word + "?"));
            });
        }
        return names.toArray(String[]::new);
    }

    private static String[] with(String[] words, String... more) {
        return Stream.concat(Arrays.stream(more), Arrays.stream(words)).toArray(String[]::new);
    }
}
