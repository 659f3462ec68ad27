package org.fieldready.planner.internal.report.network;

import org.fieldready.planner.internal.document.Chapter;
import org.fieldready.planner.internal.plan.Plan;

/** The chapter on continuous resupply. */
public record ResupplyChapter(Plan plan) implements Chapter {}
