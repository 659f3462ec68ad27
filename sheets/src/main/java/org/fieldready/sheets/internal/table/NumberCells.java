package org.fieldready.sheets.internal.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.fieldready.sheets.internal.cells.NumberParser;
import org.fieldready.sheets.internal.cells.NumberParser.Shape;
import org.fieldready.sheets.internal.cells.Unit;
import org.fieldready.sheets.internal.source.Row;
import org.fieldready.sheets.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Numbers with their shapes and units, at ten bytes a cell. */
final class NumberCells extends Cells {
    private static final Shape[] SHAPES = Shape.values();

    /** For messages, the text of so many cells of each shape is kept. */
    private static final int TEXTS_KEPT = 100;

    private final NumberParser parser = new NumberParser();
    private final TextPool nonNumbers = new TextPool();
    private final Map<Integer, String> texts = new LinkedHashMap<>();
    private final int[] counts = new int[SHAPES.length];
    private double[] values = new double[RawTable.FIRST_CAPACITY];
    private byte[] shapes = new byte[RawTable.FIRST_CAPACITY];
    private byte[] units = new byte[RawTable.FIRST_CAPACITY];
    private double largest;
    private boolean anyNegative;
    private int withUnit;
    private int size;

    @Override
    void reserve(int cells) {
        values = Arrays.copyOf(values, cells);
        shapes = Arrays.copyOf(shapes, cells);
        units = Arrays.copyOf(units, cells);
    }

    @Override
    @SuppressWarnings("EnumOrdinal")
    void add(Row row, int cell) {
        char[] chars = row.chars();
        int from = row.start(cell);
        int to = row.end(cell);
        Shape shape = parser.parse(chars, from, to);
        double value = parser.value();
        Unit unit = parser.unit();
        if (shape == Shape.NOT_A_NUMBER) {
            value = nonNumbers.code(chars, from, to);
        } else if (unit != null) {
            units[size] = unit.code();
            withUnit++;
        }
        if ((shape == Shape.POINT || shape == Shape.UNCLEAR_POINT) && row.isTyped(cell)) {
            value /= shape == Shape.UNCLEAR_POINT ? 1000 : 1;
            shape = Shape.PLAIN;
        }
        if (counts[shape.ordinal()]++ < TEXTS_KEPT) {
            texts.put(size, new String(chars, from, to - from));
        }
        largest = value > largest ? value : largest;
        anyNegative |= value < 0;
        values[size] = value;
        shapes[size++] = (byte) shape.ordinal();
    }

    /** Each row's {@link #value}, not copied: the typer writes over them. */
    double[] values() {
        if (values.length != size) {
            values = Arrays.copyOf(values, size);
        }
        return values;
    }

    int size() {
        return size;
    }

    @SuppressWarnings("EnumOrdinal")
    int count(Shape shape) {
        return counts[shape.ordinal()];
    }

    /** Whether every cell has this shape or a plain one, and a value from 0 to {@code most}. */
    boolean areAll(Shape shape, double most) {
        return count(shape) + count(Shape.PLAIN) == size && !anyNegative && largest <= most;
    }

    Shape shape(int row) {
        return SHAPES[shapes[row]];
    }

    double value(int row) {
        return values[row];
    }

    boolean hasUnits() {
        return withUnit > 0;
    }

    @Nullable
    Unit unit(int row) {
        return units[row] == 0 ? null : Unit.withCode(units[row]);
    }

    /** As written, or else rebuilt without its thousands separators. */
    String text(int row) {
        Shape shape = shape(row);
        if (shape == Shape.NOT_A_NUMBER) {
            return nonNumbers.texts().get((int) values[row]);
        }
        boolean unclear = shape == Shape.UNCLEAR_POINT || shape == Shape.UNCLEAR_COMMA;
        String plain = unclear ? String.format(Locale.ROOT, "%.3f", values[row] / 1000) : Text.plain(values[row]);
        Unit unit = unit(row);
        boolean comma = shape == Shape.COMMA || shape == Shape.UNCLEAR_COMMA;
        return texts.getOrDefault(
                row, (comma ? plain.replace('.', ',') : plain) + (unit == null ? "" : " " + unit.name()));
    }
}
