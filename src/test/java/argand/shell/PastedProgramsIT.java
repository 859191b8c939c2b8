package argand.shell;

import static org.assertj.core.api.Assertions.assertThat;

import argand.Picture;
import argand.jupyter.LocalKernel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
}
