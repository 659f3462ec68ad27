package org.fieldready.planner.internal.input.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.table.Header;
import org.fieldready.sheets.internal.table.SampledColumn;

/** Finds the columns that name the machine and the part. Each candidate gets points for what speaks for it. */
final class IdColumns {
    private static final int BY_HEADER = 4;
    private static final int BY_CELLS = 3;

    /** So many points make a guess; and so many more than the next candidate's spare the question. */
    private static final int TELLING = 2;

    private record Ranked(SampledColumn column, int points) {}

    private final Guesses guesses;

    IdColumns(Guesses guesses) {
        this.guesses = guesses;
    }

    /** Unless in doubt is allowed, only a column that something speaks for is taken. */
    void findMachineOfLog(boolean inDoubt) {
        if (guesses.header().isOpen("machine")) {
            List<Ranked> ranked = ranked(
                    guesses.free(column -> couldBeMachine(column) && !numbersParts(column)), this::machinePoints);
            if (inDoubt || isTelling(ranked)) {
                choose("machine", ranked, List.of());
            }
        }
    }

    /** Likewise. Free text is better than a column that nothing speaks for. */
    void findPartOfRepairs(boolean inDoubt) {
        if (!guesses.header().isOpen("part")) {
            return;
        }
        List<SampledColumn> candidates = new ArrayList<>(guesses.free(column -> couldBePart(column)
                && (!Looks.likeFreeText(column)
                        || (Topic.PART.isAllOf(column.header()) && Topic.WORK.shareOf(column) < 0.5))));
        guesses.cellsOf("note")
                .filter(note -> !guesses.header().isTold("note")
                        && Topic.PART.shareOf(note) >= 0.5
                        && Looks.likeShortNames(note))
                .filter(note -> candidates.stream().noneMatch(Topic.PART::heads))
                .ifPresent(candidates::add);
        List<Ranked> ranked = ranked(candidates, this::partPoints);
        if (isTelling(ranked)
                || (inDoubt
                        && new TextColumns(guesses)
                                .freeText()
                                .filter(text -> Looks.likeFreeText(text) && text.isFull() && text.distinct() > 2)
                                .isEmpty())) {
            choose(
                    "part",
                    ranked,
                    List.of(Choice.column(guesses.qualified("part"), "").meaning("none names a part")));
        }
    }

    void findPartOfIssues() {
        if (guesses.header().isOpen("part")) {
            choose(
                    "part",
                    ranked(
                            guesses.free(column -> couldBePart(column) && Topic.WORK.shareOf(column) < 0.25),
                            column -> partPoints(column)
                                    + (Topic.ID.heads(column)
                                                    && Topic.ID.isAllOf(column.header())
                                                    && !column.holdsNumbers()
                                            ? 1
                                            : 0)),
                    List.of());
        }
    }

    /** Beside "removed" and "installed", a serial number is the piece's. What it was fitted to may then be a place. */
    void dropSerialOfPiece() {
        Header header = guesses.header();
        boolean followsPieces = header.isGuessed("machine")
                && guesses.cellsOf("machine").filter(Topic.OTHER_NUMBER::heads).isPresent()
                && IntStream.range(0, header.width())
                        .mapToObj(guesses.sample()::column)
                        .anyMatch(Topic.FITTING::fills);
        if (followsPieces) {
            header.release("machine");
            findMachineOfLog(false);
            guesses.cellsOf("site")
                    .filter(site -> header.isOpen("machine") && !header.isTold("site"))
                    .ifPresent(site -> guesses.take("machine", site, "the pieces are fitted there"));
        }
    }

    /** What its header made a site, an assembly or a type is the machine, if a meter rises for each. */
    void findMachineUnderOtherHeader() {
        for (String other : List.of("site", "assembly", "machine_type")) {
            if (guesses.header().isOpen("machine") && !guesses.header().isTold(other)) {
                guesses.cellsOf(other)
                        .filter(column -> column.isFull() && ordersAMeter(column))
                        .ifPresent(column -> guesses.take("machine", column, "a meter rises for each of its names"));
            }
        }
    }

    /** A log that names nothing smaller exchanges whole assemblies. */
    void takeAssemblyAsPart() {
        if (guesses.header().isOpen("part")
                && !guesses.header().has("note")
                && guesses.header().has("action")
                && !guesses.header().isTold("assembly")) {
            guesses.cellsOf("assembly")
                    .ifPresent(column -> guesses.take("part", column, "no column names a smaller part"));
        }
    }

