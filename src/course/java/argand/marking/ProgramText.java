package argand.marking;

import argand.internal.progress.OwnProgram;
import argand.shell.Snippets;
import argand.tutor.source.Declaration;
import argand.tutor.source.Piece;
import argand.tutor.source.Token;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.VarSnippet;

/** Gathers the learner's newest {@code main}, and all that it uses, into the text of one Java file. Their own text and comments are kept. */
final class ProgramText {
    private static final String INDENT = "    ";
    private static final Pattern MAIN = Pattern.compile("\\bvoid\\s+main\\s*\\(");

    private final Snippets snippets;
    /** In the order in which they were run, which the numbers of their snippets do not always follow. */
    private final List<Piece> mains = new CopyOnWriteArrayList<>();

    ProgramText(Snippets snippets) {
        this.snippets = snippets;
    }

    void running(Piece piece) {
        if (MAIN.matcher(piece.code()).find()) {
            mains.add(piece);
        }
    }

    Optional<String> get() {
        return snippets.declarations()
                .map(snippets::pieceOf)
                .filter(mains::contains)
                .max(Comparator.comparingInt(mains::lastIndexOf))
                .map(this::around);
    }

    private String around(Piece main) {
        List<DeclarationSnippet> used = usedBy(main);
        List<Piece> pieces = used.stream().map(snippets::pieceOf).distinct().toList();
        Optional<Piece> host = pieces.stream()
                .filter(piece -> piece.kind() == Piece.Kind.TYPE && piece.name().is(OwnProgram.CLASS))
                .findFirst();
        StringBuilder members = new StringBuilder();
        Piece.Kind before = Piece.Kind.IMPORT;
        for (Piece piece : pieces) {
            if (!Optional.of(piece).equals(host)) {
                boolean inOneRun = piece.kind() == Piece.Kind.VARIABLE && before == piece.kind();
                members.append(inOneRun || members.isEmpty() ? "" : "\n").append(indented(asMember(piece, used)));
                before = piece.kind();
            }
        }
        if (main.kind() == Piece.Kind.TYPE && !Optional.of(main).equals(host)) {
            members.append("\n")
                    .append(indented("public static void main(String[] args) throws Exception {\n" + INDENT
                            + main.name().text() + ".main(args);\n}"));
        }
        String body = host.map(own -> {
                    int close = own.last().is(";")
                            ? own.cell().before(own.last().start()).start()
                            : own.last().start();
                    return own.cell().text().substring(startOf(own), close).strip()
                            + (members.isEmpty() ? "\n" : "\n\n");
                })
                .orElse("public class " + OwnProgram.CLASS + " {\n");
        return imports(pieces) + body + members + "}\n";
    }

    /** In the order in which their names were first declared, which an edit does not change, but with {@code main} last. */
    private List<DeclarationSnippet> usedBy(Piece main) {
        Set<Piece> reached = new HashSet<>(Set.of(main));
        Deque<Piece> waiting = new ArrayDeque<>(reached);
        while (!waiting.isEmpty()) {
            Set<String> names = namesFromOutside(waiting.remove());
            snippets.declarations()
                    .filter(snippet ->
                            names.contains(snippet.name() + (snippet.kind() == Snippet.Kind.METHOD ? "(" : "")))
                    .map(snippets::pieceOf)
                    .filter(reached::add)
                    .forEach(waiting::add);
        }
        return snippets.declarations()
                .filter(snippet -> reached.contains(snippets.pieceOf(snippet)))
                .sorted(Comparator.comparing((DeclarationSnippet snippet) ->
                                snippets.pieceOf(snippet).equals(main))
                        .thenComparingInt(snippet -> snippets.firstDeclarationOf(snippet.name())))
                .toList();
    }

    /** A class's own methods and classes hide those of other cells. */
    private static Set<String> namesFromOutside(Piece piece) {
        Set<String> names = new HashSet<>(piece.freeNames());
        Declaration.in(piece.cell()).stream()
                .filter(inner -> piece.kind() == Piece.Kind.TYPE
                        && inner.isMethod()
                        && piece.span().holds(inner.name().start()))
                .forEach(inner -> names.remove(inner.name().text() + "("));
        piece.tokens().stream()
                .filter(token -> piece.cell().before(token.start()).is("class", "record", "enum", "interface"))
                .forEach(inner -> names.remove(inner.text()));
        return names;
    }

