package argand.exercise;

/** What is said of the mistakes that several exercises share. */
final class Wording {
    static final String NOT_FLIPPED =
            "Up and down are the wrong way round, or not flipped: on the screen y runs down, but the imaginary axis runs up.";
    static final String NOT_STRICT =
            "A number exactly on the circle is still in: only one beyond it has escaped. Look at < against <=, or > against >=.";
    static final String PART_BY_PART =
            "Multiplying part by part misses the terms that mix a real part with an imaginary one.";
    static final String BOX = "Testing each part by itself gives straight sides. A circle needs the distance.";
    static final String NOT_SQUARED = "You add the two parts as they are. Pythagoras adds their squares.";

    private Wording() {}
}
