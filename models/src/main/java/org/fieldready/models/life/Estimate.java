package org.fieldready.models.life;

import java.util.OptionalDouble;

/**
 * An estimate with two-sided confidence bounds. A bound is empty where the lives set no limit on that side, and both are
 * for a value that was given.
 */
public record Estimate(double value, OptionalDouble low, OptionalDouble high) {}
