/** Spare stock on a tree of sites under one-for-one resupply. {@link org.fieldready.models.network.SupplyTree} scores a
 * stock by VARI-METRIC, and {@link org.fieldready.models.network.StockOptimiser} finds the best one for all parts together. */
@NullMarked
package org.fieldready.models.network;

import org.jspecify.annotations.NullMarked;
