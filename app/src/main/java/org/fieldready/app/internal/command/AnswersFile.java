package org.fieldready.app.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.problem.Problem;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.render.CsvFiles;
import org.fieldready.sheets.internal.render.OutputFiles;
import org.fieldready.sheets.internal.source.SourceFile;
import org.fieldready.sheets.internal.table.Conventions;
import org.fieldready.sheets.internal.text.Text;

/** Answers to the reader's questions, kept as a settings table for later files. */
final class AnswersFile {
    private static final List<String> HEADER = List.of("setting", "value");

    private AnswersFile() {}

    static List<Choice> read(Path file) {
        List<Choice> answers = new ArrayList<>();
        try (SourceFile source = SourceFile.open(file, null)) {
            source.sheets().stream()
                    .limit(1)
                    .forEach(sheet -> sheet.scan(row -> {
                        if (row.number() == 1 && !row.texts().equals(HEADER)) {
                            throw refusal(
                                    file,
                                    1,
                                    "a file of answers has the two columns setting and value. Name another file.");
                        }
                        if (row.number() > 1 && !row.isEmpty(0)) {
                            answers.add(answer(file, row.number(), row.text(0), row.isEmpty(1) ? "" : row.text(1)));
                        }
                        return true;
                    }));
        }
        return answers;
    }

    private static Choice answer(Path file, int row, String name, String cell) {
        // The apostrophe keeps a spreadsheet from taking a header such as "-Qty" for a formula.
        String value = cell.replaceFirst("^'(?=\\s*[=+@-])", "");
        boolean known;
        try {
            known = new Conventions().take(name, value);
        } catch (ProblemException fault) {
            throw refusal(file, row, fault.getMessage());
        }
        if (!known) {
            throw refusal(
                    file,
                    row,
                    Text.quoted(name) + " does not say how to read a file. Put it in the input's settings table.");
        }
        return Choice.of(name, value);
    }

    private static ProblemException refusal(Path file, int row, String message) {
        return new ProblemException(new Problem(file.toString(), row, "", message, false));
    }

    /** The answers that the file would hold with these added. Refuses a file that holds anything else. */
    static List<Choice> merged(Path file, List<Choice> answers) {
        if (!SourceFile.extension(file.toString()).equals("csv")) {
            throw refusal(file, 0, "answers are kept as CSV. Give a name such as answers.csv.");
        }
        List<Choice> all = new ArrayList<>(Files.exists(file) ? read(file) : List.of());
        for (Choice answer : answers) {
            all.removeIf(answer::isRivalOf);
            all.add(answer);
        }
        return all;
    }

    static void write(Path file, List<Choice> answers) {
        Table table = Table.of("", answers)
                .text(HEADER.get(0), Choice::settingName)
                .text(HEADER.get(1), Choice::value)
                .build();
        OutputFiles.write(file, out -> CsvFiles.write(table, out));
    }
}
