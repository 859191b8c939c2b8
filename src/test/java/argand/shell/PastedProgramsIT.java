package argand.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import argand.Picture;
import argand.jupyter.LocalKernel;
import argand.tutor.advice.NoWindows;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Base64;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that were written for a window or a file, and not for a notebook. */
class PastedProgramsIT {
    private static LocalKernel kernel;

    @BeforeAll
    static void start(@TempDir Path folder) {
        kernel = new LocalKernel(folder);
        kernel.eval("""
                import java.awt.*;
                import java.awt.image.*;
                import javax.swing.*;
                void halfRed(Graphics g) {
                    g.setColor(Color.RED);
                    g.fillRect(0, 0, 30, 40);
                }
                class Board extends JPanel {
                    Board() { setPreferredSize(new Dimension(60, 40)); }
                    protected void paintComponent(Graphics g) { halfRed(g); }
                }
                BufferedImage image = new BufferedImage(60, 40, BufferedImage.TYPE_INT_RGB);
                halfRed(image.getGraphics());""");
    }

    @AfterAll
    static void stop() {
        kernel.close();
    }

    private static void assertShowsHalfRed(String code) throws IOException {
        String html = kernel.run(code).data("text/html");
        assertThat(html).contains("base64,");
        Picture shown = Picture.of(ImageIO.read(new ByteArrayInputStream(
                Base64.getDecoder().decode(html.replaceAll("(?s).*base64,([^\"]+).*", "$1")))));
        assertThat(shown.columns()).isEqualTo(60);
        assertThat(shown.rgb(29, 20)).isEqualTo(0xFF0000);
        assertThat(shown.rgb(30, 20)).isNotEqualTo(0xFF0000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new Board()",
                "JFrame f = new JFrame(\"a\"); f.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE); f.getContentPane().add(new Board()); f.pack(); f.setVisible(true);",
                "SwingUtilities.invokeLater(() -> { JFrame g = new JFrame(); g.add(new JLabel(new ImageIcon(image))); g.pack(); g.setVisible(true); });",
                "class Own extends JFrame { Own() { setBounds(9, 9, 60, 40); } public void paint(Graphics g) { g.drawImage(image, 0, 0, this); } } new Own().setVisible(true);",
                "Frame old = new Frame(); old.add(new Canvas() { public void paint(Graphics g) { halfRed(g); } }); old.setSize(60, 40); old.setVisible(true);"
            })
    void aPanelOrAFrameIsPainted(String code) throws IOException {
        assertShowsHalfRed(code);
    }

    @ParameterizedTest
    @ValueSource(strings = {"new Board()", "JFrame f = new JFrame(); f.add(new Board()); f.setVisible(true);"})
    void aPictureSaysThatItIsOnlyTheFirstPaint(String code) {
        assertThat(kernel.run(code).data("text/html")).contains("only the first paint", "java Name.java");
    }

    static Stream<String> callsThatNeedAScreen() {
        return Stream.of(
                "new JFrame().getExtendedState();",
                "new JFrame() { int state = getExtendedState(); };",
                "new JFrame() { { createBufferStrategy(2); } };",
                "new JFrame() { { rootPane.setOpaque(true); } };",
                "Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();",
                "new Canvas().createBufferStrategy(2);",
                "new JDialog(new JFrame(), \"About\");",
                "JOptionPane.showMessageDialog(null, \"Hello\");",
                "new Board().getLocationOnScreen();",
                "try { new Robot(); } catch (AWTException e) { throw new IllegalStateException(e); }");
    }

    @ParameterizedTest
    @MethodSource("callsThatNeedAScreen")
    void aCellThatNeedsAScreenIsToldHowToRunAsAFile(String code) {
        assertIsTheOneMessage(kernel.run(code).error());
    }

    @ParameterizedTest
    @MethodSource("callsThatNeedAScreen")
    void anotherThreadThatNeedsAScreenIsToldTheSame(String code) {
        assertIsTheOneMessage(errorsPrintedBy("SwingUtilities.invokeLater(() -> { " + code + " });"));
        assertIsTheOneMessage(
                errorsPrintedBy("Thread own = new Thread(() -> { " + code + " }); own.start(); own.join();"));
    }

    @Test
    void aFrameThatWasNeverMadeIsAnOrdinaryNull() {
        assertThat(kernel.run("JFrame unmade = null; unmade.pack();").error())
                .contains("unmade is null")
                .doesNotContain("screen");
    }

    private static String errorsPrintedBy(String code) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream usual = System.err;
        System.setErr(new PrintStream(printed, true, UTF_8));
        try {
            kernel.eval(code);
        } finally {
            System.setErr(usual);
        }
        return printed.toString(UTF_8);
    }

    private static void assertIsTheOneMessage(String said) {
        assertThat(said)
                .contains(NoWindows.NONE, NoWindows.INSTEAD.replace("`", ""))
                .doesNotContain("instanceof", "PaintedFrame", "HeadlessGraphicsEnvironment", "REPL");
    }

    @Test
    void aSavedImageGetsTheLineThatShowsIt(@TempDir Path folder) throws IOException {
        String file = folder.resolve("my picture.png").toString().replace("\\", "\\\\");
        String note = kernel.run("javax.imageio.ImageIO.write(image, \"png\", new File(\"" + file + "\"));")
                .notes();
        assertShowsHalfRed(note.lines()
                .filter(line -> line.contains("Picture.read"))
                .findFirst()
                .orElseThrow());
        assertThat(kernel.run("1 + 1").notes()).isEmpty();
    }

    @Test
    void aFrameThatIsUsedAsAWindowGetsTheMessage() {
        assertThat(kernel.run("void place(java.awt.Window w) {} place(new javax.swing.JFrame());")
                        .error())
                .contains("needs a screen");
    }

    @Test
    void theFrameOfACellThatFailedIsNotShownUnderTheNext() {
        assertThat(kernel.run("new javax.swing.JFrame().setVisible(true); Integer.parseInt(\"x\")")
                        .error())
                .isNotEmpty();
        assertThat(kernel.run("1 + 1").data("text/html")).doesNotContain("<img");
    }
}
