package argand.launch.install;

/** A fault whose message is all that the user needs: what is wrong, and the cure. */
public final class LaunchException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public LaunchException(String message) {
        super(message);
    }
}
