package argand.launch;

import java.awt.GraphicsEnvironment;
import javax.swing.JOptionPane;

/** The jar's first class. It alone is compiled for Java 8, so that an old Java can say what is wrong. */
public final class Start {
    private Start() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        String message = complaint(System.getProperty("java.specification.version"));
        if (message.isEmpty()) {
            Class.forName("argand.launch.Main")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) args);
            return;
        }
        System.err.println(message);
        try {
            if (args.length == 0 && !GraphicsEnvironment.isHeadless()) {
                JOptionPane.showMessageDialog(null, message, "Argand", JOptionPane.ERROR_MESSAGE);
            }
        } finally {
            // Even on a Java that cannot show a window.
            System.exit(1);
        }
    }

    /** Empty if this version will do. */
    static String complaint(String specificationVersion) {
        int version = Integer.parseInt(specificationVersion.replaceFirst("^1\\.", ""));
        return version >= 17
                ? ""
                : "Install JDK 17 or newer, from adoptium.net for example. This is Java " + version + ", in "
                        + System.getProperty("java.home") + ".";
    }
}