    /** Balances at several stores are not one stock. */
    void findStoreOfLedger() {
        if (guesses.header().isOpen("site") && !guesses.free(Looks::likeStock).isEmpty()) {
            List<SampledColumn> stores = guesses.free(column -> Topic.STORE.heads(column)
                    && column.isFull()
                    && Looks.repeats(column)
                    && Looks.likeLabels(column)
                    && !Looks.likeStock(column));
            // A store's number and its name say the same.
            guesses.takeOrAsk(
                    "site",
                    stores.stream()
                            .filter(store -> store.equals(stores.get(0))
                                    || !(store.determines(stores.get(0))
                                            && stores.get(0).determines(store)))
                            .toList(),
                    "it seems to name the stores");
        }
    }

    /** In a table with a row for each part or machine, the id is mostly the first column whose cells differ. */
    void findKeyOfList(String ours, Topic topic) {
        if (!guesses.header().isOpen(ours)) {
            return;
        }
        List<SampledColumn> candidates = guesses.free(column -> column.isFull()
                && Looks.likeLabels(column)
                && !namesSomethingElse(column, topic)
                && (topic.heads(column) || !Looks.repeats(column)));
        candidates.stream()
                .max(Comparator.comparingInt(column -> (topic.heads(column) ? BY_HEADER : 0)
                        + (guesses.shareElsewhere(column) >= 0.5 ? BY_CELLS : 0)
                        + (Topic.ID.heads(column) ? 1 : 0)
                        - (column.countsRows() ? TELLING : 0)
                        - (column.holdsNumbers() && !Topic.ID.heads(column) ? 1 : 0)))
                .ifPresent(column -> guesses.take(ours, column, "its cells tell the rows apart"));
    }

    /** A list may number the machines that the log calls by name, as Atlas does, or by their plates. */
    void followLogsMachines() {
        List<SampledColumn> keys = guesses.free(column -> !Looks.repeats(column)
                && Looks.likeLabels(column)
                && !column.countsRows()
                && !namesSomethingElse(column, Topic.MACHINE));
        if (!keys.isEmpty()
                && !guesses.header().isTold("machine")
                && guesses.cellsOf("machine")
                        .filter(ids -> guesses.shareElsewhere(ids) == 0)
                        .isPresent()) {
            keys.stream()
                    .filter(column -> column.isFull() && guesses.shareElsewhere(column) > 0)
                    .max(Comparator.comparingDouble(guesses::shareElsewhere))
                    .ifPresent(column -> guesses.take("machine", column, "the other tables call the machines so"));
        }
    }

    private static boolean couldBeMachine(SampledColumn column) {
        boolean named = Topic.MACHINE.isAllOf(column.header());
        boolean recurs = Looks.repeats(column) || (Topic.ID.heads(column) && column.distinct() < column.filled());
        return (named ? 2 * column.filled() > column.cells().size() : column.isFull() && recurs)
                && Looks.likeLabels(column)
                && !Looks.likeFreeText(column)
                && !Topic.OTHER_NUMBER.heads(column)
                && !namesSomethingElse(column, Topic.MACHINE)
                && (named || !Topic.PART.heads(column));
    }

    /** A code that always stands beside the same part's name is that part's number. */
    private boolean numbersParts(SampledColumn column) {
        return !Topic.MACHINE.heads(column)
                && Looks.repeats(column)
                && Stream.concat(guesses.cellsOf("part").stream(), guesses.free(Looks::likeShortNames).stream())
                        .anyMatch(names -> !names.equals(column)
                                && names.isFull()
                                && names.distinct() > 1
                                && Topic.PART.shareOf(names) >= 0.5
                                && column.determines(names));
    }

    private static boolean couldBePart(SampledColumn column) {
        boolean named = Topic.PART.heads(column);
        boolean spokenFor = named || isHeadedByAPart(column) || Topic.PART.shareOf(column) >= 0.5;
        return (spokenFor
                        || (Looks.repeats(column)
                                && column.distinct() > 1
                                && 2 * column.filled() > column.cells().size()))
                && Looks.likeLabels(column)
                && (!column.holdsNumbers()
                        || Topic.ID.heads(column)
                        || (named && column.share(text -> text.matches("\\d{3,}")) == 1))
                && (!namesSomethingElse(column, Topic.PART)
                        || (Topic.KIND.heads(column) && Topic.PART.shareOf(column) >= 0.5))
                && (named || !Topic.MACHINE.heads(column));
    }

