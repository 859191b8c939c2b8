package argand.engine.shallow;

import argand.engine.Bailout;

/** The inner loops, over many orbits at once. Every implementation rounds exactly as the plain loop does. */
interface Lanes {
    /** How many points {@link #advance} and {@link #keepInside} take at once. */
    int groupSize();

    /** Takes some steps from a group of points, with no escape test, and stores where each one ends. */
    void advance(Points points, int first, int steps);

    /**
     * A point of the group that ended inside moves to its end, and adds the steps to its count. One that did not stays where it was.
     * Returns whether any is inside.
     */
    boolean keepInside(Points points, int first, int steps, double escapeNorm);

    /**
     * Follows points that are known to escape. For each it stores the steps until it does, the steps until it passes
     * the far norm, and its norm there.
     */
    void finish(Points points, Bailout bailout, double[] escapeSteps, double[] farSteps, double[] farNorms);
}
