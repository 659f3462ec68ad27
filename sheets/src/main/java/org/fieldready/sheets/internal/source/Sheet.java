package org.fieldready.sheets.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A grid of cells: a text file, one sheet of a workbook, or stored rows. */
public interface Sheet {
    /** The {@link #separator} of a sheet that is not text. */
    char NO_SEPARATOR = 0;

    /** How far down a header is looked for, in rows that are not blank. */
    int TOP_ROWS = 50;

    /** A row near the top. */
    record Line(int number, List<String> cells) {}

    /** The sheet's name, or the file's without its extension. */
    String name();

    /** Names it in a message. */
    String place();

    /** How it is read, for the user: "windows-1252 text, separated by semicolons". */
    String format();

    /** Hands over each row that is not blank, until the visitor returns false. May be called again. */
    void scan(Predicate<Row> visitor);

    default char separator() {
        return NO_SEPARATOR;
    }

    /** The likely number of the last row, so that a table can be made at its size; 0 where it is not known. */
    default long expectedRows() {
        return 0;
    }

    /** What was taken for granted in reading it, as a sentence; or empty. */
    default String assumption() {
        return "";
    }

    /** Whether a day's serial number counts from 1904, as in old Mac workbooks. */
    default boolean countsFrom1904() {
        return false;
    }

    /** Whether every row below the header is a record, with no totals or footers among them. */
    default boolean holdsOnlyRecords() {
        return false;
    }

    default List<Line> top() {
        List<Line> lines = new ArrayList<>();
        scan(row -> lines.add(new Line(row.number(), row.texts())) && lines.size() < TOP_ROWS);
        return lines;
    }
}
