package argand.bench;

import argand.Location;
import argand.View;
import argand.course.Run;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The library as it was at cd6b103, compiled from the repository's history and loaded beside today's. */
final class FirstRelease {
    private static final String RENDERER = """
            import argand.*;
            public class Renderer implements java.util.function.Function<String[], int[]> {
                public int[] apply(String[] words) {
                    View view = View.of(words[0], words[1], words[2]).pixels(Integer.parseInt(words[3]), Integer.parseInt(words[4]));
                    return Fractal.mandelbrot().limit(Integer.parseInt(words[5])).render(view).counts().toArray();
                }
            }""";

    private FirstRelease() {}

    /** From {@link #words} to the counts. */
    @SuppressWarnings("unchecked")
    static Function<String[], int[]> renderer(Path folder) throws IOException, ReflectiveOperationException {
        Path sources = folder.resolve("sources.zip");
        Run.of(new ProcessBuilder("git", "archive", "--output", sources.toString(), "cd6b103:src/main/java"))
                .orFail();
        Path renderer = Files.writeString(folder.resolve("Renderer.java"), RENDERER);
        String[] options = {
            "-proc:none",
            "-encoding",
            "UTF-8",
            "-Xprefer:source",
            "-sourcepath",
            sources.toString(),
            "-d",
            folder.toString(),
            renderer.toString()
        };
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, options) != 0) {
            throw new IllegalStateException("cd6b103 did not compile");
        }
        return (Function<String[], int[]>)
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, ClassLoader.getPlatformClassLoader())
                        .loadClass("Renderer")
                        .getConstructor()
                        .newInstance();
    }

    static String[] words(Location place) {
        View view = place.view();
        return Stream.of(
                        view.centerRe(),
                        view.centerIm(),
                        view.exactWidth(),
                        view.columns(),
                        view.rows(),
                        place.fractal().limit())
                .map(String::valueOf)
                .toArray(String[]::new);
    }
}
