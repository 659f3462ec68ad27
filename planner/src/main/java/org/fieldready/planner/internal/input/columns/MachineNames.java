package org.fieldready.planner.internal.input.columns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fieldready.sheets.internal.source.Sheet;
import org.fieldready.sheets.internal.table.Header;
import org.fieldready.sheets.internal.table.SampledColumn;
import org.fieldready.sheets.internal.text.Text;

/** The machine of a sheet that has no column for it: in a title such as "Vehicle: Van 1", or else in the sheet's name. */
final class MachineNames {
    private static final Pattern YEAR =
            Pattern.compile("(?<![\\p{L}\\d])(19|20)\\d\\d([-_.][01]\\d){0,2}(?![\\p{L}\\d])");
    private static final Pattern BEFORE_WORD = Pattern.compile("(?<=[ _-])(?=[^ _-])");
    private static final Pattern UNNAMED =
            Pattern.compile("(?iu)(sheet|tabelle|лист|page|export|q|part|teil)[ _(]*\\d*\\)?");

    private MachineNames() {}

    /** Empty unless every sheet has such a title. */
    static Map<Sheet, String> inTitles(Map<Sheet, Header> sheets) {
        Map<Sheet, String> machines = new LinkedHashMap<>();
        sheets.forEach((sheet, header) -> inTitle(sheet, header).ifPresent(machine -> machines.put(sheet, machine)));
        return machines.size() == sheets.size() ? machines : Map.of();
    }

    private static Optional<String> inTitle(Sheet sheet, Header header) {
        for (Sheet.Line line : sheet.top()) {
            List<String> texts = line.cells().stream()
                    .flatMap(cell -> List.of(cell.split(":", 2)).stream())
                    .map(Text::tidy)
                    .filter(text -> !text.isEmpty())
                    .toList();
            for (int at = 0; at + 1 < texts.size() && line.number() < header.row(); at += 2) {
                String label = texts.get(at);
                if (Topic.MACHINE.inHeader(label)
                        && Topic.words(label)
                                .allMatch(word -> Topic.MACHINE.inHeader(word) || Topic.ID.inHeader(word))) {
                    return Optional.of(texts.get(at + 1));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * The names without their years, and without the words that all end with or, if they are no machine's, start with.
     * Empty where nothing else tells the sheets apart.
     */
    static Map<Sheet, String> inNames(List<Sheet> sheets) {
        List<List<String>> names = new ArrayList<>();
        for (Sheet sheet : sheets) {
            String name = YEAR.matcher(sheet.name()).replaceAll("");
            if (saysNothing(name)) {
                return Map.of();
            }
            names.add(new ArrayList<>(List.of(BEFORE_WORD.split(trimmed(name), -1))));
        }
        if (new HashSet<>(names).size() < 2) {
            return Map.of();
        }
        while (names.stream().allMatch(words -> words.size() > 1)
                && names.stream()
                                .map(words -> words.get(words.size() - 1))
                                .map(MachineNames::trimmed)
                                .distinct()
                                .count()
                        == 1) {
            names.forEach(words -> words.remove(words.size() - 1));
        }
        while (names.stream()
                        .allMatch(words -> words.size() > 1
                                && words.get(0).equals(names.get(0).get(0)))
                && !Topic.MACHINE.inHeader(names.get(0).get(0))
                && names.stream()
                        .noneMatch(words -> words.size() == 2 && words.get(1).matches("\\d+"))) {
            names.forEach(words -> words.remove(0));
        }
        Map<Sheet, String> machines = new LinkedHashMap<>();
        for (int at = 0; at < sheets.size(); at++) {
            machines.put(sheets.get(at), trimmed(String.join("", names.get(at))));
        }
        return machines.containsValue("") ? Map.of() : machines;
    }

    /** As "Sheet1" and "March" do. */
    static boolean saysNothing(String name) {
        return UNNAMED.matcher(trimmed(name)).matches() || SampledColumn.isDate(trimmed(name) + " 2000");
    }

    private static String trimmed(String name) {
        return name.replaceAll("^[ _-]+|[ _-]+$", "");
    }
}
