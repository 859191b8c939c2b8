package argand.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.launch.install.Bundle;
import argand.launch.install.Jdk;
import argand.launch.install.Lessons;
import argand.launch.install.Platform;
import argand.launch.install.Server;
import argand.launch.install.Wheels;
import java.awt.BorderLayout;
import java.awt.Desktop;
import java.awt.FlowLayout;
import java.awt.GraphicsEnvironment;
import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;

/** What a double click on the jar shows: the lab command's progress, and buttons to open the course and to quit. */
public final class StartWindow {
    private static final Pattern ADDRESS = Pattern.compile("is running at\\s+(http\\S+)\\s");

    private final JTextArea text = new JTextArea(12, 58);
    private final JProgressBar busy = new JProgressBar();
    private final JButton open = new JButton("Open the course");

    private StartWindow() {}

    /** With no terminal, nobody would see what is printed. */
    static boolean isNeeded() {
        return ModuleLayer.boot().findModule("java.desktop").isPresent()
                && !hasTerminal()
                && !GraphicsEnvironment.isHeadless();
    }

    /** A double click gives no useful working folder. Lessons that lab has put beside the jar are the learner's, so they win. */
    public static Path folderFor(Path jar, Platform platform) {
        Path beside = jar.resolveSibling("notebooks");
        boolean onSharedDrive = Files.isDirectory(Wheels.beside(jar))
                || Bundle.besideThisJar().isPresent()
                || Lessons.courseBeside(jar).isPresent();
        return Files.exists(beside.resolve(Lessons.FIRST)) && !onSharedDrive ? beside : platform.ownLessons();
    }

    /** Returns when JupyterLab has ended well. After a failure, the window stays until the learner has read why. */
    static void run(Platform platform) {
        StartWindow window = new StartWindow();
        SwingUtilities.invokeLater(window::show);
        PrintStream out = new PrintStream(window.new Feed(), true, UTF_8);
        if (Commands.run(List.of("lab", folderFor(Jdk.ownJar(), platform).toString()), platform, out, out) == 0) {
            System.exit(0);
        }
        SwingUtilities.invokeLater(() -> window.busy.setVisible(false));
    }

    private void show() {
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
        busy.setIndeterminate(true);
        open.setEnabled(false);
        open.addActionListener(event -> browse());
        JButton quit = new JButton("Quit");
        quit.addActionListener(event -> System.exit(0));
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING));
        List.of(busy, open, quit).forEach(buttons::add);

        JFrame frame = new JFrame("Argand");
        frame.setDefaultCloseOperation(WindowConstants.EXIT_ON_CLOSE);
        frame.add(new JScrollPane(text));
        frame.add(buttons, BorderLayout.SOUTH);
        frame.pack();
        frame.setLocationRelativeTo(null);
        frame.setVisible(true);
    }

    private void update(String printed) {
        boolean running = ADDRESS.matcher(printed).find();
        text.setText(
                "Starting Argand.\n" + printed.replace(Server.HOW_TO_END, "Save your work before you press Quit."));
        open.setEnabled(running);
        busy.setVisible(!running);
    }

    private void browse() {
        Matcher address = ADDRESS.matcher(text.getText());
        try {
            if (address.find()) {
                Desktop.getDesktop().browse(URI.create(address.group(1)));
            }
        } catch (IOException | RuntimeException e) {
            text.append("No browser opened. Copy the address above into one.\n");
        }
    }

    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminal() {
        Console console = System.console();
        try {
            // JDK 22 to 24 have a console even with no terminal.
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJdk22) {
            return true;
        }
    }

    private final class Feed extends ByteArrayOutputStream {
        @Override
        public void flush() {
            String printed = toString(UTF_8);
            SwingUtilities.invokeLater(() -> update(printed));
        }
    }
}
