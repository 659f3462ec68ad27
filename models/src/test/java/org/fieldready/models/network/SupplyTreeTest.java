package org.fieldready.models.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fieldready.models.check.BadParameterException;
import org.junit.jupiter.api.Test;

class SupplyTreeTest {
    private static final SupplyTree STORE = SupplyTree.of(new int[] {-1}, new double[] {0});

    @Property(tries = 200, seed = "8")
    void agreesWithDirectSummation(@ForAll long seed) {
        Random random = new Random(seed);
        SupplyTree tree = Networks.tree(random);
        SparePart part = Networks.parts(random, tree, 1).get(0);
        int[] stock = random.ints(tree.size(), 0, 4).toArray();
        Reference.Outcome expected = Reference.score(tree, part, stock);
        List<SiteService> services = tree.evaluate(part, stock);
        assertThat(Networks.backorders(tree, part, stock)).isCloseTo(expected.backorders(), within(1e-12));
        assertThat(services.stream()
                        .mapToDouble(site -> site.ownPerDay() * (1 - site.fillRate()))
                        .sum())
                .isCloseTo(expected.misses(), within(1e-12));
    }

    /** scipy: ((k - s).clip(0) * poisson.pmf(k, m)).sum(), and likewise with nbinom. */
    @Test
    void holdsInFarTailsAndLongPipelines() {
        assertThat(Networks.backorders(STORE, SparePart.of(1, 1, 2), 16))
                .isCloseTo(6.296839758e-11, withinPercentage(0.01));
        assertThat(Networks.backorders(STORE, SparePart.of(1, 1, 5000), 5100))
                .isCloseTo(2.547089626, withinPercentage(1e-5));
        assertThat(Networks.backorders(STORE, SparePart.of(1, 1, 5000).withSpread(0.001, 2), 5100))
                .isCloseTo(35.44304626, withinPercentage(1e-5));
        assertThat(Networks.backorders(STORE, SparePart.of(1, 1, 2), Integer.MAX_VALUE))
                .isZero();
    }

    /** Closed form: with nothing held above it, a site is a lone store whose lead time is the whole way. */
    @Test
    void spreadPassesThroughEmptyStores() {
        SupplyTree tree = SupplyTree.of(new int[] {-1, 0, 1, 1, 0}, new double[] {0, 4, 2, 1, 3});
        SiteService farm = tree.evaluate(
                        SparePart.of(1, 20, 0, 0, 0.1, 0.3, 0.2).withSpread(0.3, 1.8), 0, 0, 4, 0, 0)
                .get(2);
        SiteService alone =
                STORE.evaluate(SparePart.of(1, 26, 0.1).withSpread(0.3, 1.8), 4).get(0);
        assertThat(farm.backorders()).isCloseTo(alone.backorders(), within(1e-12));
        assertThat(farm.fillRate()).isCloseTo(alone.fillRate(), within(1e-12));
    }

    /** Closed form: under a gamma rate of shape 2, a piece asked for sees shape 3. scipy: nbinom.cdf(4, 3, 0.4). */
    @Test
    void fillRateWeighsTheBusyCasesMore() {
        assertThat(STORE.evaluate(SparePart.of(1, 30, 0.1).withSpread(0.5, 1), 5)
                        .get(0)
                        .fillRate())
                .isCloseTo(0.580096, within(1e-9));
    }

    /** Closed form: of geometric clumps with mean 2 (variance over mean 3), one piece on the shelf serves half. */
    @Test
    void fillRateCountsEveryPieceOfAClump() {
        assertThat(STORE.evaluate(SparePart.of(1, 0, 0.1).withSpread(0, 3), 1)
                        .get(0)
                        .fillRate())
                .isCloseTo(0.5, within(1e-12));
    }

    /** scipy: poisson.ppf(0.95, 6) is 10, and the farm's pipeline of 0.63 has 2; a piece on the shelf takes one more. */
    @Test
    void theUsualRuleReachesTheFillRateAtEachSite() {
        SupplyTree tree = SupplyTree.of(new int[] {1, -1}, new double[] {3, 0});
        assertThat(tree.stockEachSiteTo(SparePart.of(1, 30, 0.2, 0), 0.95)).containsExactly(3, 11);
    }

    @Test
    void refusesBadParametersByName() {
        assertThatThrownBy(() -> SupplyTree.of(new int[] {1, 0}, new double[2]))
                .isInstanceOf(BadParameterException.class)
                .hasMessageContaining("loop");
        assertThatThrownBy(() -> SupplyTree.of(new int[] {2, -1}, new double[2]))
                .hasMessageContaining("parents");
        assertThatThrownBy(() -> SparePart.of(0, 1, 1)).hasMessageContaining("price");
        assertThatThrownBy(() -> SparePart.of(1, 1, Double.NaN)).hasMessageContaining("perDay");
        assertThatThrownBy(() -> STORE.evaluate(SparePart.of(1, 1, 1), -1)).hasMessageContaining("stock");
        assertThatThrownBy(() -> STORE.evaluate(SparePart.of(1, 1, 1, 1), 0)).hasMessageContaining("number of sites");
    }
}
