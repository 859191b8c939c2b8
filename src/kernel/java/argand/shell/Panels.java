package argand.shell;

import argand.Picture;
import argand.internal.check.Heap;
import argand.internal.check.Require;
import argand.tutor.advice.NoWindows;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.util.stream.Stream;
import javax.swing.JComponent;

/** Paints a Swing or AWT component with no window around it. */
public final class Panels {
    /** For a panel that leaves its size to its window. An empty {@code JPanel} asks for 10 × 10. */
    private static final Dimension USUAL = new Dimension(600, 400);

    private static final int TOO_SMALL = 10;

    private static final String CAPTION =
            "This is only the first paint: what a thread, a timer or a repaint draws after that is not in it. "
                    + NoWindows.AS_A_FILE.replace("`", "");

    private Panels() {}

    public static Picture pictureOf(Component component) {
        Dimension size = Stream.of(component.getSize(), component.getPreferredSize())
                .filter(asked -> asked.width > TOO_SMALL && asked.height > TOO_SMALL)
                .findFirst()
                .orElse(USUAL);
        BufferedImage image = Heap.allocate(
                4L * Require.pixels(size.width, size.height),
                "this panel",
                () -> new BufferedImage(size.width, size.height, BufferedImage.TYPE_INT_RGB));
        component.setSize(size);
        layOut(component);
        Graphics graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, size.width, size.height);
        graphics.setColor(Color.BLACK);
        graphics.setClip(0, 0, size.width, size.height);
        component.paint(graphics.create());
        paintCanvasesIn(component, graphics);
        return Picture.of(image).alt("What your panel paints").caption(CAPTION);
    }

    /** {@code validate} does nothing without a window. */
    private static void layOut(Component component) {
        component.doLayout();
        childrenOf(component).forEach(Panels::layOut);
    }

    /** Swing leaves an AWT canvas for the window system to paint. */
    private static void paintCanvasesIn(Component parent, Graphics graphics) {
        childrenOf(parent).forEach(child -> {
            Graphics own = graphics.create(child.getX(), child.getY(), child.getWidth(), child.getHeight());
            if (!(child instanceof JComponent)) {
                child.paint(own);
            }
            paintCanvasesIn(child, own);
        });
    }

    private static Stream<Component> childrenOf(Component component) {
        return component instanceof Container container
                ? Stream.of(container.getComponents()).filter(Component::isVisible)
                : Stream.empty();
    }
}
