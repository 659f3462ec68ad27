package org.fieldready.models.internal.forecast;

import java.util.Arrays;
import org.fieldready.models.life.Weibull;

/**
 * The present pieces, pooled where they are alike in age, planned use and wear, so that the work for each
 * node of the posterior grows with the cohorts and not with the machines. A share is a cohort's pieces in one store.
 */
final class Cohorts {
    /** Up to this many pieces are all but kept apart. */
    private static final int FEW = 40;

    int size;
    final double[] age;
    final double[] usage;
    final PieceWear[] wear;

    /** Which of {@link #successors} follow each cohort. */
    final int[] successor;

    final Successors successors;
    final boolean[] renewedFirst;

    int shares;
    final int[] shareCohort;
    final int[] shareStore;

    /** For each share: Σn, and the same with a fraction squared and cubed, since a fraction is a piece that may exist. */
    final double[] sharePieces;

    Cohorts(
            Lifetimes present,
            Wears wears,
            Weibull life,
            MachineUse machines,
            WearForecast.Coverage coverage,
            Practice practice) {
        int rows = present.size();
        age = new double[rows];
        usage = new double[rows];
        successor = new int[rows];
        renewedFirst = new boolean[rows];
        shareCohort = new int[rows];
        shareStore = new int[rows];
        sharePieces = new double[3 * rows];
        double[] pieces = new double[rows];
        WearCells cells = new WearCells(life, rows <= FEW ? 0.02 : 0.1);
        successors = new Successors(wears, life, 0.1);
        KeyIndex cohortIndex = new KeyIndex(rows / 2);
        KeyIndex shareIndex = new KeyIndex(rows);
        // A cohort acts at its mean age, which errs by about (shape·width)²/24.
        double cellsPerLog = Math.max(2, life.shape()) * (rows <= FEW ? 30 : 2.5);
        double firstUse = 0;
        for (int row = 0; row < rows; row++) {
            int onMachine = present.machine(row);
            double use = coverage.shareOfUse() * machines.usage()[onMachine];
            int store = coverage.storeOfMachine().applyAsInt(onMachine);
            if (use <= 0 || store < 0) {
                continue;
            }
            double now = present.time(row);
            boolean first =
                    now >= practice.replaceAt() || practice.renewedFirst().test(row);
            long key = (long) (cellsPerLog * Math.log(first ? 1 : 1 + 2 * now / use));
            firstUse = firstUse == 0 ? use : firstUse;
            key = key << 12 | (Math.round((rows <= FEW ? 60 : 4) * Math.log(use / firstUse)) & 0xfff);
            key = key << 8 | (long) Math.min(255, ((first ? 0 : now) + use) / practice.replaceAt());
            double count = present.pieces(row);
            PieceWear own = wears.of(onMachine, present.fitted(row), present.repaired(row));
            int next = successors.add(onMachine, machines.end()[onMachine] + use / 2, count);
            key = KeyIndex.join(KeyIndex.join(key << 1 | (first ? 1 : 0), next), cells.cell(own));
            int cohort = cohortIndex.of(key);
            size = cohortIndex.size();
            pieces[cohort] += count;
            age[cohort] += count * now;
            usage[cohort] += count * use;
            cells.add(cohort, own, count);
            successor[cohort] = next;
            renewedFirst[cohort] = first;

            int share = shareIndex.of((long) cohort << 32 | store);
            shares = shareIndex.size();
            shareCohort[share] = cohort;
            shareStore[share] = store;
            double whole = (double) (long) (count + 1e-9);
            double fraction = count > whole ? count - whole : 0;
            sharePieces[3 * share] += count;
            sharePieces[3 * share + 1] += whole + fraction * fraction;
            sharePieces[3 * share + 2] += whole + fraction * fraction * fraction;
        }
        wear = new PieceWear[size];
        for (int cohort = 0; cohort < size; cohort++) {
            wear[cohort] = cells.mean(cohort);
            age[cohort] /= pieces[cohort];
            usage[cohort] /= pieces[cohort];
        }
    }

    double longestUsage() {
        return Arrays.stream(usage, 0, size).max().orElse(0);
    }
}
