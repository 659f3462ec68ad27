package org.fieldready.sheets.internal.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.text.Words;

/**
 * The trimmed cells of one row, in a buffer that is used again for the next row, so that no cell needs a String. The buffer
 * can also keep rows end to end, for {@link ReadAhead}.
 */
public final class Row {
    /** Before a kept row's bounds stand its number, its size and its multi-line cell. */
    private static final int HEAD = 3;

    private final String sheet;
    private char[] chars = new char[1024];

    /** From {@link #first} on: where the first cell starts, and then where each cell ends. */
    private int[] bounds = new int[64];

    private boolean[] typed = {};
    private int first = HEAD;
    private int size;
    private int number;
    private int multiLineCell;
    private int keptRows;

    /** Up to these places, a cell needs no larger buffer and breaks no limit. */
    private int cellsWithRoom;

    private int charsWithRoom;

    public Row(String sheet) {
        this.sheet = sheet;
    }

    /** Starts the row with this number. It takes the place of the last one, unless that was kept. */
    public void begin(int rowNumber) {
        number = rowNumber;
        size = 0;
        multiLineCell = -1;
        measureRoom();
    }

    /** A typed cell was written by a program, not a person: any point in it is a decimal point. */
    public void add(String text, boolean isTyped) {
        add(text.toCharArray(), 0, text.length());
        if (size > typed.length) {
            typed = Arrays.copyOf(typed, 2 * size);
        }
        typed[size - 1] = isTyped;
    }

    void add(char[] source, int offset, int count) {
        int from = offset;
        int to = offset + count;
        if (count > 0 && (mayBeSpace(source[from]) || mayBeSpace(source[to - 1]))) {
            while (from < to && isSpace(source[from])) {
                from++;
            }
            while (to > from && isSpace(source[to - 1])) {
                to--;
            }
        }
        int cell = first + size;
        int end = bounds[cell];
        if (cell >= cellsWithRoom || end + to - from > charsWithRoom) {
            makeRoom(to - from);
        }
        char[] text = chars;
        while (from < to) {
            text[end++] = source[from++];
        }
        bounds[cell + 1] = end;
        size++;
    }

    private void makeRoom(int added) {
        if (added > Limits.CELL_CHARACTERS) {
            throw Limits.cellTooLong(place());
        }
        if (size >= Limits.COLUMNS) {
            throw new ProblemException(place() + ": more than the limit of " + Words.whole(Limits.COLUMNS)
                    + " columns. Delete the columns that you do not need.");
        }
        int end = bounds[first + size] + added;
        if (end - bounds[first] > Limits.ROW_CHARACTERS) {
            throw new ProblemException(place() + ": the row is longer than the limit of "
                    + Words.whole(Limits.ROW_CHARACTERS) + " characters. Delete the columns that you do not need.");
        }
        makeRoomForBounds();
        if (end > chars.length) {
            chars = Arrays.copyOf(chars, 2 * end);
        }
        measureRoom();
    }

    /** After the last bound there must be room for the next row's head. */
    private void measureRoom() {
        cellsWithRoom = Math.min(bounds.length - HEAD - 2, first + Limits.COLUMNS);
        charsWithRoom = Math.min(chars.length, bounds[first] + Limits.CELL_CHARACTERS);
    }

    private void makeRoomForBounds() {
        if (first + size + HEAD + 2 >= bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
    }

    private String place() {
        return sheet + ", row " + number;
    }

    private static boolean mayBeSpace(char c) {
        return c <= ' ' || c >= '\u00a0';
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b';
    }

    /** Keeps this row of text, so that the next one comes after it. Returns the room that the kept rows take. */
    int keep() {
        makeRoomForBounds();
        int end = bounds[first + size];
        bounds[first - 3] = number;
        bounds[first - 2] = size;
        bounds[first - 1] = multiLineCell;
        first += size + 1 + HEAD;
        bounds[first] = end;
        size = 0;
        keptRows++;
        return first + end;
    }

    /** Gives the kept rows to the other, which shows them in {@link #showKept}, and goes on in the other's buffer. */
    void handKeptTo(Row other) {
        char[] freeChars = other.chars;
        int[] freeBounds = other.bounds;
        other.chars = chars;
        other.bounds = bounds;
        other.keptRows = keptRows;
        chars = freeChars;
        bounds = freeBounds;
        first = HEAD;
        keptRows = 0;
    }

    /** Becomes each kept row in turn. Returns whether the visitor wants more. */
    boolean showKept(Predicate<Row> visitor) {
        first = HEAD;
        for (int row = 0; row < keptRows; row++, first += size + 1 + HEAD) {
            number = bounds[first - 3];
            size = bounds[first - 2];
            multiLineCell = bounds[first - 1];
            if (!visitor.test(this)) {
                return false;
            }
        }
        return true;
    }

    void markMultiLine(int cell) {
        multiLineCell = cell;
    }

    /** The last quoted cell of a text file that holds a line break, or −1. */
    public int multiLineCell() {
        return multiLineCell;
    }

    /** Counted from 1, as a spreadsheet shows it. */
    public int number() {
        return number;
    }

    public int size() {
        return size;
    }

    public boolean isBlank() {
        return bounds[first + size] == bounds[first];
    }

    /** Holds each cell from its {@link #start} to its {@link #end}. */
    public char[] chars() {
        return chars;
    }

    public int start(int cell) {
        return cell >= size ? 0 : bounds[first + cell];
    }

    public int end(int cell) {
        return cell >= size ? 0 : bounds[first + cell + 1];
    }

    /** Cells beyond the row's end are empty. */
    public boolean isEmpty(int cell) {
        return start(cell) == end(cell);
    }

    public boolean isTyped(int cell) {
        return cell < typed.length && cell < size && typed[cell];
    }

    public String text(int cell) {
        return new String(chars, start(cell), end(cell) - start(cell));
    }

    public boolean holds(int cell, String text) {
        int start = start(cell);
        boolean same = end(cell) - start == text.length();
        for (int at = 0; same && at < text.length(); at++) {
            same = chars[start + at] == text.charAt(at);
        }
        return same;
    }

    public List<String> texts() {
        List<String> texts = new ArrayList<>(size);
        for (int cell = 0; cell < size; cell++) {
            texts.add(text(cell));
        }
        return texts;
    }
}
