package org.fieldready.benchmarks.fleets;

import java.util.List;
import org.fieldready.planner.internal.fleet.Cause;
import org.fieldready.planner.internal.fleet.Damage;

/**
 * The end of one piece's life.
 *
 * @param age of the piece taken out
 * @param repairedFitted whether the piece put in is a repaired one
 */
record Replacement(double meter, double age, Ending ending, boolean repairedFitted) {
    private static final List<Cause> OUTSIDE_CAUSES =
            List.of(Cause.ACCIDENT, Cause.ACCIDENT, Cause.OPERATOR_ERROR, Cause.CONSEQUENTIAL);
    private static final List<Damage> OUTSIDE_DAMAGES = List.of(Damage.BREAK, Damage.DEFORMATION);

    /** Why the piece was taken out. */
    enum Ending {
        FAILURE,
        OUTSIDE_CAUSE,
        PREVENTIVE
    }

    /** The cause that a mechanic would enter for a failure. One that comes early in life is put down to a defect. */
    Cause cause(Draws draws, Wear wear) {
        if (ending == Ending.OUTSIDE_CAUSE) {
            return draws.oneOf(OUTSIDE_CAUSES);
        }
        return draws.chance(age < 0.3 * wear.scale() ? 0.5 : 0.08) ? Cause.DEFECT : Cause.OTHER;
    }

    /** The kind of damage found after a failure, which is mostly the part's {@code usual} one. */
    Damage damage(Draws draws, Damage usual) {
        if (ending == Ending.OUTSIDE_CAUSE) {
            return draws.oneOf(OUTSIDE_DAMAGES);
        }
        return draws.chance(0.85) ? usual : draws.oneOf(List.of(Damage.WEAR, Damage.BREAK, Damage.OTHER));
    }
}
