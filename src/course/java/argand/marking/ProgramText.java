package argand.marking;

import argand.internal.progress.OwnProgram;
import argand.shell.Snippets;
import argand.tutor.source.Piece;
import argand.tutor.source.Token;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.VarSnippet;

/** Sets the pieces of a program into the text of one Java file. The learner's own text and comments are kept. */
final class ProgramText {
    private static final String INDENT = "    ";

    private final Snippets snippets;

    ProgramText(Snippets snippets) {
        this.snippets = snippets;
    }

    /** The last piece is, or holds, {@code main}. A class of theirs that has the file's name takes in the rest. */
    String of(List<Piece> pieces) {
        Piece main = pieces.get(pieces.size() - 1);
        StringBuilder members = new StringBuilder();
        String heading = "public class " + OwnProgram.CLASS + " {";
        Piece.Kind before = Piece.Kind.IMPORT;
        for (Piece piece : pieces) {
            String text = piece.cell().text();
            boolean joinsLast = piece.kind() == before;
            if (isHost(piece)) {
                int close = piece.last().is(";")
                        ? piece.cell().before(piece.last().start()).start()
                        : piece.last().start();
                heading =
                        text.substring(startOf(piece), piece.bodyStart().end()).strip();
                members.append("\n" + INDENT)
                        .append(text.substring(piece.bodyStart().end(), close).strip())
                        .append("\n");
            } else if (piece.kind() == Piece.Kind.STATEMENT) {
                String end = INDENT + "}\n";
                members.setLength(members.length() - (joinsLast ? end.length() : 0));
                members.append(joinsLast ? "" : "\n" + INDENT + "static {\n")
                        .append(indented(
                                text.substring(startOf(piece), piece.last().end()) + ending(piece), INDENT + INDENT))
                        .append(end);
            } else {
                members.append(joinsLast && before == Piece.Kind.VARIABLE ? "" : "\n")
                        .append(indented(asMember(piece), INDENT));
            }
            before = piece.kind();
        }
        if (main.kind() == Piece.Kind.TYPE && !isHost(main)) {
            members.append("\n")
                    .append(indented(
                            "public static void main(String[] args) throws Exception {\n" + INDENT
                                    + main.name().text() + ".main(args);\n}",
                            INDENT));
        }
        return imports(pieces) + heading + members + "}\n";
    }

    private static boolean isHost(Piece piece) {
        return piece.kind() == Piece.Kind.TYPE && piece.name().is(OwnProgram.CLASS);
    }

    /** A cell's declarations are static without saying so, and may use {@code var} or leave out a last semicolon. */
    private String asMember(Piece piece) {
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
        String type = typeOfVar(piece).orElse(first.text());
        return text.substring(startOf(piece), start)
                + (isMain && modifiers.stream().noneMatch(word -> word.is("public", "private", "protected"))
                        ? "public "
                        : "")
                + text.substring(start, place)
                + (needsStatic ? "static " : "")
                + text.substring(place, first.start())
                + type
                + text.substring(first.end(), piece.last().end())
                + ending(piece);
    }

    /** A semicolon if the cell left it out, and the comment on the rest of the line. */
    private static String ending(Piece piece) {
        int end = piece.last().end();
        String comment =
                piece.cell().text().substring(end, piece.cell().lineAt(end).end());
        boolean isEnded = piece.last().is(";")
                || (piece.last().is("}")
                        && piece.kind() != Piece.Kind.VARIABLE
                        && !piece.compact().matches("[^{(]*=new.*"));
        return (isEnded ? "" : ";") + (comment.strip().startsWith("//") ? comment : "");
    }

    private Optional<String> typeOfVar(Piece piece) {
        return snippets.declarations()
                .flatMap(snippet -> snippet instanceof VarSnippet variable
                                && piece.tokens().get(piece.modifiers().size()).is("var")
                                && piece.name().is(variable.name())
                        ? Stream.of(variable.typeName())
                        : Stream.empty())
                .findFirst();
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

    private static String indented(String member, String indent) {
        return member.strip()
                .lines()
                .map(line -> line.isBlank() ? "\n" : indent + line.stripTrailing() + "\n")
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
        pieces.forEach(piece -> typeOfVar(piece).ifPresent(type -> named.addAll(List.of(type.split("[^\\w.]+")))));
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
