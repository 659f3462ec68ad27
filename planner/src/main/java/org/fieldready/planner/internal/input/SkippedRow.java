package org.fieldready.planner.internal.input;

/**
 * A row that was left out because it could not be read.
 *
 * @param file the file or sheet
 * @param row counted from 1, as a spreadsheet shows it
 */
public record SkippedRow(String file, int row, String reason) {}
