package org.fieldready.models.internal.forecast;

/** How much more readily some pieces fail than the part's others, at the same age. */
@FunctionalInterface
public interface HazardFactors {
    HazardFactors ALIKE = (machine, repaired) -> 1;

    double of(int machine, boolean repaired);
}
