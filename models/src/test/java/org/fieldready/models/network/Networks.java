package org.fieldready.models.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Small random networks, in which parents come before their children. */
final class Networks {
    private static final int[][] SHAPES = {
        {-1, 0, 0, 0}, {-1, 0, 1, 1}, {-1, 0, 0, 1, 2}, {-1, 0, 1, 2}, {-1, 0, -1, 2}, {-1, 0, 0, 1, 1}
    };

    private Networks() {}

    static SupplyTree tree(Random random) {
        int[] parents = SHAPES[random.nextInt(SHAPES.length)];
        return SupplyTree.of(parents, random.doubles(parents.length, 0.5, 8).toArray());
    }

    /** Any site may have demand, and the last always has. */
    static List<SparePart> parts(Random random, SupplyTree tree, int count) {
        List<SparePart> parts = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            double[] perDay = new double[tree.size()];
            Arrays.setAll(
                    perDay,
                    site -> site == tree.size() - 1 || random.nextInt(3) > 0 ? random.nextDouble(0.002, 0.04) : 0);
            SparePart part = SparePart.of(random.nextInt(30, 100), random.nextInt(5, 40), perDay);
            parts.add(part.withLocalRepair(new double[] {0, 0, 0, 0.3, 0.6, 1}[random.nextInt(6)], 3));
        }
        return parts;
    }

    static double backorders(SupplyTree tree, SparePart part, int... stock) {
        return tree.evaluate(part, stock).stream()
                .mapToDouble(SiteService::backorders)
                .sum();
    }
}
