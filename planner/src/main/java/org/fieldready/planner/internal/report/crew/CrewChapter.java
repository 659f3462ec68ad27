package org.fieldready.planner.internal.report.crew;

import org.fieldready.planner.internal.document.Chapter;
import org.fieldready.planner.internal.plan.Plan;

/** The chapter on crews. */
public record CrewChapter(Plan plan) implements Chapter {}
