package org.fieldready.app.internal.web.calculators;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fieldready.app.internal.calculators.Calculators;
import org.fieldready.app.internal.command.Calculator;
import org.fieldready.app.internal.command.InputOptions;
import org.fieldready.app.internal.store.edit.TypedCell;
import org.fieldready.app.internal.web.page.Field;
import org.fieldready.app.internal.web.page.Wording;
import org.fieldready.sheets.internal.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A calculator's options as fields, and typed fields as its arguments. No field can name a file on the server. */
public final class CalculatorForm {
    /** What its parameter, if it has one, stands for. */
    public enum Source {
        NONE,
        UPLOAD,
        DATABASE
    }

    private final String name;
    private final CommandSpec command;
    private final List<OptionSpec> options;
    private final Set<String> aboutReading;

    CalculatorForm(String name) {
        this.name = name;
        command = commandLine(Calculators.create(name)).getCommandSpec();
        aboutReading =
                CommandSpec.forAnnotatedObject(new InputOptions()).optionsMap().keySet();
        options = command.options().stream()
                .filter(option -> !option.hidden() && !option.usageHelp() && !namesFile(option))
                .filter(option -> !option.longestName().equals("--json"))
                .filter(option -> source() != Source.DATABASE
                        || !aboutReading.contains(option.longestName())
                        || option.longestName().equals("--set"))
                .toList();
    }

    static CommandLine commandLine(Calculator calculator) {
        return new CommandLine(calculator).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static boolean namesFile(ArgSpec argument) {
        return Stream.concat(Stream.of(argument.type()), Stream.of(argument.auxiliaryTypes()))
                .anyMatch(type -> type == Path.class || type == File.class);
    }

    public String name() {
        return name;
    }

    public String title() {
        return Wording.label(name);
    }

    public String description() {
        return String.join(" ", command.usageMessage().description())
                .replace("%%", "%")
                .replace("%n", " ");
    }

    /** The first sentence of its description. */
    public String summary() {
        return description().replaceFirst("(?<=\\.) .*", "");
    }

    public Source source() {
        if (command.positionalParameters().isEmpty()) {
            return Source.NONE;
        }
        return command.positionalParameters().get(0).paramLabel().contains("FILE") ? Source.UPLOAD : Source.DATABASE;
    }

    public String fileHelp() {
        return help(command.positionalParameters().get(0));
    }

    /** Those of the method. */
    public List<Field> fields() {
        return options.stream()
                .filter(option -> !aboutReading.contains(option.longestName()))
                .map(this::field)
                .toList();
    }

    /** Those that say how to read its input. */
    public List<Field> readingFields() {
        return options.stream()
                .filter(option -> aboutReading.contains(option.longestName()))
                .map(this::field)
                .toList();
    }

    private Field field(OptionSpec option) {
        String field = fieldName(option);
        String label = Wording.label(field);
        List<String> choices = choices(option);
        if (option.typeInfo().isBoolean()) {
            return Field.of(field, label, Field.Kind.CHECKBOX, help(option));
        }
        if (isRepeated(option)) {
            // A label of one word, such as LEVEL, says nothing of the form.
            String form = option.paramLabel().matches("\\w+") ? "." : ": " + option.paramLabel();
            return Field.of(field, label, Field.Kind.LINES, help(option) + " One on each line" + form);
        }
        if (!choices.isEmpty() && !option.isMultiValue()) {
            return Field.select(field, label, help(option), "Default", choices);
        }
        return Field.of(field, label, isNumber(option) ? Field.Kind.NUMBER : Field.Kind.TEXT, help(option));
    }

    private static List<String> choices(OptionSpec option) {
        if (option.paramLabel().matches("[a-z-]+(\\|[a-z-]+)+")) {
            return List.of(option.paramLabel().split("\\|"));
        }
        List<String> choices = new ArrayList<>();
        if (option.completionCandidates() != null) {
            option.completionCandidates().forEach(choice -> choices.add(choice.toLowerCase(Locale.ROOT)));
        }
        return choices;
    }

    private static String help(ArgSpec argument) {
        return String.join(" ", argument.description()).replace("%%", "%");
    }

    /** The name of the option's field, or empty where the form has none. */
    String fieldOf(String flag) {
        return options.stream()
                .filter(option -> option.longestName().equals(flag))
                .map(CalculatorForm::fieldName)
                .findFirst()
                .orElse("");
    }

    /** The values of the example in the command's help. */
    Map<String, String> example() {
        Map<String, String> values = new HashMap<>();
        CommandLine.ParseResult parsed = parsedExample();
        for (OptionSpec option : options) {
            OptionSpec given = parsed.matchedOption(option.longestName());
            if (given != null) {
                String text = String.join(isRepeated(option) ? "\n" : ",", given.originalStringValues());
                values.put(fieldName(option), option.typeInfo().isBoolean() ? "yes" : text);
            }
        }
        return values;
    }

    /** The example's file, from the checkout's root; or empty. */
    String exampleFile() {
        return parsedExample().matchedPositionals().stream()
                .flatMap(parameter -> parameter.originalStringValues().stream())
                .findFirst()
                .orElse("");
    }

    private CommandLine.ParseResult parsedExample() {
        String[] arguments = Calculators.example(name).stream().skip(1).toArray(String[]::new);
        return commandLine(Calculators.create(name)).parseArgs(arguments);
    }

    /** Each value is joined to its flag, so that none can be taken for another flag. Throws {@link Refusal}. */
    List<String> arguments(Function<String, String> typed) {
        List<String> arguments = new ArrayList<>();
        for (OptionSpec option : options) {
            String field = fieldName(option);
            List<String> values = typed.apply(field)
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .toList();
            for (String value : values) {
                arguments.add(option.longestName() + (option.typeInfo().isBoolean() ? "" : "=" + plain(option, value)));
            }
        }
        return arguments;
    }

    /** A form also takes a decimal comma, per cent, and spaces in a list. */
    private static String plain(OptionSpec option, String value) {
        if (isNumber(option) && !value.matches("[-+\\d.]+[eE][-+]?\\d+")) {
            return Text.plain(TypedCell.number(fieldName(option), value, true));
        }
        return option.splitRegex().isEmpty() ? value : value.replaceAll("\\s*,\\s*", ",");
    }

    private static boolean isNumber(OptionSpec option) {
        return Number.class.isAssignableFrom(option.type())
                || List.of(int.class, long.class, double.class).contains(option.type());
    }

    private static boolean isRepeated(OptionSpec option) {
        return option.isMultiValue() && option.splitRegex().isEmpty();
    }

    private static String fieldName(OptionSpec option) {
        return option.longestName().substring(2);
    }
}
