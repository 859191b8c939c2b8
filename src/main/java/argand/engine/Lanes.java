package argand.engine;

/** The two inner loops, over many orbits at once. Every implementation rounds exactly as the plain loop does. */
interface Lanes {
    /** Takes {@code steps} steps from every point, with no escape test, and stores where each one ends. */
    void advance(Points points, int steps, double[] endRe, double[] endIm);

    /**
     * Follows points that are known to escape. For each it stores the steps until it does, the steps until it passes
     * the far norm, and its norm there.
     */
    void finish(Points points, Bailout bailout, double[] escapeSteps, double[] farSteps, double[] farNorms);
}
