package argand.tutor.types;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import argand.tutor.syntax.Brackets;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.lang.model.element.ExecutableElement;

/** A variable, method or class that is declared twice or in the wrong place, or that lacks a part. */
public final class WrongDeclarations {
    private static final Map<String, Function<CompileError, List<Advice>>> BY_CODE = Map.of(
            "missing.ret.stmt", WrongDeclarations::missingReturn,
            "var.might.not.have.been.initialized", WrongDeclarations::uninitialised,
            "already.defined", WrongDeclarations::declaredTwice,
            "invalid.meth.decl.ret.type.req", WrongDeclarations::noReturnType,
            "does.not.override.abstract", WrongDeclarations::unimplemented,
            "type.found.req", WrongDeclarations::primitiveArgument,
            "override.weaker.access", WrongDeclarations::notPublic,
            "variable.not.allowed", WrongDeclarations::bodyWithoutBraces);

    private WrongDeclarations() {}

    public static List<Advice> advise(CompileError error) {
        return BY_CODE.entrySet().stream()
                .filter(entry -> error.is(entry.getKey()))
                .flatMap(entry -> entry.getValue().apply(error).stream())
                .toList();
    }

    private static List<Advice> missingReturn(CompileError error) {
        Node method = error.node().function().orElse(error.node());
        if (!(method.tree() instanceof MethodTree tree)) {
            return List.of();
        }
        Node type = method.child(tree.getReturnType());
        if (type.text().equals("Record")) {
            Diagnosis capital = new Diagnosis(type.span(), "With a capital, `Record` is not the keyword.");
            return List.of(capital.rewrite("rules.record-capital", type, "record"));
        }
        String problem = "`" + tree.getName() + "` must return " + TypeNames.a(type.text())
                + ", but it can reach this `}` without a `return`.";
        String repair = method.contains(Kind.RETURN)
                ? "Add a `return` just before it, for when no `if` or loop above has returned. (Or make a last `else if` a plain `else`.)"
                : "Add `return` and the answer just before it. If there is no answer, declare the method `void`.";
        List<Advice> advice = new ArrayList<>(WrongLambdas.missingReturn(method.child(tree.getBody()), problem));
        advice.add(new Advice("rules.return-missing", error.token().span(), problem, repair));
        return advice;
    }

    private static List<Advice> uninitialised(CompileError error) {
        String name = error.token().text();
        Span declaration = error.node().declaration().map(Node::span).orElse(Span.at(0));
        Diagnosis empty = new Diagnosis(error.span(), "`" + name + "` may have no value yet when Java gets here.");
        if (declaration.holds(error.point())) {
            String repair = "This line makes a new `" + name
                    + "`. To change one that you already have, take away the type before its name.";
            return List.of(empty.advice("rules.made-from-itself", repair));
        }
        Advice words = empty.advice("rules.no-value-yet", "Give it a first value where it is declared.");
        List<Advice> advice = new ArrayList<>();
        for (String value : List.of("0", "false", "\"\"", "Complex.ZERO")) {
            error.cell().tokens(declaration).stream()
                    .filter(token -> token.is(name))
                    .forEach(token -> advice.add(words.insert(token.end(), " = " + value)));
        }
        advice.add(words);
        return advice;
    }

    private static List<Advice> declaredTwice(CompileError error) {
        Token name = error.token();
        Node node = error.node();
        Diagnosis twice = new Diagnosis(
                name.span(),
                "There is already a " + (node.is(Kind.METHOD) ? "method" : "variable") + " called `" + name.text()
                        + "` here.");
        Advice rename = twice.advice("rules.declared-twice", "Give one of them another name.");
        Advice change = twice.advice(
                "rules.declared-again",
                "To change its value, leave out the type. For a second variable, choose another name.");
        return node.parent().is(Kind.BLOCK) && error.cell().after(name).is("=")
                ? List.of(change.replace(node.span().to(name.span()), name.text()), rename)
                : List.of(rename);
    }

    private static List<Advice> noReturnType(CompileError error) {
        Token name = error.token();
        String constructor = name.depth() > 0 ? " If it is a constructor, spell it exactly like the class." : "";
        Advice words = new Advice(
                "rules.return-type-missing",
                name.span(),
                "The method `" + name.text() + "` needs a type before its name, to say what it returns.",
                "Put the type there, or `void` if it returns nothing." + constructor);
        return name.depth() > 0 ? List.of(words) : withEachType(words, Span.at(name.start()), " ");
    }

    /** Tries the usual types of a result in a place, and falls back on the words alone. */
    static List<Advice> withEachType(Advice words, Span place, String after) {
        List<Advice> advice = new ArrayList<>();
        for (String type : List.of("void", "int", "double", "boolean", "Complex", "String", "Picture")) {
            advice.add(words.replace(place, type + after));
        }
        advice.add(words);
        return advice;
    }

    private static List<Advice> unimplemented(CompileError error) {
        if (error.arguments().size() < 2 || !(error.arguments().get(1) instanceof ExecutableElement method)) {
            return List.of();
        }
        String name = VisibleNames.of(method);
        return List.of(new Advice(
                "rules.unimplemented",
                error.cell().after(error.token()).span(),
                "`" + error.argument(0) + "` promises to be " + TypeNames.a(error.argument(2))
                        + ", but it has no method `" + name + "` with the right parameters.",
                "Add `public " + TypeNames.simple(method.getReturnType()) + " " + name + TypeNames.parameters(method)
                        + " { … }` to it."));
    }

    private static List<Advice> primitiveArgument(CompileError error) {
        Node type = error.node();
        Diagnosis primitive = new Diagnosis(
                type.span(), "Between `<` and `>` there must be a class, and `" + type.text() + "` is not one.");
        return type.is(Kind.PRIMITIVE_TYPE)
                ? List.of(primitive
                        .rewrite("rules.primitive-in-angles", type, TypeNames.boxOf(type.text()))
                        .sure())
                : List.of();
    }

    private static List<Advice> notPublic(CompileError error) {
        Advice words = new Advice(
                "rules.override-not-public",
                error.token().span(),
                "`" + error.token().text() + "` replaces a public method, so it must be public too.",
                "Put `public` before it.");
        Node type = error.node().declaredType().orElse(error.node());
        return List.of(words.insert(type.span().start(), "public "), words);
    }

    private static List<Advice> bodyWithoutBraces(CompileError error) {
        Token first = error.token();
        while (!error.cell().before(first).is(")", "else", "do", "")) {
            first = error.cell().before(first);
        }
        String problem = "Without `{ }`, an `if` or a loop holds only one statement, however the lines are indented.";
        Span mark = first.span().to(error.token().span());
        return List.of(
                Brackets.aroundIndented(error.cell(), first, mark, problem).sure());
    }
}
