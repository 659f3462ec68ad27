package org.fieldready.models.internal.network;

/** A cap on cost, under which the loss is minimised, or a cap on loss, under which the cost is. */
public record Limit(boolean onCost, double most) {
    /** Sums taken in another order must not turn a plan that just meets its cap into one that just fails. */
    private static final double ROUNDING = 1e-12;

    public static Limit ofCost(double most) {
        return new Limit(true, most * (1 + ROUNDING));
    }

    public static Limit ofLoss(double most) {
        return new Limit(false, most * (1 + ROUNDING));
    }

    /** Whichever of the two is capped. */
    double use(double cost, double loss) {
        return onCost ? cost : loss;
    }

    /** Whichever of the two is minimised. */
    double aim(double cost, double loss) {
        return onCost ? loss : cost;
    }

    boolean admits(double cost, double loss) {
        return use(cost, loss) <= most;
    }
}
