package org.fieldready.planner.internal.fleet;

/** What one site holds of one part. A fleet has at most one line for each pair. */
public record StockLine(int site, int part, int onHand, int onOrder) {}
