package org.fieldready.models.internal.forecast;

import java.util.stream.IntStream;
import org.fieldready.models.life.Weibull;

/** The new pieces that the horizon will see fitted, in a few kinds that wear alike. Each kind costs one renewal equation. */
final class Successors {
    private final Wears wears;
    private final WearCells cells;
    private final KeyIndex kinds = new KeyIndex(1);

    /** {@code width} is that of a kind, in the logarithm of the life. */
    Successors(Wears wears, Weibull life, double width) {
        this.wears = wears;

        cells = new WearCells(life, width * Math.max(1, life.shape()));
    }

    /** Returns the kind of the pieces that are fitted at this reading of the machine's clock. */
    int add(int machine, double fitted, double pieces) {
        PieceWear wear = wears.of(machine, fitted, false);
        int kind = kinds.of(cells.cell(wear));
        cells.add(kind, wear, pieces);
        return kind;
    }

    double pieces(int kind) {
        return cells.pieces(kind);
    }

    PieceWear[] wears() {
        return IntStream.range(0, kinds.size()).mapToObj(cells::mean).toArray(PieceWear[]::new);
    }
}
