package argand.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.progress.Layout;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.Callable;

/** Catches what a learner's code prints during one trial. A check calls it for hundreds of inputs, and for every pixel of a picture. */
final class Prints {
    private static final int MAX_BYTES = 2000;
    private static final int MAX_LINES = 15;
    private static final ThreadLocal<Prints> CATCHING = new ThreadLocal<>();

    private final ByteArrayOutputStream caught = new ByteArrayOutputStream();

    /** Until the result is run, {@code System.out} and {@code System.err} can be caught. Other threads print as usual. */
    static synchronized Runnable divert() {
        PrintStream usualOut = System.out;
        PrintStream usualErr = System.err;
        PrintStream out = diverted(usualOut);
        PrintStream err = diverted(usualErr);
        System.setOut(out);
        System.setErr(err);
        return () -> {
            synchronized (Prints.class) {
                if (System.out.equals(out)) {
                    System.setOut(usualOut);
                    System.setErr(usualErr);
                }
            }
        };
    }

    <T> T catching(Callable<T> code) throws Exception {
        CATCHING.set(this);
        try {
            return code.call();
        } finally {
            CATCHING.remove();
        }
    }

    /** Lets what this code prints be shown after all. */
    static <T> T showing(Callable<T> code) throws Exception {
        CATCHING.remove();
        return code.call();
    }

    String forThatInput() {
        return shownAfter("For that input, it printed:");
    }

    /** The first lines under an introduction, or nothing if nothing was printed. */
    String shownAfter(String introduction) {
        List<String> lines = caught.toString(UTF_8).lines().toList();
        String first = Layout.verbatim(lines.stream().limit(MAX_LINES));
        boolean isCut = lines.size() > MAX_LINES || caught.size() >= MAX_BYTES;
        return lines.isEmpty() ? "" : Layout.paragraphs(introduction, first + (isCut ? "\n    …" : ""));
    }

    private static PrintStream diverted(PrintStream usual) {
        OutputStream bytes = new OutputStream() {
            @Override
            public void write(int oneByte) {
                write(new byte[] {(byte) oneByte}, 0, 1);
            }

            @Override
            public void write(byte[] some, int from, int length) {
                Prints prints = CATCHING.get();
                if (prints == null) {
                    usual.write(some, from, length);
                } else {
                    prints.caught.write(some, from, Math.min(length, MAX_BYTES - prints.caught.size()));
                }
            }
        };
        return new PrintStream(bytes, true, UTF_8);
    }
}