    private static boolean namesSomethingElse(SampledColumn column, Topic topic) {
        return Topic.anyHeads(column, Topic.PERSON, Topic.STATUS, Topic.PLACE)
                || (!topic.heads(column) && Topic.anyHeads(column, Topic.KIND, Topic.JOB));
    }

    private int machinePoints(SampledColumn column) {
        return headerPoints(column, Topic.MACHINE)
                + (Topic.MACHINE.shareOf(column) >= 0.5 ? BY_CELLS : 0)
                - (Topic.PART.shareOf(column) >= 0.5 ? BY_CELLS : 0)
                + (Looks.likeCodes(column)
                                && !column.holdsNumbers()
                                && guesses.header().has("part")
                        ? 1
                        : 0)
                + (Looks.likeCodes(column) && (!column.holdsNumbers() || Topic.ID.heads(column)) ? 1 : 0)
                + (ordersAMeter(column) ? BY_CELLS : 0)
                - (column.holdsNumbers() && !Topic.anyHeads(column, Topic.ID, Topic.MACHINE) ? 1 : 0);
    }

    private int partPoints(SampledColumn column) {
        return headerPoints(column, Topic.PART)
                + (Topic.PART.shareOf(column) >= 0.3 || isHeadedByAPart(column) ? BY_CELLS : 0)
                + (guesses.shareElsewhere(column) >= 0.5 ? 1 : 0);
    }

    /** "Tyre" heads a column of tyres. "Pump no" more likely heads machines. */
    private static boolean isHeadedByAPart(SampledColumn column) {
        return Topic.words(column.header()).allMatch(Topic.PART::inCell)
                && !column.header().isEmpty();
    }

    private static int headerPoints(SampledColumn column, Topic topic) {
        return (topic.isAllOf(column.header()) ? BY_HEADER : topic.heads(column) ? 1 : 0)
                + (Topic.ID.heads(column) ? 1 : 0)
                - (Topic.KIND.heads(column) ? TELLING : 0);
    }

    /** Whether some numbers that jump about over the whole sheet rise steadily for each of its values. */
    private boolean ordersAMeter(SampledColumn machines) {
        double[] days = guesses.cellsOf("date").map(SampledColumn::days).orElse(null);
        List<SampledColumn> meters =
                guesses.cellsOf("meter").map(List::of).orElseGet(() -> guesses.free(SampledColumn::holdsNumbers));
        return days != null
                && meters.stream()
                        .map(SampledColumn::numbers)
                        .anyMatch(numbers ->
                                Rise.of(numbers, days, machines.cells()).showsAMeter()
                                        && !Rise.overAll(numbers, days).isSteady());
    }

    private static List<Ranked> ranked(List<SampledColumn> candidates, ToIntFunction<SampledColumn> points) {
        return candidates.stream()
                .map(column -> new Ranked(column, points.applyAsInt(column)))
                .filter(candidate -> candidate.points >= 0)
                .sorted(Comparator.comparingInt(Ranked::points).reversed())
                .toList();
    }

    private static boolean isTelling(List<Ranked> ranked) {
        return !ranked.isEmpty() && ranked.get(0).points >= TELLING;
    }

    private void choose(String ours, List<Ranked> ranked, List<Choice> further) {
        if (ranked.isEmpty()) {
            return;
        }
        Ranked best = ranked.get(0);
        List<SampledColumn> close = ranked.stream()
                .filter(other -> other.points > best.points - TELLING)
                .map(Ranked::column)
                .toList();
        // A number, its name and its group all go together, and the finest of them is the id.
        Optional<SampledColumn> finest = close.stream()
                .filter(column -> close.size() == 1 || (isTelling(ranked) && Looks.repeats(column)))
                .filter(column -> close.stream().allMatch(column::determines))
                .findFirst();
        if (finest.isEmpty()) {
            guesses.ask(ours, close, further);
        } else if (isTelling(ranked)) {
            guesses.take(
                    ours, finest.get(), "it seems to name " + ours + "s, such as " + Guesses.firstCell(finest.get()));
        } else {
            guesses.takeInDoubt(ours, finest.get());
        }
    }
}