    /** A cell's declarations are static without saying so, and may use {@code var} or leave out a last semicolon. */
    private static String asMember(Piece piece, List<DeclarationSnippet> used) {
        String text = piece.cell().text();
        List<Token> modifiers = piece.modifiers();
        Token first = piece.tokens().get(modifiers.size());
        boolean isMain = piece.kind() == Piece.Kind.METHOD && piece.name().is("main");
        boolean needsStatic =
                modifiers.stream().noneMatch(word -> word.is("static")) && !first.is("record", "enum", "interface");
        int start = piece.tokens().get(0).start();
        int place = modifiers.stream()
                .filter(word -> word.is("final", "abstract"))
                .findFirst()
                .orElse(first)
                .start();
        String type = used.stream()
                .flatMap(snippet -> snippet instanceof VarSnippet variable
                                && first.is("var")
                                && piece.name().is(variable.name())
                        ? Stream.of(variable.typeName())
                        : Stream.empty())
                .findFirst()
                .orElse(first.text());
        int end = piece.last().end();
        String comment = text.substring(end, piece.cell().lineAt(end).end());
        return text.substring(startOf(piece), start)
                + (isMain && modifiers.stream().noneMatch(word -> word.is("public", "private", "protected"))
                        ? "public "
                        : "")
                + text.substring(start, place)
                + (needsStatic ? "static " : "")
                + text.substring(place, first.start())
                + type
                + text.substring(first.end(), end)
                + (piece.kind() == Piece.Kind.VARIABLE && !piece.last().is(";") ? ";" : "")
                + (comment.strip().startsWith("//") ? comment : "");
    }

    /** A piece begins where the last one ended, so it may begin with a comment that belongs to that one. */
    private static int startOf(Piece piece) {
        int start = piece.span().start();
        int firstToken = piece.tokens().get(0).start();
        int nextLine = piece.cell().lineAt(start).end() + 1;
        boolean followsCode = !piece.cell().before(start).is("");
        return followsCode
                        && nextLine <= firstToken
                        && piece.cell()
                                .text()
                                .substring(start, nextLine)
                                .strip()
                                .startsWith("//")
                ? nextLine
                : start;
    }

    private static String indented(String member) {
        return member.strip()
                .lines()
                .map(line -> line.isBlank() ? "\n" : INDENT + line.stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    /** One line for each of Java's own classes that is named. Nothing else can be imported. */
    private String imports(List<Piece> pieces) {
        Set<String> named = pieces.stream()
                .flatMap(piece -> piece.tokens().stream()
                        .filter(token -> token.isName()
                                && !piece.cell().before(token.start()).is(".")))
                .map(Token::text)
                .collect(Collectors.toCollection(HashSet::new));
        pieces.forEach(piece -> named.remove(piece.name().text()));
        Map<String, String> byName = new HashMap<>();
        snippets.imports()
                .filter(line -> line.fullname().matches("javax?\\..*"))
                .sorted(Comparator.comparing(line -> line.fullname().endsWith("*")))
                .forEach(line -> {
                    String full = line.fullname();
                    if (line.isStatic()) {
                        byName.put(full, "static " + full);
                    } else {
                        named.stream()
                                .filter(name -> full.endsWith("." + name)
                                        || (full.endsWith("*") && isPublicClass(full.replace("*", name))))
                                .forEach(name -> byName.putIfAbsent(name, full.replace("*", name)));
                    }
                });
        return byName.values().stream()
                        .sorted()
                        .map(name -> "import " + name + ";\n")
                        .collect(Collectors.joining())
                + (byName.isEmpty() ? "" : "\n");
    }

    private static boolean isPublicClass(String name) {
        try {
            return Modifier.isPublic(Class.forName(name, false, ClassLoader.getPlatformClassLoader())
                    .getModifiers());
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
