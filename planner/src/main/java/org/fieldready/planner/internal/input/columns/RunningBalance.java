package org.fieldready.planner.internal.input.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.sheets.internal.table.SampledColumn;
import org.jspecify.annotations.Nullable;

/** Knows a stock ledger by its sums, in any language: each part's balance moves by what came in, less what went out. */
final class RunningBalance {
    private static final int FEWEST_STEPS = 4;
    private static final int MOST_COLUMNS = 10;

    /** With no column for what came in, the other is signed. */
    private record Ledger(SampledColumn balance, @Nullable SampledColumn in, SampledColumn out) {}

    /** Two rows of one part that follow each other. */
    private record Step(int before, int after) {}

    private final Guesses guesses;
    private final List<Step> steps = new ArrayList<>();
    private final Map<SampledColumn, double[]> numbers = new HashMap<>();

    private RunningBalance(Guesses guesses) {
        this.guesses = guesses;
    }

    /** Takes the columns for in and out, and returns the balance's. */
    static Optional<SampledColumn> find(Guesses guesses) {
        List<SampledColumn> free = guesses.free(column -> column.holdsNumbers() && !Looks.likeMoney(column));
        boolean open = guesses.header().has("part") && !guesses.header().isTold("quantity");
        return open && !free.isEmpty() && free.size() <= MOST_COLUMNS
                ? new RunningBalance(guesses).among(free)
                : Optional.empty();
    }

    /** With no balance, the columns for in and out show by taking turns. Issues are the more frequent. */
    static void findInAndOut(Guesses guesses) {
        if (!guesses.header().isOpen("received") || guesses.header().isTold("quantity")) {
            return;
        }
        List<SampledColumn> gapped = guesses.free(column ->
                column.filled() < column.cells().size() && column.holdsNumbers() && Looks.couldBeQuantity(column));
        for (SampledColumn out : guesses.cellsOf("quantity")
                .filter(cells -> !gapped.isEmpty())
                .map(List::of)
                .orElse(gapped)) {
            for (SampledColumn in : gapped) {
                boolean takeTurns = IntStream.range(0, in.cells().size())
                        .allMatch(row -> in.cells().get(row).isEmpty()
                                != out.cells().get(row).isEmpty());
                if (takeTurns && in.filled() < out.filled() && !Looks.likeQuantity(in)) {
                    if (!guesses.header().has("quantity")) {
                        guesses.takeInDoubt("quantity", out);
                    }
                    guesses.take("received", in, "it is filled where " + Guesses.called(out) + " is not");
                    return;
                }
            }
        }
    }

    private Optional<SampledColumn> among(List<SampledColumn> free) {
        List<SampledColumn> flows = new ArrayList<>(free);
        Stream.of("quantity", "received").forEach(name -> guesses.cellsOf(name).ifPresent(flows::add));
        flows.forEach(column -> numbers.put(
                column,
                Arrays.stream(column.numbers())
                        .map(number -> Double.isNaN(number) ? 0 : number)
                        .toArray()));
        findSteps();
        List<Ledger> ledgers = new ArrayList<>();
        for (SampledColumn balance : free) {
            for (SampledColumn out : flows) {
                ledgers.add(new Ledger(balance, null, out));
                flows.forEach(in -> ledgers.add(new Ledger(balance, in, out)));
            }
        }
        // The values add up as the pieces do, but are larger.
        Optional<Ledger> found = ledgers.stream()
                .filter(this::addsUp)
                .min(Comparator.comparingDouble(
                        ledger -> Arrays.stream(of(ledger.balance)).sum()));
        found.ifPresent(this::take);
        return found.map(Ledger::balance);
    }

    /** The newest row may stand last or first. Read the wrong way, an opening balance would swap in and out. */
    private void findSteps() {
        List<String> parts = guesses.cellsOf("part").orElseThrow().cells();
        List<String> sites = guesses.cellsOf("site").map(SampledColumn::cells).orElse(parts);
        double[] days = guesses.cellsOf("date").map(SampledColumn::days).orElse(new double[parts.size()]);
        Map<List<String>, Integer> last = new HashMap<>();
        for (int row = 0; row < parts.size(); row++) {
            Integer above = last.put(List.of(parts.get(row), sites.get(row)), row);
            if (above != null) {
                steps.add(new Step(above, row));
            }
        }
        if (steps.stream()
                        .mapToInt(step -> (int) Math.signum(days[step.after] - days[step.before]))
                        .sum()
                < 0) {
            steps.replaceAll(step -> new Step(/* before= */ step.after, /* after= */ step.before));
        }
    }

    private double[] of(SampledColumn column) {
        return numbers.getOrDefault(column, new double[0]);
    }

    private boolean addsUp(Ledger ledger) {
        double[] balance = of(ledger.balance);
        double[] out = of(ledger.out);
        double[] in = of(ledger.in == null ? ledger.out : ledger.in);
        int moves = 0;
        int explained = 0;
        boolean anyOut = false;
        for (Step step : steps) {
            double rise = balance[step.after] - balance[step.before];
            double change = ledger.in == null ? out[step.after] : in[step.after] - Math.abs(out[step.after]);
            moves += rise != 0 || change != 0 ? 1 : 0;
            explained += rise != 0 && Math.abs(rise - change) < 1e-6 ? 1 : 0;
            anyOut |= change < 0;
        }
        return anyOut
                && !ledger.balance.equals(ledger.out)
                && !ledger.balance.equals(ledger.in)
                && Arrays.stream(in).anyMatch(number -> number > 0)
                && explained >= Math.max(FEWEST_STEPS, SampledColumn.NEARLY_ALL * moves);
    }

    private void take(Ledger ledger) {
        String balance = Guesses.called(ledger.balance);
        if (!guesses.cellsOf("quantity").equals(Optional.of(ledger.out))) {
            guesses.take("quantity", ledger.out, balance + (ledger.in == null ? " moves" : " falls") + " by it");
        }
        if (ledger.in != null && guesses.header().isOpen("received")) {
            guesses.take("received", ledger.in, balance + " rises by it");
        }
    }
}
