package org.fieldready.planner.internal.report.maintenance;

import org.fieldready.planner.internal.document.Chapter;
import org.fieldready.planner.internal.plan.Plan;

/** The chapter on maintenance. */
public record MaintenanceChapter(Plan plan) implements Chapter {}
