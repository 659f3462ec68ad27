package org.fieldready.planner.internal.fleet;

/** Known yearly demand for one part at one site. A fleet has at most one for each pair. */
public record Rate(int site, int part, double perYear) {}
