package org.fieldready.models.internal.network;

import java.util.Arrays;
import java.util.List;

/** The least aim that the later menus of a list could reach if a part of a hull's edge could be taken. */
final class Relaxation {
    private final List<Menu.Step> steps;
    private final double[] leanestUse;
    private final double[] leanestAim;
    private final double[] use;
    private final double[] aim;
    private final double[] slope;
    private int size;

    Relaxation(List<Menu> menus) {
        steps = Menu.steps(menus);
        leanestUse = new double[menus.size() + 1];
        leanestAim = new double[menus.size() + 1];
        for (int index = menus.size() - 1; index >= 0; index--) {
            leanestUse[index] =
                    leanestUse[index + 1] + menus.get(index).leanest().use();
            leanestAim[index] =
                    leanestAim[index + 1] + menus.get(index).leanest().aim();
        }
        use = new double[steps.size() + 1];
        aim = new double[steps.size() + 1];
        slope = new double[steps.size() + 1];
        startAt(0);
    }

    List<Menu.Step> steps() {
        return steps;
    }

    /** Leaves out the menus before this one. */
    void startAt(int menu) {
        use[0] = leanestUse[menu];
        aim[0] = leanestAim[menu];
        size = 0;
        for (Menu.Step step : steps) {
            if (step.menu() >= menu) {
                slope[size] = step.slope();
                use[size + 1] = use[size] + step.use();
                aim[size + 1] = aim[size] + step.aim();
                size++;
            }
        }
        slope[size] = 0;
    }

    /** Infinite where even the leanest entries do not fit. */
    double least(double room) {
        int corner = corner(room);
        return corner < 0 ? Double.POSITIVE_INFINITY : aim[corner] + slope[corner] * (room - use[corner]);
    }

    /** The aim that one more unit of room would save. */
    double worth(double room) {
        return -slope[Math.max(0, corner(room))];
    }

    private int corner(double room) {
        int found = Arrays.binarySearch(use, 0, size + 1, room);
        return found >= 0 ? found : -found - 2;
    }
}
