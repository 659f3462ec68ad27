package org.fieldready.planner.internal.input.meaning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fieldready.sheets.internal.cells.Labels;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.Conventions;
import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/**
 * Makes a row for each of the parts or machines in a cell such as "Oil filter, 2x Fan belt". A name may itself hold a
 * comma or "and", so a cell is split only on evidence: its pieces are listed, or stand alone in other cells.
 */
final class ListedCells {
    private static final Pattern SEPARATOR = Pattern.compile(
            "(?iu)\\s*(?:,\\s*(?:and|und|и)\\s|[;+|&/]|(?<!\\d),|,(?!\\d)|\\s(?:and|und|u\\.|sowie|и)\\s)\\s*");
    private static final String NUMBER = "(?<count>\\d{1,3}(?:[.,]\\d{1,2})?)";
    private static final String PIECES = "(?:[xх×*]|(?:pcs?|stk?|stück|шт)\\.?)";
    private static final String UNIT = "(?:" + PIECES + "|(?:l|ltr|m|kg|л|м|кг)\\.?)";

    /** The first so many forms of a count can be no size, and no part of a name. */
    private static final int SURE_FORMS = 4;

    private static final List<Pattern> COUNTED = Stream.of(
                    NUMBER + "\\s?" + PIECES + "\\s(?<name>.+)",
                    "(?<name>.+?)\\s?\\((?:[xх×]\\s?|(?=[^)]*" + PIECES + "))" + NUMBER + "\\s?" + PIECES + "?\\)",
                    "(?<name>.+?)\\s[-–]\\s" + NUMBER + "\\s?" + UNIT,
                    "(?<name>.+?)\\s" + NUMBER + "\\s?(?![xх×*])" + PIECES,
                    NUMBER + "[xх×]?\\s?(?<name>\\p{L}.+)",
                    "(?<name>.+?)\\s[xх×]\\s?" + NUMBER,
                    "(?<name>.+?)\\s?\\(" + NUMBER + "\\s?" + UNIT + "?\\)",
                    "(?<name>.+?)\\s" + NUMBER + "\\s?" + UNIT)
            .map(pattern -> Pattern.compile("(?iu)" + pattern))
            .toList();

    /** No list has more, and it bounds the search for names that span several pieces. */
    private static final int MOST_PIECES = 40;

    private final TypedTable table;
    private final String column;
    private final Supplier<List<String>> listed;
    private final Context context;

    /** The names that are one part or machine, by their key. */
    private final Map<String, String> known = new HashMap<>();

    private final Set<String> whole = new HashSet<>();

    ListedCells(TypedTable table, String column, Supplier<List<String>> listed, Context context) {
        this.table = table;
        this.column = column;
        this.listed = listed;
        this.context = context;
    }

    /** The same table where no cell is a list. */
    TypedTable split() {
        Labels cells = table.labels(column);
        List<String> doubtful = cells.names().stream().filter(this::mayBeList).toList();
        String told = context.conventions().value(Conventions.LISTS_IN_CELLS);
        if (doubtful.isEmpty() || told.equals("no")) {
            return table;
        }
        listed.get().forEach(name -> {
            known.putIfAbsent(key(name), name);
            whole.add(Text.idKey(name));
        });
        cells.names().stream()
                .filter(name -> !SEPARATOR.matcher(name).find())
                .forEach(name -> known.putIfAbsent(key(name), name));
        Map<String, List<Mention>> lists = lists(doubtful, told.equals("yes"));
        note(doubtful, lists);
        return lists.isEmpty()
                ? table
                : Mention.rowForEach(
                        table,
                        column,
                        row -> cells.text(row).isEmpty()
                                ? List.of()
                                : lists.getOrDefault(
                                        cells.text(row), List.of(new Mention(cells.text(row), Double.NaN))));
    }

    /** Most ids are codes, which need no pattern to tell. */
    private boolean mayBeList(String name) {
        return name.chars().anyMatch(c -> " ,;+|&/".indexOf(c) >= 0)
                && (SEPARATOR.matcher(name).find() || counted(name).isPresent());
    }

    /** Each list that is found makes its pieces known, which may settle further cells. */
    private Map<String, List<Mention>> lists(List<String> cells, boolean all) {
        Map<String, List<Mention>> lists = new LinkedHashMap<>();
        List<String> open = new ArrayList<>(cells);
        open.removeIf(cell -> whole.contains(Text.idKey(cell)));
        boolean plural = new WordList("header.several").occursIn(table.header(column))
                && !new WordList("header.one").occursIn(table.header(column));
        int before = -1;
        while (lists.size() > before) {
            before = lists.size();
            boolean ofLists = plural || lists.values().stream().anyMatch(list -> list.size() > 1);
            for (String cell : open) {
                List<Mention> pieces = pieces(cell);
                if (pieces.size() == 1
                        ? !pieces.get(0).id().equals(cell)
                        : all || isList(cell, pieces, ofLists, plural)) {
                    lists.put(cell, pieces);
                }
            }
            lists.values().forEach(list -> list.forEach(piece -> known.putIfAbsent(key(piece.id()), piece.id())));
            open.removeIf(lists::containsKey);
        }
        return lists;
    }

    private boolean isList(String cell, List<Mention> pieces, boolean ofLists, boolean plural) {
        List<String> unknown = pieces.stream()
                .map(Mention::id)
                .filter(id -> !known.containsKey(key(id)))
                .toList();
        if (unknown.isEmpty() || (column.equals("machine") && areNumberedAlike(pieces))) {
            return true;
        }
        String first = pieces.get(0).id();
        boolean listMarks = cell.contains(";") || cell.contains(" + ");
        if (cell.contains("/") || !unknown.stream().allMatch(id -> standsAlone(id, first, listMarks))) {
            return false;
        }
        if (unknown.size() == pieces.size()) {
            return plural && (listMarks || cell.contains(","));
        }
        // "Bearing, Wheel" starts with a part's name, but a name hardly ever ends with one after a comma.
        boolean knownLater = pieces.stream().skip(1).anyMatch(piece -> !unknown.contains(piece.id()));
        return ofLists || listMarks || (knownLater && cell.contains(","));
    }

