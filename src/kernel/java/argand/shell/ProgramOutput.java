package argand.shell;

import argand.Picture;
import argand.tutor.advice.Report;
import java.awt.Component;
import java.awt.EventQueue;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.ClassNode;

/** The windows that a program from elsewhere has opened, and the image that it has saved, since the last cell ended. */
final class ProgramOutput {
    private static final String STAND_IN = "argand/shell/PaintedFrame";
    private static final Set<Component> FRAMES = new CopyOnWriteArraySet<>();
    private static final AtomicReference<@Nullable File> SAVED = new AtomicReference<>();
    private static volatile boolean mayHaveFrames;

    private ProgramOutput() {}

    /** The same class, with a {@link PaintedFrame} wherever it has a frame. */
    static ClassNode withPaintedFrames(ClassNode type) {
        ClassNode changed = new ClassNode();
        type.accept(new ClassRemapper(
                changed,
                new SimpleRemapper(Opcodes.ASM9, Map.of("javax/swing/JFrame", STAND_IN, "java/awt/Frame", STAND_IN)) {
                    @Override
                    public @Nullable String map(String name) {
                        String other = super.map(name);
                        if (other != null || name.matches("javax/swing/.*|java/awt/EventQueue")) {
                            mayHaveFrames = true;
                        }
                        return other;
                    }
                }));
        return changed;
    }

    /** Until it is true, nothing of AWT's need be loaded. */
    static boolean mayHaveFrames() {
        return mayHaveFrames;
    }

    static void setShowing(Component frame, boolean showing) {
        var unused = showing ? FRAMES.add(frame) : FRAMES.remove(frame);
    }

    /** A frame that is the cell's value shows as that. */
    static List<Picture> takeFrames(@Nullable Object value) throws InterruptedException, InvocationTargetException {
        // Most programs make their frame, or fail to, through invokeLater.
        EventQueue.invokeAndWait(() -> {});
        List<Component> frames = List.copyOf(FRAMES);
        frames.forEach(FRAMES::remove);
        return frames.stream()
                .filter(frame -> !frame.equals(value))
                .map(Panels::pictureOf)
                .toList();
    }

    /** Those of a cell that failed must not show under the next. */
    static void forgetFrames() {
        FRAMES.clear();
    }

    static void saved(File image) {
        SAVED.set(image);
    }

    static Optional<Report> takeNote() {
        File file = SAVED.getAndSet(null);
        if (file == null || !file.isFile()) {
            return Optional.empty();
        }
        String name = file.getPath().replace("\\", "\\\\").replace("\"", "\\\"");
        return Optional.of(Report.of(
                "This cell has saved a picture as a file. To see it, run this in a new cell:",
                "`argand.Picture.read(java.nio.file.Path.of(\"" + name + "\"))`"));
    }
}
