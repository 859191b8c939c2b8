package argand.jupyter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Course;
import argand.course.Kernel;
import argand.internal.work.Failures;
import argand.live.Live;
import argand.live.Session;
import argand.shell.CellFailure;
import argand.shell.CoursePlugin;
import argand.shell.Evaluator;
import argand.shell.Indexing;
import argand.shell.Private;
import argand.shell.Snippets;
import argand.tutor.advice.Report;
import argand.tutor.source.Cell;
import argand.tutor.source.OtherCells;
import com.google.gson.Gson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The kernel's evaluator and tutor inside the test's own JVM, with no process and no sockets. */
public final class LocalKernel implements AutoCloseable {
    private final Evaluator cells;
    private final List<Kernel.Message> shown = new ArrayList<>();
    private final List<String> hints = new ArrayList<>();
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    public LocalKernel(Path folder) {
        Indexing.prevent();
        cells = new Evaluator(
                List.of(), Duration.ZERO, new OtherCells(folder, "", CoursePlugin.INSTALLED::lessons), this::show);
        cells.shell().addToClasspath(Course.JAR.toString());
        eval(
                "import java.util.*; import java.io.*; import java.math.*; import java.net.*; import java.util.concurrent.*;"
                        + " import java.util.prefs.*; import java.util.regex.*; import static argand.shell.Prelude.*;");
    }

    public Evaluator evaluator() {
        return cells;
    }

    public Kernel.Result run(String code) {
        return runCell("", code);
    }

    /** Runs a cell that must succeed, and returns its text. */
    public String eval(String code) {
        Kernel.Result result = run(code);
        assertThat(result.error()).as(code).isEmpty();
        return result.text();
    }

    public Kernel.Result runCell(String id, String code) {
        Cell cell = new Cell(id, code);
        shown.clear();
        hints.clear();
        printed.reset();
        PrintStream usual = System.out;
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            Optional.ofNullable(cells.asCell(cell, () -> cells.run(cell))).ifPresent(this::show);
        } catch (CellFailure failure) {
            hints.addAll(failure.report().hints());
            add("error", Map.of("traceback", failure.report().toString()));
        } catch (Exception e) {
            throw new AssertionError("the kernel could not run " + code, e);
        } finally {
            System.setOut(usual);
        }
        cells.takeClosingNotes().forEach(this::show);
        add("stream", Map.of("text", printed.toString(UTF_8)));
        return new Kernel.Result(List.copyOf(shown));
    }

    /** The ids of the hints that the last cell was given. */
    public List<String> hints() {
        return List.copyOf(hints);
    }

    private void show(Object value) {
        if (value instanceof Live live) {
            var unused = new Session(live, (message, buffers) -> {}).still(this::show);
            return;
        }
        if (value instanceof Report note) {
            hints.addAll(note.hints());
        }
        add(
                "display_data",
                Map.of("data", value instanceof Report note ? NoteDisplay.bundle(note) : Displays.bundle(value)));
    }

    private void add(String type, Map<String, ?> content) {
        shown.add(new Kernel.Message(type, "", new Gson().toJsonTree(content).getAsJsonObject(), List.of()));
    }

    @Override
    public void close() {
        // The indexing that was put off keeps every JShell of this JVM. This frees its compilers and its open jars.
        cells.shell().addToClasspath(Course.JAR.toString());
        cells.shell().close();
        try {
            ((Snippets) Private.get(cells, "snippets")).javac().files().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether any thread is in code that a cell has declared. */
    public boolean runsLearnersCode() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(Failures::isLearners);
    }
}
