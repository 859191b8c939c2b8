package argand.shell;

import argand.tutor.compiler.Scope;
import argand.tutor.source.Cell;
import argand.tutor.source.Piece;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import java.lang.reflect.InaccessibleObjectException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileManager;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.ImportSnippet;
import jdk.jshell.JShell;
import jdk.jshell.MethodSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.Completeness;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import org.jspecify.annotations.Nullable;

/** JShell, and for each of its snippets the piece of a cell that it came from. */
public final class Snippets implements Scope {
    private static final String PROBE = "void $header() {}";

    /**
     * JShell does nothing with a class whose bytecode is the same as before, so its static fields would keep their values. Every other
     * declaration of such a class has these blank lines before it, which change the line numbers in the bytecode.
     */
    private static final String PADDING = "\n".repeat(1000);

    private final Engine engine = new Engine();
    private final List<String> options;
    private final JShell shell;
    private final Map<Snippet, Piece> pieces = new ConcurrentHashMap<>();
    private final Traces traces;
    private @Nullable JavaFileManager files;
    private @Nullable String header;

    Snippets(List<String> compilerOptions) {
        options = compilerOptions;
        shell = JShell.builder()
                .executionEngine(engine, Map.of())
                // A trace needs the names of local variables.
                .compilerOptions(
                        Stream.concat(Stream.of("-g"), compilerOptions.stream()).toArray(String[]::new))
                // Sharing JShell's own saves reading the index of the jar twice.
                .fileManager(standard -> {
                    files = standard;
                    return standard;
                })
                .build();
        traces = new Traces(shell);
    }

    JShell shell() {
        return shell;
    }

    Engine engine() {
        return engine;
    }

    Traces traces() {
        return traces;
    }

    /** Compiles and loads source that stands for a piece, and returns its snippets. It runs nothing. */
    List<Snippet> compile(String source, Piece piece) {
        source = needsPadding(piece) ? PADDING + source : source;
        boolean needsSemicolon = !source.endsWith(";")
                && shell.sourceCodeAnalysis().analyzeCompletion(source).completeness()
                        == Completeness.COMPLETE_WITH_SEMI;
        engine.nowDeclaring(piece.kind() == Piece.Kind.TYPE ? piece.name().text() : "");
        List<Snippet> fresh = shell.eval(needsSemicolon ? source + ";" : source).stream()
                .filter(event -> event.causeSnippet() == null)
                .map(SnippetEvent::snippet)
                .toList();
        engine.nowDeclaring("");
        fresh.forEach(snippet -> pieces.put(snippet, piece));
        settle(fresh);
        return fresh;
    }

    private boolean needsPadding(Piece piece) {
        return piece.kind() == Piece.Kind.TYPE
                && shell.types()
                        .anyMatch(old -> piece.name().is(old.name())
                                && isDefined(old)
                                && !old.source().startsWith(PADDING)
                                && engine.hasStatics(classOf(old)));
    }

    /** How far a position in a snippet's source is beyond the same place in its piece. */
    static int paddingOf(Snippet snippet) {
        return snippet.source().startsWith(PADDING) ? PADDING.length() : 0;
    }

    void drop(Snippet snippet) {
        shell.drop(snippet);
        settle(List.of());
    }

    public Piece pieceOf(Snippet snippet) {
        return Objects.requireNonNull(pieces.get(snippet));
    }

    boolean isDefined(Snippet snippet) {
        return shell.status(snippet).isDefined();
    }

    /** The variables, methods and classes that have not been replaced, including those that do not compile just now. */
    public Stream<DeclarationSnippet> declarations() {
        return Stream.of(shell.variables(), shell.methods(), shell.types())
                .<DeclarationSnippet>flatMap(some -> some)
                .filter(snippet -> snippet.subKind() != Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND);
    }

    public Stream<ImportSnippet> imports() {
        return shell.imports();
    }

    /** A number that is smaller for a name that was first declared earlier. */
    public int firstDeclarationOf(String name) {
        return (int) shell.snippets()
                .takeWhile(snippet -> !(snippet instanceof DeclarationSnippet declared
                        && declared.name().equals(name)))
                .count();
    }

    /** Drops the methods that an earlier run of this cell declared, and that it now declares with other parameters. */
    public void dropOldOverloads(List<Piece> cell) {
        for (Piece piece : cell) {
            overloads(piece.kind() == Piece.Kind.METHOD ? piece.name().text() : "").stream()
                    .filter(old -> pieceOf(old).cell().isSameCellAs(piece.cell())
                            && !pieceOf(old).cell().equals(piece.cell()))
                    .forEach(this::drop);
        }
    }

    String classOf(Snippet snippet) {
        return shell.sourceCodeAnalysis().wrapper(snippet).fullClassName();
    }

    /** The members of a snippet's wrapper: none for a class, and several for overloaded methods. */
    List<Member> membersOf(Snippet snippet) {
        return isDefined(snippet) ? engine.weaver().membersOf(classOf(snippet)) : List.of();
    }

