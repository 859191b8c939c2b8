package argand.shell;

import argand.internal.trace.Line;
import argand.internal.work.Failures;
import argand.tutor.runtime.Crashes;
import argand.tutor.runtime.Crashes.Place;
import argand.tutor.source.Piece;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SourceCodeAnalysis.SnippetWrapper;
import jdk.jshell.spi.SPIResolutionException;

/** Finds the lines of cells that the frames of a stack trace stand for. It may be asked from any thread. */
public final class StackTraces implements Failures.Witness {
    /** A piece, the line of its wrapper on which it ends, and a hash of the wrapper's text. */
    private record Source(Piece piece, long lastLine, int hash) {}

    private static final int MAX_FRAMES = 50;

    final Crashes crashes = new Crashes(CoursePlugin.INSTALLED.causes());

    private final JShell shell;
    /** By the wrapper's class. Those of replaced code stay, since an old lambda may still run it. */
    private final Map<String, Source> sources = new ConcurrentHashMap<>();

    StackTraces(JShell shell) {
        this.shell = shell;
    }

    /** The names that kept a method from running, for an exception of which {@link Failures#isUnknownName} is true. */
    public static String unknownNames(JShell shell, Throwable thrown) {
        return unfinished(shell, thrown)
                .map(snippet -> unknownNames(shell, snippet))
                .orElse("");
    }

    static String unknownNames(JShell shell, DeclarationSnippet snippet) {
        return shell.unresolvedDependencies(snippet)
                .map(name -> name.replaceAll("^\\w+ |\\(.*", ""))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** The method or class that was used while it did not compile. */
    static Optional<DeclarationSnippet> unfinished(JShell shell, Throwable thrown) {
        return thrown instanceof SPIResolutionException unresolved
                ? shell.snippets()
                        .filter(snippet -> snippet.id().equals(String.valueOf(unresolved.id())))
                        .filter(DeclarationSnippet.class::isInstance)
                        .map(DeclarationSnippet.class::cast)
                        .reduce((older, newer) -> newer)
                : Optional.empty();
    }

    /** Says whether it is news: that the snippet is new, or has been compiled again. */
    boolean record(Snippet snippet, Piece piece) {
        SnippetWrapper wrapper = shell.sourceCodeAnalysis().wrapper(snippet);
        String name = Member.wrapperOf(wrapper.fullClassName());
        String wrapped = wrapper.wrapped();
        Source known = sources.get(name);
        if (known != null && known.piece.equals(piece) && known.hash == wrapped.hashCode()) {
            return false;
        }
        sources.put(name, new Source(piece, lastLineOf(snippet, wrapped), wrapped.hashCode()));
        return true;
    }

    /** From where it was thrown outwards. */
    List<Place> placesOf(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .filter(Failures::isLearners)
                .limit(MAX_FRAMES)
                .flatMap(frame -> placeOf(frame).stream())
                .distinct()
                .toList();
    }

    /** The line of a cell that a class file's line number stands for. */
    Line lineOf(String className, int number) {
        return placeOf(new StackTraceElement(className, "", null, number))
                .map(place -> new Line(place.line(), place.cell().codeOfLine(place.position())))
                .orElse(Line.NONE);
    }

    private Optional<Place> placeOf(StackTraceElement frame) {
        Source source = sources.get(Member.wrapperOf(frame.getClassName()));
        if (source == null) {
            return Optional.empty();
        }
        long linesBack = source.lastLine - frame.getLineNumber();
        Piece piece = source.piece;
        int position = piece.last().end();
        for (long line = 0; line < linesBack && position > 0; line++) {
            position = Math.max(0, piece.cell().lineAt(position).start() - 1);
        }
        int first = piece.codeSpan().start();
        if (piece.kind() == Piece.Kind.METHOD && (linesBack < 0 || position < first)) {
            return Optional.empty();
        }
        String method = frame.getMethodName().replaceAll("^lambda\\$|\\$\\d+$", "");
        return Optional.of(new Place(piece.cell(), Math.max(first, position), method.matches("[^$<]+") ? method : ""));
    }

    @Override
    public String unknownNames(Throwable thrown) {
        return unknownNames(shell, thrown);
    }

    @Override
    public String inFull(Throwable thrown) {
        List<Place> places = placesOf(thrown);
        return places.isEmpty()
                ? ""
                : crashes.explain(thrown, places, places.get(places.size() - 1).cell())
                        .toString();
    }

    @Override
    public String inBrief(Throwable thrown) {
        String where = placesOf(thrown).stream()
                .filter(place -> !place.method().isEmpty())
                .findFirst()
                .map(place -> " (in " + place.method() + ", line " + place.line() + ": "
                        + place.cell().textOfLine(place.position()) + ")")
                .orElse("");
        return crashes.inBrief(thrown, where);
    }

    /** A wrapper holds the end of its snippet word for word, so lines can be counted back from there. */
    private static long lastLineOf(Snippet snippet, String wrapped) {
        String code = snippet.source().replaceFirst(";$", "");
        int from = 0;
        while (from < code.length() && !wrapped.contains(code.substring(from))) {
            from++;
        }
        int end = wrapped.lastIndexOf(code.substring(from)) + code.length() - from;
        return wrapped.substring(0, end).chars().filter(c -> c == '\n').count() + 1;
    }
}
