package argand.tutor.types;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Offers;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import argand.tutor.syntax.Brackets;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree.Kind;
import java.util.List;
import javax.lang.model.element.ExecutableElement;

/** A variable, method or class that is declared twice or in the wrong place, or that lacks a part. */
public final class WrongDeclarations {
    private WrongDeclarations() {}

    public static void advise(CompileError error, Offers offers) {
        switch (error.code().replaceFirst("(already\\.defined).*", "$1")) {
            case "missing.ret.stmt" -> missingReturn(error, offers);
            case "var.might.not.have.been.initialized" -> uninitialised(error, offers);
            case "already.defined" -> declaredTwice(error.token(), error.node(), offers);
            case "invalid.meth.decl.ret.type.req" -> noReturnType(error.token(), offers);
            case "does.not.override.abstract" -> unimplemented(error, offers);
            case "type.found.req" -> primitiveArgument(error.node(), offers);
            case "override.weaker.access" -> notPublic(error.token(), error.node(), offers);
            case "variable.not.allowed" -> bodyWithoutBraces(error.cell(), error.token(), offers);
            default -> {}
        }
    }

    private static void missingReturn(CompileError error, Offers offers) {
        Node method = error.node().function().orElse(error.node());
        if (!(method.tree() instanceof MethodTree tree)) {
            return;
        }
        Node type = method.child(tree.getReturnType());
        if (type.text().equals("Record")) {
            offers.problem(type.span(), "With a capital, `Record` is not the keyword.")
                    .rewrite("rules.record-capital", type, "record");
            return;
        }
        String problem = "`" + tree.getName() + "` must return " + TypeNames.a(type.text())
                + ", but it can reach this `}` without a `return`.";
        String repair = method.contains(Kind.RETURN)
                ? "Add a `return` just before it, for when no `if` or loop above has returned. (Or make a last `else if` a plain `else`.)"
                : "Add `return` and the answer just before it. If there is no answer, declare the method `void`.";
        Diagnosis ends = offers.problem(error.token().span(), problem);
        WrongLambdas.missingReturn(method.child(tree.getBody()), ends);
        ends.offer("rules.return-missing", repair);
    }

    private static void uninitialised(CompileError error, Offers offers) {
        String name = error.token().text();
        Span declaration = error.node().declaration().map(Node::span).orElse(Span.at(0));
        Diagnosis empty = offers.problem(error.span(), "`" + name + "` may have no value yet when Java gets here.");
        if (declaration.holds(error.point())) {
            String repair = "To change one that you already have, take away the type before its name.";
            empty.offer("rules.made-from-itself", "This line makes a new `" + name + "`. " + repair);
            return;
        }
        for (String value : List.of("0", "false", "\"\"", "Complex.ZERO")) {
            Advice advice = empty.offer("rules.no-value-yet", "Give it a first value where it is declared.");
            error.cell().tokens(declaration).stream()
                    .filter(token -> token.is(name))
                    .forEach(token -> advice.insert(token.end(), " = " + value).orWords());
        }
    }

    private static void declaredTwice(Token name, Node node, Offers offers) {
        String what = node.is(Kind.METHOD) ? "method" : "variable";
        Diagnosis twice =
                offers.problem(name.span(), "There is already a " + what + " called `" + name.text() + "` here.");
        if (node.parent().is(Kind.BLOCK) && node.cell().after(name).is("=")) {
            String repair = "To change its value, leave out the type. For a second variable, choose another name.";
            twice.offer("rules.declared-again", repair).replace(node.span().to(name.span()), name.text());
        }
        twice.offer("rules.declared-twice", "Give one of them another name.");
    }

    private static void noReturnType(Token name, Offers offers) {
        String problem = "The method `" + name.text() + "` needs a type before its name, to say what it returns.";
        String repair = "Put the type there, or `void` if it returns nothing.";
        Diagnosis bare = offers.problem(name.span(), problem);
        if (name.depth() > 0) {
            bare.offer(
                    "rules.return-type-missing", repair + " If it is a constructor, spell it exactly like the class.");
        } else {
            for (String type : TypeNames.USUAL_RESULTS) {
                bare.offer("rules.return-type-missing", repair)
                        .insert(name.start(), type + " ")
                        .orWords();
            }
        }
    }

    private static void unimplemented(CompileError error, Offers offers) {
        if (error.arguments().size() >= 2 && error.arguments().get(1) instanceof ExecutableElement method) {
            String problem = "`" + error.argument(0) + "` promises to be " + TypeNames.a(error.argument(2))
                    + ", but it has no method `" + method.getSimpleName() + "` with the right parameters.";
            String heading = TypeNames.simple(method.getReturnType()) + " " + TypeNames.heading(method);
            offers.problem(error.cell().after(error.token()).span(), problem)
                    .offer("rules.unimplemented", "Add `public " + heading + " { … }` to it.");
        }
    }

    private static void primitiveArgument(Node type, Offers offers) {
        if (type.is(Kind.PRIMITIVE_TYPE)) {
            String problem = "Between `<` and `>` there must be a class, and `" + type.text() + "` is not one.";
            String box = TypeNames.boxOf(type.text());
            offers.problem(type.span(), problem)
                    .rewrite("rules.primitive-in-angles", type, box)
                    .sure();
        }
    }

    private static void notPublic(Token name, Node method, Offers offers) {
        offers.problem(name.span(), "`" + name.text() + "` replaces a public method, so it must be public too.")
                .offer("rules.override-not-public", "Put `public` before it.")
                .insert(method.declaredType().orElse(method).span().start(), "public ")
                .orWords();
    }

    private static void bodyWithoutBraces(Cell cell, Token name, Offers offers) {
        Token first = name;
        while (!cell.before(first).is(")", "else", "do", "")) {
            first = cell.before(first);
        }
        String problem = "Without `{ }`, an `if` or a loop holds only one statement, however the lines are indented.";
        Diagnosis unbraced = offers.problem(first.span().to(name.span()), problem);
        Brackets.aroundIndented(cell, first, unbraced).sure();
    }
}