    /** The declarations that a piece uses, directly or through methods and classes. Its own cell's hide older overloads. */
    public Set<DeclarationSnippet> reachedFrom(Piece start) {
        return reachedFrom(start, false);
    }

    /** A variable may hold a lambda, so {@code throughVariables} also follows the names in its declaration. */
    Set<DeclarationSnippet> reachedFrom(Piece start, boolean throughVariables) {
        Set<DeclarationSnippet> reached = new LinkedHashSet<>();
        Deque<String> waiting = new ArrayDeque<>(start.freeNames());
        while (!waiting.isEmpty()) {
            String name = waiting.remove();
            List<DeclarationSnippet> all = declarations()
                    .filter(snippet -> name.equals(snippet.name() + (snippet instanceof MethodSnippet ? "(" : "")))
                    .toList();
            List<DeclarationSnippet> own = all.stream()
                    .filter(snippet -> pieceOf(snippet).cell().equals(start.cell()))
                    .toList();
            for (DeclarationSnippet snippet : own.isEmpty() ? all : own) {
                if (reached.add(snippet) && (throughVariables || snippet.kind() != Snippet.Kind.VAR)) {
                    waiting.addAll(pieceOf(snippet).freeNames());
                }
            }
        }
        return reached;
    }

    List<MethodSnippet> overloads(String name) {
        return shell.methods().filter(method -> method.name().equals(name)).toList();
    }

    @Override
    public List<Piece> methodsNamed(String name) {
        return overloads(name).stream().map(this::pieceOf).toList();
    }

    @Override
    public List<Piece> tiedTo(Piece type) {
        String name = type.name().text();
        return reachedFrom(type).stream()
                .filter(other ->
                        other.kind() != Snippet.Kind.VAR && !other.name().equals(name))
                .map(this::pieceOf)
                .filter(other ->
                        reachedFrom(other).stream().anyMatch(used -> used.name().equals(name)))
                .toList();
    }

    @Override
    public String header() {
        if (header == null) {
            String wrapped = shell.sourceCodeAnalysis().wrappers(PROBE).get(0).wrapped();
            header = wrapped.substring(0, wrapped.lastIndexOf("class $JShell$"));
        }
        return header;
    }

    @Override
    public Map<String, byte[]> classes() {
        return engine.compiled();
    }

    @Override
    public JavaFileManager files() {
        return Objects.requireNonNull(files);
    }

    @Override
    public List<String> compilerOptions() {
        return options;
    }

    @Override
    public List<Piece> split(Cell cell) {
        List<Piece> all = new ArrayList<>();
        int length = cell.text().length();
        for (int start = 0; !cell.after(start).is(""); ) {
            CompletionInfo info =
                    shell.sourceCodeAnalysis().analyzeCompletion(cell.text().substring(start));
            int end =
                    info.completeness().isComplete() ? length - info.remaining().length() : length;
            if (info.completeness() == Completeness.UNKNOWN) {
                end = endOfFirstStatement(new Piece(cell, new Span(start, length)));
            }
            end = Math.max(end, cell.after(start).end());
            all.add(new Piece(cell, new Span(start, end)));
            start = end;
        }
        return all;
    }

    /** Where JShell cannot find the end of a piece it takes the rest of the cell, and then silently runs only its start. */
    private static int endOfFirstStatement(Piece rest) {
        boolean hasBody = rest.kind() == Piece.Kind.METHOD || rest.kind() == Piece.Kind.TYPE;
        return rest.tokens().stream()
                .filter(token -> token.depth() == 0 && token.is(hasBody ? "}" : ";"))
                .filter(token -> !rest.cell().after(token.end()).is("else", "while"))
                .findFirst()
                .map(Token::end)
                .orElse(rest.span().end());
    }

    /**
     * JDK 25's JShell takes every {@code var} for an {@code Object} once a class has been refused or dropped, because it trips over the key that is left.
     */
    private void forgetDeadClassNames() {
        try {
            ((Map<?, ?>) Private.get(Private.get(shell, "keyMap"), "classMap"))
                    .keySet()
                    .retainAll(shell.types().map(DeclarationSnippet::name).collect(Collectors.toSet()));
        } catch (LinkageError | InaccessibleObjectException e) {
            // Another JDK keeps its keys elsewhere, or the kernelspec's --add-opens is missing.
        }
    }

    /** JShell may have compiled any earlier declaration again, into the same class or a new one. */
    private void settle(List<Snippet> fresh) {
        header = null;
        forgetDeadClassNames();
        Stream.concat(declarations(), fresh.stream())
                .filter(snippet -> snippet.kind() != Snippet.Kind.IMPORT && isDefined(snippet))
                .forEach(snippet -> {
                    if (traces.record(snippet, pieceOf(snippet)) && snippet.kind() == Snippet.Kind.METHOD) {
                        engine.linkMethodsOf(classOf(snippet));
                    }
                });
    }
}
