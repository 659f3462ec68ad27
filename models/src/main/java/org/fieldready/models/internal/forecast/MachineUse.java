package org.fieldready.models.internal.forecast;

/**
 * What the forecast needs of each machine, by its index. The arrays are shared and must not be changed.
 *
 * @param type codes from 0 to {@code types} − 1
 * @param end its clock where the records end
 * @param usage over the horizon; 0 for one that has left
 */
@SuppressWarnings("ArrayRecordComponent")
public record MachineUse(int types, int[] type, double[] end, double[] usage) {}
