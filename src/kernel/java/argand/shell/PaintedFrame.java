package argand.shell;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Image;
import java.awt.MenuBar;
import java.awt.event.WindowListener;
import java.awt.image.BufferedImage;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/**
 * What a learner's {@code JFrame} or {@code Frame} really is, since the kernel has no screen and a real one cannot be made. It is painted under
 * the cell that makes it visible. What concerns only a window's border, menus or closing does nothing.
 */
@SuppressWarnings("serial")
public class PaintedFrame extends JPanel {
    private Container content = this;
    private String title;

    public PaintedFrame() {
        this("");
    }

    public PaintedFrame(String title) {
        super(new BorderLayout());
        this.title = title;
    }

    @Override
    public void setVisible(boolean visible) {
        ProgramOutput.setShowing(this, visible);
    }

    @Override
    @SuppressWarnings({"deprecation", "removal"}) // Old programs call it.
    public void show() {
        setVisible(true);
    }

    @Override
    public Image createImage(int width, int height) {
        return new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    }

    public void pack() {
        setSize(getPreferredSize());
    }

    public Container getContentPane() {
        return content;
    }

    public void setContentPane(Container pane) {
        removeAll();
        content = pane;
        add(pane);
    }

    public String getTitle() {
        return title;
    }

    public void setTitle(String text) {
        title = text;
    }

    public void dispose() {
        setVisible(false);
    }

    public void setDefaultCloseOperation(int operation) {}

    public void setResizable(boolean resizable) {}

    public void setLocationRelativeTo(@Nullable Component other) {}

    public void setLocationByPlatform(boolean byPlatform) {}

    public void setUndecorated(boolean undecorated) {}

    public void setAlwaysOnTop(boolean onTop) {}

    public void setExtendedState(int state) {}

    public void setIconImage(Image icon) {}

    public void setJMenuBar(JMenuBar menus) {}

    public void setMenuBar(MenuBar menus) {}

    public void addWindowListener(WindowListener listener) {}

    public void toFront() {}

    public static void setDefaultLookAndFeelDecorated(boolean decorated) {}
}
