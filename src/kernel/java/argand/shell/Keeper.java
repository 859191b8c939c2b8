package argand.shell;

import argand.Figure;
import argand.live.Live;
import argand.tutor.advice.Report;
import argand.tutor.source.Piece;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.VarSnippet;
import org.jspecify.annotations.Nullable;

/** Keeps variables through the changes that later cells make, and says so where Java cannot. */
final class Keeper {
    /** JShell would keep the value of every bare expression for ever, as {@code $12} and so on. */
    private static final int RESULTS_KEPT = 3;

    private final Snippets snippets;
    private final Map<String, Member> variables = new HashMap<>();
    private final List<Snippet> results = new ArrayList<>();
    private volatile List<Field> unusedResults = List.of();
    private Map<String, Member> methodsAndClasses = new HashMap<>();
    /** Variables that are being declared with another type. They are let go only when the new value is there. */
    private final List<Member> retyped = new ArrayList<>();

    private final Set<String> reset = new TreeSet<>();
    private final Map<String, Member> leftBehind = new HashMap<>();

    Keeper(Snippets snippets) {
        this.snippets = snippets;
    }

    /** After JShell has compiled these, and whatever depends on them. */
    void declared(List<Snippet> fresh) {
        for (DeclarationSnippet declaration : snippets.declarations().toList()) {
            if (declaration instanceof VarSnippet variable) {
                boolean isFresh = fresh.contains(variable);
                follow(isFresh || isIntact(variable) ? variable : revived(variable), isFresh);
            }
        }
        Map<String, Member> now = new HashMap<>();
        snippets.shell.methods().forEach(method -> snippets.membersOf(method).forEach(own -> now.put(own.key(), own)));
        snippets.shell
                .types()
                .filter(snippets::isDefined)
                .flatMap(type -> Member.classAround(snippets.classOf(type) + "$" + type.name()).stream())
                .forEach(type -> now.put(type.key(), type));
        methodsAndClasses.keySet().removeAll(now.keySet());
        methodsAndClasses.values().forEach(this::leaveBehind);
        methodsAndClasses = now;
    }

    /** Before these run. JShell keeps each unnamed result as {@code $1}, {@code $2} and so on, which the code may be using. */
    void forgetOldResults(List<Snippet> fresh) {
        unusedResults = fresh.stream().anyMatch(snippet -> snippet.source().contains("$"))
                ? List.of()
                : results.stream().flatMap(snippets::staticFieldsOf).toList();
        if (Memory.isHalfFull()) {
            releaseUnusedResults();
        }
        fresh.stream()
                .filter(snippet -> snippet.subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND)
                .forEach(results::add);
        while (results.size() > RESULTS_KEPT) {
            Snippet oldest = results.remove(0);
            snippets.staticFieldsOf(oldest).forEach(Keeper::release);
            snippets.drop(oldest);
        }
    }

    /** When memory is short. The learner cannot see these, and so could not free them. */
    void releaseUnusedResults() {
        unusedResults.forEach(Keeper::release);
    }

    /** A lambda that made a finished picture or a number needs no note when what it used is replaced. */
    void gave(String wrapper, @Nullable Object value) {
        if (CoursePlugin.INSTALLED.isVerdict(value)
                || value instanceof Number
                || value instanceof String
                || (value instanceof Figure && !(value instanceof Live))) {
            snippets.engine.weaver.forgetLambdasOf(wrapper);
        }
    }

    /** After a piece has run. If it failed, a variable that it meant to give another type gets its old type and value back. */
    void finished(Piece piece, boolean failed) {
        while (!retyped.isEmpty()) {
            Member variable = retyped.remove(0);
            if (failed && !fullTypeOf(variable).contains("REPL.")) {
                declareAgain(fullTypeOf(variable), variable.name(), piece);
                variables.put(variable.name(), variable);
            } else {
                letGo(variable);
            }
        }
    }

