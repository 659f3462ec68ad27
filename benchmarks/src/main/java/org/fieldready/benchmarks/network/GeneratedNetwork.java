package org.fieldready.benchmarks.network;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.fieldready.models.network.SparePart;
import org.fieldready.models.network.SupplyTree;

/**
 * A depot, districts and farms, with every part needed at every farm. Prices are log-normal about 150 (σ = 1.5), a
 * part's yearly rate at a farm about 0.5 (σ = 1.2), and farms' sizes about 1 (σ = 0.5). Lead times run from 7 to 90 days,
 * and one part in five is repairable, 30 % of it at the farm.
 */
record GeneratedNetwork(SupplyTree tree, List<SparePart> parts) {
    private static final int[] LEAD_DAYS = {7, 14, 30, 60, 90};
    private static final double YEAR_DAYS = 365;

    /** With no districts, the farms draw on the depot. */
    static GeneratedNetwork of(int parts, int districts, int farms, long seed) {
        Random random = new Random(seed);
        int sites = 1 + districts + farms;
        int[] parents = new int[sites];
        double[] transportDays = new double[sites];
        double[] size = new double[sites];
        parents[0] = SupplyTree.NO_PARENT;
        for (int site = 1; site < sites; site++) {
            boolean farm = site > districts;
            parents[site] = farm && districts > 0 ? 1 + site % districts : 0;
            transportDays[site] = farm ? 1 + random.nextInt(3) : 2 + random.nextInt(5);
            size[site] = farm ? logNormal(random, 1, 0.5) : 0;
        }
        List<SparePart> list = new ArrayList<>();
        for (int index = 0; index < parts; index++) {
            double price = Math.ceil(100 * logNormal(random, 150, 1.5)) / 100;
            double perDay = logNormal(random, 0.5, 1.2) / YEAR_DAYS;
            SparePart part = SparePart.of(
                    price,
                    LEAD_DAYS[random.nextInt(LEAD_DAYS.length)],
                    Arrays.stream(size).map(scale -> scale * perDay).toArray());
            list.add(random.nextInt(5) == 0 ? part.withLocalRepair(0.3, 4) : part);
        }
        return new GeneratedNetwork(SupplyTree.of(parents, transportDays), list);
    }

    private static double logNormal(Random random, double median, double sigma) {
        return median * StrictMath.exp(sigma * random.nextGaussian());
    }

    GeneratedNetwork withSpread(double rateVariance, double clump) {
        return new GeneratedNetwork(
                tree,
                parts.stream().map(part -> part.withSpread(rateVariance, clump)).toList());
    }

    /** As the tables sites, parts and rates. */
    void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        try (Writer out = Files.newBufferedWriter(folder.resolve("sites.csv"))) {
            out.write("site,parent,transport_days\nS0,,\n");
            for (int site = 1; site < tree.size(); site++) {
                out.write("S" + site + ",S" + tree.parent(site) + "," + tree.transportDays(site) + "\n");
            }
        }
        try (Writer out = Files.newBufferedWriter(folder.resolve("parts.csv"));
                Writer rates = Files.newBufferedWriter(folder.resolve("rates.csv"))) {
            out.write("part,price,lead_time_days,repair_days,local_repair_share,local_repair_days\n");
            rates.write("site,part,per_year\n");
            for (int index = 0; index < parts.size(); index++) {
                SparePart part = parts.get(index);
                String times = part.localRepairShare() > 0
                        ? "," + part.resupplyDays() + "," + part.localRepairShare() + "," + part.localRepairDays()
                        : part.resupplyDays() + ",,,";
                out.write(String.format(Locale.ROOT, "P%d,%.2f,%s\n", index, part.price(), times));
                for (int site = 0; site < tree.size(); site++) {
                    if (part.perDay(site) > 0) {
                        double perYear = Math.ceil(1e3 * YEAR_DAYS * part.perDay(site)) / 1e3;
                        rates.write("S" + site + ",P" + index + "," + perYear + "\n");
                    }
                }
            }
        }
    }
}
