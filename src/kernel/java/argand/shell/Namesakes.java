package argand.shell;

import argand.tutor.advice.Report;
import argand.tutor.source.Piece;
import argand.tutor.source.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.ImportSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.TypeDeclSnippet;
import jdk.jshell.VarSnippet;

/**
 * Gives a piece to JShell, having first settled any clash with another thing of its name. Left to itself, JShell keeps both
 * sides of a clash, and every later cell fails.
 */
final class Namesakes {
    /** JShell's own wrappers use these names. */
    private static final List<String> RESERVED = List.of("Object", "Throwable", "java");

    private static final List<String> ESSENTIAL = List.of("String", "Math", "System", "Integer", "Double", "Exception");

    private final Snippets snippets;
    private final Overloads overloads;
    private final Consumer<Report> notes;

    Namesakes(Snippets snippets, Overloads overloads, Consumer<Report> notes) {
        this.snippets = snippets;
        this.overloads = overloads;
        this.notes = notes;
    }

    /** {@code later} are the pieces that will be compiled after it. */
    List<Snippet> compile(Piece piece, List<Piece> later) throws CellFailure {
        String name = piece.name().text();
        if (piece.kind() == Piece.Kind.TYPE && RESERVED.contains(name)) {
            throw new CellFailure(marked(piece)
                    .say("Java itself needs the name `" + name + "`, so a class here cannot have it.")
                    .say("Choose another, such as `My" + name + "`."));
        }
        return switch (piece.kind()) {
            case IMPORT -> isRepeated(piece) ? List.of() : name.equals("*") ? importAll(piece) : importOne(piece);
            case METHOD -> overloads.declare(piece, later);
            case TYPE, VARIABLE -> declare(piece);
            case STATEMENT, VALUE -> plain(piece);
        };
    }

    private List<Snippet> plain(Piece piece) {
        if (piece.kind() != Piece.Kind.TYPE) {
            return snippets.compile(piece.code(), piece);
        }
        List<Piece> earlier = snippets.types().map(snippets::pieceOf).toList();
        List<Piece> inCell = snippets.split(piece.cell()).stream()
                .filter(other -> other.kind() == Piece.Kind.TYPE)
                .toList();
        Set<String> defined = snippets.types()
                .filter(snippets::isDefined)
                .map(TypeDeclSnippet::name)
                .collect(Collectors.toSet());
        earlier.stream()
                .filter(parent -> ClassSources.isNonSealed(piece)
                        && ClassSources.permits(parent, piece)
                        && !parent.cell().equals(piece.cell()))
                .forEach(parent -> snippets.compile(ClassSources.of(parent, inCell, defined), parent));
        List<Piece> all = new ArrayList<>(earlier);
        inCell.forEach(now -> all.removeIf(old -> now.declares(old.name().text())));
        all.addAll(inCell);
        return snippets.compile(ClassSources.of(piece, all, defined), piece);
    }

    private List<Snippet> declare(Piece piece) {
        String name = piece.name().text();
        boolean isType = piece.kind() == Piece.Kind.TYPE;
        Optional<String> hidden = isType ? ourClassNamed(name) : Optional.empty();
        snippets.imports()
                .filter(single -> single.name().equals(name))
                .filter(single -> isType || (single.isStatic() && name.matches("[A-Z_]+")))
                .toList()
                .forEach(snippets::drop);
        List<Snippet> fresh = plain(piece);
        if (fresh.stream().allMatch(snippets::isDefined)) {
            hidden.ifPresent(ours -> notes.accept(hides(piece, ours)));
        }
        Optional<String> retyped = fresh.get(0) instanceof VarSnippet variable
                ? ClassSources.withSharedInterface(piece, variable.typeName())
                : Optional.empty();
        retyped.ifPresent(source -> snippets.engine.takeWork());
        return retyped.map(source -> snippets.compile(source, piece)).orElse(fresh);
    }

    /** For the same import once more, JShell would compile every declaration again. */
    private boolean isRepeated(Piece piece) {
        return snippets.imports()
                .anyMatch(old -> snippets.pieceOf(old).compact().equals(piece.compact()));
    }

    /** The newer of an import and a class wins. */
    private List<Snippet> importOne(Piece piece) {
        String name = piece.name().text();
        Optional<TypeDeclSnippet> own =
                snippets.types().filter(type -> type.name().equals(name)).findFirst();

        own.ifPresent(snippets::drop);
        List<Snippet> fresh = plain(piece);
        if (own.isPresent() && fresh.stream().allMatch(snippets::isDefined)) {
            notes.accept(Report.of(
                    "`" + name + "` now means the imported class, and your own class of that name is no longer used.",
                    "To use both, give yours another name and run its cell again."));
        } else if (own.isPresent()) {
            plain(snippets.pieceOf(own.get()));
        }
        return fresh;
    }

    private List<Snippet> importAll(Piece piece) {
        String folder = piece.compact().replaceAll("^import|\\.\\*;?$", "");
        // After "import java.awt.*", List would be ambiguous, and all that uses it would stop compiling.
        snippets.declarations()
                .flatMap(declaration -> snippets.pieceOf(declaration).tokens().stream())
                .map(Token::text)
                .filter(word -> Character.isUpperCase(word.charAt(0)))
                .distinct()
                .filter(word -> Snippets.isPublicClass(folder + "." + word) && !isTaken(word))
                .flatMap(word -> starImports()
                        .map(old -> old + "." + word)
                        .filter(Snippets::isPublicClass)
                        .limit(1))
                .toList()
                .forEach(meaning -> snippets.compile("import " + meaning + ";", piece));
        return plain(piece);
    }

    private Optional<String> ourClassNamed(String name) {
        Stream<String> imported =
                snippets.imports().map(ImportSnippet::fullname).map(full -> full.replace("*", name));
        return ESSENTIAL.contains(name)
                ? Optional.of("java.lang." + name)
                : imported.filter(full ->
                                full.startsWith("argand.") && full.endsWith("." + name) && Snippets.isPublicClass(full))
                        .findFirst();
    }

    private boolean isTaken(String name) {
        return snippets.types().anyMatch(type -> type.name().equals(name))
                || snippets.imports().anyMatch(single -> single.name().equals(name));
    }

    private Stream<String> starImports() {
        return snippets.imports()
                .filter(each -> !each.isStatic() && each.fullname().endsWith(".*"))
                .map(each -> each.fullname().replace(".*", ""));
    }

    private static Report hides(Piece own, String ours) {
        String name = own.name().text();
        return marked(own)
                .say("Your class `" + name + "` hides " + (ours.startsWith("argand") ? "Argand's" : "Java's")
                        + " own, so code that needs that one will stop working.")
                .say("Give yours another name, such as `My" + name + "`. Then run `import " + ours
                        + ";` to get the other back.");
    }

    private static Report marked(Piece piece) {
        return new Report().mark(piece.cell(), piece.name().span());
    }
}
