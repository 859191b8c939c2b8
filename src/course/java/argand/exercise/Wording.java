package argand.exercise;

/** What is said of the mistakes that several exercises share. */
final class Wording {
    static final String NOT_FLIPPED =
            "Up and down are the wrong way round, or not flipped: on the screen y runs down, but the imaginary axis runs up.";
    static final String SWAPPED = "The columns and the rows are swapped. A square picture would have hidden that.";
    static final String INTEGER_DIVISION =
            "That is integer division: dividing two whole numbers drops the fraction. Make one of them a double.";
    static final String NOT_STRICT =
            "A number exactly on the circle is still in: only one beyond it has escaped. Look at < against <=, or > against >=.";
    static final String PART_BY_PART =
            "Multiplying part by part misses the terms that mix a real part with an imaginary one.";
    static final String ONLY_RE = "You look at the real part alone. The distance from 0 needs both parts.";
    static final String BOX = "Testing each part by itself gives straight sides. A circle needs the distance.";
    static final String SQUARES_SUBTRACTED =
            "You subtract one square from the other. For the square of a modulus, they are added.";
    static final String NOT_SQUARED = "You add the two parts as they are. Pythagoras adds their squares.";

    private Wording() {}
}
