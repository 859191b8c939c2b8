package argand.launch;

/** A fault whose message is all that the user needs: what is wrong, and the cure. */
final class LaunchException extends RuntimeException {
    private static final long serialVersionUID = 1;

    LaunchException(String message) {
        super(message);
    }
}