    /** Such as "T1, T2". */
    private static boolean areNumberedAlike(List<Mention> pieces) {
        return pieces.stream()
                                .map(piece -> piece.id().replaceAll("\\d+", "0"))
                                .distinct()
                                .count()
                        == 1
                && pieces.get(0).id().chars().anyMatch(Character::isLetter);
    }

    /** Whether it could be a name of its own, unlike the ends of "Bolt, M8", "Seal, crankshaft" and "Bearing, Front". */
    private boolean standsAlone(String piece, String first, boolean listMarks) {
        WordList sides = WorkText.SIDES;
        boolean coded = piece.chars().anyMatch(Character::isDigit)
                && first.chars().noneMatch(Character::isDigit)
                && !piece.matches("\\p{L}{4}.*");
        boolean lowered = Character.isUpperCase(first.charAt(0))
                && Character.isLowerCase(piece.charAt(0))
                && !piece.contains(" ");
        boolean year =
                column.equals("machine") && Character.isDigit(piece.charAt(0)) != Character.isDigit(first.charAt(0));
        return !coded
                && !year
                && (listMarks || !lowered)
                && !WordList.keys(piece).stream().allMatch(sides::has);
    }

    /** Cut at each separator, except inside a known name. */
    private List<Mention> pieces(String cell) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        List<Integer> ends = new ArrayList<>();
        for (Matcher separator = SEPARATOR.matcher(cell); separator.find() && ends.size() < MOST_PIECES; ) {
            String before = cell.substring(0, separator.start());
            if (before.lastIndexOf('(') <= before.lastIndexOf(')')) {
                ends.add(separator.start());
                starts.add(separator.end());
            }
        }
        ends.add(cell.length());
        List<Mention> pieces = new ArrayList<>();
        for (int from = 0; from < starts.size(); ) {
            int to = ends.size() - 1;
            while (to > from && !known.containsKey(key(cell.substring(starts.get(from), ends.get(to))))) {
                to--;
            }
            String piece = cell.substring(starts.get(from), ends.get(to));
            if (!piece.isEmpty()) {
                // "MD 1, 2" names MD 2.
                String numbered = pieces.isEmpty() || !column.equals("machine")
                        ? piece
                        : pieces.get(0).id().replaceAll("\\d+$", "") + piece;
                pieces.add(mention(known.containsKey(key(numbered)) ? numbered : piece));
            }
            from = to + 1;
        }
        return pieces.isEmpty() ? List.of(new Mention(cell, Double.NaN)) : pieces;
    }

    /** "2x Fan belt" is plainly counted, but "3 way valve" only if "way valve" is known. */
    private Mention mention(String piece) {
        Optional<Mention> counted = whole.contains(Text.idKey(piece)) ? Optional.empty() : counted(piece);
        Mention mention = counted.filter(found -> known.containsKey(key(found.id()))
                        || (!table.has("quantity") ? COUNTED.subList(0, SURE_FORMS) : COUNTED.subList(0, 1))
                                .stream().anyMatch(form -> form.matcher(piece).matches()))
                .orElse(new Mention(piece, Double.NaN));
        boolean asWritten =
                Double.isNaN(mention.quantity()) && table.labels(column).names().contains(piece);
        return asWritten
                ? mention
                : new Mention(known.getOrDefault(key(mention.id()), mention.id()), mention.quantity());
    }

    private Optional<Mention> counted(String piece) {
        if (!column.equals("part") || piece.chars().noneMatch(Character::isDigit)) {
            return Optional.empty();
        }
        return COUNTED.stream()
                .map(pattern -> pattern.matcher(piece))
                .filter(Matcher::matches)
                .map(found -> new Mention(
                        found.group("name"),
                        Double.parseDouble(found.group("count").replace(',', '.'))))
                .filter(found ->
                        found.quantity() > 0 && Character.isLetter(found.id().charAt(0)))
                .findFirst();
    }

    private String key(String name) {
        return column.equals("part") ? Stems.of(Text.idKey(name)) : Text.idKey(name);
    }

    private void note(List<String> doubtful, Map<String, List<Mention>> lists) {
        if (!lists.isEmpty()) {
            boolean hours = table.has("repair_hours") || table.has("downtime_hours");
            context.notes()
                    .assume(
                            "In " + table.place() + ", a cell that lists or counts " + column
                                    + "s gave a record for each"
                                    + (table.has("quantity")
                                            ? ", with the row's quantity unless the cell gives one"
                                            : "")
                                    + (hours ? ", and an equal share of the hours" : "") + ": "
                                    + quoted(List.copyOf(lists.keySet())) + ".",
                            List.of(Conventions.LISTS_IN_CELLS.choice("no")));
        }
        List<String> kept = doubtful.stream()
                .filter(cell -> !lists.containsKey(cell)
                        && !whole.contains(Text.idKey(cell))
                        && pieces(cell).size() > 1)
                .toList();
        if (!kept.isEmpty()) {
            context.notes()
                    .assume(
                            "In " + table.place() + ", each of these was read as the name of one " + column + ": "
                                    + quoted(kept) + ".",
                            List.of(Conventions.LISTS_IN_CELLS.choice("yes")));
        }
    }

    private static String quoted(List<String> cells) {
        return Words.list(cells.stream().map(Text::quoted).toList());
    }
}
