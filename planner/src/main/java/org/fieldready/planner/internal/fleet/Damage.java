package org.fieldready.planner.internal.fleet;

/** The kinds of damage of the damage report. A user's own categories stay as text beside them. */
public enum Damage {
    WEAR("wear"),
    BREAK("break or crack"),
    CORROSION("corrosion"),
    DEFORMATION("deformation"),
    OTHER("other");

    private final String label;

    Damage(String label) {
        this.label = label;
    }

    /** The text in {@link Repairs#damage}. */
    public String label() {
        return label;
    }
}
