package argand.bench;

import argand.course.Course;
import argand.course.Notebook;
import argand.course.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The command {@code progress} on a large class, whose lessons have been run and so hold every picture at full size. */
final class ProgressTimes {
    private static final int LEARNERS = 300;

    private ProgressTimes() {}

    static void run(Path folder) throws IOException {
        Path kernel = Course.installKernel(folder.resolve("kernel"));
        long bytes = 0;
        for (Path lesson : Course.lessons()) {
            Path ran = Notebook.read(lesson)
                    .execute(folder.resolve("run"), kernel)
                    .write(folder.resolve(lesson.getFileName()));
            bytes += LEARNERS * Files.size(ran);
            for (int learner = 0; learner < LEARNERS; learner++) {
                Files.createLink(
                        Files.createDirectories(folder.resolve("class/" + learner))
                                .resolve(lesson.getFileName()),
                        ran);
            }
        }
        long start = System.nanoTime();
        Run.of(new ProcessBuilder(Course.JAVA, "-Xmx256m", "-jar", Course.JAR.toString(), "progress", "class")
                        .directory(folder.toFile()))
                .orFail();
        Benchmarks.print(
                "%d learners, %.1f GB, in a 256 MB heap: %.1f s (target 30)",
                LEARNERS, bytes / 1e9, Benchmarks.millisSince(start) / 1000);
    }
}
