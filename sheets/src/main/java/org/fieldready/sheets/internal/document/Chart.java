package org.fieldready.sheets.internal.document;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A chart of x against y. Terminal text leaves charts out, so the text beside one must stand alone.
 *
 * @param marks labelled vertical lines, such as the stock target
 */
public record Chart(String title, Axis x, Axis y, List<Series> series, List<Mark> marks) implements Block {

    public Chart(String title, Axis x, Axis y, List<Series> series) {
        this(title, x, y, series, List.of());
    }

    public enum Scale {
        LINEAR,
        /** Linear, with whole-numbered ticks. */
        COUNT,
        LOG,
        /** Values are shares of 1, labelled in per cent. */
        PERCENT,
        /** Values are shares of 1, placed at ln(−ln(1 − p)) and labelled in per cent: Weibull paper. */
        WEIBULL,
        /** Values index the axis's categories. */
        CATEGORY
    }

    public enum Style {
        LINE,
        DASHED,
        /** Holds each y until the next x. */
        STEPS,
        POINTS,
        BARS
    }

    public record Axis(String label, Scale scale, List<String> categories) {
        public Axis(String label, Scale scale) {
            this(label, scale, List.of());
        }

        /** With a category for each item. */
        public static <T> Axis of(String label, Collection<T> items, Function<T, String> name) {
            return new Axis(label, Scale.CATEGORY, items.stream().map(name).toList());
        }
    }

    /** Series of one name share a colour and a legend entry, as a curve and its two bounds do. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Series(String name, Style style, double[] x, double[] y) {
        /** With a point for each item. */
        public static <T> Series of(
                String name, Style style, Collection<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
            return new Series(
                    name,
                    style,
                    items.stream().mapToDouble(x).toArray(),
                    items.stream().mapToDouble(y).toArray());
        }

        /** For an axis with a category for each item. */
        public static <T> Series byCategory(String name, Style style, Collection<T> items, ToDoubleFunction<T> y) {
            double[] places = IntStream.range(0, items.size()).asDoubleStream().toArray();
            return new Series(name, style, places, items.stream().mapToDouble(y).toArray());
        }

        public static Series curve(String name, Style style, double[] x, DoubleUnaryOperator y) {
            return new Series(name, style, x, Arrays.stream(x).map(y).toArray());
        }

        public static Series point(String name, double x, double y) {
            return new Series(name, Style.POINTS, new double[] {x}, new double[] {y});
        }
    }

    public record Mark(String label, double x) {}
}
