package argand.shell;

import argand.tutor.source.Piece;
import argand.tutor.source.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import jdk.jshell.MethodSnippet;
import jdk.jshell.Snippet;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/**
 * Keeps JShell from ever seeing two methods of one name. It would hide one from the other, or put both into one class and then
 * keep a stale copy, or fail on them. So each overload is compiled under a name of its own, and the real name goes to one snippet
 * that holds only their headings. Callers are compiled against those, and {@link Links} sends their calls to the bodies.
 */
final class Overloads {
    private static final String MARK = "$overload";

    private final Snippets snippets;
    private final Set<String> overloaded = new HashSet<>();
    private int bodies;

    Overloads(Snippets snippets) {
        this.snippets = snippets;
    }

    /** A name as the learner wrote it. */
    static String unmarked(String name) {
        return name.contains(MARK) ? name.replaceAll("\\" + MARK + "\\d+", "") : name;
    }

    /** The class as it is to run, in which a body has its real name again. */
    static ClassNode unmarked(ClassNode type) {
        ClassNode renamed = new ClassNode();
        type.accept(new ClassRemapper(renamed, new Remapper(Opcodes.ASM9) {
            @Override
            public String mapMethodName(String owner, String name, String descriptor) {
                return unmarked(name);
            }
        }));
        return renamed;
    }

    /** {@code later} are the pieces after it in its cell, since it may call an overload that is among them. */
    List<Snippet> declare(Piece method, List<Piece> later) {
        String name = method.name().text();
        List<MethodSnippet> before = snippets.overloads(name);
        List<Piece> coming = new ArrayList<>(List.of(method));
        later.stream().filter(piece -> piece.handle().equals(method.handle())).forEach(coming::add);
        if (coming.stream().allMatch(method::declaresSameAs)
                && before.stream().map(snippets::pieceOf).allMatch(method::declaresSameAs)) {
            if (overloaded.remove(name)) {
                before.forEach(snippets::drop);
            }
            makeWayFor(method);
            return snippets.compile(method.code(), method);
        }
        if (overloaded.add(name)) {
            before.forEach(plain -> compileBody(snippets.pieceOf(plain)));
            before.forEach(snippets::disown);
        }
        // A heading may name a class that does not exist yet.
        var unused = showHeadings(name, coming) || showHeadings(name, List.of(method)) || showHeadings(name, List.of());
        List<MethodSnippet> replaced = snippets.overloads(name).stream()
                .filter(old -> method.declaresSameAs(snippets.pieceOf(old)))
                .toList();
        List<Snippet> fresh = compileBody(method);
        if (fresh.stream().allMatch(snippets::isActive)) {
            replaced.forEach(snippets::drop);
        }
        return fresh;
    }

    /** Makes the headings those of the bodies that there now are. */
    void settle() {
        overloaded.forEach(name -> showHeadings(name, List.of()));
        overloaded.removeIf(name -> snippets.overloads(name).isEmpty());
    }

    private List<Snippet> compileBody(Piece method) {
        return snippets.compile(
                new StringBuilder(method.code())
                        .insert(method.name().end() - method.span().start(), MARK + ++bodies)
                        .toString(),
                method);
    }

    /** Says whether they compile. */
    private boolean showHeadings(String name, List<Piece> coming) {
        Map<String, Piece> bySignature = new LinkedHashMap<>();
        snippets.overloads(name).stream()
                .filter(snippets::isDefined)
                .map(snippets::pieceOf)
                .forEach(method -> bySignature.put(method.signature(), method));
        coming.forEach(method -> bySignature.put(method.signature(), method));
        Optional<MethodSnippet> shown = holderOf(name);
        if (bySignature.isEmpty()) {
            shown.ifPresent(snippets::drop);
            return true;
        }
        List<Piece> methods = bySignature.values().stream()
                .sorted(Comparator.comparing((Piece method) ->
                                shown.filter(old -> replaces(method, old)).isEmpty())
                        .thenComparing(Piece::signature))
                .toList();
        String source = headingsOf(methods);
        if (shown.filter(old -> old.source().equals(source)).isPresent()) {
            return snippets.isValid(shown.get());
        }
        makeWayFor(methods.get(0));
        return snippets.compileOurs(source).stream().allMatch(snippets::isValid);
    }

    /**
     * JShell reads only the first method of a snippet, but compiles all of it. So the first mentions the names in the others, to
     * be compiled again when one of those changes.
     */
    private static String headingsOf(List<Piece> methods) {
        Set<String> inFirst = methods.get(0).heading().stream().map(Token::text).collect(Collectors.toSet());
        String mentions = methods.stream()
                .flatMap(method -> method.heading().stream())
                .filter(token -> token.isName() && !inFirst.contains(token.text()))
                .map(token -> "int " + token.text() + " = 0; " + token.text() + "++; ")
                .distinct()
                .collect(Collectors.joining());
        return methods.stream()
                .map(method -> "@" + Hooks.Heading.class.getCanonicalName() + " "
                        + method.heading().stream().map(Token::text).collect(Collectors.joining(" "))
                        + " { " + (method.equals(methods.get(0)) ? mentions : "") + "throw null; }")
                .collect(Collectors.joining(" public static "));
    }

    /** JShell would keep a method with other parameters beside the new one. */
    private void makeWayFor(Piece method) {
        holderOf(method.name().text()).filter(old -> !replaces(method, old)).ifPresent(snippets::drop);
    }

    private static boolean replaces(Piece method, MethodSnippet old) {
        return old.parameterTypes()
                .replaceAll("\\s|\\b[a-z]\\w*\\.(?!\\.)", "")
                .equals(method.parameterTypes().replace(" ", ""));
    }

    /** The one snippet that JShell knows by this name. */
    private Optional<MethodSnippet> holderOf(String name) {
        return snippets.shell
                .methods()
                .filter(method -> method.name().equals(name))
                .findFirst();
    }
}
