package argand.marking;

import argand.internal.progress.OwnProgram;
import argand.shell.Snippets;
import argand.tutor.source.Cell;
import argand.tutor.source.Piece;
import argand.tutor.source.Token;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import jdk.jshell.ImportSnippet;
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
        String heading = "public class " + OwnProgram.CLASS + " {";
        StringBuilder members = new StringBuilder();
        Piece.Kind before = Piece.Kind.IMPORT;
        for (Piece piece : pieces) {
            String text = piece.cell().text();
            boolean joinsLast = piece.kind() == before;
            if (isHost(piece)) {
                Token close = piece.last().is(";") ? piece.cell().before(piece.last()) : piece.last();
                int open = piece.bodyStart().end();
                heading = text.substring(startOf(piece), open).strip();
                members.append(
                        "\n" + INDENT + text.substring(open, close.start()).strip() + "\n");
            } else if (piece.kind() == Piece.Kind.STATEMENT) {
                String end = INDENT + "}\n";
                String statement = text.substring(startOf(piece), piece.last().end()) + ending(piece);
                members.setLength(members.length() - (joinsLast ? end.length() : 0));
                members.append(
                        (joinsLast ? "" : "\n" + INDENT + "static {\n") + indented(statement, INDENT + INDENT) + end);
            } else {
                members.append(
                        (joinsLast && before == Piece.Kind.VARIABLE ? "" : "\n") + indented(asMember(piece), INDENT));
            }
            before = piece.kind();
        }
        if (main.kind() == Piece.Kind.TYPE && !isHost(main)) {
            String call = INDENT + main.name().text() + ".main(args);\n";
            members.append("\n"
                    + indented("public static void main(String[] args) throws Exception {\n" + call + "}", INDENT));
        }
        return imports(pieces) + heading + members + "}\n";
    }

    private static boolean isHost(Piece piece) {
        return piece.kind() == Piece.Kind.TYPE && piece.name().is(OwnProgram.CLASS);
    }

    /** A cell's declarations are static without saying so, and may use {@code var} or leave out a last semicolon. */
    private String asMember(Piece piece) {
        List<Token> modifiers = piece.modifiers();
        Token first = piece.tokens().get(modifiers.size());
        String written = modifiers.stream().map(Token::text).collect(Collectors.joining(" ", " ", " "));
        boolean isMain = piece.kind() == Piece.Kind.METHOD && piece.name().is("main");
        boolean needsPublic = isMain && !written.matches(".* (public|private|protected) .*");
        boolean needsStatic = !written.contains(" static ") && !first.is("record", "enum", "interface");
        Token place = modifiers.stream()
                .filter(word -> word.is("final", "abstract"))
                .findFirst()
                .orElse(first);
        // From the end backwards, so that each position still holds.
        return new StringBuilder(piece.cell().text().substring(0, piece.last().end()) + ending(piece))
                .replace(first.start(), first.end(), typeOfVar(piece).orElse(first.text()))
                .insert(place.start(), needsStatic ? "static " : "")
                .insert(piece.tokens().get(0).start(), needsPublic ? "public " : "")
                .substring(startOf(piece));
    }

    /** A semicolon if the cell left it out, and the comment on the rest of the line. */
    private static String ending(Piece piece) {
        boolean isEnded = piece.last().is(";")
                || (piece.last().is("}")
                        && piece.kind() != Piece.Kind.VARIABLE
                        && !piece.compact().matches("[^{(]*=new.*"));
        return (isEnded ? "" : ";") + commentAt(piece.last().end(), piece.cell());
    }

    private Optional<String> typeOfVar(Piece piece) {
        boolean isVar = piece.tokens().get(piece.modifiers().size()).is("var");
        return snippets.declarations()
                .filter(snippet ->
                        isVar && snippet instanceof VarSnippet && piece.name().is(snippet.name()))
                .map(variable -> ((VarSnippet) variable).typeName())
                .findFirst();
    }

    /** A piece begins where the last one ended, so it may begin with a comment that belongs to that one. */
    private static int startOf(Piece piece) {
        int start = piece.span().start();
        boolean followsCode = !piece.cell().before(start).is("");
        return followsCode ? start + commentAt(start, piece.cell()).length() : start;
    }

    /** The rest of the line, if that is a comment. */
    private static String commentAt(int position, Cell cell) {
        String rest = cell.text().substring(position, cell.lineAt(position).end());
        return rest.strip().startsWith("//") ? rest : "";
    }

    private static String indented(String member, String indent) {
        return member.strip()
                .lines()
                .map(line -> line.isBlank() ? "\n" : indent + line.stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    /** One line for each of Java's own classes that is named. Nothing else can be imported. */
    private String imports(List<Piece> pieces) {
        Set<String> named = new HashSet<>();
        for (Piece piece : pieces) {
            piece.tokens().stream()
                    .filter(token ->
                            token.isName() && !piece.cell().before(token).is("."))
                    .forEach(token -> named.add(token.text()));
            typeOfVar(piece).ifPresent(type -> named.addAll(List.of(type.split("[^\\w.]+"))));
        }
        pieces.forEach(piece -> named.remove(piece.name().text()));
        // An import of one class hides a package's class of that name.
        List<ImportSnippet> imports = snippets.imports()
                .filter(line -> line.fullname().matches("javax?\\..*"))
                .sorted(Comparator.comparing(line -> line.fullname().endsWith("*")))
                .toList();
        Set<String> lines = new TreeSet<>();
        for (ImportSnippet line : imports) {
            if (line.isStatic()) {
                lines.add("import static " + line.fullname() + ";\n");
            }
            for (String name : List.copyOf(named)) {
                String full = line.fullname().replace("*", name);
                if (!line.isStatic()
                        && full.endsWith("." + name)
                        && (full.equals(line.fullname()) || Snippets.isPublicClass(full))) {
                    lines.add("import " + full + ";\n");
                    named.remove(name);
                }
            }
        }
        return lines.isEmpty() ? "" : String.join("", lines) + "\n";
    }
}
