package argand.shell;

import argand.tutor.compiler.Javac;
import argand.tutor.compiler.Scope;
import argand.tutor.source.Cell;
import argand.tutor.source.Piece;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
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
import jdk.jshell.TypeDeclSnippet;
import org.jspecify.annotations.Nullable;

/** JShell, and for each of its snippets the piece of a cell that it came from. */
public final class Snippets implements Scope {
    private static final String PROBE = "void $header() {}";

    /**
     * JShell does nothing with a class whose bytecode is the same as before, so its static fields would keep their values. Every other
     * declaration of such a class has these blank lines before it, which change the line numbers in the bytecode.
     */
    private static final String PADDING = "\n".repeat(1000);

    private static final int CELLS_FOR_A_COMPILER = 150;

    final Engine engine = new Engine(new CellLoader());
    final JShell shell;
    final StackTraces stackTraces;

    private final List<String> options;
    private final Map<Snippet, Piece> pieces = new ConcurrentHashMap<>();
    private final Page page = new Page();
    private @Nullable JavaFileManager files;
    private @Nullable String header;
    private int cellsRun;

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
        stackTraces = new StackTraces(shell);
    }

    public Page page() {
        return page;
    }

    /** Compiles and loads source that stands for a piece, and returns its snippets. It runs nothing. */
    List<Snippet> compile(String source, Piece piece) {
        source = needsPadding(piece) ? PADDING + source : source;
        boolean needsSemicolon = !source.endsWith(";")
                && shell.sourceCodeAnalysis().analyzeCompletion(source).completeness()
                        == Completeness.COMPLETE_WITH_SEMI;
        engine.declaring = piece.kind() == Piece.Kind.TYPE ? piece.name().text() : "";
        List<Snippet> fresh = eval(needsSemicolon ? source + ";" : source);
        engine.declaring = "";
        fresh.forEach(snippet -> pieces.put(snippet, piece));
        settle(fresh);
        return fresh;
    }

    /** The same for source that stands for nothing of the learner's, and so is not among the {@link #declarations}. */
    List<Snippet> compileOurs(String source) {
        List<Snippet> fresh = eval(source);
        settle(List.of());
        return fresh;
    }

    /** Takes a snippet out of the {@link #declarations}, though JShell still has it. */
    void disown(Snippet snippet) {
        pieces.remove(snippet);
    }

    private List<Snippet> eval(String source) {
        return shell.eval(source).stream()
                .filter(event -> event.causeSnippet() == null)
                .map(SnippetEvent::snippet)
                .toList();
    }

    /** After a cell. Without this, each edit of a class would keep 0.4 MB for ever. */
    void forgetReplacedCode() {
        if (++cellsRun % CELLS_FOR_A_COMPILER == 0) {
            Leftovers.forgetCompilers(shell);
        }
        pieces.keySet().removeIf(snippet -> !snippet.kind().isPersistent() || !isActive(snippet));
        page.forgetReplaced(declarations().map(this::pieceOf).collect(Collectors.toSet())::contains);
        Leftovers.forgetCode(shell, engine.keepOnly(declaredIn(shell).map(this::classOf)));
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

    boolean isActive(Snippet snippet) {
        return shell.status(snippet).isActive();
    }

    boolean isValid(Snippet snippet) {
        return shell.status(snippet) == Snippet.Status.VALID;
    }

    /** Its name as the learner wrote it. */
    public static String nameOf(DeclarationSnippet snippet) {
        return Overloads.unmarked(snippet.name());
    }

    /** What a piece's {@link Piece#freeNames} call it. */
    public static String handleOf(DeclarationSnippet snippet) {
        return nameOf(snippet) + (snippet instanceof MethodSnippet ? "(" : "");
    }

    /** The variables, methods and classes that have not been replaced, including those that do not compile just now. */
    public Stream<DeclarationSnippet> declarations() {
        return declaredIn(shell)
                .filter(snippet -> pieces.containsKey(snippet)
                        && snippet.subKind() != Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND);
    }

    /** These include unnamed results, and what stands for nothing of the learner's. */
    static Stream<DeclarationSnippet> declaredIn(JShell shell) {
        return Stream.of(shell.variables(), shell.methods(), shell.types()).flatMap(some -> some);
    }

    Stream<TypeDeclSnippet> types() {
        return shell.types();
    }

    /** Whether an import of its package would bring in a class of this full name. */
    public static boolean isPublicClass(String name) {
        try {
            return Modifier.isPublic(
                    Class.forName(name, false, Snippets.class.getClassLoader()).getModifiers());
        } catch (ClassNotFoundException | LinkageError absent) {
            return false;
        }
    }

    public Stream<ImportSnippet> imports() {
        return shell.imports();
    }

    String classOf(Snippet snippet) {
        return shell.sourceCodeAnalysis().wrapper(snippet).fullClassName();
    }

    /** The members of a snippet's wrapper: none for a class. */
    List<Member> membersOf(Snippet snippet) {
        return isDefined(snippet) ? engine.weaver.membersOf(classOf(snippet)) : List.of();
    }

    /** The loaded classes of a method or a class. */
    public List<Class<?>> classesOf(Snippet snippet) {
        return isDefined(snippet) && snippet.kind() != Snippet.Kind.VAR
                ? engine.classesOf(classOf(snippet))
                : List.of();
    }

    /** Where a declaration keeps values: a variable's own field, or a class's static ones. */
    public Stream<Field> staticFieldsOf(Snippet snippet) {
        return snippet.kind() == Snippet.Kind.VAR
                ? membersOf(snippet).stream().map(engine::fieldOf)
                : classesOf(snippet).stream()
                        .flatMap(type -> Stream.of(type.getDeclaredFields()))
                        .filter(field -> Modifier.isStatic(field.getModifiers()));
    }

    /** The declarations that a piece uses, directly or through methods and classes. Its own cell's hide other cells' overloads. */
    public Set<DeclarationSnippet> reachedFrom(Piece start) {
        return reachedFrom(start, false);
    }

    /** A variable may hold a lambda, so {@code throughVariables} also follows the names in its declaration. */
    public Set<DeclarationSnippet> reachedFrom(Piece start, boolean throughVariables) {
        Set<DeclarationSnippet> reached = new LinkedHashSet<>();
        Deque<String> waiting = new ArrayDeque<>(start.freeNames());
        while (!waiting.isEmpty()) {
            String name = waiting.remove();
            List<DeclarationSnippet> all = declarations()
                    .filter(snippet -> name.equals(handleOf(snippet)))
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
        return shell.methods()
                .filter(method -> pieces.containsKey(method) && nameOf(method).equals(name))
                .toList();
    }

    @Override
    public List<Piece> methodsNamed(String name) {
        return overloads(name).stream()
                .filter(this::isDefined)
                .map(this::pieceOf)
                .toList();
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
    public Javac javac() {
        return new Javac(Objects.requireNonNull(files), engine.compiled, options);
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
                .filter(token -> !rest.cell().after(token).is("else", "while"))
                .findFirst()
                .map(Token::end)
                .orElse(rest.span().end());
    }

    /** JShell may have compiled any earlier declaration again, into the same class or a new one. */
    private void settle(List<Snippet> fresh) {
        header = null;
        Leftovers.forgetNames(shell);
        Stream.concat(declarations(), fresh.stream())
                .filter(snippet -> snippet.kind() != Snippet.Kind.IMPORT && isDefined(snippet))
                .forEach(snippet -> {
                    if (stackTraces.record(snippet, pieceOf(snippet)) && snippet.kind() == Snippet.Kind.METHOD) {
                        engine.linkMethodsOf(classOf(snippet));
                    }
                });
    }
}
