package org.fieldready.app.internal.web.imports;

import java.util.List;
import java.util.regex.Pattern;
import org.fieldready.app.internal.web.page.Wording;

/** Rewords the reader's advice about flags as advice about the preview's controls. */
final class Advice {
    private static final String BELOW = " under “How to read the files”";

    private record Rule(Pattern flag, String words) {
        Rule(String flag, String words) {
            this(Pattern.compile(flag), words);
        }
    }

    private static final List<Rule> RULES = List.of(
            new Rule(
                    "([Aa]dd|[Nn]ame it with|with) --date-order( \\w{3}\\b(, \\w{3})?( or (--date-order )?\\w{3})?)?",
                    "choose the date order" + BELOW),
            new Rule("[Aa]dd --decimal( comma| point)?( or --decimal \\w+)?", "choose the decimal mark" + BELOW),
            new Rule("([Aa]dd|[Nn]ame it with) --encoding", "give the encoding" + BELOW),
            new Rule("with --encoding", BELOW.strip()),
            new Rule("[Aa]dd --set issue_sign=\\w+( or --set issue_sign=\\w+)?", "choose the issue sign" + BELOW),
            new Rule("[Aa]dd --set \"?meter_replaced=.*(?=\\.$)", "name the machine as “Meter replaced”" + BELOW),
            new Rule("with --set \"value\\..*\"", BELOW.strip()),
            new Rule(
                    "([Aa]dd|[Cc]hoose with) --set \"?table\\..*(?=\\.$)",
                    "choose it under “Which file holds which table”"),
            new Rule("[Aa]dd --column .*(?=\\.$)", "choose it under “Read as”"),
            new Rule("with --column .*", "under “Read as”."));

    private static final Pattern SENTENCE_START = Pattern.compile("[.?] (choose|give|name) ");

    private Advice() {}

    static String forThePage(String message) {
        String reworded = message;
        for (Rule rule : RULES) {
            reworded = rule.flag.matcher(reworded).replaceAll(rule.words);
        }
        return SENTENCE_START
                .matcher(reworded)
                .replaceAll(start -> start.group().substring(0, 2) + Wording.capital(start.group(1)) + " ");
    }
}
