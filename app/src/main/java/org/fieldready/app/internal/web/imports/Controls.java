package org.fieldready.app.internal.web.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fieldready.app.internal.web.page.Field;
import org.fieldready.app.internal.web.page.Wording;
import org.fieldready.planner.internal.input.InputCheck;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.table.Conventions;
import org.fieldready.sheets.internal.table.TableReading;
import org.fieldready.sheets.internal.text.Words;

/** Turns the choices of one preview into controls. A choice that is left to the user lists what the files hold. */
final class Controls {
    private static final int MOST_CHIPS = 4;

    private final InputCheck inspection;
    private int count;

    Controls(InputCheck inspection) {
        this.inspection = inspection;
    }

    /** Nothing is chosen beforehand: the user answers. */
    Question asking(String text, List<Choice> choices) {
        return question(text, choices, "Your answer", "");
    }

    Question overruling(String text, List<Choice> choices) {
        return question(text, choices, "Change it", "Leave it so");
    }

    private Question question(String text, List<Choice> choices, String label, String unchanged) {
        count++;
        List<Choice> all = choices.stream().flatMap(this::spelledOut).toList();
        List<Field.Option> options = new ArrayList<>();
        List<Field> fields = new ArrayList<>();
        for (Choice choice : all) {
            String value = Question.encoded(choice);
            if (choice.isOpen()) {
                String name = Question.TYPED + count + "." + choice.settingName();
                fields.add(Field.of(name, Wording.label(choice.name()), Field.Kind.TEXT, choice.meaning()));
            } else if (options.stream().noneMatch(option -> option.value().equals(value))) {
                options.add(new Field.Option(value, label(choice)));
            }
        }
        if (!options.isEmpty()) {
            boolean chips = unchanged.isEmpty() && options.size() <= MOST_CHIPS;
            if (!chips) {
                options.add(0, new Field.Option("", unchanged.isEmpty() ? "–" : unchanged));
            }
            fields.add(
                    0,
                    new Field(
                            Question.PICKED + count,
                            label,
                            chips ? Field.Kind.CHIPS : Field.Kind.SELECT,
                            "",
                            options,
                            ""));
        }
        return new Question(text, fields);
    }

    private static String label(Choice choice) {
        if (choice.meaning().isEmpty()) {
            return Words.capital(choice.inWords());
        }
        boolean meaningSuffices =
                choice.kind() == Choice.Kind.LIST || !known(choice).isEmpty();
        return Words.capital(meaningSuffices ? choice.meaning() : choice.inWords() + " (" + choice.meaning() + ")");
    }

    /** An open choice stays open only where there is nothing to list. */
    private Stream<Choice> spelledOut(Choice choice) {
        if (!choice.isOpen()) {
            return Stream.of(choice);
        }
        List<String> values = switch (choice.kind()) {
            case COLUMN -> headers(choice);
            case TABLE ->
                inspection.sources().stream().map(InputCheck.Source::place).toList();
            case WORD, SETTING, LIST -> known(choice);
        };
        return values.isEmpty()
                ? Stream.of(choice)
                : values.stream().map(value -> new Choice(choice.kind(), choice.name(), value, ""));
    }

    private List<String> headers(Choice column) {
        return inspection.tables().stream()
                .filter(table -> column.isFor(table.table()))
                .flatMap(table -> table.columns().stream())
                .map(TableReading.ColumnReading::header)
                .filter(header -> !header.isEmpty())
                .toList();
    }

    private static List<String> known(Choice setting) {
        return Conventions.ALL.stream()
                .filter(known -> Objects.equals(known.name(), setting.settingName()))
                .flatMap(known -> known.choices().stream())
                .toList();
    }
}