    /** Java has no way to say "the old {@code n}" in {@code double n = n / 2.0}, and JShell would use the new one's 0. */
    Optional<Report> usesOldSelf(Piece piece) {
        String name = piece.name().text();
        Member old = variables.get(name);
        if (piece.kind() != Piece.Kind.VARIABLE
                || old == null
                || piece.mentions("->")
                || !piece.freeNames().contains(name)) {
            return Optional.empty();
        }
        String type = fullTypeOf(old).replaceAll("<.*>|\\[]", "").replaceAll(".*[.$]", "");
        return Optional.of(new Report()
                        .mark(piece.cell(), piece.name().span())
                        .say("With another type in front, this makes a new `" + name
                                + "`, which cannot be worked out from the old one.")
                        .say("Give the new variable another name."))
                .filter(report -> !piece.type().matches("(?s)(.*\\.)?" + Pattern.quote(type) + "\\b.*"));
    }

    /** Says which variables the cell has reset, and which old declarations are still in use. */
    List<Report> takeNotes() {
        List<Report> notes = new ArrayList<>();
        if (!reset.isEmpty()) {
            boolean one = reset.size() == 1;
            notes.add(Report.of(
                    Report.listed(reset) + (one ? " was" : " were") + " reset, because " + (one ? "its" : "their")
                            + " class has changed or gone, and Java cannot keep objects of the old one.",
                    "Run the " + (one ? "cell that makes it" : "cells that make them") + " again."));
        }
        leftBehind.values().removeIf(old -> !snippets.engine.weaver.isUsedByLambda(old));
        if (!leftBehind.isEmpty()) {
            notes.add(Report.of(
                    "A lambda or live picture made earlier still uses the old "
                            + Report.listed(new TreeSet<>(leftBehind.keySet()))
                            + ", since Java has no new one that fits in its place.",
                    "Run its cell again to bring it up to date."));
        }
        reset.clear();
        leftBehind.clear();
        return notes;
    }

    private boolean isIntact(VarSnippet variable) {
        Member before = variables.get(variable.name());
        return before == null
                || snippets.membersOf(variable).stream()
                        .anyMatch(now -> now.key().equals(before.key()));
    }

    /**
     * JShell drops a variable whose initialiser no longer compiles, though that has long since run; and it retypes one whose
     * class a namesake now hides. Declaring it again with only its full type finds its home, and so its value.
     */
    private Snippet revived(VarSnippet variable) {
        String type = fullTypeOf(Objects.requireNonNull(variables.get(variable.name())));
        boolean isLearners = type.contains("REPL.");
        if (isLearners && snippets.isDefined(variable)) {
            return variable;
        }
        return declareAgain(isLearners ? variable.typeName() : type, variable.name(), snippets.pieceOf(variable));
    }

    private String fullTypeOf(Member variable) {
        return snippets.engine.fieldOf(variable).getGenericType().getTypeName();
    }

    private Snippet declareAgain(String type, String name, Piece piece) {
        List<Snippet> again = snippets.compile(type.replace('$', '.') + " " + name + ";", piece);
        snippets.engine.takeWork();
        return again.get(0);
    }

    private void follow(Snippet variable, boolean isFresh) {
        if (!(variable instanceof VarSnippet named)) {
            return;
        }
        String name = named.name();
        Optional<Member> now = snippets.membersOf(variable).stream().findFirst();
        Member before = now.isPresent() ? variables.put(name, now.get()) : variables.remove(name);
        if (isFresh) {
            reset.remove(name);
        }
        if (before == null
                || now.filter(member -> member.key().equals(before.key())).isPresent()) {
            return;
        }
        if (isFresh) {
            retyped.add(before);
            return;
        }
        if (valueOf(snippets.engine.fieldOf(before)) != null) {
            reset.add(name);
        }
        letGo(before);
    }

    private void letGo(Member variable) {
        leaveBehind(variable);
        if (!snippets.engine.weaver.mayStillBeUsed(variable)) {
            release(snippets.engine.fieldOf(variable));
        }
    }

    private void leaveBehind(Member old) {
        if (snippets.engine.weaver.isUsedByLambda(old)) {
            leftBehind.put(old.name(), old);
        }
    }

    private static @Nullable Object valueOf(Field variable) {
        try {
            return variable.get(null);
        } catch (IllegalAccessException | LinkageError e) {
            return null;
        }
    }

    private static void release(Field variable) {
        try {
            variable.set(null, null);
        } catch (IllegalAccessException | IllegalArgumentException e) {
            // A number holds no memory.
        }
    }
}
